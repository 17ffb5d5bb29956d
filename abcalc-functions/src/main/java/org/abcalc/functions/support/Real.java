package org.abcalc.functions.support;

import java.math.BigInteger;
import org.abcalc.core.number.Arithmetic;
import org.jspecify.annotations.Nullable;

/** A real number in a formula that {@link Reals} evaluates. No operation loses track of its error. */
public final class Real {
    private final Reals reals;
    private final Form form;

    Real(Reals reals, Form form) {
        this.reals = reals;
        this.form = form;
    }

    /** Returns the evaluation that the number belongs to. */
    public Reals reals() {
        return reals;
    }

    /** Returns the exact value, or null if only a range is known. */
    public @Nullable Fraction fraction() {
        return form instanceof Fraction exact ? exact : null;
    }

    /** Tells whether the number is known to be zero. {@link #signum} insists on an answer. */
    public boolean isZero() {
        return form instanceof Fraction exact ? exact.top().signum() == 0 : ball().isZero();
    }

    /** Returns -1, 0 or 1. If that cannot be told yet, the formula starts again with more bits. */
    public int signum() {
        return form instanceof Fraction exact ? exact.top().signum() : ball().signum();
    }

    /** Returns the number with the other sign. */
    public Real negate() {
        return new Real(reals, form.negate());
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
        return form instanceof Fraction a && other.form instanceof Fraction b
                ? kept(a.plus(b, reals))
                : with(ball().plus(other.ball(), reals));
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
        if (form instanceof Fraction a) {
            return other.form instanceof Fraction b ? kept(a.times(b, reals)) : other.times(this);
        }
        if (other.form instanceof Fraction b && b.size() <= reals.bits()) {
            // Two passes with short terms cost less than one full product.
            return with(ball().times(Ball.of(b.top()), reals).over(Ball.of(b.bottom()), reals));
        }
        return with(ball().times(other.ball(), reals));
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
        return divisor.form instanceof Fraction exact
                ? times(with(exact.inverse()))
                : with(ball().over(divisor.ball(), reals));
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
        return RealSeries.exp(this);
    }

    /** Returns the natural logarithm of a positive number. */
    public Real ln() {
        return RealSeries.ln(this);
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
        return form instanceof Ball ? this : with(ball());
    }

    /** Estimates the binary logarithm of the magnitude. */
    public double log2() {
        return form instanceof Fraction exact
                ? Ball.of(exact.top()).log2() - Ball.of(exact.bottom()).log2()
                : ball().log2();
    }

    /** Returns the sign of the best estimate. */
    public int likelySign() {
        return (form instanceof Fraction exact ? exact.top() : ball().middle()).signum();
    }

    /** Returns a whole number that is nearest to the best estimate. */
    public BigInteger likelyWhole() {
        BigInteger doubled;
        if (form instanceof Fraction exact) {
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
        return form instanceof Fraction exact ? Ball.of(exact, reals) : (Ball) form;
    }

    /** Returns the best estimate, as a point without error. */
    Real middle() {
        Ball ball = ball();
        return with(new Ball(ball.middle(), 0, ball.exponent()));
    }

    Real timesTwoTo(long exponent) {
        Ball ball = ball();
        return with(new Ball(ball.middle(), ball.radius(), ball.exponent() + exponent));
    }

    /** Allows for a further error of this magnitude. */
    Real widened(Real error) {
        return with(ball().widened(error.ball(), reals));
    }

    Real with(Form other) {
        return new Real(reals, other);
    }

    private Real kept(Fraction exact) {
        return with(exact.top().signum() == 0 || reals.keepsExact(exact.size()) ? exact : Ball.of(exact, reals));
    }
}
