package org.abcalc.functions.support;

import java.math.BigInteger;
import org.abcalc.core.limit.Costs;

/**
 * The range {@code (middle ± radius) * 2^exponent}. Each operation cuts the middle to the working bits and returns a
 * range that holds every possible result. The radius only bounds the error, so a {@code double} serves for it.
 */
record Ball(BigInteger middle, double radius, long exponent) implements Form {
    /** Far beyond any digit limit. Smaller numbers merge into {@link #VANISHING}, and larger ones are refused. */
    private static final long MAX_EXPONENT = 1L << 40;

    static final Ball VANISHING = new Ball(BigInteger.ZERO, 1, -MAX_EXPONENT);

    /** How many bits below the error are worth keeping. */
    private static final int NOISE_BITS = 24;

    /** Covers the rounding of the radius itself. */
    private static final double UPWARD = 1 + 0x1p-40;

    private static final int DOUBLE_RANGE = 1000;
    private static final int OVERHEAD = 15;

    static Ball of(BigInteger whole) {
        return new Ball(whole, 0, 0);
    }

    static Ball of(Fraction x, Reals reals) {
        return of(x.top()).over(of(x.bottom()), reals);
    }

    boolean isZero() {
        return radius == 0 && middle.signum() == 0;
    }

    /** Tells whether the range is around zero and so small that more bits would not move it off. */
    boolean vanishes() {
        return exponent < -MAX_EXPONENT / 2 && accuracy() <= 0;
    }

    /** Returns the sign that all of the range has. */
    int signum() {
        if (radius > 0 && size(0) <= 2 * radius) {
            throw new Undecided();
        }
        return middle.signum();
    }

    /** Returns an exponent of two that no magnitude in the range exceeds. */
    long ceiling() {
        return exponent + (radius == 0 ? middle.bitLength() : Math.max(middle.bitLength(), radiusBits()) + 1);
    }

    /** Returns how many bits of the middle are right. */
    int accuracy() {
        return radius == 0 ? Integer.MAX_VALUE : middle.bitLength() - radiusBits() - 1;
    }

    /** Estimates the binary logarithm of the middle's magnitude. */
    double log2() {
        int length = middle.bitLength();
        return Math.log(size(-length)) / Math.log(2) + (double) (length + exponent);
    }

    BigInteger wholeRadius() {
        return BigInteger.valueOf((long) Math.ceil(radius));
    }

    @Override
    public Ball negate() {
        return new Ball(middle.negate(), radius, exponent);
    }

    Ball plus(Ball other, Reals reals) {
        if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        }
        reals.charge(OVERHEAD + 3 * Costs.linear(reals.bits()) / 2);
        long unit = Math.max(Math.min(exponent, other.exponent), Math.max(ceiling(), other.ceiling()) - reals.bits());
        unit = Math.max(unit, Math.max(finestUnit(), other.finestUnit()));
        return cut(middleIn(unit).add(other.middleIn(unit)), radiusIn(unit) + other.radiusIn(unit), unit, reals);
    }

    Ball times(Ball other, Reals reals) {
        int length = middle.bitLength();
        int otherLength = other.middle.bitLength();
        reals.charge(OVERHEAD + Costs.product(length, otherLength));
        int noise = Math.max(radius == 0 ? 0 : otherLength, other.radius == 0 ? 0 : length) - NOISE_BITS;
        int drop = Math.max(0, Math.max(length + otherLength - reals.bits(), noise));
        double error = Math.scalb(radius * other.radius, -drop) + (drop > 0 ? 1 : 0);
        error += radius == 0 ? 0 : radius * other.size(-drop);
        error += other.radius == 0 ? 0 : other.radius * size(-drop);
        return cut(middle.multiply(other.middle).shiftRight(drop), error, exponent + other.exponent + drop, reals);
    }

    /** Divides by a range that is not exactly zero. */
    Ball over(Ball divisor, Reals reals) {
        if (isZero() || (divisor.radius == 0 && divisor.middle.equals(BigInteger.ONE))) {
            return cut(middle, radius, exponent - divisor.exponent, reals);
        }
        if (divisor.accuracy() < 2) {
            throw divisor.vanishes() ? reals.outOfRange() : new Undecided();
        }
        int length = divisor.middle.bitLength();
        int held = Math.max(middle.bitLength(), radiusBits());
        int wanted = Math.min(reals.bits(), radius == 0 ? Integer.MAX_VALUE : held + NOISE_BITS);
        wanted = Math.min(wanted, divisor.radius == 0 ? Integer.MAX_VALUE : length + NOISE_BITS);
        int shift = wanted + length - held;
        reals.charge(4 * Costs.product(wanted, length));
        BigInteger quotient = middle.shiftLeft(shift).divide(divisor.middle);
        double error = radius == 0 ? 0 : Math.scalb(radius, shift - length);
        error += divisor.radius == 0 ? 0 : divisor.radius * size(shift - 2 * length) / divisor.size(-length);
        if (error > 0) {
            error /= divisor.size(-length) - Math.scalb(divisor.radius, -length);
        }
        return cut(quotient, error + 2, exponent - divisor.exponent - shift, reals);
    }

    /** Returns the square root of a positive range. */
    Ball sqrt(Reals reals) {
        if (accuracy() < 2) {
            throw new Undecided();
        }
        int length = middle.bitLength();
        int wanted = radius == 0 ? reals.bits() : Math.min(reals.bits(), length + NOISE_BITS);
        int shift = 2 * wanted - length;
        shift += (int) ((exponent - shift) & 1);
        BigInteger root = WholeNumbers.sqrt(middle.shiftLeft(shift), reals);
        double error = Math.scalb(radius, wanted + 2 - length);
        return cut(root, error + 2, (exponent - shift) / 2, reals);
    }

    /** Adds the largest magnitude in another range to the radius. */
    Ball widened(Ball error, Reals reals) {
        return error.isZero() ? this : plus(new Ball(BigInteger.ZERO, 1, error.ceiling()), reals);
    }

    private int radiusBits() {
        return Math.max(0, Math.getExponent(radius) + 1);
    }

    private long finestUnit() {
        return radius == 0 ? Long.MIN_VALUE : exponent - NOISE_BITS;
    }

    private BigInteger middleIn(long unit) {
        return middle.shiftLeft(shiftTo(unit));
    }

    private double radiusIn(long unit) {
        return Math.scalb(radius, shiftTo(unit)) + (unit > exponent ? 1 : 0);
    }

    private int shiftTo(long unit) {
        return (int) Math.max(exponent - unit, -Integer.MAX_VALUE);
    }

    /** Returns the middle's magnitude times a power of two. */
    private double size(int scale) {
        int surplus = middle.bitLength() > DOUBLE_RANGE ? middle.bitLength() - Long.SIZE : 0;
        return Math.scalb(Math.abs(middle.shiftRight(surplus).doubleValue()), scale + surplus);
    }

    private static Ball cut(BigInteger middle, double radius, long exponent, Reals reals) {
        int drop = Math.max(middle.bitLength() - reals.bits() - 2, Math.getExponent(radius) - NOISE_BITS);
        Ball result = drop <= 0
                ? new Ball(middle, radius * UPWARD, exponent)
                : new Ball(middle.shiftRight(drop), Math.scalb(radius, -drop) * UPWARD + 1, exponent + drop);
        if (result.isZero()) {
            return of(BigInteger.ZERO);
        }
        if (exponent > MAX_EXPONENT) {
            throw reals.outOfRange();
        }
        return result.ceiling() < -MAX_EXPONENT ? VANISHING : result;
    }
}
