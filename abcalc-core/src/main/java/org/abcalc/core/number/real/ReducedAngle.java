package org.abcalc.core.number.real;

import static org.abcalc.core.number.Kernels.rightAngle;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.abcalc.AngleUnit;
import org.abcalc.core.limit.Costs;
import org.abcalc.core.limit.Work;
import org.abcalc.core.number.Num;

/**
 * An angle as a count of right angles and a rest of about half of one at most. The rest has all its digits right,
 * however large the angle and however near a multiple.
 *
 * @param rest times {@code divisor}, in the angle's unit; exact unless that is radians
 */
record ReducedAngle(BigInteger rightAngles, BigDecimal rest, BigDecimal divisor, AngleUnit unit) {
    private static final int FIRST_SPARE_DIGITS = 10;

    static ReducedAngle of(Num angle, AngleUnit unit, RealMath real) {
        BigDecimal value = real.of(angle);
        if (angle.signum() == 0 || RealMath.leadingPlace(value) < -1) {
            return new ReducedAngle(BigInteger.ZERO, value, BigDecimal.ONE, unit);
        }
        return unit == AngleUnit.RADIANS
                ? ofRadians(angle, RealMath.leadingPlace(value) + 2, real)
                : ofRationalUnit(angle, unit, real.work());
    }

    private static ReducedAngle ofRadians(Num angle, int wholeDigits, RealMath real) {
        Work work = real.work();
        for (int spare = FIRST_SPARE_DIGITS; ; spare *= 4) {
            RealMath fine = real.more(wholeDigits + spare);
            BigDecimal value = fine.of(angle);
            BigDecimal halfPi = Pi.toPlaces(fine.digits(), work).multiply(RealMath.HALF);
            BigDecimal ratio = new RealMath(wholeDigits + 3, work.budget()).divide(value, halfPi);
            BigDecimal count = ratio.setScale(0, RoundingMode.HALF_EVEN);
            BigDecimal rest = real.subtract(value, work.multiply(count, halfPi));
            if (rest.signum() != 0 && RealMath.leadingPlace(rest) > -spare) {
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
        int lastPlace = RealMath.leadingPlace(angle.decimal()) - precision + 1;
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

    BigDecimal restInRadians(RealMath real) {
        return unit == AngleUnit.RADIANS
                ? rest
                : real.divide(
                        real.multiply(rest, real.pi()), divisor.multiply(BigDecimal.valueOf(2L * rightAngle(unit))));
    }
}
