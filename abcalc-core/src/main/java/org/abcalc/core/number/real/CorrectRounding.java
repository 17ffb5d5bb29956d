package org.abcalc.core.number.real;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.Function;
import org.abcalc.core.limit.Costs;
import org.abcalc.core.number.Arithmetic;
import org.abcalc.core.number.Digits;
import org.abcalc.core.number.Num;
import org.abcalc.core.number.Rounded;
import org.jspecify.annotations.Nullable;

/**
 * Rounds a real number correctly by computing it as a {@link Ball} with more and more bits, until all of the ball rounds
 * alike.
 *
 * <pre>{@code
 * CorrectRounding.round(m, p -> Elementary.exp(p.of(x).sqrt()))
 * }</pre>
 */
public final class CorrectRounding {
    /** No search for a tie needs more than this many bits beyond the precision. */
    public static final int MAX_TIE_BITS = 4000;

    /** {@link #round} takes a value for a tie if the two agree to this many digits beyond the precision. */
    private static final int TIE_DIGITS = 636;

    private static final int GUARD_BITS = 56;

    /** Enough to recognize a fraction of two {@code long}s, at any precision. */
    private static final int MIN_BITS = 168;

    private CorrectRounding() {}

    /** Repeats an attempt with more bits for as long as it returns null or throws {@link Undecided}. */
    public static Num settle(Arithmetic m, Function<WorkingPrecision, @Nullable Num> attempt) {
        long needed = Costs.bitsOf(m.precision());
        long mostBits = Math.min(needed + MAX_TIE_BITS + 4 * Costs.bitsOf(m.maxDigits()), Integer.MAX_VALUE / 64);
        for (long bits = Math.max(MIN_BITS, needed + GUARD_BITS); ; bits += bits / 4 + 2 * (bits - needed)) {
            Num result;
            try {
                result = attempt.apply(new WorkingPrecision(m, (int) bits));
            } catch (Undecided e) {
                result = null;
            }
            if (result != null) {
                return result;
            }
            if (bits > mostBits) {
                throw Arithmetic.tooManyDigits(m.maxDigits());
            }
        }
    }

    /** Tells whether all of an attempt's result is too small to write. */
    public static boolean underflows(Ball result, Arithmetic m) {
        return m.underflows(result.ceiling() * Digits.PER_BIT);
    }

    /** Converts a result that does not underflow to decimal. It must be within the limit, and known to the precision. */
    public static DecimalRange toDecimal(Ball result, Arithmetic m) {
        boolean known = result.accuracy() >= Costs.bitsOf(m.precision());
        if (!known) {
            throw new Undecided();
        }
        m.checkDigits(Math.max(0, result.ceiling() * Digits.PER_BIT - 2));
        return DecimalRange.of(result);
    }

    /** Returns the formula's value, which is not zero, as an approximate number rounded half even. */
    public static Num round(Arithmetic m, Function<WorkingPrecision, Ball> formula) {
        return round(m, RoundingMode.HALF_EVEN, formula);
    }

    /**
     * Does the same for a value that may lie very near a tie on a known side, as the sine of a tiny x lies just below x.
     *
     * @param nearTie what to do with a value that cannot be told from a tie: HALF_DOWN, HALF_UP or HALF_EVEN
     */
    public static Num round(Arithmetic m, RoundingMode nearTie, Function<WorkingPrecision, Ball> formula) {
        int digits = m.precision();
        return settle(m, p -> {
            Ball result = formula.apply(p);
            if (underflows(result, m)) {
                return Arithmetic.underflow();
            }
            DecimalRange range = toDecimal(result, m);
            BigDecimal value = range.middle();
            BigDecimal tieRadius = value.abs().scaleByPowerOfTen(-digits - TIE_DIGITS);
            boolean last = range.radius().compareTo(tieRadius) <= 0;
            BigDecimal rounded = (last ? new DecimalRange(value, tieRadius) : range).rounded(digits);
            if (rounded == null && last) {
                rounded = value.round(Rounded.context(digits + 1)).round(new MathContext(digits, nearTie));
            }
            return rounded == null ? null : m.rounded(rounded);
        });
    }
}
