package org.abcalc.core.number.real;

import static java.math.BigDecimal.ONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.abcalc.AngleUnit;
import org.abcalc.Budget;
import org.abcalc.core.error.Failure;
import org.abcalc.core.limit.Work;
import org.abcalc.core.number.Arithmetic;
import org.abcalc.core.number.Num;
import org.abcalc.core.number.Rounded;
import org.abcalc.core.number.Samples;
import org.abcalc.core.number.TrigRatio;
import org.junit.jupiter.api.Test;

class CorrectRoundingTest {
    private static final class Meter implements Budget {
        private final long allowed;
        private long spent;

        Meter(long allowed) {
            this.allowed = allowed;
        }

        @Override
        public void charge(long steps) {
            spent += steps;
            if (spent > allowed) {
                throw Failure.limit("Too much work.");
            }
        }

        @Override
        public void reserve(long bytes) {}
    }

    private static Arithmetic arithmetic(int precision) {
        return new Arithmetic(precision, 100_000, Work.FREE.budget());
    }

    @Test
    void guardDigitsRiseUntilTheRoundingIsCertain() {
        List<Integer> tried = new ArrayList<>();
        Num result = CorrectRounding.round(arithmetic(1), real -> {
            tried.add(real.digits());
            return real.add(new BigDecimal("2.5"), new BigDecimal("1E-100"));
        });
        assertThat(result).isEqualTo(Num.of(3));
        assertThat(tried).hasSizeGreaterThan(1).isSorted();
    }

    @Test
    void aTieEndsTheSearch() {
        CorrectRounding.Formula tie = real -> real.exp(real.ln(new BigDecimal("2.5")));
        assertThat(CorrectRounding.round(arithmetic(1), tie)).isEqualTo(Num.of(2));
        assertThat(CorrectRounding.round(arithmetic(1), RoundingMode.HALF_UP, tie))
                .isEqualTo(Num.of(3));
    }

    @Test
    void ownSeriesKeepTheirErrorBound() {
        Samples samples = new Samples(3);
        for (int i = 0; i < 30; i++) {
            RealMath real = new RealMath(samples.between(5, 130), Work.FREE.budget());
            MathContext wider = new MathContext(real.digits() + 30);
            BigDecimal x = samples.positive(20, -5, -1);
            BigDecimal large = x.movePointRight(2);
            assertClose(real, real.exp(large), BigDecimalMath.exp(large, wider));
            assertClose(real, real.expMinusOne(x), BigDecimalMath.exp(x, wider).subtract(ONE));
            assertClose(real, real.ln(x), BigDecimalMath.log(x, wider));
            assertClose(real, real.lnOnePlus(x), BigDecimalMath.log(x.add(ONE), wider));
            assertClose(real, real.sinOfSmall(x), BigDecimalMath.sin(x, wider));
            assertClose(real, real.cosOfSmall(x), BigDecimalMath.cos(x, wider));
            assertClose(real, real.atan(large), BigDecimalMath.atan(large, wider));
            assertClose(real, real.sqrt(x), x.sqrt(wider));
        }
    }

    @Test
    void worksWithTheGuardDigitsOfOtherPacks() {
        Arithmetic m = arithmetic(2500);
        assertThat(Constants.pi(2500).decimal()).isEqualByComparingTo(BigDecimalMath.pi(Rounded.context(2500)));
        assertThat(Logarithms.ln(Constants.e(2520), m)).isEqualTo(Num.of(1));
        assertThat(Trigonometry.of(TrigRatio.COSINE, Constants.pi(2500), AngleUnit.RADIANS, m))
                .isEqualTo(Num.of(-1));
    }

    @Test
    void longWorkStopsWhenTheBudgetEnds() {
        Num huge = Num.of(new BigDecimal("1E99999"));
        Arithmetic m = new Arithmetic(34, 100_000, new Meter(1_000_000));
        assertThatThrownBy(() -> Trigonometry.of(TrigRatio.SINE, huge, AngleUnit.RADIANS, m))
                .hasMessageContaining("Too much work");
    }

    @Test
    void aResultBeyondTheLimitIsRefusedBeforeTheWork() {
        Arithmetic m = new Arithmetic(1000, 100_000, new Meter(5_000));
        assertThatThrownBy(() -> Powers.power(Num.of(7), Num.of(1_000_000), m)).hasMessageContaining("maxDigits");
        assertThatThrownBy(() -> Logarithms.exp(Num.of(1_000_000), m)).hasMessageContaining("maxDigits");
    }

    @Test
    void theChargeDoesNotDependOnEarlierCalls() {
        Meter first = new Meter(Long.MAX_VALUE);
        Meter second = new Meter(Long.MAX_VALUE);
        assertThat(new RealMath(4900, first).pi()).isEqualTo(new RealMath(4900, second).pi());
        assertThat(first.spent).isPositive().isEqualTo(second.spent);
    }

    private static void assertClose(RealMath real, BigDecimal actual, BigDecimal expected) {
        assertThat(actual.subtract(expected).abs())
                .as("%s to %s digits", expected, real.digits())
                .isLessThanOrEqualTo(expected.abs().movePointLeft(real.digits() - 1));
    }
}
