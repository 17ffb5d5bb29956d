package org.abcalc.core.value;

import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.number.Num;
import org.jspecify.annotations.Nullable;

/** Which kind may stand for which, and the failures for those that may not. */
public final class Kinds {
    private Kinds() {}

    /** Returns a number, or a percent's fraction; else null. */
    public static @Nullable Num numeric(Value value) {
        if (value instanceof Num number) {
            return number;
        }
        return value instanceof Percent percent ? percent.fraction() : null;
    }

    /** Tells whether a value is a string or a char. */
    public static boolean isText(Value value) {
        return value instanceof Text || value instanceof Char;
    }

    /** Returns the name of an enum's constant that is listed as a bean, and any other value as it is. */
    public static Value byName(Value value) {
        String name = value instanceof RecordValue record ? record.constantName() : null;
        return name == null ? value : new Text(name);
    }

    /** Tells whether a value is a local date at midnight. */
    public static boolean isDay(Value value) {
        return value instanceof DateValue date && date.wholeLocalDay() != null;
    }

    /** Returns a boolean, or a number as one; else null. */
    public static @Nullable Bool truth(Value value) {
        if (value instanceof Bool bool) {
            return bool;
        }
        Num number = numeric(value);
        return number == null ? null : Bool.of(number.signum() != 0);
    }

    /** Reads a value as a condition, in which null is false. */
    public static boolean isTrue(Value value, Context context) {
        if (value instanceof Null) {
            return false;
        }
        Bool truth = truth(value);
        if (truth == null) {
            throw Failure.type(Message.of("condition.wrong-kind")
                    .with("found", value.kind())
                    .then(isText(value) ? Message.of("advice.join-or-default") : null));
        }
        return truth.asBoolean();
    }

    /** Returns the TYPE failure for {@code IsError(x) = 1}. */
    public static Failure testComparedWithNumber() {
        return Failure.type(Message.of("operator.test-compared-with-number"));
    }

    /** Returns the TYPE failure for operands that an operator does not take, with advice where there is some. */
    public static Failure mismatch(Message refusal, Value left, Value right) {
        return Failure.type(refusal.with("left", left.kind())
                .with("right", right.kind())
                .then(left instanceof ListValue && right instanceof ListValue ? Message.of("advice.zip") : null)
                .then(advice(left, right))
                .then(advice(right, left)));
    }

    private static @Nullable Message advice(Value one, Value other) {
        if (one instanceof ListValue && !(other instanceof ListValue)) {
            return Message.of("advice.map");
        }
        if (numeric(other) == null) {
            return null;
        }
        return switch (one.kind()) {
            case STRING, CHAR -> Message.of("advice.to-number");
            case BOOLEAN -> Message.of("advice.boolean-as-number");
            case DATE, PERIOD -> Message.of("advice.period-unit");
            default -> null;
        };
    }
}
