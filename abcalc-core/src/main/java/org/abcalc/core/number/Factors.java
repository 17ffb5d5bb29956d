package org.abcalc.core.number;

import org.jspecify.annotations.Nullable;

/** A positive whole number as an {@link Int128} that is prime to ten, times powers of two and five. */
record Factors(long high, long low, int twos, int fives) {
    static final Factors ONE = new Factors(0, 1, 0, 0);

    /** Returns the factors of the magnitude of a number that is not zero. */
    static Factors of(long signedHigh, long signedLow) {
        Factors odd =
                odd(Int128.signedHigh(signedHigh, signedLow, signedHigh), Int128.signedLow(signedLow, signedHigh));
        long high = odd.high;
        long low = odd.low;
        int fives = 0;
        for (; Int128.modFive(high, low) == 0; fives++) {
            high /= 5;
            low *= Longs.INVERSE_OF_FIVE;
        }
        return new Factors(high, low, odd.twos, fives);
    }

    private static Factors odd(long high, long low) {
        long upper = low == 0 ? 0 : high;
        long lower = low == 0 ? high : low;
        int twos = Long.numberOfTrailingZeros(lower);
        return new Factors(
                upper >>> twos, upper << 1 << (63 - twos) | lower >>> twos, low == 0 ? twos + Long.SIZE : twos, 0);
    }

    /** Returns the bits that {@link #times} would need, or fewer. */
    long leastBits(int moreTwos, int moreFives) {
        return Int128.bitSize(high, low) + Math.max(moreTwos, 0) + Math.max(moreFives, 0) * 23L / 10;
    }

    /** Returns the part that is prime to ten, times a sign and those of the powers that are positive. */
    long times(int sign, int moreTwos, int moreFives) {
        if (leastBits(moreTwos, moreFives) >= Long.SIZE) {
            return Longs.OVERFLOW;
        }
        long product = (sign * low) << Math.max(moreTwos, 0);
        for (int i = 0; i < moreFives; i++) {
            product = Longs.multiply(product, 5);
        }
        return product;
    }

    /** Stein's algorithm, which may give up with null once the divisor is known to have fewer bits than wanted. */
    @Nullable
    Factors gcd(Factors other, long wantedBits) {
        long aHigh = high;
        long aLow = low;
        long bHigh = other.high;
        long bLow = other.low;
        while ((aHigh | bHigh) != 0 || (aLow | bLow) < 0) {
            if (aLow == bLow && aHigh == bHigh) {
                return new Factors(bHigh, bLow, 0, 0);
            }
            long gapHigh = Int128.differenceHigh(aHigh, aLow, bHigh, bLow);
            long gapLow = aLow - bLow;
            // b becomes the smaller of the two, by masks, since a branch would be guessed wrong half the time.
            bHigh ^= (aHigh ^ bHigh) & (gapHigh >> 63);
            bLow ^= (aLow ^ bLow) & (gapHigh >> 63);
            Factors gap = odd(Int128.signedHigh(gapHigh, gapLow, gapHigh), Int128.signedLow(gapLow, gapHigh));
            aHigh = gap.high;
            aLow = gap.low;
            if (bHigh == 0 && Long.SIZE - Long.numberOfLeadingZeros(bLow) < wantedBits) {
                return null;
            }
        }
        return new Factors(0, Longs.gcdOfOdd(aLow, bLow), 0, 0);
    }

    /** Divides by a number that goes evenly, which is to multiply by its inverse modulo 2^64, half by half. */
    Factors over(Factors divisor) {
        if (divisor.high == 0 && divisor.low == 1) {
            return this;
        }
        long inverse = divisor.low;
        for (int goodBits = 3; goodBits < Long.SIZE; goodBits *= 2) {
            inverse *= 2 - divisor.low * inverse;
        }
        long lower = low * inverse;
        return new Factors((high - Int128.productHigh(0, lower, divisor.high, divisor.low)) * inverse, lower, 0, 0);
    }
}
