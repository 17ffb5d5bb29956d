package org.abcalc.core.number;

/** The exponential and the logarithm in {@link Wide}. The tables cost 150 products, on first use. */
final class WideExponential {
    /**
     * {@link #exp} is within {@code 2^-GOOD_BITS} relatively and {@link #ln} absolutely, besides what the argument's
     * error causes. The tables' 4096 steps of 4u each make 2^-163, and the series' tail is below 2^-178.
     */
    static final int GOOD_BITS = 160;

    /** Arguments of {@link #exp} must have an exponent below this. */
    static final int ARGUMENT_BITS = 19;

    private static final int STEP_BITS = 6;
    private static final int STEPS = 1 << STEP_BITS;
    private static final Wide LN_2 = new Wide(0x162E42FEFA39EF35L, 0x793C7673007E5EDL, 0x5E81E6864CE5317L, -1);
    private static final Wide STEP = LN_2.timesTwoTo(-2 * STEP_BITS);
    private static final Wide PER_STEP = STEP.reciprocal();
    private static final Wide THIRD = Wide.of(3).reciprocal();
    private static final Wide[] SERIES = inverseFactorials(0, 1, 12);
    private static final Wide[] FINE = powers(STEP.polynomial(SERIES));
    private static final Wide[] COARSE = powers(FINE[STEPS]);

    private WideExponential() {}

    /** Coefficients for {@link Wide#polynomial}: 1/first!, 1/(first + stride)! and so on, up to 1/20!. */
    static Wide[] inverseFactorials(int first, int stride, int count) {
        Wide[] result = new Wide[count];
        long factorial = 1;
        int n = 0;
        for (int i = 0; i < count; i++) {
            while (n < first + i * stride) {
                factorial *= ++n;
            }
            result[i] = (factorial == 1 ? Wide.ONE : Wide.of(factorial).reciprocal()).alignedTo(0);
        }
        return result;
    }

    private static Wide[] powers(Wide base) {
        Wide[] table = new Wide[STEPS + 1];
        table[0] = Wide.ONE;
        for (int i = 1; i <= STEPS; i++) {
            table[i] = table[i - 1].times(base);
        }
        return table;
    }

    /** The reduction adds 8u of the argument to the argument's error. */
    static Wide exp(Wide x) {
        Wide steps = x.times(PER_STEP);
        long whole = steps.floor();
        Wide rest = steps.plus(Wide.of(-whole)).times(STEP);
        Wide tabled = COARSE[(int) (whole >> STEP_BITS) & (STEPS - 1)].times(FINE[(int) whole & (STEPS - 1)]);
        return tabled.times(rest.polynomial(SERIES)).timesTwoTo((int) (whole >> (2 * STEP_BITS)));
    }

    /** For x between 2^-2000 and 2^2000, where the guess is off by d &lt; 2^-41, and three terms of ln(1 + d) do. */
    static Wide ln(Wide x) {
        double guess = Math.log(x.mantissa()) + x.exponent() * 0.6931471805599453;
        Wide d = x.times(exp(Wide.ofGuess(-guess))).minus(Wide.ONE);
        Wide tail = d.times(d).times(d.times(THIRD).minus(Wide.ONE.timesTwoTo(-1)));
        return Wide.ofGuess(guess).plus(d.plus(tail));
    }
}
