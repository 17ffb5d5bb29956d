package org.abcalc.functions.support;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.function.UnaryOperator;
import org.abcalc.core.number.Digits;
import org.abcalc.core.number.real.Ball;
import org.abcalc.core.number.real.DecimalRange;
import org.jspecify.annotations.Nullable;

/** Finds the short decimal or fraction that a computed root stands for. */
final class ExactRoots {
    /** A fraction is a candidate if its terms together are this much shorter than what is known of the root. */
    private static final int SPARE_BITS = 16;

    /** A decimal counts as short if it ends this many places before a range's middle, which chance seldom brings about. */
    private static final int SPARE_DIGITS = 8;

    private static final int MIN_ACCURACY = 48;
    private static final int MAX_MAGNITUDE = 1 << 20;

    private ExactRoots() {}

    /** Returns a short number in the root's range at which the function is exactly zero, or else the root as it is. */
    static Real recognize(Real root, UnaryOperator<Real> function) {
        if (root.fraction() != null
                || root.isZero()
                || root.ball().accuracy() < MIN_ACCURACY
                || Math.abs(root.ball().ceiling()) > MAX_MAGNITUDE) {
            return root;
        }
        Reals reals = root.reals();
        DecimalRange range = DecimalRange.of(root.ball());
        if (holdsShortDecimal(range)) {
            Real decimal = reals.of(shortDecimalIn(range));
            if (reals.provesZero(() -> function.apply(decimal))) {
                return decimal;
            }
        }
        Fraction fraction = simplestIn(root.ball(), reals);
        return fraction != null && reals.provesZero(() -> function.apply(root.with(fraction)))
                ? root.with(fraction)
                : root;
    }

    static boolean holdsShortDecimal(DecimalRange range) {
        long unit = Digits.tenTo(SPARE_DIGITS);
        long rest = range.middle().unscaledValue().mod(BigInteger.valueOf(unit)).longValue();
        return Math.min(rest, unit - rest) <= range.radius().unscaledValue().longValue();
    }

    /** Returns the short decimal in a range that {@linkplain #holdsShortDecimal holds one}. */
    static BigDecimal shortDecimalIn(DecimalRange range) {
        BigDecimal middle = range.middle();
        return Digits.trim(middle.setScale(middle.scale() - SPARE_DIGITS, RoundingMode.HALF_EVEN), Integer.MAX_VALUE);
    }

    /** Returns the first convergent of the middle's continued fraction that lies in the range. */
    private static @Nullable Fraction simplestIn(Ball ball, Reals reals) {
        int room = Math.min(ball.accuracy(), reals.bits()) - SPARE_BITS;
        if (ball.exponent() >= 0 || Math.abs(ball.ceiling()) > room) {
            return null;
        }
        BigInteger radius = BigInteger.valueOf((long) Math.ceil(ball.radius()));
        BigInteger dividend = ball.middle().abs();
        BigInteger divisor = BigInteger.ONE.shiftLeft((int) -ball.exponent());
        Fraction before = Fraction.whole(BigInteger.ZERO);
        Fraction convergent = new Fraction(BigInteger.ONE, BigInteger.ZERO);
        while (convergent.top().bitLength() + convergent.bottom().bitLength() <= room) {
            if (divisor.compareTo(WholeNumbers.multiply(convergent.bottom(), radius, reals)) <= 0) {
                return ball.middle().signum() < 0 ? convergent.negate() : convergent;
            }
            BigInteger[] parts = WholeNumbers.divide(dividend, divisor, reals);
            Fraction next = new Fraction(
                    WholeNumbers.multiply(parts[0], convergent.top(), reals).add(before.top()),
                    WholeNumbers.multiply(parts[0], convergent.bottom(), reals).add(before.bottom()));
            before = convergent;
            convergent = next;
            dividend = divisor;
            divisor = parts[1];
        }
        return null;
    }
}
