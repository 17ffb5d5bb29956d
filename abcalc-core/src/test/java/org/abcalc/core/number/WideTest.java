package org.abcalc.core.number;

import static org.assertj.core.api.Assertions.assertThat;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.abcalc.core.limit.Work;
import org.abcalc.core.number.real.Logarithms;
import org.junit.jupiter.api.Test;

/** The stated error bounds themselves: rounded results would show a false one only once in billions of tries. */
class WideTest {
    private static final int COUNT = Samples.COUNT / 2;
    private static final MathContext FINE = new MathContext(70);
    private static final Arithmetic GENERAL = new Arithmetic(70, 1_000_000, Work.FREE.budget());

    private final Samples samples = new Samples(4);

    @Test
    void readingProductsQuotientsAndRoots() {
        for (int i = 0; i < COUNT; i++) {
            BigDecimal decimal = samples.signed(60, -190, 190);
            Wide a = WideDecimals.read(Num.of(decimal));
            Wide b = WideDecimals.read(Num.of(samples.signed(60, -9, 9)));
            assertWithin(new Estimate(a, WideDecimals.INPUT_BITS), decimal);
            assertWithin(new Estimate(a.times(b), 177), value(a).multiply(value(b)));
            assertWithin(new Estimate(a.over(b), 174), value(a).divide(value(b), FINE));
            assertWithin(new Estimate(a.reciprocal(), 175), BigDecimal.ONE.divide(value(a), FINE));
            assertWithin(new Estimate(a.abs().sqrt(), 174), value(a).abs().sqrt(FINE));
        }
    }

    @Test
    void powers() {
        for (int i = 0; i < COUNT; i++) {
            Wide base = WideDecimals.read(Num.of(samples.positive(34, -2, 2)));
            int bits = samples.between(1, 10);
            int count = samples.between(1, 1 << bits);
            assertWithin(
                    new Estimate(base.power(count), 177 - bits), value(base).pow(count, FINE));
        }
    }

    @Test
    void exponentialAndLogarithm() {
        for (int i = 0; i < COUNT; i++) {
            Wide x = WideDecimals.read(Num.of(samples.signed(34, -9, 2)));
            assertWithin(
                    new Estimate(WideExponential.exp(x), WideExponential.GOOD_BITS),
                    Logarithms.exp(Num.of(value(x)), GENERAL).decimal());
            Num y = Num.of(samples.positive(34, -200, 200));
            assertWithin(
                    Estimate.absolute(WideExponential.ln(WideDecimals.read(y)), WideExponential.GOOD_BITS),
                    Logarithms.ln(y, GENERAL).decimal());
        }
    }

    @Test
    void sineAndCosine() {
        for (int i = 0; i < COUNT; i++) {
            Num x = Num.of(samples.positive(34, i % 2 == 0 ? -1 : -20, i % 2 == 0 ? 0 : 9));
            WideCircle circle = new WideCircle(WideDecimals.read(x).times(WideCircle.TWO_OVER_PI));
            assertWithin(circle.sine(), BigDecimalMath.sin(x.decimal(), FINE));
            assertWithin(circle.cosine(), BigDecimalMath.cos(x.decimal(), FINE));
        }
    }

    private static void assertWithin(Estimate estimate, BigDecimal truth) {
        if (estimate.goodBits() > 0) {
            assertThat(value(estimate.value()).subtract(truth).abs())
                    .as("%s to %s bits", truth, estimate.goodBits())
                    .isLessThanOrEqualTo(
                            truth.abs().multiply(BigDecimal.valueOf(2).pow(-estimate.goodBits(), FINE)));
        }
    }

    private static BigDecimal value(Wide x) {
        BigInteger mantissa = BigInteger.valueOf(x.high())
                .shiftLeft(120)
                .add(BigInteger.valueOf(x.middle()).shiftLeft(60))
                .add(BigInteger.valueOf(x.low()));
        return new BigDecimal(mantissa).multiply(BigDecimal.valueOf(2).pow(x.exponent() - 180, FINE), FINE);
    }
}
