package org.abcalc.core.value;

import java.util.Locale;
import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.abcalc.core.number.Num;
import org.jspecify.annotations.Nullable;

/** Which kind may stand for which, and how messages name them. */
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
            throw Failure.type("A condition must be true, false or a number, not " + name(value.kind())
                    + ". Compare it with something."
                    + (isText(value) ? " To join text, write &; to give a value for null, write ??." : ""));
        }
        return truth.asBoolean();
    }

    /** Returns the kind with its article: "a number", or "null". */
    public static String name(Value.Kind kind) {
        return kind == Value.Kind.NULL ? "null" : "a " + kind.name().toLowerCase(Locale.ROOT);
    }

    /** Returns the TYPE failure for {@code IsError(x) = 1}. */
    public static Failure testComparedWithNumber() {
        return Failure.type(
                "A test gives true or false, which no number equals. Compare it with true or false, or use it as it is.");
    }

    /** Returns the TYPE failure for operands that an operator does not take, with advice where there is some. */
    static Failure mismatch(String verb, Value left, Value right) {
        return Failure.type("Cannot " + verb + " " + name(left.kind()) + " and " + name(right.kind()) + "."
                + advice(left, right) + advice(right, left));
    }

    private static String advice(Value one, Value other) {
        if (one instanceof ListValue && !(other instanceof ListValue)) {
            return " Map works on each item of a list, and Append adds an item.";
        }
        if (numeric(other) == null) {
            return "";
        }
        return switch (one.kind()) {
            case STRING, CHAR -> " Text is never a number; ToNumber reads one from it.";
            case BOOLEAN -> " A boolean is not a number; write (condition ? 1 : 0), or join comparisons with 'and'.";
            case DATE, PERIOD -> " Give the number a unit, as in n * #1 day#.";
            default -> "";
        };
    }
}
