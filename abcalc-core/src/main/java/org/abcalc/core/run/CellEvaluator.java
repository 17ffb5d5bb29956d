package org.abcalc.core.run;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.abcalc.CalculatorException;
import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.limit.Limits;
import org.abcalc.core.number.Num;
import org.abcalc.core.resolve.Variable;
import org.abcalc.core.value.Copier;
import org.abcalc.core.value.Sizes;
import org.abcalc.core.value.Wordings;
import org.jspecify.annotations.Nullable;

/**
 * Runs the formulas of a model on demand, each at most once, for one set of inputs and all the {@link Scenario}s that
 * are made from it. They share one frame, and so one reading of the clock. A formula that reads another calls it, much
 * as it would a function. All methods but the first few work only {@link #within} a scenario.
 */
public final class CellEvaluator extends Inputs {
    /** What a cell holds in the place of a value if its object is a failure. No formula ends in this signal. */
    private static final long FAILED = Packed.RETURN;

    /** What reaching a formula puts on the Java stack, in levels of nodes. */
    private static final int LEVELS_OF_READ = 3;

    /** From this depth on, the formulas that are sure to be reached are run beforehand, without recursion. */
    private static final int SHALLOW_LEVELS = 64;

    private static final int BYTES_PER_LEVEL = 32;
    private static final long LEAST_MEMORY = 64L << 20;
    private static final int STEPS_PER_FORMULA = 3;

    private final ReentrantLock lock = new ReentrantLock();
    private final Frame frame;
    private final Inputs host;
    private final @Nullable CellFormula[] formulas;
    private final Scenario original = new Scenario(null, new Scenario.Allowance());

    // The cells of the original. Before an input is read, its object may be what the host passed.
    private final long[] packed;
    private final @Nullable Object[] objects;
    private long bytes;

    private Scenario scenario = original;
    private boolean isOriginal = true;

    /**
     * Starts an evaluation.
     *
     * @param formulas the formula of each cell, or null for an input
     * @param given the host's object for each input that is known already; the evaluator takes the array over
     * @param host what is asked for any other input
     * @param map what is asked after that
     */
    public CellEvaluator(
            RunSettings run,
            @Nullable CellFormula[] formulas,
            @Nullable Object[] given,
            Inputs host,
            @Nullable Map<String, ?> map) {
        this.formulas = formulas;
        this.packed = new long[formulas.length];
        this.objects = given;
        this.host = host;
        this.frame = Frame.of(run, 0, 0, HostVariables.of(this, map));
    }

    /** Returns the scenario without changes. */
    public Scenario original() {
        return original;
    }

    /** Returns the scenario in which a cell has another value. The users are the formulas that read each cell. */
    public Scenario with(Scenario from, int cell, Value value, int[][] users, Scenario.Allowance allowance) {
        lock.lock();
        try {
            return from.with(cell, value, users, allowance);
        } finally {
            lock.unlock();
        }
    }

    private Failure leaving(CalculatorException failure) {
        return Failure.forHost(failure, Wordings.of(frame.settings()));
    }
    /** Does some work on a scenario, at its own expense. */
    public <T> T within(Scenario entered, Supplier<T> work) {
        return within(entered, entered.allowance, work);
    }

    /** Does some work on a scenario. A failure is ready for the host. */
    public <T> T within(Scenario entered, Scenario.Allowance allowance, Supplier<T> work) {
        if (lock.isHeldByCurrentThread()) {
            throw leaving(new Failure(CalculatorException.Kind.HOST, Message.of("model.reentered"), null));
        }
        lock.lock();
        long started = frame.run.hasTimeout ? System.nanoTime() : 0;
        try {
            scenario = entered;
            isOriginal = entered.pages == null;
            frame.resume(allowance.steps, allowance.nanos, bytes + entered.bytes);
            return work.get();
        } catch (CalculatorException e) {
            throw leaving(e);
        } catch (StackOverflowError e) {
            throw leaving(Limits.stackExhausted());
        } finally {
            allowance.steps = frame.stepsSpent();
            allowance.nanos += frame.run.hasTimeout ? System.nanoTime() - started : 0;
            scenario = original;
            if (Thread.currentThread().isInterrupted()) {
                entered.forgetLimitFailures();
            }
            lock.unlock();
        }
    }

    /** Returns a formula's value for the host, or throws its failure. */
    public Value valueOf(int cell) {
        long value = packed(cell);
        if (value == Packed.UNSET) {
            frame.meter().checkTime();
            value = settle(cell, Objects.requireNonNull(formulas[cell]));
        }
        return forHost(cell, value);
    }

    /** Returns the value of a formula or an input for the host, or throws its failure. */
    public Value valueOf(CellRead read) {
        return forHost(read.cell(), read(read));
    }

    /**
     * Runs formulas, each of which comes after those that it uses. Returns whether all have a value, which {@link
     * #valueOf(int)} then gives without more work.
     */
    public boolean runAll(int[] order) {
        frame.meter().checkTime();
        boolean succeeded = true;
        for (int cell : order) {
            long value = packed(cell);
            if (value == Packed.UNSET) {
                value = settle(cell, Objects.requireNonNull(formulas[cell]));
            }
            if (!Packed.isNumber(value)) {
                succeeded &= isDeliverable(cell, value);
            }
        }
        return succeeded;
    }

    private boolean isDeliverable(int cell, long value) {
        try {
            return value != FAILED && forHost(cell, value) != null;
        } catch (CalculatorException e) {
            return false;
        }
    }

    /** Tells whether a cell has a value or a failure. */
    public boolean isKnown(int cell) {
        return packed(cell) != Packed.UNSET || scenario.unshared(cell) != null;
    }

    /** Tells whether a cell has a value that was put in its place. */
    public boolean isGiven(int cell) {
        Scenario.Cell changed = scenario.cell(cell);
        return changed != null && changed.isGiven;
    }

    /** Runs another compilation of a formula that is known already, and keeps nothing of it. */
    public void repeat(CellFormula formula) {
        run(formula);
    }

    /** Charges steps, and fails if the work or the time is used up or the thread is interrupted. */
    public void charge(long steps) {
        frame.meter().checkTime();
        frame.charge(steps);
    }

    /** The result must not depend on the host's objects any more, and must be affordable to print. */
    private Value forHost(int cell, long value) {
        if (value == FAILED) {
            throw failure(cell);
        }
        if (value != Packed.BOXED) {
            return Packed.toValue(value);
        }
        Value held = (Value) object(cell);
        if (held instanceof Num) {
            return held;
        }
        if (scenario.unshared(cell) instanceof Value delivered) {
            return delivered;
        }
        try {
            Value own = Copier.detach(held, frame);
            Sizes.chargeFor(own, frame);
            scenario.bytes += Sizes.isBorrowed(held) ? count(own) : 0;
            scenario.keepUnshared(cell, own);
            return own;
        } catch (CalculatorException e) {
            CellFormula formula = formulas[cell];
            throw formula == null ? e : Failure.from(e).at(formula.place()).inFormula(formula.name());
        }
    }

    long read(CellRead read) {
        long value = packed(read.cell());
        return Packed.isNumber(value) ? value : readOther(read, value);
    }

    private long readOther(CellRead read, long known) {
        int cell = read.cell();
        long value = known;
        if (value == Packed.UNSET) {
            CellFormula formula = formulas[cell];
            if (formula == null) {
                value = fetch(read);
            } else {
                long nesting = frame.nesting;
                // The calls under way are not counted, so that a formula's value does not depend on who asks first.
                frame.nesting = (long) Frame.stackLevels(nesting) + read.levels() + LEVELS_OF_READ;
                try {
                    if (frame.nesting > SHALLOW_LEVELS) {
                        settleLeading(formula);
                    }
                    value = settle(cell, formula);
                } finally {
                    frame.nesting = nesting;
                }
            }
        }
        if (value == FAILED) {
            frame.owe(Node.STEPS_TO_UNWIND * (read.levels() + LEVELS_OF_READ));
            throw failure(cell).at(read.place());
        }
        return value == Packed.BOXED ? frame.box((Value) object(cell)) : value;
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
            long value = packed(read.cell());
            if (value != Packed.UNSET || scenario.unshared(read.cell()) != null) {
                at.reads = value == FAILED || value == Packed.UNSET ? leading.size() : at.reads + 1;
            } else if (formula == null) {
                fetch(read);
            } else {
                outer.push(at);
                at = new Waiting(read.cell(), formula);
            }
        }
    }

    /** Runs a formula and keeps its value or failure. */
    private long settle(int cell, CellFormula formula) {
        if (scenario.unshared(cell) != null) {
            return FAILED;
        }
        int mark = frame.mark();
        long reserved = frame.reserved();
        try {
            long value = run(formula);
            if (value == Packed.BOXED) {
                Value result = frame.unpack(value);
                return keep(cell, value, result, count(result));
            }
            return keep(cell, value, null, 0);
        } catch (CalculatorException e) {
            frame.release(mark, reserved);
            return fail(cell, formula, Failure.from(e));
        }
    }

    private long run(CellFormula formula) {
        frame.tick(formula.steps() + STEPS_PER_FORMULA);
        if (formula.slots() == 0 && frame.nesting + formula.height() <= StackExtension.SAFE_LEVELS) {
            return formula.body().run(frame);
        }
        long most = Math.max(frame.settings().maxMemory(), LEAST_MEMORY);
        if (frame.nesting * BYTES_PER_LEVEL > most) {
            throw Failure.limit(Message.of("limit.formula-nesting").with("limit", most), "maxMemory");
        }
        Account.Extras state = frame.extras();
        int callerBase = frame.base;
        int callerMemory = state.memoryBase;
        frame.charge(formula.slots() / 16);
        int base = frame.push(formula.slots());
        Arrays.fill(frame.slots, base, frame.top, Packed.UNSET);
        frame.base = base;
        state.memoryBase = base;
        try {
            return StackExtension.run(formula.body(), formula.height(), frame);
        } finally {
            frame.top = base;
            frame.base = callerBase;
            state.memoryBase = callerMemory;
        }
    }

    private long fetch(CellRead read) {
        int cell = read.cell();
        if (scenario.unshared(cell) != null) {
            return FAILED;
        }
        try {
            Variable variable = read.variable();
            if (objects[cell] == null) {
                objects[cell] = read.host().find(variable, read.place(), frame);
            }
            long value = frame.packObject(objects[cell], 1);
            return keep(cell, value, value == Packed.BOXED ? frame.unpack(value) : null, 0);
        } catch (CalculatorException e) {
            // Each formula that reads the input gives the failure a place of its own.
            return keepFailure(cell, Failure.from(e).withoutPlace(), 0);
        }
    }

    private long fail(int cell, CellFormula formula, Failure failure) {
        Failure kept = failure.at(formula.place());
        long size = failure.isFromFormula() ? 0 : failure.estimatedBytes();
        try {
            size = size > MemoryCount.NEGLIGIBLE ? frame.retain(size) : 0;
        } catch (CalculatorException e) {
            kept = Failure.from(e).at(formula.place());
        }
        return keepFailure(cell, kept.copy().inFormula(formula.name()), size);
    }

    private long keepFailure(int cell, Failure failure, long size) {
        if (failure.kind() == CalculatorException.Kind.LIMIT) {
            scenario.keepUnshared(cell, failure);
            return FAILED;
        }
        return keep(cell, FAILED, failure, size);
    }

    private Failure failure(int cell) {
        return ((Failure) (packed(cell) == FAILED ? object(cell) : Objects.requireNonNull(scenario.unshared(cell))))
                .copy();
    }

    /** Counts a value toward the memory limit for good, and returns the bytes. Cells that share one count it once. */
    private long count(Value value) {
        long size = Sizes.of(value);
        if (size <= MemoryCount.NEGLIGIBLE || scenario.hasCounted(value)) {
            return 0;
        }
        frame.retain(size);
        scenario.noteCounted(value);
        return size;
    }

    private long keep(int cell, long value, @Nullable Object object, long size) {
        Scenario.Cell changed = isOriginal ? null : scenario.cell(cell);
        if (changed != null) {
            changed.packed = value;
            changed.object = object;
            changed.bytes = size;
            scenario.bytes += size;
        } else {
            packed[cell] = value;
            if (object != null) {
                objects[cell] = object;
                bytes += size;
            }
        }
        return value;
    }

    private long packed(int cell) {
        Scenario.Cell changed = isOriginal ? null : scenario.cell(cell);
        return changed == null ? packed[cell] : changed.packed;
    }

    private Object object(int cell) {
        Scenario.Cell changed = scenario.cell(cell);
        return Objects.requireNonNull(changed == null ? objects[cell] : changed.object);
    }

    @Override
    public @Nullable Object find(Variable variable) {
        return host.find(variable);
    }

    @Override
    public Stream<String> names() {
        return host.names();
    }
}
