package org.abcalc.functions.support;

import java.math.BigInteger;
import java.util.Objects;
import org.abcalc.core.number.Arithmetic;
import org.abcalc.core.number.real.Ball;
import org.abcalc.core.number.real.Elementary;
import org.abcalc.core.number.real.Undecided;
import org.jspecify.annotations.Nullable;

/**
 * A real number in a formula that {@link Reals} evaluates: an exact {@link Fraction} while that is short, and otherwise
 * a {@link Ball}, which keeps track of its error.
 */
public final class Real {
    private final Reals reals;
    private final @Nullable Fraction exact;
    private final @Nullable Ball range;

    Real(Reals reals, Fraction exact) {
        this.reals = reals;
        this.exact = exact;
        this.range = null;
    }

    Real(Reals reals, Ball range) {
        this.reals = reals;
        this.exact = null;
        this.range = range;
    }

    /** Returns the evaluation that the number belongs to. */
    public Reals reals() {
        return reals;
    }

    /** Returns the exact value, or null if only a range is known. */
    public @Nullable Fraction fraction() {
        return exact;
    }

    /** Tells whether the number is known to be zero. {@link #signum} insists on an answer. */
    public boolean isZero() {
        return exact != null ? exact.top().signum() == 0 : ball().isZero();
    }

    /** Returns -1, 0 or 1. If that cannot be told yet, the formula starts again with more bits. */
    public int signum() {
        return exact != null ? exact.top().signum() : ball().signum();
    }

    /** Returns the number with the other sign. */
    public Real negate() {
        return exact != null ? with(exact.negate()) : with(ball().negate());
    }

    /** Returns the number without its sign. */
    public Real abs() {
        return likelySign() < 0 ? negate() : this;
    }

    /** Returns the sum. */
    public Real plus(Real other) {
        if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        }
        return exact != null && other.exact != null
                ? kept(exact.plus(other.exact, reals))
                : with(ball().plus(other.ball()));
    }

    /** Returns the sum. */
    public Real plus(long whole) {
        return plus(reals.of(whole));
    }

    /** Returns the difference. */
    public Real minus(Real other) {
        return plus(other.negate());
    }

    /** Returns the difference. */
    public Real minus(long whole) {
        return plus(-whole);
    }

    /** Returns 1 minus the number. */
    public Real complement() {
        return negate().plus(1);
    }

    /** Returns the product. Zero times anything is exactly zero. */
    public Real times(Real other) {
        if (isZero() || other.isZero()) {
            return reals.of(0);
        }
        Fraction factor = other.exact;
        if (exact != null) {
            return factor != null ? kept(exact.times(factor, reals)) : other.times(this);
        }
        if (factor != null && factor.size() <= reals.bits()) {
            // Two passes with short terms cost less than one full product.
            return with(ball().times(ball(factor.top())).over(ball(factor.bottom())));
        }
        return with(ball().times(other.ball()));
    }

    /** Returns the product. */
    public Real times(long whole) {
        return times(reals.of(whole));
    }

    /** Returns the quotient. */
    public Real over(Real divisor) {
        if (divisor.isZero()) {
            throw Arithmetic.divisionByZero();
        }
        return divisor.exact != null ? times(with(divisor.exact.inverse())) : with(ball().over(divisor.ball()));
    }

    /** Returns the quotient. */
    public Real over(long divisor) {
        return over(reals.of(divisor));
    }

    /** Returns 1 over the number. */
    public Real inverse() {
        return reals.of(1).over(this);
    }

    /** Returns the number times itself. */
    public Real squared() {
        return times(this);
    }

    /** Returns a whole power. */
    public Real power(long exponent) {
        return RealPowers.power(this, exponent);
    }

    /** Returns any power. A negative number needs a whole exponent. */
    public Real power(Real exponent) {
        return RealPowers.power(this, exponent);
    }

    /** Returns the square root of a number that is not negative. */
    public Real sqrt() {
        return RealPowers.sqrt(this);
    }

    /** Returns e to this power. */
    public Real exp() {
        return isZero() ? reals.of(1) : with(Elementary.exp(ball()));
    }

    /** Returns the natural logarithm of a positive number. */
    public Real ln() {
        Real excess = minus(1);
        return excess.isZero() ? reals.of(0) : with(Elementary.ln(ball(), excess.ball()));
    }

    /** Returns the logarithm of a positive number to a positive base other than 1. */
    public Real log(Real base) {
        Real quotient = ln().over(base.ln());
        return ExactRoots.recognize(quotient, exponent -> base.power(exponent).minus(this));
    }

    /** Returns the nearest whole number; a half goes away from zero. */
    public Real rounded() {
        Real nearest = reals.of(likelyWhole());
        Real offset = minus(nearest);
        int beyondHalf = offset.abs().times(2).minus(1).signum();
        return beyondHalf > 0 || (beyondHalf == 0 && offset.signum() == signum())
                ? nearest.plus(offset.signum())
                : nearest;
    }

    /** Gives up exactness, where the result is irrational anyway and fractions would only cost time. */
    public Real rough() {
        return exact == null ? this : with(ball());
    }

    /** Estimates the binary logarithm of the magnitude. */
    public double log2() {
        return exact != null ? ball(exact.top()).log2() - ball(exact.bottom()).log2() : ball().log2();
    }

    /** Returns the sign of the best estimate. */
    public int likelySign() {
        return (exact != null ? exact.top() : ball().middle()).signum();
    }

    /** Returns a whole number that is nearest to the best estimate. */
    public BigInteger likelyWhole() {
        BigInteger doubled;
        if (exact != null) {
            doubled = WholeNumbers.divide(exact.top().abs().shiftLeft(1), exact.bottom(), reals)[0];
        } else if (ball().exponent() >= 0 && ball().radius() > 0) {
            throw new Undecided();
        } else {
            doubled = ball().middle().abs().shiftLeft((int) Math.max(ball().exponent() + 1, -Integer.MAX_VALUE));
        }
        BigInteger whole = doubled.add(BigInteger.ONE).shiftRight(1);
        return likelySign() < 0 ? whole.negate() : whole;
    }

    Ball ball() {
        return exact != null ? ball(exact.top()).over(ball(exact.bottom())) : Objects.requireNonNull(range);
    }

    private Ball ball(BigInteger whole) {
        return reals.precision().of(whole);
    }

    /** Returns the best estimate, as a point without error. */
    Real middle() {
        Ball ball = ball();
        return with(ball(ball.middle()).timesTwoTo(ball.exponent()));
    }

    Real timesTwoTo(long exponent) {
        return with(ball().timesTwoTo(exponent));
    }

    /** Allows for a further error of this magnitude. */
    Real widened(Real error) {
        return with(ball().widened(error.ball()));
    }

    Real with(Fraction other) {
        return new Real(reals, other);
    }

    Real with(Ball other) {
        return new Real(reals, other);
    }

    private Real kept(Fraction result) {
        Real real = with(result);
        return real.isZero() || reals.keepsExact(result.size()) ? real : real.rough();
    }
}
