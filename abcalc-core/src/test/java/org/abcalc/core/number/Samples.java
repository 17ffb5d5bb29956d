package org.abcalc.core.number;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Random;

/** Seeded operands that lean towards the awkward: runs of nines and zeros, halves, powers of two and five. */
public final class Samples {
    /** How many arguments each comparison tries; {@code -Dabcalc.samples=1000000} makes it thorough. */
    public static final int COUNT = Integer.getInteger("abcalc.samples", 2000);

    private final Random random;

    public Samples(long seed) {
        random = new Random(seed);
    }

    public int between(int low, int high) {
        return low + random.nextInt(high - low + 1);
    }

    /** Mostly the default, else any that the kernels take. */
    int precision() {
        return between(0, 3) > 0 ? 34 : between(1, WideDecimals.MAX_PRECISION);
    }

    BigInteger whole(int maxDigits) {
        int digits = between(1, maxDigits);
        BigInteger round = BigInteger.TEN.pow(digits - 1);
        BigInteger value = switch (between(0, 11)) {
            case 0 -> round.multiply(BigInteger.valueOf(between(1, 9))).add(BigInteger.valueOf(between(-3, 3)));
            case 1 -> BigInteger.TWO.pow(between(0, digits * 3));
            case 2 -> BigInteger.valueOf(5).pow(between(0, digits * 7 / 5));
            case 3 -> BigInteger.TWO.pow(digits * 3).subtract(BigInteger.ONE);
            default -> new BigInteger(digits * 4 + 8, random).mod(round.multiply(BigInteger.TEN));
        };
        return value.max(BigInteger.ONE);
    }

    /** A positive decimal whose leading digit has a place in the given range. */
    public BigDecimal positive(int maxDigits, int lowestPlace, int highestPlace) {
        BigDecimal digits = new BigDecimal(whole(maxDigits));
        return digits.scaleByPowerOfTen(between(lowestPlace, highestPlace) - digits.precision() + 1);
    }

    BigDecimal signed(int maxDigits, int lowestPlace, int highestPlace) {
        BigDecimal value = positive(maxDigits, lowestPlace, highestPlace);
        return random.nextBoolean() ? value : value.negate();
    }

    long signedLong() {
        long value = whole(19).longValue();
        return random.nextBoolean() ? value : -value;
    }
}
