package org.abcalc.core.run.cell;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.abcalc.Budget;
import org.abcalc.CalculatorException;
import org.abcalc.Value;
import org.abcalc.core.bind.StackLevels;
import org.abcalc.core.bind.Variable;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.input.Inputs;
import org.abcalc.core.run.Frame;
import org.abcalc.core.run.MemoryCount;
import org.abcalc.core.run.Node;
import org.abcalc.core.run.Packed;
import org.abcalc.core.run.RunSettings;
import org.abcalc.core.run.deep.StackExtension;
import org.abcalc.core.run.node.UserCall;
import org.abcalc.core.value.Sizes;
import org.jspecify.annotations.Nullable;

/**
 * Runs a model's formulas when their values are needed. A formula that reads another calls it, much as it would a
 * function. The runner stands in the frame in the place of the host's inputs, where a {@link CellRead} finds it.
 */
final class CellRunner implements Inputs {
    /** The {@link StackLevels} between a read and the formula that it runs. */
    private static final int LEVELS_OF_READ = 5;

    /** From this depth on, the formulas that are sure to be reached are run beforehand, without recursion. */
    private static final int SHALLOW_LEVELS = 64;

    private static final int BYTES_PER_LEVEL = 32;
    private static final long LEAST_MEMORY = 64L << 20;
    private static final int STEPS_PER_FORMULA = 3;

    final Frame frame;
    private final @Nullable CellFormula[] formulas;
    private final CellValues values;
    private final Inputs host;

    CellRunner(RunSettings run, @Nullable CellFormula[] formulas, CellValues values, Inputs host) {
        this.formulas = formulas;
        this.values = values;
        this.host = host;
        this.frame = new Frame(run, 0, this);
    }

    /** Gives a cell's value to a formula, or throws its failure. */
    long read(CellRead read) {
        long value = settle(read);
        if (value == CellValues.FAILED) {
            frame.owe(Node.STEPS_TO_UNWIND * (read.levels() + LEVELS_OF_READ));
            throw values.failure(read.cell()).at(read.place());
        }
        return value == Packed.BOXED ? frame.pack(values.boxed(read.cell())) : value;
    }

    /** Gives a cell's value if it has one, and otherwise {@link Packed#UNSET}. */
    long known(int cell) {
        long value = values.packed(cell);
        return value == Packed.BOXED
                ? frame.pack(values.boxed(cell))
                : value == CellValues.FAILED ? Packed.UNSET : value;
    }

    /** Gives a cell a value or a failure, unless it has one. */
    long settle(CellRead read) {
        long value = values.packed(read.cell());
        if (value != Packed.UNSET) {
            return value;
        }
        CellFormula formula = formulas[read.cell()];
        return formula == null ? fetch(read) : settleFor(read, formula);
    }

    private long settleFor(CellRead read, CellFormula formula) {
        int levels = frame.levels;
        int calls = frame.calls;
        frame.levels += read.levels() + LEVELS_OF_READ;
        // The calls under way are not counted, so that a formula's value does not depend on who asks first.
        frame.calls = 0;
        try {
            if (frame.levels > SHALLOW_LEVELS) {
                settleLeading(formula);
            }
            return settle(read.cell(), formula);
        } finally {
            frame.levels = levels;
            frame.calls = calls;
        }
    }

    /** A formula whose leading reads are being settled, and how many of them are. */
    private static final class Waiting {
        final int cell;
        final CellFormula formula;
        int reads;

        Waiting(int cell, CellFormula formula) {
            this.cell = cell;
            this.formula = formula;
        }
    }

    /** Settles what a formula begins with, in the order in which running it would, and stops where that would. */
    private void settleLeading(CellFormula first) {
        Deque<Waiting> outer = new ArrayDeque<>(0);
        Waiting at = new Waiting(-1, first);
        while (true) {
            List<CellRead> leading = at.formula.leading();
            if (at.reads == leading.size()) {
                if (outer.isEmpty()) {
                    return;
                }
                settle(at.cell, at.formula);
                at = outer.pop();
                continue;
            }
            CellRead read = leading.get(at.reads);
            CellFormula formula = formulas[read.cell()];
            long value = values.packed(read.cell());
            if (value == CellValues.FAILED || values.hasHitLimit(read.cell())) {
                at.reads = leading.size();
            } else if (value != Packed.UNSET) {
                at.reads++;
            } else if (formula == null) {
                fetch(read);
            } else {
                outer.push(at);
                at = new Waiting(read.cell(), formula);
            }
        }
    }

    /** Runs a formula, and keeps its value or failure. */
    long settle(int cell, CellFormula formula) {
        if (values.hasHitLimit(cell)) {
            return CellValues.FAILED;
        }
        int mark = frame.mark();
        long reserved = frame.reserved();
        try {
            long value = run(formula);
            Value boxed = value == Packed.BOXED ? Sizes.settle(frame.unpack(value)) : null;
            return values.keep(cell, value, boxed, boxed == null ? 0 : values.count(boxed, frame));
        } catch (CalculatorException e) {
            frame.release(mark, reserved);
            return fail(cell, formula, Failure.from(e));
        }
    }

    /** Runs a formula in a memory of its own. */
    long run(CellFormula formula) {
        frame.charge(formula.steps() + STEPS_PER_FORMULA + formula.slots() / UserCall.SLOTS_PER_STEP);
        if (formula.slots() == 0 && frame.levels + formula.height() <= StackExtension.SAFE_LEVELS) {
            return formula.body().run(frame);
        }
        long most = Math.max(frame.settings().maxMemory(), LEAST_MEMORY);
        if ((long) frame.levels * BYTES_PER_LEVEL > most) {
            throw Failure.limit(Message.of("limit.formula-nesting").with("limit", most), "maxMemory");
        }
        int callerBase = frame.base;
        int callerMemory = frame.memoryBase;
        int base = frame.push(formula.slots());
        frame.base = base;
        frame.memoryBase = base;
        try {
            return StackExtension.run(formula.body(), formula.height(), frame);
        } finally {
            frame.top = base;
            frame.base = callerBase;
            frame.memoryBase = callerMemory;
        }
    }

    private long fetch(CellRead read) {
        if (values.hasHitLimit(read.cell())) {
            return CellValues.FAILED;
        }
        try {
            Value value = read.fetch().view(values.input(read, frame), frame);
            long packed = Packed.of(value);
            return values.keep(read.cell(), packed, packed == Packed.BOXED ? value : null, 0);
        } catch (CalculatorException e) {
            // Each formula that reads the input gives the failure a place of its own.
            return values.keepFailure(read.cell(), Failure.from(e).withoutPlace(), 0);
        }
    }

    private long fail(int cell, CellFormula formula, Failure failure) {
        Failure kept = failure.at(formula.place());
        boolean counts = !failure.isFromFormula() && failure.estimatedBytes() > MemoryCount.NEGLIGIBLE;
        long bytes = counts ? failure.estimatedBytes() : 0;
        try {
            if (counts) {
                frame.retain(bytes);
            }
        } catch (CalculatorException e) {
            kept = Failure.from(e).at(formula.place());
        }
        return values.keepFailure(cell, kept.copy().inFormula(formula.name()), bytes);
    }

    @Override
    public @Nullable Object find(Variable variable, Budget budget) {
        return host.find(variable, budget);
    }

    @Override
    public List<String> names() {
        return host.names();
    }
}
