package org.abcalc.functions.support;

import static org.abcalc.functions.support.Arguments.number;
import static org.abcalc.functions.support.Arguments.numbers;

import java.util.List;
import org.abcalc.Call;
import org.abcalc.core.number.Arithmetic;
import org.abcalc.core.number.Num;

/** Reads arguments that must lie in a range, and names the parameter if they do not. */
public final class Domains {
    private Domains() {}

    /** Returns a number above zero. */
    public static Num positive(Call call, int index) {
        return checked(call, index, number(call, index).signum() > 0, "must be positive");
    }

    /** Returns a number that is zero or more. */
    public static Num notNegative(Call call, int index) {
        return checked(call, index, number(call, index).signum() >= 0, "must not be negative");
    }

    /** Returns a number other than zero. */
    public static Num notZero(Call call, int index) {
        return checked(call, index, number(call, index).signum() != 0, "must not be zero");
    }

    /** Returns a number in a range that includes its ends. */
    public static Num between(Call call, int index, long low, long high) {
        if (!isBetween(call, index, Num.of(low), Num.of(high))) {
            throw call.invalid(index, "must be from " + low + " to " + high);
        }
        return number(call, index);
    }

    /** Returns a number from {@code low} up to another argument, which the message calls by this name. */
    public static Num upTo(Call call, int index, long low, int highIndex, String highName) {
        if (!isBetween(call, index, Num.of(low), number(call, highIndex))) {
            throw call.invalid(index, "must be from " + low + " to " + highName);
        }
        return number(call, index);
    }

    /** Returns a number if it meets a requirement, which is worded as for {@link Call#invalid}. */
    public static Num checked(Call call, int index, boolean meets, String requirement) {
        if (!meets) {
            throw call.invalid(index, requirement);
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
            throw call.invalid(index, "must hold at least " + (count == 1 ? "one number" : count + " numbers"));
        }
        return numbers;
    }

    /** Refuses a list that is not as long as the one that it pairs with. */
    public static void requireLength(Call call, int index, int length, int wanted) {
        if (length != wanted) {
            throw call.invalid(index, "must have " + wanted + " items like the list before it, but has " + length);
        }
    }

    private static boolean isBetween(Call call, int index, Num low, Num high) {
        Arithmetic m = Arithmetic.of(call);
        Num x = number(call, index);
        return m.compare(x, low) >= 0 && m.compare(x, high) <= 0;
    }
}
