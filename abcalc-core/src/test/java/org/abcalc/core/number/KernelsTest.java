package org.abcalc.core.number;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.function.Function;
import java.util.stream.Stream;
import org.abcalc.core.limit.Work;
import org.abcalc.core.number.real.Logarithms;
import org.abcalc.core.number.real.Powers;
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
}
