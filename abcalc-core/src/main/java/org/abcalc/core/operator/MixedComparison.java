package org.abcalc.core.operator;

import java.time.Duration;
import org.abcalc.Value;
import org.abcalc.core.error.Message;
import org.abcalc.core.number.Num;
import org.abcalc.core.value.Bool;
import org.abcalc.core.value.Context;
import org.abcalc.core.value.Kinds;
import org.abcalc.core.value.Null;
import org.abcalc.core.value.NumericText;
import org.abcalc.core.value.PeriodValue;
import org.abcalc.core.value.Text;
import org.jspecify.annotations.Nullable;

/** Compares values of unlike kinds, which only {@code nullsAsBlanks} and {@code numbersFromText} give a meaning. */
final class MixedComparison {
    private MixedComparison() {}

    /** The operator {@code =}, for two values that are not null. */
    static boolean equal(Value left, Value right, Context context) {
        if (isTextAndNumber(left, right, context)) {
            return matches(left, right, context);
        }
        if (context.settings().nullsAsBlanks() && (isEmpty(left) || isEmpty(right))) {
            return false;
        }
        throw Kinds.mismatch(Message.of("operator.compare"), left, right);
    }

    /** Tells whether they are equal. Text that is not a number is unequal to every number, and no error. */
    static boolean matches(Value left, Value right, Context context) {
        if (StandIns.isBlank(left, context) || StandIns.isBlank(right, context)) {
            Integer order = orderToBlank(left instanceof Null ? right : left, context);
            return order != null && order == 0;
        }
        if (!isTextAndNumber(left, right, context)) {
            return false;
        }
        Num number = numberIn(Kinds.isText(left) ? left : right, context);
        return number != null && Comparison.order(number, Kinds.isText(left) ? right : left, context) == 0;
    }

    /** Tells whether ordering them gives null, because one is null or is read as null. */
    static boolean hasNoOrder(Value left, Value right, Context context) {
        return !context.settings().nullsAsBlanks()
                && (left instanceof Null
                        || right instanceof Null
                        || (isTextAndNumber(left, right, context) && (isEmpty(left) || isEmpty(right))));
    }

    static int order(Value left, Value right, Context context) {
        if (isTextAndNumber(left, right, context)) {
            return Comparison.order(required(left, context), required(right, context), context);
        }
        if (context.settings().nullsAsBlanks()) {
            boolean isLeft = left instanceof Null || (isEmpty(left) && !(right instanceof Null));
            Value empty = isLeft ? left : right;
            Value other = isLeft ? right : left;
            Integer order = empty instanceof Null ? orderToBlank(other, context) : null;
            if (isEmpty(empty)) {
                // A spreadsheet puts numbers and dates before all text, and booleans after it.
                order = other instanceof Bool ? 1 : -1;
            }
            if (order != null) {
                return isLeft ? -order : order;
            }
        }
        throw Kinds.mismatch(Message.of("operator.order"), left, right);
    }

    /** Returns how a value lies to the zero of its own kind, or null if the kind has no order. */
    private static @Nullable Integer orderToBlank(Value value, Context context) {
        Num number = NumericText.counts(value, context) ? numberIn(value, context) : Kinds.numeric(value);
        if (number != null) {
            return number.signum();
        }
        return switch (value.kind()) {
            case NULL -> 0;
            case BOOLEAN -> value.asBoolean() ? 1 : 0;
            case STRING, CHAR, DATE -> isEmpty(value) ? 0 : 1;
            case PERIOD -> Integer.signum(((PeriodValue) value).length().compareTo(Duration.ZERO));
            default -> null;
        };
    }

    private static @Nullable Num numberIn(Value text, Context context) {
        Value read = NumericText.read(text, context);
        return read == null ? null : Kinds.numeric(read);
    }

    private static Value required(Value value, Context context) {
        return Kinds.isText(value) ? NumericText.require(value, null, context) : value;
    }

    private static boolean isTextAndNumber(Value left, Value right, Context context) {
        return (NumericText.counts(left, context) && Kinds.numeric(right) != null)
                || (NumericText.counts(right, context) && Kinds.numeric(left) != null);
    }

    private static boolean isEmpty(Value value) {
        return value instanceof Text text && text.chars() == 0;
    }
}
