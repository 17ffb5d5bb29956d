package org.abcalc.safety;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import org.abcalc.Calculator;
import org.abcalc.CalculatorException;
import org.abcalc.testing.Calculators;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The least limit at which a formula passes depends on its values, and not on their classes or on earlier runs. */
class OneVerdictTest {
    private static final List<Object> TWELVE =
            List.of(12, 12L, 12.0, BigInteger.valueOf(12), new BigDecimal("12.00"), new BigDecimal("12.00000000000"));

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x ** x",
                "1.07 ** x",
                "Sqrt(x)",
                "Ln(x)",
                "Sin(x)",
                "x * pi",
                "x!",
                "Gcd(x; 18)",
                "FormatNumber(x)",
                "Numerator(x)",
                "StDev(x; 2; 3)",
                "Pmt(0.01; x; 1000)",
                "Range(1; x)",
                "Hypot(x; 7)",
                "Median(x; 1; 2)"
            })
    void equalNumbersNeedTheSameSteps(String formula) {
        assertThat(TWELVE.stream().map(x -> leastSteps(formula, x)).distinct()).hasSize(1);
    }

    @Test
    void equalNumbersNeedTheSameMemory() {
        assertThat(TWELVE.stream()
                        .map(x -> least(bytes -> Calculators.builder().maxMemory(bytes), "MakeList(5000; x)", x))
                        .distinct())
                .hasSize(1);
    }

    /** The two patterns are alike and used nowhere else, so the second is new to the cache when it first runs. */
    @Test
    void aFirstRunNeedsNoMoreThanALaterOne() {
        long later = leastSteps("Matches(\"a\" & x; \"a[0-9]+(warm)?\")", 12);

        assertThat(passes(Calculators.builder().maxSteps(later), "Matches(\"a\" & x; \"a[0-9]+(cold)?\")", 12))
                .isTrue();
    }

    private static long leastSteps(String formula, Object x) {
        return least(steps -> Calculators.builder().maxSteps(steps), formula, x);
    }

    private static long least(LongFunction<Calculator.Builder> limited, String formula, Object x) {
        long fails = 0;
        long passes = 1 << 20;
        assertThat(passes(limited.apply(passes), formula, x)).isTrue();
        while (passes - fails > 1) {
            long middle = (fails + passes) / 2;
            if (passes(limited.apply(middle), formula, x)) {
                passes = middle;
            } else {
                fails = middle;
            }
        }
        return passes;
    }

    private static boolean passes(Calculator.Builder builder, String formula, Object x) {
        try {
            builder.build().evaluate(formula, Map.of("x", x));
            return true;
        } catch (CalculatorException e) {
            assertThat(e.kind()).as(e.getMessage()).isEqualTo(CalculatorException.Kind.LIMIT);
            return false;
        }
    }
}
