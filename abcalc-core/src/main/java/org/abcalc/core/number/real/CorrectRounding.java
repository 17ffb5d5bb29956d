package org.abcalc.core.number.real;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.abcalc.core.number.Arithmetic;
import org.abcalc.core.number.Num;
import org.abcalc.core.number.Rounded;

/**
 * Rounds a real number correctly by computing it with more and more guard digits, until all the values that its error
 * allows round alike.
 *
 * <pre>{@code
 * CorrectRounding.round(m, real -> real.exp(real.sqrt(real.of(x))))
 * }</pre>
 */
public final class CorrectRounding {
    /** How many of the working digits a {@link Formula} may get wrong. */
    public static final int SPOILED_DIGITS = 4;

    private static final int FIRST_GUARD = 10;

    /** A value that agrees with a tie to this many more digits counts as one, which ends the search for a real tie. */
    private static final int LAST_GUARD = 640;

    /** Computes one real number at any working precision. */
    @FunctionalInterface
    public interface Formula {
        /**
         * Returns the number, within {@code 10^(SPOILED_DIGITS - real.digits())} of itself. A formula that cancels more
         * than that uses {@link RealMath#more}. Zero is taken to be exactly zero.
         */
        BigDecimal at(RealMath real);
    }

    private CorrectRounding() {}

    /** Returns the formula's value as an approximate number, rounded half even to the arithmetic's precision. */
    public static Num round(Arithmetic m, Formula formula) {
        return round(m, RoundingMode.HALF_EVEN, formula);
    }

    /**
     * The same for a value that may hug a tie on a known side, as the sine of a tiny x lies just inside x.
     *
     * @param nearTie what to do with a value that cannot be told from a tie: HALF_DOWN, HALF_UP or HALF_EVEN
     */
    public static Num round(Arithmetic m, RoundingMode nearTie, Formula formula) {
        int precision = m.precision();
        MathContext target = Rounded.context(precision);
        for (int guard = FIRST_GUARD; ; guard *= 4) {
            RealMath real = new RealMath(precision + guard, m);
            BigDecimal value = real.round(formula.at(real));
            BigDecimal error = value.scaleByPowerOfTen(SPOILED_DIGITS - real.digits());
            BigDecimal inner = real.subtract(value, error).round(target);
            if (inner.compareTo(real.add(value, error).round(target)) == 0) {
                return m.rounded(inner);
            }
            if (guard >= LAST_GUARD) {
                BigDecimal tie = value.round(Rounded.context(precision + 1));
                return m.rounded(tie.round(new MathContext(precision, nearTie)));
            }
        }
    }
}
