package org.abcalc.functions.support;

import java.math.BigInteger;
import org.abcalc.Budget;
import org.abcalc.core.limit.Costs;
import org.abcalc.core.limit.Work;
import org.abcalc.core.number.real.Elementary;

/** The gamma function, by Stirling's series. No argument may be zero or a negative whole number. */
public final class GammaFunction {
    private static final double LOG2_OF_TWO_PI = 2.651496129472319;
    private static final int KEPT_TANGENT_NUMBERS = 48;
    private static final BigInteger[] TANGENT_NUMBERS = tangentNumbers(KEPT_TANGENT_NUMBERS, Work.FREE.budget());

    private GammaFunction() {}

    /** Returns the sign of Γ(x). */
    public static int sign(Real x) {
        if (x.signum() > 0) {
            return 1;
        }
        BigInteger nearest = x.likelyWhole();
        int side = x.minus(x.reals().of(nearest)).signum();
        return nearest.testBit(0) ? -side : side;
    }

    /** Returns ln |Γ(x)|. */
    public static Real lnOfMagnitude(Real x) {
        Reals reals = x.reals();
        if (x.signum() < 0) {
            Real offset = x.minus(reals.of(x.likelyWhole())).abs();
            Real pi = reals.pi();
            Real sine = x.with(Elementary.sin(pi.times(offset).ball()));
            return pi.over(sine).ln().minus(lnOfMagnitude(x.complement()));
        }
        if (Math.abs(x.log2()) < 2) {
            for (int zero = 1; zero <= 2; zero++) {
                Real offset = x.minus(zero);
                if (offset.isZero() || (offset.fraction() != null && offset.log2() < -reals.bits())) {
                    return besideZero(zero, offset);
                }
            }
        }
        return stirling(x);
    }

    /** So close to 1 and 2 the function is a straight line, whose slope can be had further out. */
    private static Real besideZero(int zero, Real offset) {
        if (offset.isZero()) {
            return offset;
        }
        Reals reals = offset.reals();
        Real step = reals.of(1).timesTwoTo(-reals.bits());
        Real slope = reals.withBits(
                2L * reals.bits(), () -> stirling(step.plus(zero)).over(step));
        return offset.times(slope.widened(step.times(4)));
    }

    private static Real stirling(Real x) {
        Reals reals = x.reals();
        // Each step up costs a product, and shortens the series, whose coefficients cost the square of their number.
        long least = reals.bits() / 4 + (long) Math.pow(reals.bits(), 1.5) / 100;
        long steps = Math.max(0, least - (long) Math.pow(2, x.log2()));
        Real skipped = reals.of(1).rough();
        for (long i = 0; i < steps; i++) {
            skipped = skipped.times(x.plus(i));
        }
        Real z = x.plus(steps).rough();
        Real constant = reals.pi().times(2).over(skipped.squared()).ln();
        return z.times(2).minus(1).times(z.ln()).plus(constant).over(2).minus(z).plus(correction(z));
    }

    /** The sum of B(2k) / (2k (2k - 1) z^(2k - 1)). The last term taken bounds the rest. */
    private static Real correction(Real z) {
        Reals reals = z.reals();
        int count = 1;
        double log2OfZ = z.log2();
        for (double size = -log2OfZ; size > -reals.bits(); count++) {
            size += Math.log(2.0 * count * (2 * count - 1)) / Math.log(2) - 2 * (LOG2_OF_TWO_PI + log2OfZ);
        }
        BigInteger[] tangents = count <= KEPT_TANGENT_NUMBERS ? TANGENT_NUMBERS : tangentNumbers(count, reals);
        Real power = z.inverse();
        Real factor = power.squared().negate();
        Real sum = reals.of(0);
        Real term = sum;
        for (int k = 1; k <= count; k++) {
            BigInteger divisor =
                    BigInteger.ONE.shiftLeft(2 * k).subtract(BigInteger.ONE).multiply(BigInteger.valueOf(2L * k - 1));
            term = power.times(reals.of(tangents[k - 1]))
                    .over(reals.of(divisor))
                    .timesTwoTo(-2L * k);
            sum = sum.plus(term);
            power = power.times(factor);
        }
        return sum.widened(term);
    }

    /** 1, 2, 16, 272…, by Brent and Harvey's recurrence. The k-th is |B(2k)| 4^k (4^k - 1) / 2k. */
    private static BigInteger[] tangentNumbers(int count, Budget budget) {
        budget.reserve(3L * count * count);
        BigInteger[] numbers = new BigInteger[count];
        numbers[0] = BigInteger.ONE;
        for (int k = 1; k < count; k++) {
            numbers[k] = WholeNumbers.multiply(numbers[k - 1], BigInteger.valueOf(k), budget);
        }
        for (int k = 1; k < count; k++) {
            budget.charge(3L * (count - k) * Costs.linear(numbers[count - 1].bitLength()));
            for (int j = k; j < count; j++) {
                numbers[j] = numbers[j - 1]
                        .multiply(BigInteger.valueOf(j - k))
                        .add(numbers[j].multiply(BigInteger.valueOf(j - k + 2L)));
            }
        }
        return numbers;
    }
}
