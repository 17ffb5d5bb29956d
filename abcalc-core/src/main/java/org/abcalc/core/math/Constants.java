package org.abcalc.core.math;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.MathContext;

/** The mathematical constants. */
public final class Constants {
    private Constants() {}

    /** Returns π. */
    public static Num pi(int digits) {
        return Num.rounded(BigDecimalMath.pi(new MathContext(digits)));
    }

    /** Returns Euler's number. */
    public static Num e(int digits) {
        return Num.rounded(BigDecimalMath.e(new MathContext(digits)));
    }

    /** Returns the golden ratio. */
    public static Num phi(int digits) {
        BigDecimal root = BigDecimal.valueOf(5).sqrt(new MathContext(digits + 20));
        return Num.rounded(Rounded.divide(root.add(BigDecimal.ONE), BigDecimal.valueOf(2), digits));
    }
}
