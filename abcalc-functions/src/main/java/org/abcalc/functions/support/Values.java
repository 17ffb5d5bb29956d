package org.abcalc.functions.support;

import org.abcalc.Call;
import org.abcalc.Value;
import org.abcalc.core.error.Complaints;
import org.abcalc.core.error.Message;
import org.abcalc.core.number.Num;
import org.abcalc.core.value.Bool;
import org.abcalc.core.value.Kinds;

/** Reads arguments that may be of several kinds, which the engine has neither checked nor charged for. */
public final class Values {
    private static final int LONGEST_SHOWN = 60;

    private Values() {}

    /** Tells whether a value is a string or a char. */
    public static boolean isText(Value value) {
        return value.kind() == Value.Kind.STRING || value.kind() == Value.Kind.CHAR;
    }

    /** Tells whether a value is a number or a percent. */
    public static boolean isNumeric(Value value) {
        return value.kind() == Value.Kind.NUMBER || value.kind() == Value.Kind.PERCENT;
    }

    /** Tells whether a value is a null that acts as an empty cell. */
    public static boolean isBlank(Call call, Value value) {
        return value.isNull() && call.settings().nullsAsBlanks();
    }

    /** Returns a value in a place that takes text, where a blank is the empty text. */
    public static Value forText(Call call, Value value) {
        return isBlank(call, value) ? Value.of("") : Kinds.byName(value);
    }

    /** Returns a value in a place that takes a number, where the settings may have text read as one, or as null. */
    public static Value forNumber(Call call, Value value) {
        if (!call.settings().numbersFromText() || !isText(value)) {
            return value;
        }
        // Dividing reads the text, and keeps a percent.
        return value.size() == 0 ? Value.of(null) : call.divide(value, 1);
    }

    /** Returns the text of a string or char, and charges for reading it. */
    public static String text(Call call, Value text) {
        call.charge(text.size() + 1L);
        return text.asString();
    }

    /** Returns a formula's text for a message, cut short if it is long. */
    public static String shortened(String text) {
        return text.length() <= LONGEST_SHOWN
                ? text
                : text.substring(0, text.offsetByCodePoints(0, LONGEST_SHOWN / 2)) + "…";
    }

    /** Returns the same in a formula's quotes, for a message that shows it as a literal in every language. */
    public static String quoted(String text) {
        return '"' + shortened(text) + '"';
    }

    /** Returns a number, or a percent's fraction. */
    public static Num fraction(Call call, Value numeric) {
        return numeric instanceof Num number ? number : (Num) call.multiply(1, numeric);
    }

    /** Returns an INTEGER argument that counts something, or the largest {@code int} if it is larger. */
    public static int count(Call call, int index) {
        int count = Arguments.clampedInt(call, index);
        if (count < 0) {
            throw Complaints.invalid(call, index, Message.of("argument.negative"));
        }
        return count;
    }

    /** Returns an INTEGER argument that has to lie between two bounds, which are included. */
    public static int within(Call call, int index, int least, int most) {
        int number = Arguments.clampedInt(call, index);
        if (number < least || number > most) {
            throw Complaints.invalid(call, index, Domains.outOfRange(least, most));
        }
        return number;
    }

    /** Reads the condition that an argument or its lambda gave. */
    public static boolean holds(Call call, int index, Value condition) {
        if (!(condition instanceof Bool) && !condition.isNull() && !Values.isNumeric(condition)) {
            throw Complaints.wrongType(call, index, Message.of("argument.not-condition"), condition);
        }
        return call.isTrue(condition);
    }
}
