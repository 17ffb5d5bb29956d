package org.abcalc.functions.trigonometry;

import static org.abcalc.core.number.Kernels.rightAngle;
import static org.abcalc.core.number.real.Exactness.ONE;
import static org.abcalc.core.number.real.Exactness.ZERO;
import static org.abcalc.core.number.real.Exactness.marked;
import static org.abcalc.core.number.real.Exactness.signed;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.abcalc.AngleUnit;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.limit.Work;
import org.abcalc.core.number.Arithmetic;
import org.abcalc.core.number.Digits;
import org.abcalc.core.number.Kernels;
import org.abcalc.core.number.Num;
import org.abcalc.core.number.SmallDecimal;
import org.abcalc.core.number.TrigRatio;
import org.abcalc.core.number.TrigRatio.Part;
import org.abcalc.core.number.real.Ball;
import org.abcalc.core.number.real.CorrectRounding;
import org.abcalc.core.number.real.Elementary;
import org.jspecify.annotations.Nullable;

/** The circular functions: exact where the answer is, and otherwise correctly rounded. */
final class Trigonometry {
    private static final int HALF_TURN = 180;

    /** The degrees of which both 30 and 45 are multiples. */
    private static final int STEP = 15;

    private static final int STEPS_IN_RIGHT_ANGLE = 6;

    private Trigonometry() {}

    /** Returns a circular function of an angle, or fails with a VALUE error at a pole. */
    static Num of(TrigRatio ratio, Num angle, AngleUnit unit, Arithmetic m) {
        BigInteger steps = sixthOrEighth(angle, unit, m);
        if (steps != null) {
            Num degrees =
                    Num.of(steps.mod(BigInteger.valueOf(2 * HALF_TURN / STEP)).longValue() * STEP);
            return m.inexact(of(ratio, degrees, AngleUnit.DEGREES, m));
        }
        Num quick = Kernels.circular(ratio, angle, unit, m);
        // The rational values are 1/2, 1 and 2, so a result of more digits is not one of them.
        if (quick != null && (unit == AngleUnit.RADIANS || quick.bitSize() > 3)) {
            return quick;
        }
        if (angle.signum() == 0 || unit != AngleUnit.RADIANS || mayBeMultiple(angle, m)) {
            ReducedAngle reduced = ReducedAngle.of(angle, unit, Digits.IN_LONG, new Work(m));
            Num rational = rational(ratio, reduced, reduced.isMultiple(angle, m.precision()), m);
            if (rational != null) {
                return marked(rational, angle.isExact(), m);
            }
        }
        RoundingMode nearTie = ratio.fallsShortNearZero() ? RoundingMode.HALF_DOWN : RoundingMode.HALF_UP;
        return CorrectRounding.round(m, nearTie, p -> {
            ReducedAngle reduced = ReducedAngle.of(angle, unit, p.digits(), p.work());
            Ball rest = reduced.restInRadians(p);
            return part(ratio.top, reduced, rest).over(part(ratio.bottom, reduced, rest));
        });
    }

    /** Returns an angle in radians as one in degrees. */
    static Num toDegrees(Num radians, Arithmetic m) {
        if (radians.signum() == 0) {
            return radians;
        }
        BigInteger steps = sixthOrEighth(radians, AngleUnit.RADIANS, m);
        if (steps != null) {
            return m.approximate(new BigDecimal(steps.multiply(BigInteger.valueOf(STEP))));
        }
        if (mayBeMultiple(radians, m)) {
            ReducedAngle reduced = ReducedAngle.of(radians, AngleUnit.RADIANS, Digits.IN_LONG, new Work(m));
            if (reduced.isMultiple(radians, m.precision())) {
                return m.approximate(new BigDecimal(reduced.rightAngles().multiply(BigInteger.valueOf(90))));
            }
        }
        return CorrectRounding.round(m, p -> p.of(radians).times(HALF_TURN).over(p.pi()));
    }

    /** Returns an angle in degrees as one in radians. */
    static Num toRadians(Num degrees, Arithmetic m) {
        return degrees.signum() == 0
                ? degrees
                : CorrectRounding.round(m, p -> p.of(degrees).times(p.pi()).over(p.of(HALF_TURN)));
    }

    /**
     * An approximate angle counts as a multiple of 30 or 45 degrees within a unit in its last place, as it does for a
     * right angle. Returns that multiple in steps of 15 degrees, or null if there is none or it is one of a right angle.
     */
    private static @Nullable BigInteger sixthOrEighth(Num angle, AngleUnit unit, Arithmetic m) {
        if (angle.isExact() || angle.signum() == 0) {
            return null;
        }
        double roughly =
                angle.asDouble() * STEPS_IN_RIGHT_ANGLE / (unit == AngleUnit.RADIANS ? Math.PI / 2 : rightAngle(unit));
        double doubt = m.precision() > 13 ? 1e-12 : Math.pow(10, 2 - m.precision());
        if (Math.abs(roughly) < 1 || Math.abs(roughly - Math.rint(roughly)) > doubt * Math.abs(roughly)) {
            return null;
        }
        int lastPlace = ReducedAngle.leadingPlace(angle.decimal()) - m.precision() + 1;
        if (lastPlace > (unit == AngleUnit.RADIANS ? -1 : 0)) {
            return null;
        }
        BigDecimal factor = BigDecimal.valueOf(STEPS_IN_RIGHT_ANGLE);
        ReducedAngle scaled =
                ReducedAngle.of(Num.of(angle.decimal().multiply(factor)), unit, Digits.IN_LONG, new Work(m));
        int withinRightAngle = scaled.rightAngles().mod(factor.toBigInteger()).intValue();
        boolean isNear = scaled.rest().abs().compareTo(factor.scaleByPowerOfTen(lastPlace)) <= 0;
        return isNear && withinRightAngle >= 2 && withinRightAngle <= 4 ? scaled.rightAngles() : null;
    }

    private static boolean mayBeMultiple(Num radians, Arithmetic m) {
        return !radians.isExact() && ReducedAngle.leadingPlace(radians.decimal()) < m.precision();
    }

    private static Ball part(Part part, ReducedAngle angle, Ball rest) {
        if (part == Part.ONE) {
            return rest.precision().of(1);
        }
        int quadrant = quadrantOfSine(part, angle);
        Ball value = quadrant % 2 == 0 ? Elementary.sin(rest) : Elementary.cos(rest);
        return quadrant < 2 ? value : value.negate();
    }

    /** The cosine is the sine of one right angle more. */
    private static int quadrantOfSine(Part part, ReducedAngle angle) {
        return (angle.quadrant() + (part == Part.COSINE ? 1 : 0)) % 4;
    }

    private static @Nullable Num rational(TrigRatio ratio, ReducedAngle angle, boolean multiple, Arithmetic m) {
        if (!multiple && !ratio.uses(Part.ONE) && angle.restIsOneIn(2)) {
            return signed(ONE, (angle.quadrant() % 2 == 0) == (angle.rest().signum() < 0));
        }
        Num top = rational(ratio.top, angle, multiple);
        Num bottom = rational(ratio.bottom, angle, multiple);
        if (top == null || bottom == null) {
            return null;
        }
        if (bottom.signum() == 0) {
            throw Failure.value(atPole(ratio));
        }
        return m.divide(top, bottom);
    }

    private static Message atPole(TrigRatio ratio) {
        return switch (ratio) {
            case TANGENT -> Message.of("trigonometry.no-tangent");
            case COTANGENT -> Message.of("trigonometry.no-cotangent");
            case SECANT -> Message.of("trigonometry.no-secant");
            case COSECANT -> Message.of("trigonometry.no-cosecant");
            case SINE, COSINE -> throw new IllegalArgumentException(ratio + " has no pole");
        };
    }

    private static @Nullable Num rational(Part part, ReducedAngle angle, boolean multiple) {
        if (part == Part.ONE) {
            return ONE;
        }
        int quadrant = quadrantOfSine(part, angle);
        if (multiple) {
            return signed(quadrant % 2 == 0 ? ZERO : ONE, quadrant >= 2);
        }
        return quadrant % 2 == 0 && angle.restIsOneIn(3)
                ? signed(new SmallDecimal(5L * angle.rest().signum(), 1), quadrant >= 2)
                : null;
    }
}
