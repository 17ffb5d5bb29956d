package org.abcalc.functions.support;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.abcalc.Budget;
import org.abcalc.Call;
import org.abcalc.FunctionDefinition;
import org.abcalc.core.limit.Costs;
import org.abcalc.core.number.Arithmetic;
import org.abcalc.core.number.Num;
import org.abcalc.core.number.real.Ball;
import org.abcalc.core.number.real.CorrectRounding;
import org.abcalc.core.number.real.DecimalRange;
import org.abcalc.core.number.real.Undecided;
import org.abcalc.core.number.real.WorkingPrecision;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates a formula to the last digit, however much it cancels.
 *
 * <p>The formula is written once, in {@link Real}s. They stay exact fractions while those are short, and then become
 * ranges that track their own error. If the final range does not settle the rounding, or may hide a short exact result,
 * the formula runs again with more bits and longer fractions.
 */
public final class Reals implements Budget {
    /** Fractions this long hold any result that the language keeps exact, unless terms cancel. */
    private static final int SHORT_FRACTION_BITS = 500;

    private static final int LONG_FRACTION_BITS = 1 << 16;

    private final Call call;
    private final Arithmetic arithmetic;
    private @Nullable WorkingPrecision precision;
    private boolean longFractions;
    private boolean droppedFraction;
    private boolean approximateInput;
    private int longestInput;

    private Reals(Call call) {
        this.call = call;
        this.arithmetic = Arithmetic.of(call);
    }

    /** Returns the formula's value: exact if it and all inputs are, otherwise correctly rounded. */
    public static Num evaluate(Call call, Function<Reals, Real> formula) {
        Reals reals = new Reals(call);
        return CorrectRounding.settle(reals.arithmetic, precision -> reals.attempt(formula, precision));
    }

    /** Returns the body of a function that evaluates a formula. */
    public static FunctionDefinition.Body formula(BiFunction<Call, Reals, Real> formula) {
        return call -> evaluate(call, reals -> formula.apply(call, reals));
    }

    private @Nullable Num attempt(Function<Reals, Real> formula, WorkingPrecision next) {
        // Only the first attempt does without long fractions.
        longFractions = precision != null;
        precision = next;
        Real value = formula.apply(this);
        Fraction exact = value.isZero() ? Fraction.whole(BigInteger.ZERO) : value.fraction();
        if (exact == null) {
            return round(value.ball());
        }
        return approximateInput
                ? arithmetic.divide(Num.rounded(new BigDecimal(exact.top())), Num.of(exact.bottom()))
                : arithmetic.fraction(exact.top(), exact.bottom());
    }

    private @Nullable Num round(Ball ball) {
        if (CorrectRounding.underflows(ball, arithmetic)) {
            return Arithmetic.underflow();
        }
        DecimalRange range = CorrectRounding.toDecimal(ball, arithmetic);
        BigDecimal rounded = range.rounded(arithmetic.precision());
        if (rounded == null) {
            boolean isTie = ball.accuracy() > Costs.bitsOf(arithmetic.precision()) + CorrectRounding.MAX_TIE_BITS;
            return isTie ? arithmetic.approximate(ExactRoots.shortDecimalIn(range)) : null;
        }
        boolean mayBeExact = droppedFraction && !longFractions && !approximateInput;
        return mayBeExact && (ball.exponent() >= 0 || ExactRoots.holdsShortDecimal(range))
                ? null
                : arithmetic.rounded(rounded);
    }

    /** Returns an argument of type NUMBER or INTEGER. */
    public Real argument(int index) {
        return of(Arguments.number(call, index));
    }

    /** Returns an input. An approximate one makes the result approximate. */
    public Real of(Num x) {
        noteInput(x);
        Fraction fraction = Fraction.of(x, this);
        longestInput = Math.max(longestInput, fraction.size());
        return new Real(this, fraction);
    }

    /** Returns a whole number. */
    public Real of(long whole) {
        return of(BigInteger.valueOf(whole));
    }

    /** Returns a whole number. */
    public Real of(BigInteger whole) {
        return new Real(this, Fraction.whole(whole));
    }

    /** Returns a decimal. */
    public Real of(BigDecimal decimal) {
        return new Real(this, Fraction.of(decimal, this));
    }

    /** Takes note of an input that the formula uses without {@link #of(Num)}. */
    public void noteInput(Num x) {
        approximateInput |= !x.isExact();
    }

    /** Returns π. */
    public Real pi() {
        return new Real(this, precision().pi());
    }

    /** Tells whether a fraction of this many bits is worth computing exactly in this run. */
    public boolean keepsExact(double size) {
        boolean keeps =
                size <= 3L * bits() + (longFractions ? LONG_FRACTION_BITS + 2L * longestInput : SHORT_FRACTION_BITS);
        droppedFraction |= !keeps;
        return keeps;
    }

    WorkingPrecision precision() {
        return Objects.requireNonNull(precision);
    }

    int bits() {
        return precision().bits();
    }

    boolean isFirstAttempt() {
        return !longFractions;
    }

    /** Runs one step at another working precision. */
    <T> T withBits(long stepBits, Supplier<T> step) {
        return precision().withBits(stepBits, step);
    }

    /** Tells whether a value can be shown to be exactly zero, with fractions as long as they may get. */
    boolean provesZero(Supplier<Real> value) {
        boolean before = longFractions;
        longFractions = true;
        try {
            return value.get().isZero();
        } catch (Undecided e) {
            return false;
        } finally {
            longFractions = before;
        }
    }

    RuntimeException outOfRange() {
        return precision().outOfRange();
    }

    @Override
    public void charge(long steps) {
        call.charge(steps);
    }

    @Override
    public void reserve(long bytes) {
        call.reserve(bytes);
    }
}
