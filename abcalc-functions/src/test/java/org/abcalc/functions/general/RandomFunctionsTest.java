package org.abcalc.functions.general;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.Random;
import org.abcalc.Calculator;
import org.abcalc.Expression;
import org.junit.jupiter.api.Test;

class RandomFunctionsTest {
    private static Expression draws(long seed) {
        return Calculator.builder()
                .locale(Locale.US)
                .random(new Random(seed))
                .build()
                .compile("(Random(); RandomInt(1; 10**9); RandomInt(0; 10**40))");
    }

    @Test
    void aSeedRepeatsTheDraws() {
        assertThat(draws(7).apply()).isEqualTo(draws(7).apply()).isNotEqualTo(draws(8).apply());
    }

    @Test
    void eachEvaluationDrawsAgain() {
        Expression draws = draws(7);
        assertThat(draws.apply().asList())
                .doesNotContainAnyElementsOf(draws.apply().asList());
    }
}
