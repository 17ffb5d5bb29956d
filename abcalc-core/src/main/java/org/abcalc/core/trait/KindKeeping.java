package org.abcalc.core.trait;

import java.util.List;
import org.abcalc.Call;
import org.abcalc.FunctionDefinition.Body;
import org.abcalc.Value;
import org.abcalc.core.error.Complaints;
import org.abcalc.core.error.Message;
import org.abcalc.core.number.Arithmetic;
import org.abcalc.core.number.Num;
import org.abcalc.core.value.ListValue;
import org.abcalc.core.value.Percent;
import org.jspecify.annotations.Nullable;

/**
 * Makes a result of the same kind as the arguments: the median of percents is a percent. Percents reach the function as
 * they are, where they would otherwise become numbers, and so do periods if it takes them.
 *
 * @param quantities how many of the first arguments decide the kind, or {@link #ALL}
 * @param ofPeriods computes the result if those arguments are periods; null if the function takes none
 */
public record KindKeeping(int quantities, @Nullable Body ofPeriods) {
    /** Stands for all arguments that a call has. */
    public static final int ALL = Integer.MAX_VALUE;

    /** A call that knows how its arguments are written. */
    public interface Site {
        /** Returns how many literal zeros are among the values that decide the kind. */
        int writtenZeros();
    }

    /** Tells whether so many percents and other values give a percent. A literal 0 counts as 0% beside a percent. */
    public static boolean givesPercent(Call call, long percents, long others) {
        return percents > 0 && others <= writtenZeros(call);
    }

    private static int writtenZeros(Call call) {
        return call instanceof Site site ? site.writtenZeros() : 0;
    }

    /** Tells whether values of a kind other than number reach the body at an index as they are. */
    public boolean keeps(int index, Value.Kind kind) {
        return index < quantities && (kind == Value.Kind.PERCENT || (kind == Value.Kind.PERIOD && ofPeriods != null));
    }

    /** Runs code that computes a number, for which a percent stands for its fraction. */
    @Nullable
    Object apply(Body ofNumbers, Call call) throws Exception {
        if (ofPeriods == null
                && call.value(0) instanceof Num first
                && (first.signum() != 0 || writtenZeros(call) == 0)) {
            return ofNumbers.apply(call);
        }
        Value.Kind kind = commonKind(call);
        if (kind == Value.Kind.PERIOD && ofPeriods != null) {
            return ofPeriods.apply(call);
        }
        Object result = ofNumbers.apply(call);
        return kind == Value.Kind.PERCENT && result instanceof Num fraction
                ? Percent.ofFraction(fraction, Arithmetic.of(call))
                : result;
    }

    /** Returns NUMBER for a mix of numbers and percents, and null if there are only empty lists. */
    private Value.@Nullable Kind commonKind(Call call) {
        Value.Kind common = null;
        long values = 0;
        long percents = 0;
        int count = quantities == ALL ? call.count() : quantities;
        for (int i = 0; i < count; i++) {
            for (Value value : call.value(i) instanceof ListValue list ? list.asList() : List.of(call.value(i))) {
                common = joined(common, value, call, i);
                values++;
                percents += value instanceof Percent ? 1 : 0;
            }
        }
        return givesPercent(call, percents, values - percents) ? Value.Kind.PERCENT : common;
    }

    private static Value.Kind joined(Value.@Nullable Kind common, Value next, Call call, int index) {
        Value.Kind kind = next.kind();
        if (common == null || common == kind) {
            return kind;
        }
        if (common == Value.Kind.PERIOD || kind == Value.Kind.PERIOD) {
            throw Complaints.wrongType(call, index, Message.of("argument.mixed-periods"), next);
        }
        return Value.Kind.NUMBER;
    }
}
