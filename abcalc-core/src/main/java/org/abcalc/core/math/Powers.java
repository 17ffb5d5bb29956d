package org.abcalc.core.math;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.MathContext;

/** Powers and roots. */
public final class Powers {
    private Powers() {}

    /** Returns {@code x ** y}. */
    public static Num power(Num x, Num y, Arithmetic m) {
        int digits = m.precision() + 20;
        return m.approximate(BigDecimalMath.pow(x.toDecimal(digits), y.toDecimal(digits), new MathContext(digits)));
    }

    /** Returns the n-th root. */
    public static Num root(Num x, Num n, Arithmetic m) {
        return power(x, m.divide(Num.of(1), n), m);
    }

    /** Returns the square root. */
    public static Num sqrt(Num x, Arithmetic m) {
        return root(x, Num.of(2), m);
    }
}
