package org.abcalc.functions.financial;

import org.abcalc.functions.support.Real;

/**
 * Equal payments at a fixed rate, tied to the present and future value by
 * {@code pv g^n + pmt (1 + rate type) (g^n - 1) / rate + fv = 0}, where g is 1 + rate.
 *
 * <p>The formulas keep the power apart from what multiplies it, so that a case such as an interest-only loan comes out
 * exact at any length. Where they can, they use only powers below 1, which cannot overflow.
 *
 * @param factor g, which near a rate of -100% has digits that the rate lacks
 * @param inAdvance whether a payment is due at the start of its period
 */
record Annuity(Real rate, Real factor, Real periods, boolean inAdvance) {
    Annuity(Real rate, Real periods, boolean inAdvance) {
        this(rate, rate.plus(1), periods, inAdvance);
    }

    Real futureValue(Real payment, Real present) {
        return carried(present, payment, periods).negate();
    }

    Real presentValue(Real payment, Real future) {
        return carried(future.negate(), payment, periods.negate());
    }

    /** Is zero when the three amounts fit together. */
    Real imbalance(Real payment, Real present, Real future) {
        return grows() ? present.minus(presentValue(payment, future)) : future.minus(futureValue(payment, present));
    }

    Real payment(Real present, Real future) {
        Real total = present.plus(future);
        if (rate.isZero()) {
            return total.over(periods).negate();
        }
        boolean grows = grows();
        Real small = growth(grows ? periods.negate() : periods);
        Real repaid = total.times(small.over(small.complement()));
        return timed(rate).times(grows ? present.plus(repaid).negate() : future.plus(repaid));
    }

    /** The interest in the payment with this number, which counts from 1. */
    Real interest(Real period, Real present, Real future) {
        if (paysNoInterest(period)) {
            return rate.reals().of(0);
        }
        Real repaid = present.plus(future).times(shareRepaid(rate.reals().of(0), period.minus(1)));
        return timed(rate).times(repaid.minus(present));
    }

    /** The principal in a run of payments, both ends included. */
    Real principal(Real first, Real last, Real present, Real future) {
        Real total = timed(present.plus(future)).negate();
        return paysNoInterest(first)
                ? payment(present, future).plus(total.times(shareRepaid(first, last)))
                : total.times(shareRepaid(first.minus(1), last));
    }

    /** The interest in a run of payments on a loan that they pay off. */
    Real totalInterest(Real first, Real last, Real present) {
        Real from = paysNoInterest(first) ? first.plus(1) : first;
        Real nothing = rate.reals().of(0);
        return payment(present, nothing).times(last.minus(from).plus(1)).minus(principal(from, last, present, nothing));
    }

    /** What a balance becomes over some time, or was before if the time is negative. */
    private Real carried(Real balance, Real payment, Real time) {
        if (rate.isZero()) {
            return balance.plus(payment.times(time));
        }
        Real perpetuity = perpetuity(payment, rate, factor, inAdvance);
        Real growing = balance.plus(perpetuity);
        return growing.isZero() ? balance : growing.times(growth(time)).minus(perpetuity);
    }

    /** The capital whose interest is the payment. */
    static Real perpetuity(Real payment, Real rate, Real factor, boolean inAdvance) {
        return (inAdvance ? payment.times(factor) : payment).over(rate);
    }

    /** {@code (g^to - g^from) / (g^n - 1)}. */
    private Real shareRepaid(Real from, Real to) {
        Real length = to.minus(from);
        if (rate.isZero() || length.isZero() || length.minus(periods).isZero()) {
            return length.over(periods);
        }
        return grows()
                ? growth(to.minus(periods))
                        .times(growth(length.negate()).complement())
                        .over(growth(periods.negate()).complement())
                : growth(from)
                        .times(growth(length).complement())
                        .over(growth(periods).complement());
    }

    private boolean paysNoInterest(Real period) {
        return inAdvance && period.minus(1).signum() == 0;
    }

    private boolean grows() {
        return rate.likelySign() * periods.likelySign() > 0;
    }

    private Real growth(Real time) {
        return factor.power(time);
    }

    private Real timed(Real amount) {
        return inAdvance ? amount.over(factor) : amount;
    }
}
