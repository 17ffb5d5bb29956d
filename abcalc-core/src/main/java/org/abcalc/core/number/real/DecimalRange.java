package org.abcalc.core.number.real;

import java.math.BigDecimal;
import java.math.MathContext;
import org.abcalc.core.limit.Costs;
import org.abcalc.core.number.Digits;
import org.abcalc.core.number.Rounded;
import org.jspecify.annotations.Nullable;

/** A {@link Ball} in decimal. The error shows in about the last two digits of the middle. */
public record DecimalRange(BigDecimal middle, BigDecimal radius) {
    /** Converts a number whose sign is certain. */
    public static DecimalRange of(Ball ball) {
        WorkingPrecision p = ball.precision();
        int accuracy = Math.min(ball.accuracy(), p.bits());
        int scale = (int) ((accuracy - ball.ceiling()) * Digits.PER_BIT) + 1;
        p.work().charge(3 * Costs.division(accuracy));
        Ball scaled = p.withBits(accuracy + (long) Integer.SIZE, () -> p.timesTenTo(ball, scale));
        long radius = (long) Math.scalb(scaled.radius(), (int) scaled.exponent()) + 2;
        return new DecimalRange(new BigDecimal(scaled.middleIn(0), scale), BigDecimal.valueOf(radius, scale));
    }

    /** Returns what all of the range rounds to, or null if its ends round differently. */
    public @Nullable BigDecimal rounded(int digits) {
        MathContext context = Rounded.context(digits);
        BigDecimal low = middle.subtract(radius).round(context);
        return low.compareTo(middle.add(radius).round(context)) == 0 ? low : null;
    }
}
