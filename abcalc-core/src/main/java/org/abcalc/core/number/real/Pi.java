package org.abcalc.core.number.real;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.abcalc.core.limit.Costs;
import org.abcalc.core.limit.Work;
import org.abcalc.core.number.IntegerRoots;

/** π by the Chudnovskys' series with binary splitting, which reaches the length that Sin(1E99999) needs. */
public final class Pi {
    private static final int SHORT_PLACES = 100;
    private static final int KEPT_PLACES = 5000;
    private static final BigDecimal SHORT = new BigDecimal("3.14159265358979323846264338327950288419716939937510"
            + "58209749445923078164062862089986280348253421170680");

    private static volatile BigDecimal kept = SHORT;

    /** The products and the sum over a run of terms. */
    private record Run(BigInteger p, BigInteger q, BigInteger t) {}

    private Pi() {}

    /** π to at least this many places, within two units of the last. The charge does not depend on what is kept. */
    public static BigDecimal toPlaces(int places, Work work) {
        if (places <= SHORT_PLACES) {
            return SHORT;
        }
        if (places > KEPT_PLACES) {
            return compute(places, work);
        }
        work.charge(2 * Costs.division(Work.bits(places)));
        BigDecimal known = kept;
        if (known.scale() < places) {
            known = compute(Math.min(2 * places, KEPT_PLACES), Work.FREE);
            kept = known;
        }
        return new BigDecimal(Work.FREE.timesTenTo(known.unscaledValue(), places - known.scale()), places);
    }

    private static BigDecimal compute(int places, Work work) {
        int working = places + 5;
        Run sum = run(0, working / 14 + 2, work);
        int surplus = Math.max(0, sum.q.bitLength() - Work.bits(working) - 64);
        BigInteger radicand = work.timesTenTo(BigInteger.valueOf(10_005), 2 * working);
        BigInteger factor = IntegerRoots.floor(radicand, 2, work).multiply(BigInteger.valueOf(426_880));
        BigInteger digits = work.divide(work.multiply(factor, sum.q.shiftRight(surplus)), sum.t.shiftRight(surplus));
        return new BigDecimal(digits, working);
    }

    private static Run run(long from, long to, Work work) {
        if (to - from == 1) {
            BigInteger p = BigInteger.ONE;
            BigInteger q = BigInteger.ONE;
            if (from > 0) {
                p = BigInteger.valueOf((6 * from - 5) * (2 * from - 1)).multiply(BigInteger.valueOf(1 - 6 * from));
                q = BigInteger.valueOf(from).pow(3).multiply(BigInteger.valueOf(10_939_058_860_032_000L));
            }
            return new Run(p, q, p.multiply(BigInteger.valueOf(13_591_409 + 545_140_134 * from)));
        }
        long middle = (from + to) / 2;
        Run left = run(from, middle, work);
        Run right = run(middle, to, work);
        return new Run(
                work.multiply(left.p, right.p),
                work.multiply(left.q, right.q),
                work.multiply(left.t, right.q).add(work.multiply(left.p, right.t)));
    }
}
