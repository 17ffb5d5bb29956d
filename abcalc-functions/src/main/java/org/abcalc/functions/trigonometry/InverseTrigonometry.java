package org.abcalc.functions.trigonometry;

import static org.abcalc.core.number.real.Exactness.ONE;
import static org.abcalc.core.number.real.Exactness.ZERO;
import static org.abcalc.core.number.real.Exactness.marked;

import java.math.RoundingMode;
import org.abcalc.AngleUnit;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.number.Arithmetic;
import org.abcalc.core.number.Kernels;
import org.abcalc.core.number.Num;
import org.abcalc.core.number.SmallDecimal;
import org.abcalc.core.number.real.Ball;
import org.abcalc.core.number.real.CorrectRounding;
import org.abcalc.core.number.real.Elementary;
import org.abcalc.core.number.real.Exactness;
import org.abcalc.core.number.real.WorkingPrecision;

/** The inverse circular functions: exact where the answer is, and otherwise correctly rounded. */
final class InverseTrigonometry {
    /** Every rational angle here is a whole number of sixths of the right angle. */
    private static final int RIGHT = 6;

    private static final Num HALF = new SmallDecimal(5, 1);

    private InverseTrigonometry() {}

    /** Returns the arc sine, from minus to plus a right angle. */
    static Num asin(Num x, AngleUnit unit, Arithmetic m) {
        return arc(x, true, unit, m);
    }

    /** Returns the arc cosine, from 0 to two right angles. */
    static Num acos(Num x, AngleUnit unit, Arithmetic m) {
        return arc(x, false, unit, m);
    }

    /** Returns the arc tangent, between minus and plus a right angle. */
    static Num atan(Num x, AngleUnit unit, Arithmetic m) {
        return atan2(x, ONE, unit, m);
    }

    /** Returns the arc cotangent, between 0 and two right angles. */
    static Num acot(Num x, AngleUnit unit, Arithmetic m) {
        return atan2(ONE, x, unit, m);
    }

    /** Returns the angle from the positive x axis to the point (x, y): above minus two right angles, and up to two. */
    static Num atan2(Num y, Num x, AngleUnit unit, Arithmetic m) {
        if (x.signum() == 0 && y.signum() == 0) {
            throw Failure.value(Message.of("trigonometry.no-angle"));
        }
        if (x.signum() == 0 || y.signum() == 0 || m.compare(x.abs(), y.abs()) == 0) {
            int sixths = RIGHT - x.signum() * (y.signum() == 0 ? RIGHT : RIGHT / 2);
            return special(y.signum() < 0 ? -sixths : sixths, x.isExact() && y.isExact(), unit, m);
        }
        Num quick = Kernels.atan2(y, x, unit, m);
        return quick != null
                ? quick
                : CorrectRounding.round(m, RoundingMode.HALF_DOWN, p -> angle(p.of(y), p.of(x), unit));
    }

    private static Num arc(Num x, boolean sine, AngleUnit unit, Arithmetic m) {
        int size = Exactness.sizeAgainstOne(x, m);
        if (size > 0) {
            throw Failure.value(
                    sine ? Message.of("trigonometry.no-arc-sine") : Message.of("trigonometry.no-arc-cosine"));
        }
        if (size == 0 || x.signum() == 0 || m.compare(x.abs(), HALF) == 0) {
            int sixths = x.signum() * (size == 0 ? RIGHT : RIGHT / 3);
            return special(sine ? sixths : RIGHT - sixths, x.isExact(), unit, m);
        }
        Num quick = Kernels.arc(x, sine, unit, m);
        if (quick != null) {
            return quick;
        }
        return CorrectRounding.round(m, RoundingMode.HALF_UP, p -> {
            Ball excess = p.excessOverOne(x.abs());
            Ball other = excess.times(excess.plus(2)).negate().sqrt();
            return sine ? angle(p.of(x), other, unit) : angle(other, p.of(x), unit);
        });
    }

    private static Num special(int sixths, boolean exact, AngleUnit unit, Arithmetic m) {
        if (sixths == 0) {
            return marked(ZERO, exact, m);
        }
        if (unit != AngleUnit.RADIANS) {
            return marked(m.divide(Num.of((long) sixths * Kernels.rightAngle(unit)), Num.of(RIGHT)), exact, m);
        }
        return CorrectRounding.round(m, p -> p.pi().times(sixths).over(p.of(2 * RIGHT)));
    }

    /** Measures from the nearer axis, so that nothing cancels. */
    private static Ball angle(Ball y, Ball x, AngleUnit unit) {
        WorkingPrecision p = x.precision();
        Ball rise = y.times(y.signum());
        Ball angle;
        if (rise.log2() > x.log2()) {
            angle = p.pi().timesTwoTo(-1).plus(Elementary.atan(x.over(rise)).negate());
        } else {
            Ball fromAxis = Elementary.atan(rise.over(x));
            angle = x.signum() < 0 ? p.pi().plus(fromAxis) : fromAxis;
        }
        if (unit != AngleUnit.RADIANS) {
            angle = angle.times(2L * Kernels.rightAngle(unit)).over(p.pi());
        }
        return angle.times(y.signum());
    }
}
