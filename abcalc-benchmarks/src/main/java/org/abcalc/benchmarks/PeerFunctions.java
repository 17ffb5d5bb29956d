package org.abcalc.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Exact functions for the peers whose own go through {@code double}. */
public final class PeerFunctions {
    private PeerFunctions() {}

    /** Rounds halves away from zero. */
    public static BigDecimal exactRound(Number x, Number places) {
        return decimal(x).setScale(places.intValue(), RoundingMode.HALF_UP);
    }

    /** Returns the smaller. */
    public static BigDecimal exactMin(Number a, Number b) {
        return decimal(a).min(decimal(b));
    }

    /** Returns the larger. */
    public static BigDecimal exactMax(Number a, Number b) {
        return decimal(a).max(decimal(b));
    }

    /** Drops the sign. */
    public static BigDecimal exactAbs(Number x) {
        return decimal(x).abs();
    }

    /** Returns a whole power at 34 digits. */
    public static BigDecimal exactPow(Number x, int exponent) {
        return decimal(x).pow(exponent, MathContext.DECIMAL128);
    }

    // Some engines narrow a decimal to the smallest type that holds it.
    private static BigDecimal decimal(Number number) {
        if (number instanceof Integer whole) {
            return BigDecimal.valueOf(whole);
        }
        return number instanceof BigDecimal decimal ? decimal : new BigDecimal(number.toString());
    }
}
