package org.abcalc.core.number;

/**
 * The sine and cosine of one angle in {@link Wide}: a table of 128 steps to the right angle, and series for the rest.
 * The table costs 300 products, on first use.
 */
final class WideCircle {
    /** Right angles in a radian. */
    static final Wide TWO_OVER_PI = new Wide(0x145F306DC9C882A5L, 0x3F84EAFA3EA69BBL, 0x81B6C52B3278872L, -1);

    /**
     * The absolute error for an angle below one right angle; it doubles with the angle. The table's 64 rotations each
     * add 6u and a series' tail of 2^-166.8, making 2^-160.2; the rest is below 2^-164.
     */
    private static final int GOOD_BITS = 159;

    private static final int STEP_BITS = 7;
    private static final int STEPS = 1 << STEP_BITS;
    private static final Wide STEP = TWO_OVER_PI.reciprocal().timesTwoTo(-STEP_BITS);
    private static final Wide[] COSINE_SERIES = WideExponential.inverseFactorials(0, 2, 9);
    private static final Wide[] SINE_SERIES = WideExponential.inverseFactorials(1, 2, 9);
    private static final Wide[] SINES = sines();

    private final long steps;
    private final int lostBits;
    private final Wide restSine;
    private final Wide restCosine;

    /** Takes a positive angle below 2^40, counted in right angles and good to 166 bits. */
    WideCircle(Wide rightAngles) {
        Wide scaled = rightAngles.timesTwoTo(STEP_BITS);
        steps = scaled.floor();
        lostBits = Math.max(0, rightAngles.exponent() + 1);
        Wide rest = scaled.plus(Wide.of(-steps)).times(STEP);
        Wide negatedSquare = rest.times(rest).negate();
        restSine = rest.times(negatedSquare.polynomial(SINE_SERIES));
        restCosine = negatedSquare.polynomial(COSINE_SERIES);
    }

    private static Wide[] sines() {
        Wide negatedSquare = STEP.times(STEP).negate();
        Wide sine = STEP.times(negatedSquare.polynomial(SINE_SERIES));
        Wide cosine = negatedSquare.polynomial(COSINE_SERIES);
        Wide[] table = new Wide[STEPS + 1];
        table[0] = Wide.ZERO;
        table[STEPS] = Wide.ONE;
        for (int i = 1; i <= STEPS / 2; i++) {
            Wide lastSine = table[i - 1];
            Wide lastCosine = table[STEPS - i + 1];
            table[i] = lastSine.times(cosine).plus(lastCosine.times(sine));
            table[STEPS - i] = lastCosine.times(cosine).minus(lastSine.times(sine));
        }
        return table;
    }

    Estimate sine() {
        return sineAfter(steps);
    }

    Estimate cosine() {
        return sineAfter(steps + STEPS);
    }

    private Estimate sineAfter(long wholeSteps) {
        Wide value = tabled(wholeSteps)
                .times(restCosine)
                .plus(tabled(wholeSteps + STEPS).times(restSine));
        // Before the first step nothing cancels, so the error is relative.
        return steps == 0 ? new Estimate(value, GOOD_BITS) : Estimate.absolute(value, GOOD_BITS - lostBits);
    }

    private static Wide tabled(long wholeSteps) {
        int index = (int) wholeSteps & (2 * STEPS - 1);
        Wide magnitude = SINES[Math.min(index, 2 * STEPS - index)];
        return (wholeSteps & 2 * STEPS) == 0 ? magnitude : magnitude.negate();
    }
}
