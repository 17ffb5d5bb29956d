package org.abcalc.core.model;

import java.util.BitSet;
import java.util.Objects;
import java.util.Optional;
import org.abcalc.CalculatorException;
import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.name.Names;
import org.abcalc.core.number.Arithmetic;
import org.abcalc.core.number.Num;
import org.abcalc.core.run.cell.Scenario;
import org.abcalc.core.value.Excerpt;
import org.abcalc.core.value.Kinds;
import org.abcalc.core.value.Null;
import org.abcalc.core.value.Percent;
import org.jspecify.annotations.Nullable;

/** A result of a model as a function of one input, for {@link GoalSeek}. All its trials share one budget. */
final class Goal implements GoalSeek.Relation {
    private static final int STEPS_PER_TRIAL = 500;
    private static final int STEPS_PER_DEPENDENT = 4;

    private final ModelResults results;
    private final int input;
    private final int result;
    private final String inputName;
    private final String resultName;
    private final Arithmetic arithmetic;
    private final Scenario.Allowance allowance = new Scenario.Allowance();
    private long stepsPerTrial;
    private boolean isPercent;
    private boolean hadValue;
    private @Nullable CalculatorException firstFailure;

    Goal(ModelResults results, int input, int result) {
        this.results = results;
        this.input = input;
        this.result = result;
        this.inputName = Names.shorten(results.model.graph.name(input));
        this.resultName = Names.shorten(results.model.graph.name(result));
        this.arithmetic = results.model.environment().newContext().arithmetic();
    }

    Value solve(Value target, @Nullable Value low, @Nullable Value high) {
        BitSet dependents = results.model.graph.dependents(input);
        if (input != result && !dependents.get(result)) {
            throw Failure.value(
                    Message.of("solve.independent").with("result", resultName).with("input", inputName));
        }
        stepsPerTrial = STEPS_PER_TRIAL + (long) STEPS_PER_DEPENDENT * dependents.cardinality();
        Num least = low == null ? null : bound(low);
        Num most = high == null ? null : bound(high);
        if (low != null && high != null && bound(low).compareTo(bound(high)) > 0) {
            throw Failure.value(
                    Message.of("solve.bounds-reversed").with("low", low).with("high", high));
        }
        Num wanted = Kinds.numeric(target);
        if (wanted == null) {
            throw Failure.type(Message.of("solve.target-kind").with("found", target.kind()));
        }
        Value present = present();
        isPercent = present == null ? low instanceof Percent || high instanceof Percent : present instanceof Percent;
        Num start = present == null ? Num.of(0) : numberOf(present, inputName);
        GoalSeek seek = new GoalSeek(this, start, wanted, new Stretch(least, most), arithmetic);
        try {
            seek.run();
        } catch (CalculatorException limit) {
            // A solution or a jump says more than that the search for a better one took too long.
            if ((seek.solution() == null && seek.jump() == null)
                    || Thread.currentThread().isInterrupted()) {
                throw limit;
            }
        }
        Num solution = seek.solution();
        if (solution == null) {
            throw notFound(seek, target);
        }
        return asInput(solution);
    }

    /** Returns the input's value, or null if it has none. */
    private @Nullable Value present() {
        Value value = valueOrNull(results.scenario, input);
        firstFailure = null;
        return value instanceof Null ? null : value;
    }

    private static Num bound(Value value) {
        Num number = Kinds.numeric(value);
        if (number == null) {
            throw Failure.type(Message.of("solve.bound-kind").with("found", value.kind()));
        }
        return number;
    }

    private static Num numberOf(Value value, String name) {
        Num number = Kinds.numeric(value);
        if (number == null) {
            throw Failure.type(Message.of("solve.wrong-kind").with("name", name).with("found", value.kind()));
        }
        return number;
    }

    private Value asInput(Num number) {
        return isPercent ? Percent.ofFraction(number, arithmetic) : number;
    }

    @Override
    public @Nullable Num at(Num x) {
        Scenario trial = results.cells.with(results.scenario, input, asInput(x), results.model.graph.users, allowance);
        Value value = valueOrNull(trial, result);
        Num number = value == null ? null : Kinds.numeric(value);
        if (value != null && number == null && firstFailure == null) {
            firstFailure = Failure.type(
                    Message.of("solve.wrong-kind").with("name", resultName).with("found", value.kind()));
        }
        hadValue |= number != null;
        return number;
    }

    /** A formula may fail for some values of the input. Only the end of the budget ends the search. */
    private @Nullable Value valueOrNull(Scenario scenario, int cell) {
        return results.cells
                .within(scenario, allowance, () -> {
                    Optional<Value> value = Optional.empty();
                    try {
                        value = Optional.of(results.valueWithin(cell));
                    } catch (CalculatorException e) {
                        firstFailure = firstFailure == null ? e : firstFailure;
                    }
                    results.cells.charge(stepsPerTrial);
                    return value;
                })
                .orElse(null);
    }

    private CalculatorException notFound(GoalSeek seek, Value target) {
        if (!hadValue && firstFailure != null) {
            return firstFailure;
        }
        Object wanted = Excerpt.argument(target);
        GoalSeek.Jump jump = seek.jump();
        if (jump != null) {
            return Failure.value(Message.of("solve.jump")
                    .with("input", inputName)
                    .with("result", resultName)
                    .with("target", wanted)
                    .with("before", shown(jump.before(), target))
                    .with("after", shown(jump.after(), target))
                    .with("at", shown(jump.at(), asInput(jump.at()))));
        }
        GoalSeek.Trial nearest = seek.nearest();
        return Failure.value(Message.of("solve.not-found")
                .with("input", inputName)
                .with("result", resultName)
                .with("target", wanted)
                .with("nearest", shown(Objects.requireNonNull(nearest.result()), target))
                .with("at", shown(nearest.x(), asInput(nearest.x()))));
    }

    /** Returns a number in a few digits, as a percent if the value that it is compared with is one. */
    private Object shown(Num number, Value like) {
        Num rounded = Num.of(number.toDecimal(Math.min(15, arithmetic.precision())));
        return Excerpt.argument(like instanceof Percent ? Percent.ofFraction(rounded, arithmetic) : rounded);
    }
}
