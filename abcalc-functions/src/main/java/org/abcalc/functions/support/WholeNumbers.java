package org.abcalc.functions.support;

import java.math.BigInteger;
import org.abcalc.Budget;
import org.abcalc.core.limit.Costs;
import org.abcalc.core.limit.Work;
import org.abcalc.core.number.IntegerRoots;

/** Costly operations on whole numbers, each charged before it starts. */
public final class WholeNumbers {
    /** The JDK's products have machine support, which its long divisions fall further and further behind. */
    private static final int SLOW_DIVISOR_BITS = 4096;

    private WholeNumbers() {}

    /** Returns {@code a * b}. */
    public static BigInteger multiply(BigInteger a, BigInteger b, Budget budget) {
        budget.charge(Costs.product(a.bitLength(), b.bitLength()));
        return a.multiply(b);
    }

    /** Returns the truncated quotient and the remainder. */
    public static BigInteger[] divide(BigInteger a, BigInteger b, Budget budget) {
        long quotientBits = Math.max(0, a.bitLength() - b.bitLength());
        budget.charge((b.bitLength() < SLOW_DIVISOR_BITS ? 4 : 7) * Costs.product(quotientBits, b.bitLength()));
        return a.divideAndRemainder(b);
    }

    /** Returns the remainder that is not negative, for a positive modulus. */
    public static BigInteger mod(BigInteger a, BigInteger modulus, Budget budget) {
        BigInteger rest = divide(a, modulus, budget)[1];
        return rest.signum() < 0 ? rest.add(modulus) : rest;
    }

    /** Returns the greatest common divisor by Euclid's steps, which can be interrupted where the JDK's cannot. */
    public static BigInteger gcd(BigInteger a, BigInteger b, Budget budget) {
        BigInteger larger = a.abs();
        BigInteger smaller = b.abs();
        while (smaller.signum() != 0) {
            BigInteger rest = mod(larger, smaller, budget);
            larger = smaller;
            smaller = rest;
        }
        return larger;
    }

    /** Returns the square root, rounded down. */
    public static BigInteger sqrt(BigInteger n, Budget budget) {
        return IntegerRoots.floor(n, 2, new Work(budget));
    }
}
