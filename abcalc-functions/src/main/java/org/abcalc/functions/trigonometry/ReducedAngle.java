package org.abcalc.functions.trigonometry;

import static org.abcalc.core.number.Kernels.rightAngle;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.abcalc.AngleUnit;
import org.abcalc.core.limit.Costs;
import org.abcalc.core.limit.Work;
import org.abcalc.core.number.Num;
import org.abcalc.core.number.Rounded;
import org.abcalc.core.number.real.Ball;
import org.abcalc.core.number.real.Pi;
import org.abcalc.core.number.real.WorkingPrecision;

/**
 * An angle as a count of right angles and a rest of about half of one at most. The rest has all its digits right,
 * however large the angle and however near a multiple.
 *
 * @param rest times {@code divisor}, in the angle's unit; exact unless that is radians
 */
record ReducedAngle(BigInteger rightAngles, BigDecimal rest, BigDecimal divisor, AngleUnit unit) {
    private static final int FIRST_SPARE_DIGITS = 10;

    static ReducedAngle of(Num angle, AngleUnit unit, int digits, Work work) {
        work.charge(Costs.division(Math.max(angle.bitSize(), Work.bits(digits))));
        BigDecimal value = decimal(angle, digits);
        if (angle.signum() == 0 || leadingPlace(value) < -1) {
            return new ReducedAngle(BigInteger.ZERO, value, BigDecimal.ONE, unit);
        }
        return unit == AngleUnit.RADIANS
                ? ofRadians(angle, leadingPlace(value) + 2, digits, work)
                : ofRationalUnit(angle, unit, work);
    }

    /** Returns the power of ten that the first digit of a nonzero number counts: 2 for 345, -2 for 0.05. */
    static int leadingPlace(BigDecimal x) {
        return x.precision() - x.scale() - 1;
    }

    private static BigDecimal decimal(Num x, int digits) {
        return x.isDecimal() ? x.decimal() : x.toDecimal(digits);
    }

    private static ReducedAngle ofRadians(Num angle, int wholeDigits, int digits, Work work) {
        for (int spare = FIRST_SPARE_DIGITS; ; spare *= 4) {
            int places = digits + wholeDigits + spare;
            BigDecimal halfPi = Pi.toPlaces(places, work).multiply(BigDecimal.valueOf(5, 1));
            work.charge(4 * Costs.division(Math.max(angle.bitSize(), Work.bits(places))));
            BigDecimal value = decimal(angle, places);
            BigDecimal count = value.divide(halfPi, FIRST_SPARE_DIGITS, RoundingMode.DOWN)
                    .round(Rounded.context(wholeDigits + 3))
                    .setScale(0, RoundingMode.HALF_EVEN);
            BigDecimal rest = value.subtract(work.multiply(count, halfPi), Rounded.context(digits));
            if (rest.signum() != 0 && leadingPlace(rest) > -spare) {
                return new ReducedAngle(count.unscaledValue(), rest, BigDecimal.ONE, AngleUnit.RADIANS);
            }
        }
    }

    private static ReducedAngle ofRationalUnit(Num angle, AngleUnit unit, Work work) {
        work.charge(2 * Costs.division(angle.plainBits()));
        BigDecimal top = angle.isDecimal() ? angle.decimal() : new BigDecimal(angle.numerator());
        BigDecimal divisor = angle.isDecimal() ? BigDecimal.ONE : new BigDecimal(angle.denominator());
        BigDecimal step = divisor.multiply(BigDecimal.valueOf(rightAngle(unit)));
        BigDecimal count = top.divide(step, 0, RoundingMode.HALF_EVEN);
        return new ReducedAngle(count.unscaledValue(), top.subtract(count.multiply(step)), divisor, unit);
    }

    /** The count of right angles within one turn. */
    int quadrant() {
        return rightAngles.intValue() & 3;
    }

    /**
     * Whether the angle counts as its multiple of the right angle: an approximate one does within a unit in its last
     * place, unless that unit is so large that it names no one multiple.
     */
    boolean isMultiple(Num angle, int precision) {
        if (rest.signum() == 0 || angle.isExact() || rightAngles.signum() == 0) {
            return rest.signum() == 0;
        }
        int lastPlace = leadingPlace(angle.decimal()) - precision + 1;
        return lastPlace <= (unit == AngleUnit.RADIANS ? 0 : 1)
                && rest.abs().compareTo(BigDecimal.ONE.scaleByPowerOfTen(lastPlace)) <= 0;
    }

    /** Whether the rest is exactly the right angle over {@code parts}, either way. */
    boolean restIsOneIn(int parts) {
        return unit != AngleUnit.RADIANS
                && rest.abs()
                                .multiply(BigDecimal.valueOf(parts))
                                .compareTo(divisor.multiply(BigDecimal.valueOf(rightAngle(unit))))
                        == 0;
    }

    Ball restInRadians(WorkingPrecision p) {
        Ball inUnit = p.of(rest).blurred();
        return unit == AngleUnit.RADIANS
                ? inUnit
                : inUnit.times(p.pi()).over(p.of(divisor).times(2L * rightAngle(unit)));
    }
}
