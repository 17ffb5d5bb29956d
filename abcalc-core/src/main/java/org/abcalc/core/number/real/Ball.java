package org.abcalc.core.number.real;

import java.math.BigInteger;
import org.abcalc.core.limit.Costs;
import org.abcalc.core.number.IntegerRoots;

/**
 * A real number with an error bound: the range {@code (middle ± radius) * 2^exponent}. Each operation cuts the middle
 * to the working precision and returns a range that holds every possible result. The radius only bounds the error, so a
 * {@code double} serves for it.
 */
public record Ball(BigInteger middle, double radius, long exponent, WorkingPrecision precision) {
    /** Far beyond any digit limit. Smaller numbers merge into {@link #vanishing}, and larger ones are refused. */
    private static final long MAX_EXPONENT = 1L << 40;

    /** How many bits below the error are worth keeping. */
    private static final int NOISE_BITS = 24;

    /** Covers the rounding of the radius itself. */
    private static final double UPWARD = 1 + 0x1p-40;

    private static final int DOUBLE_RANGE = 1000;
    private static final int OVERHEAD = 15;

    /** Returns the range around zero that stands for any number too small to hold. */
    public static Ball vanishing(WorkingPrecision precision) {
        return new Ball(BigInteger.ZERO, 1, -MAX_EXPONENT, precision);
    }

    /** Tells whether the number is exactly zero. */
    public boolean isZero() {
        return radius == 0 && middle.signum() == 0;
    }

    /** Tells whether the range is around zero and so small that more bits would not move it off. */
    public boolean vanishes() {
        return exponent < -MAX_EXPONENT / 2 && accuracy() <= 0;
    }

    /** Returns the sign that all of the range has, or throws {@link Undecided}. */
    public int signum() {
        if (radius > 0 && size(0) <= 2 * radius) {
            throw new Undecided();
        }
        return middle.signum();
    }

    /** Returns an exponent of two that no magnitude in the range exceeds. */
    public long ceiling() {
        return exponent + (radius == 0 ? middle.bitLength() : Math.max(middle.bitLength(), radiusBits()) + 1);
    }

    /** Returns how many bits of the middle are right. */
    public int accuracy() {
        return radius == 0 ? Integer.MAX_VALUE : middle.bitLength() - radiusBits() - 1;
    }

    /** Estimates the binary logarithm of the middle's magnitude. */
    public double log2() {
        int length = middle.bitLength();
        return Math.log(size(-length)) / Math.log(2) + (double) (length + exponent);
    }

    /** Returns the number with the other sign. */
    public Ball negate() {
        return new Ball(middle.negate(), radius, exponent, precision);
    }

    /** Returns the number times a power of two. */
    public Ball timesTwoTo(long power) {
        return new Ball(middle, radius, exponent + power, precision);
    }

    /** Returns the sum. */
    public Ball plus(long whole) {
        return plus(precision.of(whole));
    }

    /** Returns the sum. */
    public Ball plus(Ball other) {
        if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        }
        precision.work().charge(OVERHEAD + 3 * Costs.linear(precision.bits()) / 2);
        long unit =
                Math.max(Math.min(exponent, other.exponent), Math.max(ceiling(), other.ceiling()) - precision.bits());
        unit = Math.max(unit, Math.max(finestUnit(), other.finestUnit()));
        return cut(middleIn(unit).add(other.middleIn(unit)), radiusIn(unit) + other.radiusIn(unit), unit);
    }

    /** Returns the product. */
    public Ball times(long whole) {
        return times(precision.of(whole));
    }

    /** Returns the product. */
    public Ball times(Ball other) {
        int length = middle.bitLength();
        int otherLength = other.middle.bitLength();
        precision.work().charge(OVERHEAD + Costs.product(length, otherLength));
        int noise = Math.max(radius == 0 ? 0 : otherLength, other.radius == 0 ? 0 : length) - NOISE_BITS;
        int drop = Math.max(0, Math.max(length + otherLength - precision.bits(), noise));
        double error = Math.scalb(radius * other.radius, -drop) + (drop > 0 ? 1 : 0);
        error += radius == 0 ? 0 : radius * other.size(-drop);
        error += other.radius == 0 ? 0 : other.radius * size(-drop);
        return cut(middle.multiply(other.middle).shiftRight(drop), error, exponent + other.exponent + drop);
    }

    /** Divides by a range that is not exactly zero. */
    public Ball over(Ball divisor) {
        if (isZero() || (divisor.radius == 0 && divisor.middle.equals(BigInteger.ONE))) {
            return cut(middle, radius, exponent - divisor.exponent);
        }
        if (divisor.accuracy() < 2) {
            throw divisor.vanishes() ? precision.outOfRange() : new Undecided();
        }
        int length = divisor.middle.bitLength();
        int held = Math.max(middle.bitLength(), radiusBits());
        int wanted = Math.min(precision.bits(), radius == 0 ? Integer.MAX_VALUE : held + NOISE_BITS);
        wanted = Math.min(wanted, divisor.radius == 0 ? Integer.MAX_VALUE : length + NOISE_BITS);
        int shift = wanted + length - held;
        precision.work().charge(4 * Costs.product(wanted, length));
        BigInteger quotient = middle.shiftLeft(shift).divide(divisor.middle);
        double error = radius == 0 ? 0 : Math.scalb(radius, shift - length);
        error += divisor.radius == 0 ? 0 : divisor.radius * size(shift - 2 * length) / divisor.size(-length);
        if (error > 0) {
            error /= divisor.size(-length) - Math.scalb(divisor.radius, -length);
        }
        return cut(quotient, error + 2, exponent - divisor.exponent - shift);
    }

    /** Returns a power by repeated squaring. The exponent is positive, and multiplies the relative error. */
    public Ball power(long count) {
        Ball result = this;
        for (long bit = Long.highestOneBit(count) >> 1; bit > 0; bit >>= 1) {
            result = result.times(result);
            if ((count & bit) != 0) {
                result = result.times(this);
            }
        }
        return result;
    }

    /** Returns the square root of a positive range. */
    public Ball sqrt() {
        if (accuracy() < 2) {
            throw new Undecided();
        }
        int length = middle.bitLength();
        int wanted = radius == 0 ? precision.bits() : Math.min(precision.bits(), length + NOISE_BITS);
        int shift = 2 * wanted - length;
        shift += (int) ((exponent - shift) & 1);
        BigInteger root = IntegerRoots.floor(middle.shiftLeft(shift), 2, precision.work());
        double error = Math.scalb(radius, wanted + 2 - length);
        return cut(root, error + 2, (exponent - shift) / 2);
    }

    /** Adds the largest magnitude in another range to the radius. */
    public Ball widened(Ball error) {
        return error.isZero() ? this : plus(new Ball(BigInteger.ZERO, 1, error.ceiling(), precision));
    }

    /** Allows for a relative error of one working bit, in a number that was rounded elsewhere. */
    public Ball blurred() {
        return widened(timesTwoTo(-precision.bits()));
    }

    private int radiusBits() {
        return Math.max(0, Math.getExponent(radius) + 1);
    }

    long finestUnit() {
        return radius == 0 ? Long.MIN_VALUE : exponent - NOISE_BITS;
    }

    BigInteger middleIn(long unit) {
        return middle.shiftLeft(shiftTo(unit));
    }

    double radiusIn(long unit) {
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

    private Ball cut(BigInteger middle, double radius, long exponent) {
        int drop = Math.max(middle.bitLength() - precision.bits() - 2, Math.getExponent(radius) - NOISE_BITS);
        Ball result = drop <= 0
                ? new Ball(middle, radius * UPWARD, exponent, precision)
                : new Ball(middle.shiftRight(drop), Math.scalb(radius, -drop) * UPWARD + 1, exponent + drop, precision);
        if (result.isZero()) {
            return precision.of(0);
        }
        if (exponent > MAX_EXPONENT) {
            throw precision.outOfRange();
        }
        return result.ceiling() < -MAX_EXPONENT ? vanishing(precision) : result;
    }
}
