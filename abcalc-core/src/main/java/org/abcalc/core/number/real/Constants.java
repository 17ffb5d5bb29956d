package org.abcalc.core.number.real;

import java.math.BigDecimal;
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
        return digits <= SHORT_DIGITS ? rounded(PI, digits) : computed(digits, RealMath::pi);
    }

    /** Returns e. */
    public static Num e(int digits) {
        return digits <= SHORT_DIGITS ? rounded(E, digits) : computed(digits, real -> real.exp(BigDecimal.ONE));
    }

    /** Returns the golden ratio. */
    public static Num phi(int digits) {
        return digits <= SHORT_DIGITS
                ? rounded(PHI, digits)
                : computed(digits, real -> real.add(RealMath.HALF, real.sqrt(BigDecimal.valueOf(125, 2))));
    }

    private static Num rounded(String known, int digits) {
        return Num.rounded(new BigDecimal(known).round(Rounded.context(digits)));
    }

    private static Num computed(int digits, CorrectRounding.Formula formula) {
        return CorrectRounding.round(new Arithmetic(digits, Integer.MAX_VALUE, Work.FREE.budget()), formula);
    }
}
