package org.abcalc.functions.support;

import static org.abcalc.functions.support.Arguments.number;
import static org.abcalc.functions.support.Arguments.numbers;

import java.util.List;
import org.abcalc.Call;
import org.abcalc.core.error.Complaints;
import org.abcalc.core.error.Message;
import org.abcalc.core.number.Arithmetic;
import org.abcalc.core.number.Num;

/** Reads arguments that must lie in a range, and names the parameter if they do not. */
public final class Domains {
    private static final Message NOT_POSITIVE = Message.of("argument.not-positive");
    private static final Message NEGATIVE = Message.of("argument.negative");
    private static final Message ZERO = Message.of("argument.zero");

    private Domains() {}

    /** Returns a number above zero. */
    public static Num positive(Call call, int index) {
        return checked(call, index, number(call, index).signum() > 0, NOT_POSITIVE);
    }

    /** Returns a number that is zero or more. */
    public static Num notNegative(Call call, int index) {
        return checked(call, index, number(call, index).signum() >= 0, NEGATIVE);
    }

    /** Returns a number other than zero. */
    public static Num notZero(Call call, int index) {
        return checked(call, index, number(call, index).signum() != 0, ZERO);
    }

    /** Returns a number in a range that includes its ends. */
    public static Num between(Call call, int index, long low, long high) {
        if (!isBetween(call, index, Num.of(low), Num.of(high))) {
            throw Complaints.invalid(call, index, outOfRange(low, high));
        }
        return number(call, index);
    }

    /** Returns a number from {@code low} up to another argument, which the message calls by this name. */
    public static Num upTo(Call call, int index, long low, int highIndex, String highName) {
        if (!isBetween(call, index, Num.of(low), number(call, highIndex))) {
            throw Complaints.invalid(call, index, outOfRange(low, highName));
        }
        return number(call, index);
    }

    /** Returns a number if it meets a requirement, and else fails with the complaint. */
    public static Num checked(Call call, int index, boolean meets, Message complaint) {
        if (!meets) {
            throw Complaints.invalid(call, index, complaint);
        }
        return number(call, index);
    }

    /** Returns an argument of type NUMBERS that has at least so many. */
    public static List<Num> atLeast(Call call, int index, int count) {
        return atLeast(call, index, count, numbers(call, index));
    }

    /** Returns the numbers of a parameter if there are at least so many. */
    public static List<Num> atLeast(Call call, int index, int count, List<Num> numbers) {
        if (numbers.size() < count) {
            throw Complaints.invalid(
                    call, index, Message.of("argument.too-few-numbers").with("count", count));
        }
        return numbers;
    }

    /** Refuses a list that is not as long as the one that it pairs with. */
    public static void requireLength(Call call, int index, int length, int wanted) {
        if (length != wanted) {
            throw Complaints.invalid(
                    call,
                    index,
                    Message.of("argument.length-unlike-previous")
                            .with("count", wanted)
                            .with("actual", length));
        }
    }

    /** Returns the complaint about a number outside a range. */
    public static Message outOfRange(long low, long high) {
        return Message.of("argument.out-of-range").with("low", low).with("high", high);
    }

    /** Returns the same for a range that ends at the parameter of this name. */
    public static Message outOfRange(long low, String high) {
        return Message.of("argument.out-of-range").with("low", low).with("high", high);
    }

    private static boolean isBetween(Call call, int index, Num low, Num high) {
        Arithmetic m = Arithmetic.of(call);
        Num x = number(call, index);
        return m.compare(x, low) >= 0 && m.compare(x, high) <= 0;
    }
}
