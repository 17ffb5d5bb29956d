package org.abcalc.core.number;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import org.abcalc.CalculatorException;
import org.junit.jupiter.api.Test;

class DoublesTest {
    private static final int COUNT = Samples.COUNT * 2;

    @Test
    void powersOfTenLieJustAboveTheTruth() {
        for (int power = -Binary.MAX_POWER; power <= Binary.MAX_POWER; power++) {
            Binary binary = Binary.tenTo(power);
            BigInteger bits = BigInteger.valueOf(binary.high()).shiftLeft(63).add(BigInteger.valueOf(binary.low()));
            BigDecimal unit =
                    BigDecimal.valueOf(binary.exponent() < 0 ? 0.5 : 2).pow(Math.abs(binary.exponent()));
            BigDecimal excess = new BigDecimal(bits).multiply(unit).subtract(BigDecimal.ONE.scaleByPowerOfTen(power));
            assertThat(bits.bitLength()).isEqualTo(126);
            assertThat(binary.low()).isNotNegative();
            assertThat(excess).isPositive().isLessThanOrEqualTo(unit);
        }
    }

    @Test
    void anyBitsBecomeTheShortestDecimal() {
        Random random = new Random(1);
        for (int i = 0; i < COUNT; i++) {
            assertShortest(Double.longBitsToDouble(random.nextLong()));
            assertShortest(random.nextGaussian() * Math.pow(10, random.nextInt(31) - 12));
            assertShortest(random.nextInt() / Math.pow(10, random.nextInt(12)));
            assertShortest(Math.scalb((double) (random.nextLong() >> 11), random.nextInt(20) - 10));
            assertShortestOfFloat(Float.intBitsToFloat(random.nextInt()));
        }
    }

    @Test
    void powersAndSubnormalsBecomeTheShortestDecimal() {
        for (int power = -1074; power <= 1024; power++) {
            for (double x : new double[] {Math.scalb(1.0, power), Double.parseDouble("1e" + power / 3), 0}) {
                assertShortest(x);
                assertShortest(Math.nextUp(x));
                assertShortest(Math.nextDown(x));
                assertShortestOfFloat((float) x);
                assertShortestOfFloat(Math.nextUp((float) x));
                assertShortestOfFloat(Math.nextDown((float) x));
            }
            assertShortest(power * Double.MIN_VALUE);
            assertShortestOfFloat(power * Float.MIN_VALUE);
        }
        assertThat(Doubles.shortest(Double.parseDouble("2e23")).decimal()).isEqualByComparingTo("2E23");
        assertThat(Doubles.shortest(Double.MIN_VALUE).decimal()).isEqualByComparingTo("5E-324");
    }

    @Test
    void everyFormBecomesTheNearestDouble() {
        Samples samples = new Samples(2);
        for (int i = 0; i < COUNT; i++) {
            BigDecimal x = samples.signed(i % 4 == 0 ? 90 : 38, i % 5 == 0 ? -323 : -20, i % 5 == 0 ? 307 : 20);
            assertNearest(Num.of(x));
            assertNearest(Num.rounded(x));
            Num fraction = SmallArithmetic.fraction(
                    samples.signedLong(), Math.max(1, samples.signedLong() & Long.MAX_VALUE), samples.precision());
            if (fraction != null) {
                assertNearest(fraction);
            }
        }
    }

    @Test
    void tiesAndTheirNeighboursBecomeTheNearestDouble() {
        Random random = new Random(3);
        for (int i = 0; i < COUNT; i++) {
            double below = Math.scalb(1 + random.nextDouble(), random.nextInt(160) - 40);
            BigDecimal tie = new BigDecimal(below).add(new BigDecimal(Math.ulp(below) / 2));
            assertNearest(Num.of(tie));
            for (RoundingMode mode : List.of(RoundingMode.UP, RoundingMode.DOWN)) {
                assertNearest(Num.of(tie.round(new MathContext(17 + random.nextInt(30), mode))));
            }
        }
    }

    @Test
    void numbersBeyondDoublesAreRefused() {
        for (String text : List.of("1.8E308", "-1E309", "2E-324", "1E-400", "1E400")) {
            assertThatThrownBy(Num.of(new BigDecimal(text))::asDouble).isInstanceOf(CalculatorException.class);
        }
        assertThat(Num.rounded(BigDecimal.ZERO).asDouble()).isZero();
    }

    private static void assertNearest(Num x) {
        assertThat(x.asDouble())
                .as("%s", x)
                .isEqualTo(Double.parseDouble(x.decimal().toString()));
    }

    private static void assertShortest(double x) {
        if (Double.isFinite(x)) {
            Num number = Doubles.shortest(x);
            assertThat(number.decimal()).isEqualByComparingTo(search(x, text -> Double.parseDouble(text) == x));
            assertThat(number.asDouble()).isEqualTo(x);
        }
    }

    private static void assertShortestOfFloat(float x) {
        if (Float.isFinite(x)) {
            assertThat(Doubles.shortestOfFloat(x).decimal())
                    .isEqualByComparingTo(search(x, text -> Float.parseFloat(text) == x));
        }
    }

    private static BigDecimal search(double x, Predicate<String> readsBack) {
        BigDecimal exact = new BigDecimal(x);
        for (int digits = 1; ; digits++) {
            for (RoundingMode mode : List.of(RoundingMode.HALF_EVEN, RoundingMode.UP, RoundingMode.DOWN)) {
                BigDecimal candidate = exact.round(new MathContext(digits, mode));
                if (readsBack.test(candidate.toString())) {
                    return candidate;
                }
            }
        }
    }
}
