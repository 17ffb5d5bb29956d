package org.abcalc.functions.support;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.abcalc.core.limit.Costs;
import org.abcalc.core.number.Digits;
import org.jspecify.annotations.Nullable;

/** A {@link Ball} in decimal: {@code (middle ± radius) / 10^scale}. */
record DecimalRange(BigInteger middle, long radius, int scale) {
    /** A decimal counts as short if it ends this many places above the error, which chance seldom brings about. */
    private static final int SPARE_DIGITS = 6;

    private static final int RADIUS_DIGITS = 2;

    /** Converts a value whose sign is certain. */
    static DecimalRange of(Real value, Reals reals) {
        Ball ball = value.ball();
        int accuracy = Math.min(ball.accuracy(), reals.bits());
        int scale = (int) ((accuracy - ball.ceiling()) * Digits.PER_BIT) + RADIUS_DIGITS - 1;
        long powerBits = Costs.bitsOf(scale);
        reals.charge(3 * Costs.division(accuracy) + Costs.product(powerBits, powerBits));
        Ball power = Ball.of(Digits.bigTenTo(Math.abs(scale)));
        Ball scaled = reals.withBits(
                accuracy + (long) Integer.SIZE, () -> scale < 0 ? ball.over(power, reals) : ball.times(power, reals));
        int shift = (int) scaled.exponent();
        return new DecimalRange(scaled.middle().shiftLeft(shift), (long) Math.scalb(scaled.radius(), shift) + 2, scale);
    }

    /** Returns what all of the range rounds to, or null if its ends round differently. */
    @Nullable
    BigDecimal rounded(int digits) {
        MathContext context = new MathContext(digits, RoundingMode.HALF_EVEN);
        BigDecimal low = end(-radius).round(context);
        return low.compareTo(end(radius).round(context)) == 0 ? low : null;
    }

    boolean holdsShortDecimal() {
        long unit = Digits.tenTo(SPARE_DIGITS + RADIUS_DIGITS);
        long rest = middle.mod(BigInteger.valueOf(unit)).longValue();
        return Math.min(rest, unit - rest) <= radius;
    }

    /** Returns the short decimal in the range, if it {@linkplain #holdsShortDecimal holds one}. */
    BigDecimal shortest() {
        BigDecimal nearest = end(0).setScale(scale - SPARE_DIGITS - RADIUS_DIGITS, RoundingMode.HALF_EVEN);
        return Digits.trim(nearest, Integer.MAX_VALUE);
    }

    private BigDecimal end(long offset) {
        return new BigDecimal(middle.add(BigInteger.valueOf(offset)), scale);
    }
}
