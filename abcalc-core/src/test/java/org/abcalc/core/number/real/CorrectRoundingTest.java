package org.abcalc.core.number.real;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.abcalc.Budget;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.limit.Work;
import org.abcalc.core.number.Arithmetic;
import org.abcalc.core.number.Num;
import org.abcalc.core.number.Rounded;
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
                throw Failure.limit(Message.custom("Too much work."));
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
        Num result = CorrectRounding.round(arithmetic(1), p -> {
            tried.add(p.bits());
            return p.of(new BigDecimal("2.5")).plus(p.of(new BigDecimal("1E-100")));
        });
        assertThat(result).isEqualTo(Num.of(3));
        assertThat(tried).hasSizeGreaterThan(1).isSorted();
    }

    @Test
    void aTieEndsTheSearch() {
        Function<WorkingPrecision, Ball> tie = p -> Elementary.exp(Logarithms.ln(Num.of(new BigDecimal("2.5")), p));
        assertThat(CorrectRounding.round(arithmetic(1), tie)).isEqualTo(Num.of(2));
        assertThat(CorrectRounding.round(arithmetic(1), RoundingMode.HALF_UP, tie))
                .isEqualTo(Num.of(3));
    }

    @Test
    void worksWithTheGuardDigitsOfOtherPacks() {
        Arithmetic m = arithmetic(2500);
        assertThat(Constants.pi(2500).decimal()).isEqualByComparingTo(BigDecimalMath.pi(Rounded.context(2500)));
        assertThat(Logarithms.ln(Constants.e(2520), m)).isEqualTo(Num.of(1));
    }

    @Test
    void longWorkStopsWhenTheBudgetEnds() {
        Arithmetic m = new Arithmetic(100_000, 100_000, new Meter(1_000_000));
        assertThatThrownBy(() -> CorrectRounding.round(m, WorkingPrecision::pi)).hasMessageContaining("Too much work");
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
        assertThat(CorrectRounding.round(new Arithmetic(4900, 100_000, first), WorkingPrecision::pi))
                .isEqualTo(CorrectRounding.round(new Arithmetic(4900, 100_000, second), WorkingPrecision::pi));
        assertThat(first.spent).isPositive().isEqualTo(second.spent);
    }
}
