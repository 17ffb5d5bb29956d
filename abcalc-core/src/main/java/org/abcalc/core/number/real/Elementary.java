package org.abcalc.core.number.real;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.abcalc.core.number.Rounded;

/** The elementary functions of {@link Ball}s. Each reduces its argument until a {@link Series} is short. */
public final class Elementary {
    private static final int GUARD_BITS = 8;
    private static final int GUESS_BITS = 52;

    /** A number whose {@link Ball#ceiling} is below this needs no reduction. */
    private static final int SMALL = -4;

    /** e to a power of more bits is far out of a ball's range. */
    private static final int MAX_EXP_BITS = 44;

    /** Big-Math cannot be interrupted, so it gets only work of up to this many digits. */
    private static final int BIG_MATH_DIGITS = 64;

    private static final long BIG_MATH_STEPS_PER_DIGIT = 220;

    private Elementary() {}

    /** Returns e^x. */
    public static Ball exp(Ball x) {
        WorkingPrecision p = x.precision();
        long magnitude = x.ceiling();
        if (magnitude > MAX_EXP_BITS) {
            if (x.signum() > 0) {
                throw p.outOfRange();
            }
            return Ball.vanishing(p);
        }
        if (magnitude > 0 && magnitude > x.accuracy()) {
            throw new Undecided();
        }
        // A halving saves terms, but undoing it costs a product and a bit.
        long halvings = Math.max(0, magnitude + ((long) Math.sqrt(p.bits())) * 2 / 3);
        return p.withBits(p.bits() + halvings + GUARD_BITS, () -> {
            Ball part = x.timesTwoTo(-halvings);
            Ball result = part.times(new Series(part).overFactorials(1)).plus(1);
            for (long i = 0; i < halvings; i++) {
                result = result.times(result);
            }
            return result;
        });
    }

    /** Returns e^x - 1, accurate near 0 too. */
    public static Ball expMinusOne(Ball x) {
        return x.ceiling() < SMALL ? x.times(new Series(x).overFactorials(1)) : exp(x).plus(-1);
    }

    /** Returns the natural logarithm of a positive x. Near 1 it uses {@code x - 1}, which the caller may know better. */
    public static Ball ln(Ball x, Ball excess) {
        WorkingPrecision p = x.precision();
        if (excess.ceiling() < SMALL) {
            return lnNearOne(excess);
        }
        if (x.accuracy() < GUARD_BITS) {
            throw x.vanishes() ? p.outOfRange() : new Undecided();
        }
        // Any guess will do, since the series supplies the rest: ln x = guess + ln(x / e^guess).
        double estimate = x.log2() * Math.log(2);
        int exponent = Math.max(0, Math.getExponent(estimate)) - GUESS_BITS;
        Ball guess = p.of((long) Math.scalb(estimate, -exponent)).timesTwoTo(exponent);
        return guess.plus(lnNearOne(x.times(exp(guess.negate())).plus(-1)));
    }

    /** Returns ln(1 + x), accurate near 0 too. */
    public static Ball lnOnePlus(Ball x) {
        return ln(x.plus(1), x);
    }

    private static Ball lnNearOne(Ball excess) {
        Ball ratio = excess.over(excess.plus(2));
        return ratio.times(new Series(ratio.times(ratio)).overOddNumbers()).timesTwoTo(1);
    }

    /** Returns the sine of an angle of at most a right angle, by way of sin 3a = 3 sin a - 4 sin³ a. */
    public static Ball sin(Ball x) {
        WorkingPrecision p = x.precision();
        int triplings = (int) Math.max(0, (x.ceiling() + (long) Math.sqrt(p.bits()) / 2) * 2 / 3);
        return p.withBits(p.bits() + 2L * GUARD_BITS, () -> {
            Ball part = x.over(p.of(BigInteger.valueOf(3).pow(triplings)));
            Ball sine = part.times(new Series(part.times(part).negate()).overFactorials(2));
            for (int i = 0; i < triplings; i++) {
                sine = sine.times(sine.times(sine).timesTwoTo(2).negate().plus(3));
            }
            return sine;
        });
    }

    /** Returns the cosine of an angle below one radian whose sign is certain. */
    public static Ball cos(Ball x) {
        WorkingPrecision p = x.precision();
        if (p.digits() > BIG_MATH_DIGITS || x.ceiling() < SMALL) {
            Ball sine = sin(x);
            return sine.times(sine).negate().plus(1).sqrt();
        }
        p.work().charge(BIG_MATH_STEPS_PER_DIGIT * p.digits());
        DecimalRange angle = DecimalRange.of(x);
        BigDecimal cosine = BigDecimalMath.cos(angle.middle(), Rounded.context(p.digits()));
        return p.of(cosine).blurred().widened(p.of(angle.radius()));
    }

    /** Returns the angle in radians whose tangent is x, after halving it until it is small. */
    public static Ball atan(Ball x) {
        int small = x.precision().digits() < 200 ? SMALL : 2 * SMALL;
        Ball tangent = x;
        int halvings = 0;
        for (; tangent.ceiling() > small; halvings++) {
            tangent = tangent.over(tangent.times(tangent).plus(1).sqrt().plus(1));
        }
        Ball ratio = new Series(tangent.times(tangent).negate()).overOddNumbers();
        return tangent.times(ratio).timesTwoTo(halvings);
    }
}
