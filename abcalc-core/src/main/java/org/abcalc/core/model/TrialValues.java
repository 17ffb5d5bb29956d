package org.abcalc.core.model;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Objects;
import java.util.stream.Stream;
import org.abcalc.core.number.Arithmetic;
import org.abcalc.core.number.Num;
import org.jspecify.annotations.Nullable;

/** Chooses the values that {@link GoalSeek} tries. They are exact, and as short as will do. */
final class TrialValues {
    /** Numbers of more bits than this are not worth solving a line exactly for. */
    private static final int MOST_EXACT_BITS = 2000;

    private static final int MOST_DENOMINATOR_BITS = 40;
    private static final int NOISY_DIGITS = 6;
    private static final int DECADES_APART = 3;
    private static final int LEAST_DECADE = -300;
    private static final BigDecimal HALF = new BigDecimal("0.5");

    private final Arithmetic arithmetic;
    private final Arithmetic wide;
    private final MathContext context;
    private final int digits;
    private final int leastDecade;

    /** Prepares to tell values apart down to so many significant digits. */
    TrialValues(Arithmetic arithmetic, int digits) {
        this.arithmetic = arithmetic;
        this.digits = digits;
        this.context = new MathContext(2 * digits, RoundingMode.HALF_EVEN);
        this.wide = arithmetic.withPrecision(2 * digits);
        this.leastDecade = Math.max(LEAST_DECADE, -arithmetic.maxDigits() / 2);
    }

    private BigDecimal decimal(Num number) {
        return number.toDecimal(context.getPrecision());
    }

    private static int decade(BigDecimal number) {
        return number.precision() - number.scale() - 1;
    }

    /** Returns the power of ten of the first step away from a start. From 1 on, that step is a whole number. */
    int decadeOfStep(Num start) {
        int decade = start.signum() == 0 ? 0 : decade(decimal(start));
        return decade > 0 ? decade - 1 : decade;
    }

    BigDecimal difference(Num a, Num b) {
        return decimal(wide.subtract(a, b));
    }

    BigDecimal distance(BigDecimal a, BigDecimal b) {
        return a.subtract(b, context).abs();
    }

    Num plus(Num x, BigDecimal step) {
        return exact(decimal(x).add(step, context));
    }

    /** Returns the point that lies so many parts of the way from one value to another. */
    Num between(Num a, Num b, int part, int parts) {
        return plus(a, difference(b, a).multiply(BigDecimal.valueOf(part)).divide(BigDecimal.valueOf(parts), context));
    }

    private Num exact(BigDecimal number) {
        return arithmetic.exact(number.round(new MathContext(digits + 2, RoundingMode.HALF_EVEN)));
    }

    /** Returns the least distance that counts between values of this size. */
    BigDecimal resolution(Num a, Num b) {
        BigDecimal size = decimal(a).abs().max(decimal(b).abs());
        boolean isTiny = size.signum() == 0 || (decade(size) < leastDecade && a.signum() * b.signum() <= 0);
        return BigDecimal.ONE.scaleByPowerOfTen(isTiny ? leastDecade : decade(size) - digits);
    }

    /** Tells whether nothing that counts lies between two values. */
    boolean touch(Num a, Num b) {
        return difference(b, a).compareTo(resolution(a, b).multiply(BigDecimal.valueOf(2))) <= 0;
    }

    /** Returns a short value about halfway between two that do not touch, or halfway in size if they are far apart. */
    Num middle(Num a, Num b) {
        if (a.signum() < 0 && b.signum() > 0) {
            return Num.of(0);
        }
        if (a.signum() < 0) {
            return middle(b.negate(), a.negate()).negate();
        }
        int upper = decade(decimal(b));
        int lower = a.signum() == 0 ? Math.min(3 * upper, -1) : decade(decimal(a));
        if (upper - lower > DECADES_APART) {
            int decade = Math.floorDiv(upper + lower, 2);
            return exact(
                    BigDecimal.ONE.scaleByPowerOfTen(a.signum() == 0 ? Math.max(decade, leastDecade - 1) : decade));
        }
        BigDecimal half = difference(b, a).multiply(HALF);
        // Rounding moves it by at most a quarter of the distance.
        return exact(decimal(a).add(half, context).setScale(-decade(half), RoundingMode.HALF_EVEN));
    }

    /** Returns where the line through two trials reaches the target, or null if it never does. */
    @Nullable
    Num onLine(GoalSeek.Trial a, GoalSeek.Trial b, Num target) {
        Num resultA = Objects.requireNonNull(a.result());
        Num resultB = Objects.requireNonNull(b.result());
        BigDecimal rise = b.miss().subtract(a.miss(), context);
        if (rise.signum() == 0) {
            return null;
        }
        if (Stream.of(a.x(), b.x(), resultA, resultB, target)
                .allMatch(number -> number.isExact() && number.plainBits() < MOST_EXACT_BITS)) {
            Fraction run = Fraction.of(b.x()).minus(Fraction.of(a.x()));
            Fraction climb = Fraction.of(resultB).minus(Fraction.of(resultA));
            Fraction miss = Fraction.of(resultA).minus(Fraction.of(target));
            Fraction x = Fraction.of(a.x()).minus(miss.times(run).over(climb));
            Num found = arithmetic.fraction(x.top, x.bottom);
            if (found.isExact()) {
                return found;
            }
        }
        BigDecimal step = a.miss().multiply(difference(a.x(), b.x()), context).divide(rise, context);
        boolean isWild = step.signum() != 0 && Math.abs(decade(step)) > arithmetic.maxDigits() / 2;
        return isWild ? null : plus(a.x(), step);
    }

    /**
     * Returns a value if it is between two others, and null if it is outside. One that is at an end is moved just past
     * the solution that this end has nearly reached.
     */
    @Nullable
    Num inside(@Nullable Num x, Num a, Num b) {
        if (x == null || x.compareTo(a) < 0 || x.compareTo(b) > 0) {
            return null;
        }
        Num moved = touch(a, x)
                ? plus(a, resolution(a, x))
                : touch(x, b) ? plus(b, resolution(x, b).negate()) : x;
        return moved.compareTo(a) > 0 && moved.compareTo(b) < 0 ? moved : null;
    }

    /** Returns the simple fraction that a value matches in nearly all its digits, if there is one. */
    @Nullable
    Num fractionNear(Num x) {
        if (x.signum() == 0 || x.plainBits() > 4L * context.getPrecision() + MOST_EXACT_BITS) {
            return null;
        }
        BigDecimal value = decimal(x.abs());
        BigDecimal tolerance = value.scaleByPowerOfTen(NOISY_DIGITS - arithmetic.precision() * 3 / 4);
        // These are the convergents of its continued fraction.
        Fraction rest = Fraction.of(x.abs());
        Fraction earlier = new Fraction(BigInteger.ZERO, BigInteger.ONE);
        Fraction latest = new Fraction(BigInteger.ONE, BigInteger.ZERO);
        while (rest.bottom.signum() != 0 && latest.bottom.bitLength() <= MOST_DENOMINATOR_BITS) {
            BigInteger[] parts = rest.top.divideAndRemainder(rest.bottom);
            rest = new Fraction(rest.bottom, parts[1]);
            Fraction next = new Fraction(
                    parts[0].multiply(latest.top).add(earlier.top),
                    parts[0].multiply(latest.bottom).add(earlier.bottom));
            earlier = latest;
            latest = next;
            BigDecimal near = new BigDecimal(next.top).divide(new BigDecimal(next.bottom), context);
            if (distance(near, value).compareTo(tolerance) <= 0) {
                Num found = arithmetic.fraction(x.signum() < 0 ? next.top.negate() : next.top, next.bottom);
                return found.isExact() ? found : null;
            }
        }
        return null;
    }

    /** The engine's fractions turn approximate when they grow, which those on the way to a solution may. */
    private record Fraction(BigInteger top, BigInteger bottom) {
        static Fraction of(Num number) {
            return new Fraction(number.numerator(), number.denominator());
        }

        Fraction minus(Fraction other) {
            return new Fraction(
                    top.multiply(other.bottom).subtract(other.top.multiply(bottom)), bottom.multiply(other.bottom));
        }

        Fraction times(Fraction other) {
            return new Fraction(top.multiply(other.top), bottom.multiply(other.bottom));
        }

        Fraction over(Fraction other) {
            return new Fraction(top.multiply(other.bottom), bottom.multiply(other.top));
        }
    }
}
