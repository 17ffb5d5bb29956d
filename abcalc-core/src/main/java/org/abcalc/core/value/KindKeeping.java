package org.abcalc.core.value;

import org.abcalc.Call;
import org.abcalc.FunctionDefinition.Body;
import org.abcalc.Value;
import org.abcalc.core.error.Complaints;
import org.abcalc.core.error.Message;
import org.abcalc.core.number.Arithmetic;
import org.abcalc.core.number.Num;
import org.abcalc.core.number.Primitive;
import org.jspecify.annotations.Nullable;

/**
 * The body of a built-in function whose result is of the same kind as what it is given: the median of percents is a
 * percent. Percents reach it as they are, where they would otherwise become numbers, and so do periods if it takes them.
 *
 * @param quantities how many of the first arguments decide the kind, or {@link #ALL}
 * @param ofNumbers computes a number, for which a percent stands for its fraction
 * @param ofPeriods computes the result if those arguments are periods; null if the function takes none
 */
public record KindKeeping(
        int quantities, Body ofNumbers, @Nullable Body ofPeriods) implements Body {
    /** Stands for all arguments that a call has. */
    public static final int ALL = Integer.MAX_VALUE;

    /** Returns a body that gives a percent if so many of the first arguments hold only percents. */
    public static KindKeeping percents(int quantities, Body ofNumbers) {
        return new KindKeeping(quantities, ofNumbers, null);
    }

    /** Returns the same function with a body for periods. */
    public KindKeeping orPeriods(Body body) {
        return new KindKeeping(quantities, ofNumbers, body);
    }

    /** Returns what a function's body keeps, if it keeps kinds. */
    public static @Nullable KindKeeping of(Body body) {
        return Primitive.unmarked(body) instanceof KindKeeping keeping ? keeping : null;
    }

    /** Tells whether values of a kind other than number reach the body at an index as they are. */
    public boolean keeps(int index, Value.Kind kind) {
        return index < quantities && (kind == Value.Kind.PERCENT || (kind == Value.Kind.PERIOD && ofPeriods != null));
    }

    @Override
    public @Nullable Object apply(Call call) throws Exception {
        if (ofPeriods == null && call.value(0) instanceof Num) {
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
        int count = quantities == ALL ? call.count() : quantities;
        for (int i = 0; i < count; i++) {
            if (call.value(i) instanceof ListValue list) {
                for (int item = 0; item < list.size(); item++) {
                    common = joined(common, list.get(item), call, i);
                }
            } else {
                common = joined(common, call.value(i), call, i);
            }
        }
        return common;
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
