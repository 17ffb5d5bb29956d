package org.abcalc.core.number;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The general form of a number, {@code top / bottom / 10^scale} with a positive bottom. Nothing here rounds. */
record Quotient(BigInteger top, BigInteger bottom, int scale) {
    private static final BigInteger FIVE = BigInteger.valueOf(5);

    static Quotient of(BigInteger top, BigInteger bottom, int scale) {
        return bottom.signum() < 0
                ? new Quotient(top.negate(), bottom.negate(), scale)
                : new Quotient(top, bottom, scale);
    }

    Quotient plus(Quotient other) {
        return new Quotient(over(other).add(other.over(this)), bottom.multiply(other.bottom), commonScale(other));
    }

    Quotient times(Quotient other) {
        return new Quotient(top.multiply(other.top), bottom.multiply(other.bottom), scale + other.scale);
    }

    Quotient dividedBy(Quotient other) {
        return of(top.multiply(other.bottom), bottom.multiply(other.top), scale - other.scale);
    }

    BigInteger wholeTimes(Quotient divisor) {
        return over(divisor).divide(divisor.over(this));
    }

    Quotient remainder(Quotient divisor) {
        return new Quotient(
                over(divisor).remainder(divisor.over(this)), bottom.multiply(divisor.bottom), commonScale(divisor));
    }

    int compareTo(Quotient other) {
        return new BigDecimal(top.multiply(other.bottom), scale)
                .compareTo(new BigDecimal(other.top.multiply(bottom), other.scale));
    }

    /** Returns the top when this and the other are written over one denominator. */
    private BigInteger over(Quotient other) {
        return top.multiply(other.bottom).multiply(Digits.bigTenTo(commonScale(other) - scale));
    }

    private int commonScale(Quotient other) {
        return Math.max(scale, other.scale);
    }

    /** Returns the decimal, if the expansion ends. */
    @Nullable
    BigDecimal terminating() {
        int twos = bottom.getLowestSetBit();
        Digits.Factored fives = Digits.removeFactor(bottom.shiftRight(twos), FIVE, Integer.MAX_VALUE);
        BigInteger[] parts = top.divideAndRemainder(fives.cofactor());
        if (parts[1].signum() != 0) {
            return null;
        }
        int places = Math.max(twos, fives.count());
        return new BigDecimal(
                parts[0].shiftLeft(places - twos).multiply(FIVE.pow(places - fives.count())), scale + places);
    }

    /**
     * Returns the lowest terms, if both fit a {@code long}. Euclid's algorithm builds them as convergents, so it can
     * stop after at most 93 steps, where a full gcd of long numbers would take seconds.
     */
    long @Nullable [] smallTerms() {
        double magnitude = (top.bitLength() - bottom.bitLength()) * Digits.PER_BIT - scale;
        if (Math.abs(magnitude) > Digits.IN_LONG + 2) {
            return null;
        }
        BigInteger dividend = top.abs().multiply(Digits.bigTenTo(Math.max(-scale, 0)));
        BigInteger divisor = bottom.multiply(Digits.bigTenTo(Math.max(scale, 0)));
        long[] before = {0, 1};
        long[] terms = {1, 0};
        while (divisor.signum() != 0) {
            BigInteger[] parts = dividend.divideAndRemainder(divisor);
            long term = parts[0].bitLength() < Long.SIZE ? parts[0].longValue() : Longs.OVERFLOW;
            long[] next = before;
            for (int i = 0; i < 2; i++) {
                next[i] = Longs.add(Longs.multiply(term, terms[i]), before[i]);
                if (next[i] == Longs.OVERFLOW) {
                    return null;
                }
            }
            before = terms;
            terms = next;
            dividend = divisor;
            divisor = parts[1];
        }
        terms[0] *= top.signum();
        return terms;
    }

    /** Returns the lowest terms of a decimal, whose only common factors can be twos and fives. */
    BigInteger[] reducedDecimal() {
        if (scale <= 0 || top.signum() == 0) {
            return new BigInteger[] {top.multiply(Digits.bigTenTo(Math.max(-scale, 0))), BigInteger.ONE};
        }
        int twos = Math.min(top.getLowestSetBit(), scale);
        Digits.Factored fives = Digits.removeFactor(top.shiftRight(twos), FIVE, scale);
        return new BigInteger[] {
            fives.cofactor(), FIVE.pow(scale - fives.count()).shiftLeft(scale - twos)
        };
    }
}
