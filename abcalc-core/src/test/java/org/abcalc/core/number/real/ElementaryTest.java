package org.abcalc.core.number.real;

import static java.math.BigDecimal.ONE;
import static org.assertj.core.api.Assertions.assertThat;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.abcalc.core.limit.Work;
import org.abcalc.core.number.Arithmetic;
import org.abcalc.core.number.Samples;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The error bounds of the elementary functions, against Big-Math and the JDK with many more digits. */
class ElementaryTest {
    private static final int COUNT = Samples.COUNT / 100;
    private static final int MAX_LOST_BITS = 20;

    @TestFactory
    Stream<DynamicTest> eachBallHoldsTheTruthAndIsNarrow() {
        return Stream.of(
                holds("exp", 1, Elementary::exp, BigDecimalMath::exp),
                holds(
                        "exp of a negative",
                        1,
                        x -> Elementary.exp(x.negate()),
                        (x, c) -> BigDecimalMath.exp(x.negate(), c)),
                holds(
                        "expMinusOne",
                        0,
                        Elementary::expMinusOne,
                        (x, c) -> BigDecimalMath.exp(x, c).subtract(ONE)),
                holds("ln", -2, x -> Elementary.ln(x, x.plus(-1)), BigDecimalMath::log),
                holds("lnOnePlus", 2, Elementary::lnOnePlus, (x, c) -> BigDecimalMath.log(x.add(ONE), c)),
                holds("sin", -1, Elementary::sin, BigDecimalMath::sin),
                holds("cos", -1, Elementary::cos, BigDecimalMath::cos),
                holds("atan", 1, Elementary::atan, BigDecimalMath::atan),
                holds("sqrt", 9, Ball::sqrt, BigDecimal::sqrt),
                holds("power", 2, x -> x.power(37), (x, c) -> x.pow(37, c)));
    }

    private static DynamicTest holds(
            String name,
            int highestPlace,
            UnaryOperator<Ball> function,
            BiFunction<BigDecimal, MathContext, BigDecimal> reference) {
        return DynamicTest.dynamicTest(name, () -> {
            Samples samples = new Samples(name.hashCode());
            Arithmetic m = new Arithmetic(34, 100_000, Work.FREE.budget());
            for (int i = 0; i < COUNT; i++) {
                WorkingPrecision p = new WorkingPrecision(m, samples.between(62, i % 2 == 0 ? 200 : 700));
                MathContext wider = new MathContext(p.digits() + 40);
                BigDecimal x = samples.positive(20, -5, highestPlace);
                Ball result = function.apply(p.of(x));
                assertThat(result.accuracy()).as("right bits for %s", x).isGreaterThan(p.bits() - MAX_LOST_BITS);
                assertHolds(result, reference.apply(x, wider), wider);

                BigDecimal error = x.movePointLeft(samples.between(6, 15));
                Ball vague = function.apply(p.of(x).widened(p.of(error)));
                assertHolds(vague, reference.apply(x.add(error), wider), wider);
            }
        });
    }

    private static void assertHolds(Ball ball, BigDecimal truth, MathContext wider) {
        BigDecimal inUnits = truth.multiply(BigDecimal.valueOf(2).pow((int) -ball.exponent(), wider), wider);
        assertThat(inUnits.subtract(new BigDecimal(ball.middle())).abs().doubleValue())
                .as("distance from %s", truth)
                .isLessThanOrEqualTo(ball.radius() + 1e-9);
    }
}
