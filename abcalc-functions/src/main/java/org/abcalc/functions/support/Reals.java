package org.abcalc.functions.support;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.abcalc.Budget;
import org.abcalc.Call;
import org.abcalc.FunctionDefinition;
import org.abcalc.core.limit.Costs;
import org.abcalc.core.number.Arithmetic;
import org.abcalc.core.number.Digits;
import org.abcalc.core.number.Num;
import org.abcalc.core.number.real.Constants;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates a formula to the last digit, however much it cancels.
 *
 * <p>The formula is written once, in {@link Real}s. They stay exact fractions while those are short, and then become
 * ranges that track their own error. If the final range does not settle the rounding, or may hide a short exact result,
 * the formula runs again with more bits and longer fractions.
 */
public final class Reals implements Budget {
    private static final int GUARD_BITS = 56;

    /** Enough to recognize a fraction of two {@code long}s, at any precision. */
    private static final int MIN_BITS = 168;

    /** Fractions this long hold any result that the language keeps exact, unless terms cancel. */
    private static final int SHORT_FRACTION_BITS = 500;

    private static final int LONG_FRACTION_BITS = 1 << 16;

    /** A value that agrees with a tie to this many more bits counts as one. */
    private static final int TIE_BITS = 4000;

    private final Call call;
    private final Arithmetic arithmetic;
    private int bits;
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
        return new Reals(call).settle(formula);
    }

    /** Returns the body of a function that evaluates a formula. */
    public static FunctionDefinition.Body formula(BiFunction<Call, Reals, Real> formula) {
        return call -> evaluate(call, reals -> formula.apply(call, reals));
    }

    private Num settle(Function<Reals, Real> formula) {
        int needed = (int) Costs.bitsOf(arithmetic.precision());
        long mostBits = needed + TIE_BITS + 4 * Costs.bitsOf(arithmetic.maxDigits());
        for (long next = Math.max(MIN_BITS, needed + GUARD_BITS); ; next += next / 4 + 2 * (next - needed)) {
            bits = (int) next;
            Num result = attempt(formula, needed);
            if (result != null) {
                return result;
            }
            if (next > Math.min(mostBits, Integer.MAX_VALUE / 64)) {
                throw outOfRange();
            }
            longFractions = true;
        }
    }

    private @Nullable Num attempt(Function<Reals, Real> formula, int neededBits) {
        try {
            Real value = formula.apply(this);
            Fraction exact = value.isZero() ? Fraction.whole(BigInteger.ZERO) : value.fraction();
            if (exact == null) {
                return round(value, neededBits);
            }
            Num result = arithmetic.fraction(exact.top(), exact.bottom());
            return approximateInput ? arithmetic.inexact(result) : result;
        } catch (Undecided e) {
            return null;
        }
    }

    private @Nullable Num round(Real value, int neededBits) {
        Ball ball = value.ball();
        boolean settled = ball.accuracy() >= neededBits;
        if ((settled ? Math.abs(ball.ceiling()) : -ball.ceiling()) * Digits.PER_BIT > arithmetic.maxDigits() + 2.0) {
            throw outOfRange();
        }
        if (!settled) {
            return null;
        }
        DecimalRange range = DecimalRange.of(value, this);
        BigDecimal rounded = range.rounded(arithmetic.precision());
        if (rounded == null) {
            return ball.accuracy() > neededBits + TIE_BITS ? arithmetic.approximate(range.shortest()) : null;
        }
        boolean mayBeExact = droppedFraction && !longFractions && !approximateInput;
        return mayBeExact && (ball.exponent() >= 0 || range.holdsShortDecimal()) ? null : arithmetic.rounded(rounded);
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
        charge(bits < LONG_FRACTION_BITS / 4 ? Costs.division(bits) : 20 * Costs.division(bits));
        Real pi = of(Constants.pi((int) (bits * Digits.PER_BIT) + 3).decimal());
        return pi.widened(of(1).timesTwoTo(-bits));
    }

    /** Tells whether a fraction of this many bits is worth computing exactly in this run. */
    public boolean keepsExact(double size) {
        boolean keeps =
                size <= 3L * bits + (longFractions ? LONG_FRACTION_BITS + 2L * longestInput : SHORT_FRACTION_BITS);
        droppedFraction |= !keeps;
        return keeps;
    }

    int bits() {
        return bits;
    }

    boolean isFirstAttempt() {
        return !longFractions;
    }

    /** Runs one step at another working precision. */
    <T> T withBits(long stepBits, Supplier<T> step) {
        int before = bits;
        bits = (int) stepBits;
        try {
            return step.get();
        } finally {
            bits = before;
        }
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
        return Arithmetic.tooManyDigits(arithmetic.maxDigits());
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
