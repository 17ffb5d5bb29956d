package org.abcalc.core.number;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.abcalc.CalculatorException;
import org.abcalc.core.limit.Work;
import org.junit.jupiter.api.Test;

/** Operands on both sides of the ends of one and two longs, against {@code BigDecimal} and {@code BigInteger}. */
class WideArithmeticTest {
    private static final int COUNT = Samples.COUNT * 3;
    private static final Arithmetic MATH = new Arithmetic(34, 1000, Work.FREE.budget());

    @Test
    void sumsProductsAndOrderAreExact() {
        Samples samples = new Samples(1);
        for (int i = 0; i < COUNT; i++) {
            BigDecimal a = samples.signed(i % 2 == 0 ? 19 : 40, -15, 22);
            BigDecimal b = samples.signed(i % 3 == 0 ? 40 : 19, -15, 22);
            assertExactResults(a, i % 7 == 0 ? a.add(b.movePointLeft(25)) : b);
        }
    }

    @Test
    void digitsAtTheEndsOfTheHalves() {
        int[] powers = {0, 62, 63, 64, 125, 126, 127};
        for (int first : powers) {
            for (int second : powers) {
                for (int i = 0; i < 36; i++) {
                    BigInteger a = BigInteger.TWO.pow(first).add(BigInteger.valueOf(i % 3 - 1));
                    BigInteger b = BigInteger.TWO.pow(second).add(BigInteger.valueOf(i / 3 % 3 - 1));
                    assertExactResults(new BigDecimal(i < 18 ? a : a.negate(), 20), new BigDecimal(b, 19 + i / 9 % 2));
                }
            }
        }
    }

    @Test
    void roundingToPlacesAgreesInEveryMode() {
        Samples samples = new Samples(2);
        for (int i = 0; i < COUNT; i++) {
            BigDecimal x = samples.signed(38, -25, 20);
            int places = i % 3 == 0 ? x.scale() - 1 : samples.between(-2, 24);
            RoundingMode mode = RoundingMode.valueOf(samples.between(0, 6));
            assertExactly(MATH.round(Num.of(x), places, mode), x.setScale(places, mode));
        }
    }

    @Test
    void quotientsAreExactWhereTheyEndOrHaveShortTerms() {
        Samples samples = new Samples(3);
        for (int i = 0; i < COUNT; i++) {
            BigDecimal common = new BigDecimal(samples.whole(i % 2 == 0 ? 1 : 20));
            BigDecimal a = samples.signed(i % 3 == 0 ? 36 : 19, -12, 12).multiply(common);
            BigDecimal b = samples.signed(19, -12, 12).multiply(common);
            assertQuotient(MATH.divide(Num.of(a), Num.of(b)), a, b);
        }
    }

    @Test
    void fractionsMixWithLongDecimals() {
        Samples samples = new Samples(4);
        for (int i = 0; i < COUNT; i++) {
            BigDecimal top = new BigDecimal(samples.whole(17));
            BigDecimal bottom = new BigDecimal(samples.whole(17));
            BigDecimal x = samples.signed(22, -8, 8);
            Num fraction = MATH.divide(Num.of(top), Num.of(bottom));
            assertQuotient(MATH.add(fraction, Num.of(x)), top.add(x.multiply(bottom)), bottom);
            assertQuotient(MATH.multiply(Num.of(x), fraction), top.multiply(x), bottom);
            assertQuotient(MATH.divide(fraction, Num.of(x)), top, bottom.multiply(x));
            assertQuotient(MATH.divide(Num.of(x), fraction), bottom.multiply(x), top);
        }
    }

    @Test
    void squareRootsAreExactOrCorrectlyRounded() {
        Samples samples = new Samples(5);
        for (int i = 0; i < COUNT; i++) {
            int precision = samples.precision();
            Arithmetic math = MATH.withPrecision(precision);
            BigDecimal root = samples.positive(36, -20, 20);
            assertExactly(SquareRoots.sqrt(Num.of(root.pow(2)), math), root);

            // The square of a tie, cut short, has a root very near to that tie.
            BigDecimal tie = samples.positive(40, 0, 0).setScale(precision - 1, RoundingMode.DOWN);
            BigDecimal x = i % 3 == 0
                    ? tie.add(BigDecimal.valueOf(5, precision)).pow(2).round(Rounded.context(samples.between(30, 68)))
                    : samples.positive(i % 3 == 1 ? 38 : 72, -40, 40);
            BigDecimal fine = x.sqrt(new MathContext(120));
            Num result = SquareRoots.sqrt(Num.of(x), math);
            assertThat(result.isExact()).as("%s", x).isEqualTo(fine.pow(2).compareTo(x) == 0);
            assertThat(result.decimal())
                    .as("%s to %s digits", x, precision)
                    .isEqualByComparingTo(result.isExact() ? fine : fine.round(Rounded.context(precision)));
        }
        assertThat(SquareRoots.sqrt(Num.rounded(BigDecimal.valueOf(4)), MATH).isExact())
                .isFalse();
    }

    @Test
    void resultsKeepTheDigitLimit() {
        Arithmetic narrow = new Arithmetic(34, 40, Work.FREE.budget());
        Num large = Num.of(new BigDecimal("3E25"));
        Num tiny = Num.of(new BigDecimal("7E-25"));
        assertThatThrownBy(() -> narrow.multiply(large, large)).isInstanceOf(CalculatorException.class);
        assertThatThrownBy(() -> narrow.multiply(tiny, tiny)).isInstanceOf(CalculatorException.class);
        assertThatThrownBy(() -> narrow.divide(large, tiny)).isInstanceOf(CalculatorException.class);
    }

    private static void assertExactResults(BigDecimal a, BigDecimal b) {
        assertExactly(MATH.add(Num.of(a), Num.of(b)), a.add(b));
        assertExactly(MATH.subtract(Num.of(a), Num.of(b)), a.subtract(b));
        assertThat(MATH.compare(Num.of(a), Num.of(b))).as("%s, %s", a, b).isEqualTo(a.compareTo(b));
        if (a.precision() + b.precision() <= Arithmetic.EXACT_DIGITS) {
            assertExactly(MATH.multiply(Num.of(a), Num.of(b)), a.multiply(b));
        }
    }

    private static void assertExactly(Num actual, BigDecimal expected) {
        BigDecimal plain = expected.stripTrailingZeros();
        assertThat(actual.asBigDecimal()).isEqualTo(plain.setScale(Math.max(plain.scale(), 0)));
        assertThat(actual.isExact()).as("%s", expected).isTrue();
        assertThat(actual.isWhole()).as("%s", expected).isEqualTo(plain.scale() <= 0);
    }

    private static void assertQuotient(Num actual, BigDecimal a, BigDecimal b) {
        int scale = Math.max(a.scale(), b.scale());
        BigInteger top = a.setScale(scale).unscaledValue().multiply(BigInteger.valueOf(b.signum()));
        BigInteger bottom = b.setScale(scale).unscaledValue().abs();
        BigInteger common = top.gcd(bottom);
        top = top.divide(common);
        bottom = bottom.divide(common);
        boolean ends = BigInteger.TEN.pow(bottom.bitLength()).mod(bottom).signum() == 0;
        boolean exact = ends
                ? a.divide(b).stripTrailingZeros().precision() <= Arithmetic.EXACT_DIGITS
                : top.abs().max(bottom).bitLength() < Long.SIZE;
        assertThat(actual.isExact()).as("%s / %s", a, b).isEqualTo(exact);
        if (exact) {
            assertThat(actual.numerator()).as("%s / %s", a, b).isEqualTo(top);
            assertThat(actual.denominator()).as("%s / %s", a, b).isEqualTo(bottom);
        } else {
            assertThat(actual.decimal()).as("%s / %s", a, b).isEqualByComparingTo(a.divide(b, MathContext.DECIMAL128));
        }
    }
}
