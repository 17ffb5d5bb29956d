package org.abcalc.functions.support;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.abcalc.core.limit.Costs;
import org.abcalc.core.number.Arithmetic;
import org.abcalc.core.number.Num;

/**
 * Rounding as functions do it, which allows for what an approximate number does not know. Its last digit must not decide
 * a whole step, and digits of its whole part that were never computed must not pass for exact.
 */
public final class Rounding {
    /** With fewer digits, a number that is near a step may well be meant to miss it. */
    private static final int LEAST_PRECISION_TO_FORGIVE = 20;

    private Rounding() {}

    /** Rounds to decimal places, taking the number as it stands. */
    public static Num toPlaces(Num x, int places, RoundingMode mode, Arithmetic m) {
        Num result = m.round(x, places, mode);
        return x.isExact() || lastPlace(x, m) <= Math.max(0, -(long) places) ? result : m.inexact(result);
    }

    /** Rounds up or down to decimal places. An approximate number that all but stands on a step stays on it. */
    public static Num directedToPlaces(Num x, int places, RoundingMode mode, Arithmetic m) {
        Num result = toPlaces(x, places, mode, m);
        if (x.isExact() || x.signum() == 0 || m.precision() < LEAST_PRECISION_TO_FORGIVE) {
            return result;
        }
        BigDecimal decimal = x.decimal();
        int lastPlace = lastPlace(x, m);
        long stepPlace = -(long) places;
        if (stepPlace <= lastPlace || stepPlace > decimal.precision() - decimal.scale()) {
            return result;
        }
        m.charge(Costs.linear(Costs.bitsOf(m.precision())));
        BigDecimal moved = result.decimal().subtract(decimal);
        BigDecimal back = BigDecimal.valueOf(-moved.signum(), places);
        BigDecimal slack = slack(lastPlace);
        boolean overshot =
                moved.abs().compareTo(slack) > 0 && moved.add(back).abs().compareTo(slack) <= 0;
        return overshot ? m.exact(result.decimal().add(back)) : result;
    }

    /** Returns the multiple at or beyond x, or the one short of it. The same holds for a number all but on a step. */
    public static Num directedToMultiple(Num x, Num multiple, boolean awayFromZero, Arithmetic m) {
        Num rest = m.remainder(asItStands(x, m), multiple).abs();
        boolean away = awayFromZero && rest.signum() != 0;
        if (!(x.isExact() && multiple.isExact()) && m.precision() >= LEAST_PRECISION_TO_FORGIVE) {
            Num slack = Num.of(slack(lastPlace(x, m)));
            boolean nearInner = m.compare(rest, slack) <= 0;
            boolean nearOuter = m.compare(m.subtract(multiple.abs(), rest), slack) <= 0;
            away = nearInner == nearOuter ? away : nearOuter;
        }
        return multiple(x, multiple, away, m);
    }

    /** Returns the nearest multiple; a half goes away from zero. */
    public static Num toNearestMultiple(Num x, Num multiple, Arithmetic m) {
        Num rest = m.remainder(asItStands(x, m), multiple);
        return multiple(x, multiple, m.compare(m.add(rest, rest).abs(), multiple.abs()) >= 0, m);
    }

    private static Num multiple(Num x, Num multiple, boolean awayFromZero, Arithmetic m) {
        Num count = m.quotient(asItStands(x, m), multiple);
        if (awayFromZero) {
            count = m.add(count, Num.of(x.signum() == multiple.signum() ? 1 : -1));
        }
        Num result = m.multiply(count, multiple);
        int lastPlace = x.isExact() ? 0 : lastPlace(x, m);
        boolean unknown = lastPlace > 0 && m.compare(multiple.abs(), Num.of(BigDecimal.valueOf(1, -lastPlace))) < 0;
        return unknown ? m.inexact(result) : result;
    }

    private static Num asItStands(Num x, Arithmetic m) {
        return x.isExact() ? x : m.exact(x.decimal());
    }

    /** Returns the power of ten that the last digit counts: -33 for π at 34 digits. */
    private static int lastPlace(Num x, Arithmetic m) {
        BigDecimal decimal = x.isExact() ? x.toDecimal(m.precision()) : x.decimal();
        return -decimal.scale() - Math.max(0, m.precision() - decimal.precision());
    }

    /** Returns ten units in the last place. */
    private static BigDecimal slack(int lastPlace) {
        return BigDecimal.valueOf(1, -lastPlace - 1);
    }
}
