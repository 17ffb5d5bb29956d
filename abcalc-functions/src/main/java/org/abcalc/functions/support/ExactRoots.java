package org.abcalc.functions.support;

import java.math.BigInteger;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Finds the short decimal or fraction that a computed root stands for. */
final class ExactRoots {
    /** A fraction is a candidate if its terms together are this much shorter than what is known of the root. */
    private static final int SPARE_BITS = 16;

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
        DecimalRange range = DecimalRange.of(root, reals);
        if (range.holdsShortDecimal()) {
            Real decimal = reals.of(range.shortest());
            if (reals.provesZero(() -> function.apply(decimal))) {
                return decimal;
            }
        }
        Fraction fraction = simplestIn(root.ball(), reals);
        return fraction != null && reals.provesZero(() -> function.apply(root.with(fraction)))
                ? root.with(fraction)
                : root;
    }

    /** Returns the first convergent of the middle's continued fraction that lies in the range. */
    private static @Nullable Fraction simplestIn(Ball ball, Reals reals) {
        int room = Math.min(ball.accuracy(), reals.bits()) - SPARE_BITS;
        if (ball.exponent() >= 0 || Math.abs(ball.ceiling()) > room) {
            return null;
        }
        BigInteger dividend = ball.middle().abs();
        BigInteger divisor = BigInteger.ONE.shiftLeft((int) -ball.exponent());
        Fraction before = Fraction.whole(BigInteger.ZERO);
        Fraction convergent = new Fraction(BigInteger.ONE, BigInteger.ZERO);
        while (convergent.top().bitLength() + convergent.bottom().bitLength() <= room) {
            if (divisor.compareTo(WholeNumbers.multiply(convergent.bottom(), ball.wholeRadius(), reals)) <= 0) {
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
