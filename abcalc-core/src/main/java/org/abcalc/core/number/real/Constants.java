package org.abcalc.core.number.real;

import java.math.BigDecimal;
import java.util.function.Function;
import org.abcalc.core.limit.Work;
import org.abcalc.core.number.Arithmetic;
import org.abcalc.core.number.Num;
import org.abcalc.core.number.Rounded;

/** The mathematical constants, correctly rounded and approximate. */
public final class Constants {
    /** Up to here the first 70 digits settle the rounding, and nothing has to be computed. */
    private static final int SHORT_DIGITS = 60;

    private static final String PI = "3.141592653589793238462643383279502884197169399375105820974944592307816";
    private static final String E = "2.718281828459045235360287471352662497757247093699959574966967627724077";
    private static final String PHI = "1.618033988749894848204586834365638117720309179805762862135448622705260";

    private Constants() {}

    /** Returns π. */
    public static Num pi(int digits) {
        return digits <= SHORT_DIGITS ? rounded(PI, digits) : computed(digits, WorkingPrecision::pi);
    }

    /** Returns e. */
    public static Num e(int digits) {
        return digits <= SHORT_DIGITS ? rounded(E, digits) : computed(digits, p -> Elementary.exp(p.of(1)));
    }

    /** Returns the golden ratio. */
    public static Num phi(int digits) {
        return digits <= SHORT_DIGITS
                ? rounded(PHI, digits)
                : computed(digits, p -> p.of(5).sqrt().plus(1).timesTwoTo(-1));
    }

    private static Num rounded(String known, int digits) {
        return Num.rounded(new BigDecimal(known).round(Rounded.context(digits)));
    }

    private static Num computed(int digits, Function<WorkingPrecision, Ball> formula) {
        return CorrectRounding.round(new Arithmetic(digits, Integer.MAX_VALUE, Work.FREE.budget()), formula);
    }
}
