package org.abcalc.core.number;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.abcalc.AngleUnit;
import org.abcalc.core.limit.Work;
import org.abcalc.core.number.real.Constants;
import org.abcalc.core.number.real.Hyperbolic;
import org.abcalc.core.number.real.InverseTrigonometry;
import org.abcalc.core.number.real.Logarithms;
import org.abcalc.core.number.real.Powers;
import org.abcalc.core.number.real.Trigonometry;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Each kernel against the general path, which is what runs at a precision beyond the kernels' reach. */
class KernelsTest {
    private static final int COUNT = Samples.COUNT / 4;

    private interface Operation {
        Num apply(Num x, Num y, Arithmetic m);
    }

    @TestFactory
    Stream<DynamicTest> powersAndLogarithms() {
        Function<Samples, Num> wide = s -> number(s, -40, 40).abs();
        Function<Samples, Num> modest = s -> number(s, -6, 3);
        Function<Samples, Num> base =
                s -> s.between(0, 2) == 0 ? nearOne(s) : number(s, -5, 5).abs();
        Function<Samples, Num> whole = s -> Num.of((s.between(0, 1) * 2L - 1) * s.between(1, 1 << s.between(1, 13)));
        return Stream.of(
                agree("sqrt", wide, wide, (x, y, m) -> Kernels.sqrt(x, m), (x, y, m) -> Powers.sqrt(x, m)),
                agree("exp", modest, modest, (x, y, m) -> Kernels.exp(x, m), (x, y, m) -> Logarithms.exp(x, m)),
                agree("ln", wide, wide, (x, y, m) -> Kernels.ln(x, m), (x, y, m) -> Logarithms.ln(x, m)),
                agree("log", base, wide, Kernels::log, Logarithms::log),
                agree("whole power", base, whole, (x, y, m) -> Kernels.wholePower(x, y.asLong(), m), Powers::power),
                agree("power", base, s -> number(s, -4, 2), (x, y, m) -> Kernels.power(x, y, false, m), Powers::power),
                agree("root", base, whole, (x, y, m) -> Kernels.power(x, y, true, m), Powers::root));
    }

    @TestFactory
    Stream<DynamicTest> circularAndHyperbolic() {
        return Stream.of(TrigRatio.values())
                .flatMap(ratio -> Stream.of(
                        agree(
                                ratio.name(),
                                KernelsTest::angle,
                                KernelsTest::unit,
                                (x, y, m) -> Kernels.circular(ratio, x, unit(y), m),
                                (x, y, m) -> Trigonometry.of(ratio, x, unit(y), m)),
                        agree(
                                "hyperbolic " + ratio,
                                s -> number(s, -6, 3),
                                KernelsTest::unit,
                                (x, y, m) -> Kernels.hyperbolic(ratio, x, m),
                                (x, y, m) -> Hyperbolic.of(ratio, x, m))));
    }

    @TestFactory
    Stream<DynamicTest> inverseCircular() {
        Function<Samples, Num> side = s -> number(s, -4, -1);
        return Stream.of(
                agree(
                        "atan2",
                        s -> number(s, -3, 3),
                        s -> number(s, -3, 3),
                        (y, x, m) -> Kernels.atan2(y, x, AngleUnit.RADIANS, m),
                        (y, x, m) -> InverseTrigonometry.atan2(y, x, AngleUnit.RADIANS, m)),
                agree(
                        "asin",
                        side,
                        KernelsTest::unit,
                        (x, y, m) -> Kernels.arc(x, true, unit(y), m),
                        (x, y, m) -> InverseTrigonometry.asin(x, unit(y), m)),
                agree(
                        "acos",
                        s -> s.between(0, 1) == 0
                                ? side.apply(s)
                                : Num.of(BigDecimal.ONE.subtract(s.positive(20, -12, -1))),
                        KernelsTest::unit,
                        (x, y, m) -> Kernels.arc(x, false, unit(y), m),
                        (x, y, m) -> InverseTrigonometry.acos(x, unit(y), m)));
    }

    private static DynamicTest agree(
            String name,
            Function<Samples, Num> first,
            Function<Samples, Num> second,
            Operation kernel,
            Operation general) {
        return DynamicTest.dynamicTest(name, () -> {
            Samples samples = new Samples(name.hashCode());
            int answered = 0;
            for (int i = 0; i < COUNT; i++) {
                Num x = first.apply(samples);
                Num y = second.apply(samples);
                int precision = samples.precision();
                Num quick = kernel.apply(x, y, arithmetic(precision));
                if (quick != null) {
                    answered++;
                    // A kernel answers only when it is well clear of a tie, so rounding twice is harmless.
                    Num slow =
                            general.apply(x, y, arithmetic(Math.max(precision + 20, WideDecimals.MAX_PRECISION + 1)));
                    assertThat(quick.decimal())
                            .as("%s of %s and %s to %s digits", name, x, y, precision)
                            .isEqualByComparingTo(slow.toDecimal(precision));
                }
            }
            assertThat(answered).as("answers of the kernel").isGreaterThan(COUNT * 8 / 10);
        });
    }

    private static Arithmetic arithmetic(int precision) {
        return new Arithmetic(precision, 1_000_000, Work.FREE.budget());
    }

    /** A decimal or, now and then, a fraction. */
    private static Num number(Samples samples, int lowestPlace, int highestPlace) {
        if (samples.between(0, 5) > 0) {
            return Num.of(samples.signed(samples.between(0, 9) == 0 ? 70 : 34, lowestPlace, highestPlace));
        }
        Num top = Num.of(samples.signed(6, Math.max(lowestPlace, -5), Math.min(highestPlace, 5)));
        return arithmetic(34).divide(top, Num.of(samples.between(2, 99)));
    }

    private static Num nearOne(Samples samples) {
        return Num.of(BigDecimal.ONE.add(samples.signed(20, -12, -1)));
    }

    private static Num angle(Samples samples) {
        if (samples.between(0, 9) > 0) {
            return number(samples, -8, 7);
        }
        BigDecimal multiple = Constants.pi(40).decimal().multiply(BigDecimal.valueOf(5L * samples.between(1, 99), 1));
        return Num.of(multiple.round(Rounded.context(samples.between(3, 16))));
    }

    private static Num unit(Samples samples) {
        return Num.of(Math.max(0, samples.between(-2, 2)));
    }

    private static AngleUnit unit(Num index) {
        return List.of(AngleUnit.RADIANS, AngleUnit.DEGREES, AngleUnit.GRADIANS).get(index.asInt());
    }
}
