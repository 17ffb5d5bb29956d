package org.abcalc.functions.statistical;

import java.util.ArrayList;
import java.util.List;
import org.abcalc.CalculatorException;
import org.abcalc.Call;
import org.abcalc.Value;
import org.abcalc.core.error.Complaints;
import org.abcalc.core.error.Message;
import org.abcalc.core.notation.Notation;
import org.abcalc.core.number.Arithmetic;
import org.abcalc.core.number.Num;
import org.abcalc.core.trait.KindKeeping;
import org.abcalc.core.value.Percent;
import org.abcalc.functions.support.Aggregates;
import org.abcalc.functions.support.Allocations;
import org.abcalc.functions.support.Domains;
import org.abcalc.functions.support.Reals;
import org.abcalc.functions.support.Values;
import org.jspecify.annotations.Nullable;

/** The body of Average. The mean of percents is a percent, and that of periods a period. */
final class Mean {
    private static final int STEPS_PER_ITEM = 2;
    private static final int BYTES_PER_ITEM = 8;

    private final Call call;
    private final List<Num> numbers = new ArrayList<>();
    private final List<Value> periods = new ArrayList<>();
    private int percents;
    private boolean hasNull;

    /** The first value that mixes periods with numbers, and its argument. A null among the values hides it. */
    private @Nullable Value stray;

    private int strayIndex;

    private Mean(Call call) {
        this.call = call;
    }

    static @Nullable Value of(Call call) {
        Mean mean = new Mean(call);
        Aggregates.forEach(call, mean::take);
        return mean.hasNull ? null : mean.result();
    }

    private void take(Value given, int index) {
        Value value = Values.isText(given) ? read(given, index) : given;
        switch (value.kind()) {
            case NULL -> hasNull |= !call.settings().nullsAsBlanks();
            case LIST -> {
                call.reserve((long) BYTES_PER_ITEM * value.size());
                for (Value item : value.asList()) {
                    call.charge(STEPS_PER_ITEM);
                    take(Allocations.kept(call, value, item), index);
                }
            }
            case NUMBER, PERCENT -> {
                percents += value instanceof Percent ? 1 : 0;
                numbers.add(Values.fraction(call, value));
            }
            case PERIOD -> periods.add(value);
            default ->
                throw Complaints.wrongType(
                        call,
                        index,
                        Message.of("argument.wrong-kind").with("expected", Message.of("kind.numbers")),
                        value);
        }
        if (stray == null && !numbers.isEmpty() && !periods.isEmpty()) {
            stray = value;
            strayIndex = index;
        }
    }

    private Value read(Value text, int index) {
        try {
            return Values.forNumber(call, text);
        } catch (CalculatorException e) {
            if (e.kind() != CalculatorException.Kind.VALUE) {
                throw e;
            }
            throw Complaints.invalid(
                    call,
                    index,
                    Message.of("argument.not-numeric-text")
                            .with("notation", Notation.of(call.settings()).description())
                            .with("text", Values.shortened(text.asString())));
        }
    }

    private Value result() {
        if (stray != null) {
            throw Complaints.wrongType(call, strayIndex, Message.of("argument.mixed-periods"), stray);
        }
        if (!periods.isEmpty()) {
            return call.divide(periods.stream().reduce(call::add).orElseThrow(), periods.size());
        }
        List<Num> values = Domains.atLeast(call, 0, 1, numbers);
        Num mean = Reals.evaluate(call, reals -> new Sample(reals, values).mean());
        return KindKeeping.givesPercent(call, percents, (long) numbers.size() - percents)
                ? Percent.ofFraction(mean, Arithmetic.of(call))
                : mean;
    }
}
