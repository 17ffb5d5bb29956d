package org.abcalc.objects;

import static org.abcalc.CalculatorException.Kind.TYPE;
import static org.abcalc.CalculatorException.Kind.VALUE;
import static org.abcalc.testing.Failures.failure;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.abcalc.Value;
import org.abcalc.testing.Calculators;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScaleTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            19.9             | 2  | 19.90
            0                | 2  | 0.00
            1000             | 0  | 1000
            2.345            | 2  | 2.35
            -2.345           | 2  | -2.35
            1250             | -2 | 1.3E+3
            19%              | 3  | 0.190
            Sqrt(2)          | 4  | 1.4142
            1e-5000          | 1  | 0.0
            2/3              | 40 | 0.6666666666666666666666666666666666666667
            """)
    void aNumberIsRoundedOnceToItsPlaces(String formula, int places, BigDecimal expected) {
        assertThat(Calculators.standard().evaluate(formula).asBigDecimal(places))
                .isEqualTo(expected);
    }

    @Test
    void theRoundingCanBeChosen() {
        Value number = Value.of(new BigDecimal("2.345"));
        assertThat(number.asBigDecimal(2, RoundingMode.HALF_EVEN)).hasToString("2.34");
        assertThat(number.asBigDecimal(4, RoundingMode.UNNECESSARY)).hasToString("2.3450");
        failure(VALUE, () -> number.asBigDecimal(2, RoundingMode.UNNECESSARY));
        failure(TYPE, () -> Value.of("2").asBigDecimal(2));
    }
}
