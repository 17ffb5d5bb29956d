package org.abcalc.core.run.cell;

import java.util.Objects;
import java.util.function.Supplier;
import org.abcalc.CalculatorException;
import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.input.Inputs;
import org.abcalc.core.limit.Limits;
import org.abcalc.core.limit.Turns;
import org.abcalc.core.number.Num;
import org.abcalc.core.run.Frame;
import org.abcalc.core.run.Packed;
import org.abcalc.core.run.RunSettings;
import org.abcalc.core.value.Copier;
import org.abcalc.core.value.Sizes;
import org.abcalc.core.value.Wordings;
import org.jspecify.annotations.Nullable;

/**
 * Gives the host the values of a model, for one set of inputs and all the {@link Scenario}s that are made from it. They
 * share one frame, and so one reading of the clock. The methods that give values work only {@link #within} a scenario.
 */
public final class CellEvaluator {
    private final Turns turns = new Turns();
    private final @Nullable CellFormula[] formulas;
    private final CellValues values;
    private final CellRunner runner;
    private final Frame frame;

    /**
     * Starts an evaluation.
     *
     * @param run the settings
     * @param formulas the formula of each cell, or null for an input
     * @param given the host's object for each input that is known already; the evaluator takes the array over
     * @param host what is asked for any other input
     */
    public CellEvaluator(RunSettings run, @Nullable CellFormula[] formulas, @Nullable Object[] given, Inputs host) {
        this.formulas = formulas;
        this.values = new CellValues(given);
        this.runner = new CellRunner(run, formulas, values, host);
        this.frame = runner.frame;
    }

    /** Returns the scenario without changes. */
    public Scenario original() {
        return values.original;
    }

    /** Returns the scenario in which a cell has another value. The users are the formulas that read each cell. */
    public Scenario with(Scenario from, int cell, Value value, int[][] users, Scenario.Allowance allowance) {
        takeTurn();
        try {
            return values.with(from, cell, value, users, allowance);
        } finally {
            turns.end();
        }
    }

    /** Returns a value for an input as the formulas are to see it, or fails if it does not follow their schema. */
    public Value asInput(CellRead read, Value value, Scenario from) {
        return read.fetch().declared() == null
                ? value
                : within(from, new Scenario.Allowance(), () -> read.fetch().view(value, frame));
    }

    /** Does some work on a scenario, at its own expense. */
    public <T> T within(Scenario entered, Supplier<T> work) {
        return within(entered, entered.allowance, work);
    }

    /** Does some work on a scenario. A failure is ready for the host. */
    public <T> T within(Scenario entered, Scenario.Allowance allowance, Supplier<T> work) {
        if (turns.isMine()) {
            throw leaving(new Failure(CalculatorException.Kind.HOST, Message.of("model.reentered"), null));
        }
        long maxSteps = frame.settings().maxSteps();
        boolean isTimed = frame.settings().timeout().isPresent();
        takeTurn();
        long started = isTimed ? System.nanoTime() : 0;
        try {
            values.enter(entered);
            frame.restart(
                    maxSteps - allowance.steps,
                    allowance.nanos,
                    values.bytes(frame.settings().maxMemory()));
            return work.get();
        } catch (CalculatorException e) {
            throw leaving(e);
        } catch (StackOverflowError e) {
            throw leaving(Limits.stackExhausted());
        } finally {
            allowance.steps = maxSteps - frame.stepsLeft();
            allowance.nanos += isTimed ? System.nanoTime() - started : 0;
            values.scenario = values.original;
            if (Thread.currentThread().isInterrupted()) {
                entered.forgetLimitFailures();
            }
            turns.end();
        }
    }

    private void takeTurn() {
        try {
            turns.take();
        } catch (CalculatorException e) {
            throw leaving(e);
        }
    }

    private Failure leaving(CalculatorException failure) {
        return Failure.forHost(failure, Wordings.of(frame.settings()));
    }

    /** Returns a formula's value, or throws its failure. */
    public Value valueOf(int cell) {
        if (values.packed(cell) == Packed.UNSET) {
            frame.meter().checkTime();
        }
        return forHost(cell, settled(cell));
    }

    /** Returns the value of a formula or an input, or throws its failure. */
    public Value valueOf(CellRead read) {
        return forHost(read.cell(), runner.read(read));
    }

    private long settled(int cell) {
        long value = values.packed(cell);
        return value == Packed.UNSET ? runner.settle(cell, Objects.requireNonNull(formulas[cell])) : value;
    }

    /**
     * Runs formulas, each of which comes after those that it uses. Returns whether all have a value, which {@link
     * #valueOf(int)} then gives without more work.
     */
    public boolean runAll(int[] order) {
        frame.meter().checkTime();
        boolean succeeded = true;
        for (int cell : order) {
            long value = settled(cell);
            succeeded &= Packed.isNumber(value) || isDeliverable(cell, value);
        }
        return succeeded;
    }

    private boolean isDeliverable(int cell, long value) {
        try {
            return value != CellValues.FAILED && forHost(cell, value) != null;
        } catch (CalculatorException e) {
            return false;
        }
    }

    /** Tells whether a cell has a value or a failure. */
    public boolean isKnown(int cell) {
        return values.packed(cell) != Packed.UNSET || values.hasHitLimit(cell);
    }

    /** Tells whether a cell has a value that was put in its place. */
    public boolean isGiven(int cell) {
        Scenario.Cell changed = values.scenario.cell(cell);
        return changed != null && changed.isGiven;
    }

    /** Runs another compilation of a formula that is known already, and keeps nothing of it. */
    public void repeat(CellFormula formula) {
        runner.run(formula);
    }

    /** Charges steps, and fails if the work or the time is used up or the thread is interrupted. */
    public void charge(long steps) {
        frame.meter().checkTime();
        frame.charge(steps);
    }

    /** The result must not depend on the host's objects any more, and must be affordable to print. */
    private Value forHost(int cell, long value) {
        if (value == CellValues.FAILED) {
            throw values.failure(cell);
        }
        Value held = value == Packed.BOXED ? values.boxed(cell) : Packed.toValue(value);
        if (value != Packed.BOXED || held instanceof Num) {
            return held;
        }
        if (values.scenario.unshared(cell) instanceof Value delivered) {
            return delivered;
        }
        try {
            Value own = Copier.detach(held, frame);
            Sizes.chargeFor(own, frame);
            values.scenario.bytesOfCopies += Sizes.isBorrowed(held) ? values.count(own, frame) : 0;
            values.scenario.keepUnshared(cell, own);
            return own;
        } catch (CalculatorException e) {
            CellFormula formula = formulas[cell];
            throw formula == null ? e : Failure.from(e).at(formula.place()).inFormula(formula.name());
        }
    }
}
