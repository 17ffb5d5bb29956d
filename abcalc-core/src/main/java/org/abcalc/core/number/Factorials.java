package org.abcalc.core.number;

import java.math.BigInteger;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.limit.Costs;

/** Factorials and other products of evenly spaced whole numbers. */
public final class Factorials {
    private Factorials() {}

    /** Returns {@code n (n - step) (n - 2 step) …} down to the last positive factor; {@code n!} for a step of 1. */
    public static Num factorial(Num n, int step, Arithmetic m) {
        if (!n.isWhole() || n.signum() < 0) {
            throw Failure.value(Message.of("number.factorial"));
        }
        BigInteger first = m.toBigInteger(n);
        double factors = Math.ceil(first.doubleValue() / step);
        // The factors' geometric mean is above n/e, so this refuses only what is surely too long.
        m.checkDigits(factors < 2 ? 0 : Math.max(0, factors * Math.log10(first.doubleValue() / Math.E) - 10));
        Num product = m.whole(product(first, step, (long) factors, m));
        return n.isExact() ? product : m.inexact(product);
    }

    /** Multiplies {@code count} factors, falling from {@code first}, by halves. The caller has checked the size. */
    public static BigInteger product(BigInteger first, int step, long count, Arithmetic m) {
        if (count <= 1) {
            return count == 1 ? first : BigInteger.ONE;
        }
        long half = count / 2;
        BigInteger upper = product(first, step, half, m);
        BigInteger lower = product(first.subtract(BigInteger.valueOf(half * step)), step, count - half, m);
        // Twice, for making the factors and since operands of unlike length multiply more slowly.
        m.charge(2 * Costs.product(upper.bitLength(), lower.bitLength()));
        return upper.multiply(lower);
    }
}
