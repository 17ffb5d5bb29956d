package org.abcalc.core.number;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import org.junit.jupiter.api.Test;

class RoundedTest {
    private static final int COUNT = Samples.COUNT * 10;

    @Test
    void decimalsAgreeWithBigDecimal() {
        Samples samples = new Samples(1);
        for (int i = 0; i < COUNT; i++) {
            int reach = i % 10 == 0 ? 90 : 6;
            BigDecimal a = samples.signed(i % 7 == 0 ? 60 : 38, -reach, reach);
            BigDecimal b = samples.signed(i % 3 == 0 ? 3 : 38, -reach, reach);
            assertAgreement(a, i % 11 == 0 ? b.movePointLeft(20).subtract(a) : b, samples.precision());
        }
    }

    @Test
    void quotientsOfLongsAgreeWithBigDecimal() {
        Samples samples = new Samples(2);
        for (int i = 0; i < COUNT; i++) {
            assertQuotient(samples.signedLong(), samples.signedLong(), samples.precision());
        }
    }

    @Test
    void tiesGoToEven() {
        for (long odd = 1; odd < 200; odd += 2) {
            for (int twos = 40; twos < 63; twos++) {
                assertQuotient(odd, 1L << twos, 34);
            }
            BigDecimal full = new BigDecimal("4E33").add(BigDecimal.valueOf(odd));
            for (String other : new String[] {"0.5", "-0.5", "2", "1.05", "0.4999999999999999999999999999999999"}) {
                assertAgreement(full, new BigDecimal(other), 34);
            }
        }
    }

    @Test
    void zeroAndTheEndsOfLong() {
        long[] edges = {0, 1, -1, Long.MIN_VALUE, Long.MAX_VALUE, 99_999_999_999_999_999L, 100_000_000_000_000_000L};
        for (long a : edges) {
            for (long b : edges) {
                assertQuotient(a, b, 34);
                assertAgreement(BigDecimal.valueOf(a, 3), BigDecimal.valueOf(b), 34);
            }
        }
    }

    private static void assertQuotient(long a, long b, int precision) {
        if (b != 0) {
            assertThat(Rounded.divide(a, b, precision))
                    .as("%s / %s to %s digits", a, b, precision)
                    .isEqualByComparingTo(new BigDecimal(a).divide(new BigDecimal(b), Rounded.context(precision)));
        }
    }

    private static void assertAgreement(BigDecimal a, BigDecimal b, int precision) {
        MathContext context = Rounded.context(precision);
        String what = "%s %s %s to %s digits";
        assertThat(Rounded.add(Num.rounded(a), Num.rounded(b), precision).decimal())
                .as(what, a, "+", b, precision)
                .isEqualByComparingTo(a.add(b).round(context));
        assertThat(Rounded.multiply(Num.rounded(a), Num.rounded(b), precision).decimal())
                .as(what, a, "*", b, precision)
                .isEqualByComparingTo(a.multiply(b, context));
        if (b.signum() != 0) {
            assertThat(Rounded.divide(a, b, precision))
                    .as(what, a, "/", b, precision)
                    .isEqualByComparingTo(a.divide(b, context));
        }
    }
}
