package org.abcalc.core.number;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.abcalc.core.limit.Costs;
import org.abcalc.core.limit.Work;

/** Work on decimal digits that the JDK does in quadratic time, or not at all. */
public final class Digits {
    /** The most digits that always fit a {@code long}. */
    public static final int IN_LONG = 18;

    /** Digits per bit. */
    public static final double PER_BIT = 0.30102999566398120;

    private static final int PLAINLY_PARSED = 400;
    private static final long[] POWERS_OF_TEN = new long[IN_LONG + 1];

    static {
        POWERS_OF_TEN[0] = 1;
        for (int i = 1; i <= IN_LONG; i++) {
            POWERS_OF_TEN[i] = POWERS_OF_TEN[i - 1] * 10;
        }
    }

    private Digits() {}

    /** Returns ten to a power from 0 to 18. */
    public static long tenTo(int exponent) {
        return POWERS_OF_TEN[exponent];
    }

    /** Returns ten to a power that is not negative. */
    public static BigInteger bigTenTo(int exponent) {
        return exponent <= IN_LONG ? BigInteger.valueOf(tenTo(exponent)) : BigInteger.TEN.pow(exponent);
    }

    /** Reads ASCII decimal digits. */
    public static BigInteger parse(String digits) {
        return parse(digits, 10);
    }

    /** Reads digits in any base by halves, so that the time grows like that of a multiplication. */
    public static BigInteger parse(String digits, int radix) {
        if (digits.length() <= PLAINLY_PARSED) {
            return new BigInteger(digits, radix);
        }
        int low = digits.length() / 2;
        int split = digits.length() - low;
        return parse(digits.substring(0, split), radix)
                .multiply(BigInteger.valueOf(radix).pow(low))
                .add(parse(digits.substring(split), radix));
    }

    /** Returns the number of digits, or one more. Unlike {@link BigDecimal#precision()}, it costs nothing. */
    public static int atMost(BigInteger whole) {
        return (int) ((whole.bitLength() + 1L) * PER_BIT) + 1;
    }

    /** Returns the bits of a whole number with an exponent, as if its zeros were written out. */
    static long bitsWrittenOut(BigDecimal whole) {
        double log2 = Work.log2(whole.unscaledValue().abs()) - whole.scale() / PER_BIT;
        boolean inDoubt = Math.abs(log2 - Math.rint(log2)) < 1e-9 && whole.scale() >= -Costs.WIDE_REACH;
        return inDoubt ? whole.toBigInteger().abs().bitLength() : (long) log2 + 1;
    }

    /** Tells whether a whole number has more digits than this. */
    public static boolean exceeds(BigInteger whole, long digits) {
        int estimate = atMost(whole);
        return estimate > digits && (estimate - 2 > digits || new BigDecimal(whole).precision() > digits);
    }

    /** Removes the zeros that end a fraction. */
    public static BigDecimal trimFraction(BigDecimal number) {
        return trim(number, number.scale());
    }

    /** Returns the spelling that hosts get: no zeros end the fraction, and a whole number has no exponent. */
    public static BigDecimal plain(BigDecimal number) {
        return number.scale() < 0 ? number.setScale(0) : trimFraction(number);
    }

    /** Removes up to {@code most} trailing zeros from the unscaled value. */
    public static BigDecimal trim(BigDecimal number, int most) {
        if (number.signum() == 0) {
            return BigDecimal.ZERO;
        }
        if (most <= 0) {
            return number;
        }
        BigInteger unscaled = number.unscaledValue();
        if (!endsInZero(unscaled)) {
            return number;
        }
        Factored rest = removeFactor(unscaled, BigInteger.TEN, Math.min(most, unscaled.getLowestSetBit()));
        return rest.count() == 0 ? number : new BigDecimal(rest.cofactor(), number.scale() - rest.count());
    }

    /** Tests for the factor 5 without a long division: modulo 5, 2^63 is 3 and 256 is 1. */
    private static boolean endsInZero(BigInteger whole) {
        long low = whole.longValue() & Long.MAX_VALUE;
        if ((low & 1) != 0) {
            return false;
        }
        if (whole.bitLength() <= WideNum.MAX_BITS) {
            return (whole.shiftRight(63).longValue() % 5 * 3 + low % 5) % 5 == 0;
        }
        long sum = whole.signum() < 0 ? -1 : 0;
        for (byte part : whole.toByteArray()) {
            sum += part & 0xFF;
        }
        return sum % 5 == 0;
    }

    /** Divides by a factor as often as it goes, but at most {@code most} times, in a logarithmic number of divisions. */
    public static Factored removeFactor(BigInteger whole, BigInteger factor, int most) {
        if (most <= 0 || factor.bitLength() > whole.bitLength() + 1) {
            return new Factored(whole, 0);
        }
        BigInteger[] once = whole.divideAndRemainder(factor);
        if (once[1].signum() != 0) {
            return new Factored(whole, 0);
        }
        Factored pairs = removeFactor(once[0], factor.multiply(factor), (most - 1) / 2);
        int count = 1 + 2 * pairs.count();
        if (count < most) {
            BigInteger[] last = pairs.cofactor().divideAndRemainder(factor);
            if (last[1].signum() == 0) {
                return new Factored(last[0], count + 1);
            }
        }
        return new Factored(pairs.cofactor(), count);
    }

    /**
     * A whole number with a factor taken out.
     *
     * @param cofactor what is left
     * @param count how often the factor went
     */
    public record Factored(BigInteger cofactor, int count) {}
}
