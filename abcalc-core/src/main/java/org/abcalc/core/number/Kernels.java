package org.abcalc.core.number;

import static org.abcalc.core.number.WideDecimals.INPUT_BITS;

import org.abcalc.AngleUnit;
import org.abcalc.core.limit.Work;
import org.jspecify.annotations.Nullable;

/**
 * The real functions in fixed-width arithmetic, for up to 37 digits. Each gives the correctly rounded number, marked as
 * approximate, or null when an argument is out of its range or the rounding is in doubt. Callers have checked the domain.
 */
public final class Kernels {
    private static final int STEPS = 110;
    private static final int MAX_POWER_BITS = 20;
    private static final int MAX_ANGLE_BITS = 36;

    private Kernels() {}

    /** Returns the right angle in a unit other than radians. */
    public static int rightAngle(AngleUnit unit) {
        return unit == AngleUnit.DEGREES ? 90 : 100;
    }

    /** Halves the argument's error and adds 6u. */
    static @Nullable Num sqrt(Num x, Arithmetic m) {
        Wide radicand = read(x, m);
        return radicand == null ? null : new Estimate(radicand.sqrt(), INPUT_BITS).rounded(m);
    }

    /** By repeated squaring, which multiplies the base's error, plus 6u, by the exponent. */
    public static @Nullable Num wholePower(Num x, long exponent, Arithmetic m) {
        Wide base = read(x, m);
        long count = Math.abs(exponent);
        // The chord is within a factor of 1.5 of the base's logarithm, near 1 too.
        if (base == null || count * Math.abs(base.exponent() + base.mantissa() - 1) > 1 << MAX_POWER_BITS) {
            return null;
        }
        int bits = Long.SIZE - Long.numberOfLeadingZeros(count);
        Wide result = base.power(count);
        return new Estimate(exponent < 0 ? result.reciprocal() : result, INPUT_BITS - 1 - bits).rounded(m);
    }

    /** As e^(y ln x), or e^(ln x / y) for a root. The logarithm's absolute error is multiplied by the exponent. */
    public static @Nullable Num power(Num x, Num y, boolean root, Arithmetic m) {
        Wide base = read(x, m);
        Wide given = read(y, m);
        if (base == null || given == null) {
            return null;
        }
        Wide exponent = root ? given.reciprocal() : given;
        Estimate power = exp(exponent.times(WideExponential.ln(base.abs())));
        if (power == null) {
            return null;
        }
        int goodBits = Math.min(power.goodBits(), WideExponential.GOOD_BITS - exponent.exponent() - 1) - 1;
        return new Estimate(power.value(), goodBits).rounded(m);
    }

    /** Returns e^x. */
    public static @Nullable Num exp(Num x, Arithmetic m) {
        Estimate result = exp(read(x, m));
        return result == null ? null : result.rounded(m);
    }

    /** The argument's absolute error becomes the result's relative one. */
    private static @Nullable Estimate exp(@Nullable Wide x) {
        if (x == null || x.exponent() >= WideExponential.ARGUMENT_BITS) {
            return null;
        }
        return new Estimate(
                WideExponential.exp(x), Math.min(WideExponential.GOOD_BITS, INPUT_BITS - 2 - x.exponent()) - 1);
    }

    /** Returns the natural logarithm. */
    public static @Nullable Num ln(Num x, Arithmetic m) {
        Wide argument = read(x, m);
        return argument == null ? null : ln(argument).rounded(m);
    }

    /** Returns the logarithm to a base. */
    public static @Nullable Num log(Num x, Num base, Arithmetic m) {
        Wide argument = read(x, m);
        Wide radix = read(base, m);
        return argument == null || radix == null
                ? null
                : ln(argument).over(ln(radix)).rounded(m);
    }

    private static Estimate ln(Wide x) {
        return Estimate.absolute(WideExponential.ln(x), WideExponential.GOOD_BITS);
    }

    /** Leaves to the general path an approximate angle that may have to count as a multiple of the right angle. */
    public static @Nullable Num circular(TrigRatio ratio, Num x, AngleUnit unit, Arithmetic m) {
        Wide angle = read(x, m);
        if (angle == null || angle.exponent() > MAX_ANGLE_BITS) {
            return null;
        }
        Wide rightAngles = unit == AngleUnit.RADIANS
                ? angle.abs().times(WideCircle.TWO_OVER_PI)
                : angle.abs().over(Wide.of(rightAngle(unit)));
        if (!x.isExact()) {
            Wide nearest = Wide.of((rightAngles.timesTwoTo(1).floor() + 1) / 2);
            if (rightAngles.minus(nearest).exponent() <= rightAngles.exponent() + 4 - Work.bits(m.precision() - 1)) {
                return null;
            }
        }
        WideCircle circle = new WideCircle(rightAngles);
        Estimate sine = ratio.uses(TrigRatio.Part.SINE) ? circle.sine().negatedIf(angle.isNegative()) : Estimate.ONE;
        Estimate cosine = ratio.uses(TrigRatio.Part.COSINE) ? circle.cosine() : Estimate.ONE;
        return ratio.of(sine, cosine).rounded(m);
    }

    /** From e^x and its reciprocal; for a small x, the sine pays for their cancelling. */
    public static @Nullable Num hyperbolic(TrigRatio ratio, Num x, Arithmetic m) {
        Estimate power = exp(read(x.abs(), m));
        if (power == null) {
            return null;
        }
        Wide rising = power.value().timesTwoTo(-1);
        Wide falling = power.value().reciprocal().timesTwoTo(-1);
        Estimate sine = Estimate.absolute(rising.minus(falling), power.goodBits() - 3 - rising.exponent());
        Estimate cosine = new Estimate(rising.plus(falling), power.goodBits() - 1);
        return ratio.of(sine.negatedIf(x.signum() < 0), cosine).rounded(m);
    }

    /** The angle of the point (x, y). */
    public static @Nullable Num atan2(Num y, Num x, AngleUnit unit, Arithmetic m) {
        Wide rise = read(y, m);
        Wide run = read(x, m);
        return rise == null || run == null ? null : angle(rise, run, 0, unit, m);
    }

    /** The arc sine or arc cosine. The other side, √(1 - x²), loses as many bits as it is small. */
    public static @Nullable Num arc(Num x, boolean sine, AngleUnit unit, Arithmetic m) {
        Wide side = read(x, m);
        if (side == null) {
            return null;
        }
        Wide square = Wide.ONE.minus(side.times(side));
        if (square.isNegative() || square.exponent() < -60) {
            return null;
        }
        Wide other = square.sqrt();
        int lostBits = Math.max(0, -other.exponent() - 12);
        return sine ? angle(side, other, lostBits, unit, m) : angle(other, side, lostBits, unit, m);
    }

    /** Turns the point back by a guess; the tangent t &lt; 2^-49.5 of what is left is that angle but for t³/3. */
    private static @Nullable Num angle(Wide y, Wide x, int lostBits, AngleUnit unit, Arithmetic m) {
        m.charge(STEPS);
        Wide rise = y.abs();
        int gap = rise.exponent() - x.exponent();
        if (Math.abs(gap) > Long.SIZE) {
            return null;
        }
        Wide guess = Wide.ofGuess(Math.atan2(Math.scalb(rise.mantissa(), gap), x.mantissa()));
        WideCircle circle = new WideCircle(guess.times(WideCircle.TWO_OVER_PI));
        Wide sine = circle.sine().value();
        Wide cosine = circle.cosine().value();
        Wide tangent =
                rise.times(cosine).minus(x.times(sine)).over(x.times(cosine).plus(rise.times(sine)));
        Estimate radians = Estimate.absolute(guess.plus(tangent), 148 - lostBits);
        Wide value = unit == AngleUnit.RADIANS
                ? radians.value()
                : radians.value().times(WideCircle.TWO_OVER_PI).times(Wide.of(rightAngle(unit)));
        return new Estimate(value, radians.goodBits() - 1)
                .negatedIf(y.isNegative())
                .rounded(m);
    }

    /** Reads an argument other than zero, and charges for the kernel. */
    private static @Nullable Wide read(Num x, Arithmetic m) {
        if (m.precision() > WideDecimals.MAX_PRECISION || x.signum() == 0) {
            return null;
        }
        m.charge(STEPS);
        return WideDecimals.read(x.canonical());
    }
}
