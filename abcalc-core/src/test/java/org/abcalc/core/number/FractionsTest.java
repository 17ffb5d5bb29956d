package org.abcalc.core.number;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.abcalc.CalculatorException;
import org.abcalc.core.limit.Work;
import org.junit.jupiter.api.Test;

/** Fractions whose terms overflow, against {@code BigInteger} and {@code BigDecimal}. */
class FractionsTest {
    private static final int COUNT = Samples.COUNT * 3;

    @Test
    void termsAtTheEndsOfOneAndTwoLongs() {
        List<BigInteger> terms = new ArrayList<>(List.of(BigInteger.TWO.pow(127).negate()));
        for (int bits : new int[] {1, 2, 62, 63, 64, 125, 126, 127}) {
            for (int offset = -3; offset <= (bits == 127 ? -1 : 1); offset++) {
                BigInteger term = BigInteger.TWO.pow(bits).add(BigInteger.valueOf(offset));
                terms.addAll(List.of(term, term.negate()));
            }
        }
        for (BigInteger top : terms) {
            terms.stream().filter(bottom -> bottom.signum() != 0).forEach(bottom -> assertFactories(top, bottom, 34));
        }
        assertThatThrownBy(() -> Fractions.of(1, 0, 34)).isInstanceOf(CalculatorException.class);
        assertThatThrownBy(() -> Fractions.of128(1, 1, 0, 0, 34)).isInstanceOf(CalculatorException.class);
    }

    @Test
    void termsWithCommonFactors() {
        Samples samples = new Samples(1);
        for (int i = 0; i < COUNT; i++) {
            BigInteger common = samples.whole(18);
            BigInteger top = samples.whole(20).multiply(common);
            int precision = i % 9 == 0 ? 50 : samples.precision();
            assertFactories(i % 2 == 0 ? top : top.negate(), samples.whole(20).multiply(common), precision);
        }
    }

    @Test
    void operationsOnTwoFractions() {
        Samples samples = new Samples(2);
        for (int i = 0; i < COUNT; i++) {
            Arithmetic m = new Arithmetic(i % 9 == 0 ? 50 : samples.precision(), 1000, Work.FREE.budget());
            BigDecimal a = term(samples);
            BigDecimal b = term(samples).abs();
            BigDecimal c = term(samples);
            BigDecimal d = i % 5 == 0 ? b : term(samples).abs();
            Num x = m.divide(Num.of(a), Num.of(b));
            Num y = m.divide(Num.of(c), Num.of(d));
            BigDecimal ad = a.multiply(d);
            BigDecimal cb = c.multiply(b);

            assertQuotient(m.add(x, y), ad.add(cb), b.multiply(d), m.precision());
            assertQuotient(m.multiply(x, y), a.multiply(c), b.multiply(d), m.precision());
            assertQuotient(m.divide(x, y), ad, cb, m.precision());
            assertQuotient(m.remainder(x, y), ad.remainder(cb), b.multiply(d), m.precision());
            assertThat(Rounded.divide(a.longValue(), c.longValue(), 34))
                    .isEqualByComparingTo(a.divide(c, Rounded.context(34)));
            assertThat(m.compare(x, y)).isEqualTo(ad.compareTo(cb));
            int places = samples.between(0, 18);
            RoundingMode mode = RoundingMode.valueOf(samples.between(0, 6));
            assertThat(m.round(x, places, mode).decimal()).isEqualByComparingTo(a.divide(b, places, mode));
        }
    }

    @Test
    void aFractionWithAnApproximateNumberIsRoundedOnce() {
        Samples samples = new Samples(3);
        for (int i = 0; i < COUNT; i++) {
            Arithmetic m = new Arithmetic(samples.precision(), 1000, Work.FREE.budget());
            BigDecimal top = term(samples);
            BigDecimal bottom = term(samples);
            // Every third one all but cancels the fraction.
            BigDecimal x = i % 3 == 0
                    ? top.negate().divide(bottom, Rounded.context(samples.between(1, 37)))
                    : samples.signed(37, -20, 45);
            Num fraction = m.divide(Num.of(top), Num.of(bottom));
            Num rounded = Num.rounded(x);

            assertRounded(m.add(fraction, rounded), top.add(x.multiply(bottom)), bottom, m.precision());
            assertRounded(m.subtract(rounded, fraction), x.multiply(bottom).subtract(top), bottom, m.precision());
            assertRounded(m.multiply(fraction, rounded), top.multiply(x), bottom, m.precision());
            assertRounded(m.divide(fraction, rounded), top, bottom.multiply(x), m.precision());
            assertRounded(m.divide(rounded, fraction), bottom.multiply(x), top, m.precision());
        }
    }

    private static BigDecimal term(Samples samples) {
        long term = samples.signedLong();
        return BigDecimal.valueOf(term == 0 || term == Long.MIN_VALUE ? Long.MAX_VALUE : term);
    }

    private static void assertFactories(BigInteger top, BigInteger bottom, int precision) {
        Num wide = Fractions.of128(
                top.shiftRight(64).longValue(),
                top.longValue(),
                bottom.shiftRight(64).longValue(),
                bottom.longValue(),
                precision);
        assertQuotient(wide, new BigDecimal(top), new BigDecimal(bottom), precision);
        if (top.bitLength() < Long.SIZE && bottom.bitLength() < Long.SIZE) {
            Num narrow = Fractions.of(top.longValue(), bottom.longValue(), precision);
            assertQuotient(narrow, new BigDecimal(top), new BigDecimal(bottom), precision);
        }
    }

    private static void assertQuotient(Num actual, BigDecimal a, BigDecimal b, int precision) {
        BigInteger common = a.toBigInteger().gcd(b.toBigInteger()).multiply(BigInteger.valueOf(b.signum()));
        BigInteger top = a.toBigInteger().divide(common);
        BigInteger bottom = b.toBigInteger().divide(common);
        boolean ends = BigInteger.TEN.pow(bottom.bitLength()).mod(bottom).signum() == 0;
        boolean exact = ends
                ? a.divide(b).stripTrailingZeros().precision() <= Arithmetic.EXACT_DIGITS
                : top.abs().max(bottom).bitLength() < Long.SIZE;
        if (exact) {
            assertThat(actual.isExact()).as("%s / %s", a, b).isTrue();
            assertThat(List.of(actual.numerator(), actual.denominator())).containsExactly(top, bottom);
        } else {
            assertRounded(actual, a, b, precision);
        }
    }

    private static void assertRounded(Num actual, BigDecimal a, BigDecimal b, int precision) {
        assertThat(actual.isExact()).as("%s / %s", a, b).isFalse();
        assertThat(actual.decimal())
                .as("%s / %s to %s digits", a, b, precision)
                .isEqualByComparingTo(a.divide(b, Rounded.context(precision)));
    }
}
