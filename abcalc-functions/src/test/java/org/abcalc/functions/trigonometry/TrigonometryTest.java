package org.abcalc.functions.trigonometry;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.abcalc.AngleUnit;
import org.abcalc.Calculator;
import org.abcalc.core.limit.Work;
import org.abcalc.core.number.Arithmetic;
import org.abcalc.core.number.Kernels;
import org.abcalc.core.number.Num;
import org.abcalc.core.number.Rounded;
import org.abcalc.core.number.TrigRatio;
import org.abcalc.core.number.real.Constants;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Each fixed-width kernel against the general path, which is what runs at a precision beyond the kernels' reach. */
class TrigonometryTest {
    private static final int COUNT = Integer.getInteger("abcalc.samples", 2000) / 4;
    private static final int MAX_KERNEL_PRECISION = 37;
    private static final List<AngleUnit> UNITS =
            List.of(AngleUnit.RADIANS, AngleUnit.RADIANS, AngleUnit.RADIANS, AngleUnit.DEGREES, AngleUnit.GRADIANS);

    private interface Operation {
        @Nullable
        Num apply(Num x, Num y, AngleUnit unit, Arithmetic m);
    }

    @TestFactory
    Stream<DynamicTest> circularAndHyperbolic() {
        return Stream.of(TrigRatio.values())
                .flatMap(ratio -> Stream.of(
                        agree(
                                ratio.name(),
                                TrigonometryTest::angle,
                                (x, y, unit, m) -> Kernels.circular(ratio, x, unit, m),
                                (x, y, unit, m) -> Trigonometry.of(ratio, x, unit, m)),
                        agree(
                                "hyperbolic " + ratio,
                                random -> number(random, -6, 3),
                                (x, y, unit, m) -> Kernels.hyperbolic(ratio, x, m),
                                (x, y, unit, m) -> Hyperbolic.of(ratio, x, m))));
    }

    @TestFactory
    Stream<DynamicTest> inverseCircular() {
        return Stream.of(
                agree("atan2", random -> number(random, -3, 3), Kernels::atan2, InverseTrigonometry::atan2),
                agree(
                        "asin",
                        random -> number(random, -4, -1),
                        (x, y, unit, m) -> Kernels.arc(x, true, unit, m),
                        (x, y, unit, m) -> InverseTrigonometry.asin(x, unit, m)),
                agree(
                        "acos",
                        random -> random.nextBoolean()
                                ? number(random, -4, -1)
                                : Num.of(BigDecimal.ONE.subtract(positive(random, 20, -12, -1))),
                        (x, y, unit, m) -> Kernels.arc(x, false, unit, m),
                        (x, y, unit, m) -> InverseTrigonometry.acos(x, unit, m)));
    }

    @Test
    void aLongPiCountsAsAHalfTurn() {
        assertThat(Trigonometry.of(TrigRatio.COSINE, Constants.pi(2500), AngleUnit.RADIANS, arithmetic(2500)))
                .isEqualTo(Num.of(-1));
    }

    @Test
    void reducingAHugeAngleStopsWhenTheBudgetEnds() {
        Calculator calculator = Calculator.builder().maxSteps(5_000_000).build();
        assertThatThrownBy(() -> calculator.evaluate("Sin(1E99999)")).hasMessageContaining("maxSteps");
    }

    private static DynamicTest agree(String name, Function<Random, Num> argument, Operation kernel, Operation general) {
        return DynamicTest.dynamicTest(name, () -> {
            Random random = new Random(name.hashCode());
            int answered = 0;
            for (int i = 0; i < COUNT; i++) {
                Num x = argument.apply(random);
                Num y = argument.apply(random);
                AngleUnit unit = UNITS.get(random.nextInt(UNITS.size()));
                int precision = random.nextInt(4) > 0 ? 34 : random.nextInt(1, MAX_KERNEL_PRECISION + 1);
                Num quick = kernel.apply(x, y, unit, arithmetic(precision));
                if (quick != null) {
                    answered++;
                    // A kernel answers only when it is well clear of a tie, so rounding twice is harmless.
                    Num slow =
                            general.apply(x, y, unit, arithmetic(Math.max(precision + 20, MAX_KERNEL_PRECISION + 1)));
                    assertThat(quick.decimal())
                            .as("%s of %s and %s in %s to %s digits", name, x, y, unit, precision)
                            .isEqualByComparingTo(requireNonNull(slow).toDecimal(precision));
                }
            }
            assertThat(answered).as("answers of the kernel").isGreaterThan(COUNT * 8 / 10);
        });
    }

    private static Arithmetic arithmetic(int precision) {
        return new Arithmetic(precision, 1_000_000, Work.FREE.budget());
    }

    /** Now and then, a few digits of a multiple of the right angle. */
    private static Num angle(Random random) {
        if (random.nextInt(10) > 0) {
            return number(random, -8, 7);
        }
        BigDecimal multiple = Constants.pi(40).decimal().multiply(BigDecimal.valueOf(5L * random.nextInt(1, 100), 1));
        return Num.of(multiple.round(Rounded.context(random.nextInt(3, 17))));
    }

    /** A decimal or, now and then, a fraction. */
    private static Num number(Random random, int lowestPlace, int highestPlace) {
        Num size = random.nextInt(6) > 0
                ? Num.of(positive(random, random.nextInt(10) == 0 ? 70 : 34, lowestPlace, highestPlace))
                : arithmetic(34)
                        .divide(Num.of(positive(random, 6, lowestPlace, highestPlace)), Num.of(random.nextInt(2, 100)));
        return random.nextBoolean() ? size : size.negate();
    }

    /** The digits lean towards the awkward: runs of nines and zeros, and powers of two and five. */
    private static BigDecimal positive(Random random, int maxDigits, int lowestPlace, int highestPlace) {
        int length = random.nextInt(1, maxDigits + 1);
        BigDecimal digits = new BigDecimal(
                switch (random.nextInt(10)) {
                    case 0 -> BigInteger.TEN.pow(length).add(BigInteger.valueOf(random.nextInt(-3, 4)));
                    case 1 -> BigInteger.TWO.pow(3 * length).subtract(BigInteger.valueOf(random.nextInt(2)));
                    case 2 -> BigInteger.valueOf(5).pow(length);
                    default -> new BigInteger(length * 10 / 3, random).add(BigInteger.ONE);
                });
        return digits.scaleByPowerOfTen(random.nextInt(lowestPlace, highestPlace + 1) - digits.precision() + 1);
    }
}
