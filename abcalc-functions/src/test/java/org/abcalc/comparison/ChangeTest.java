package org.abcalc.comparison;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.abcalc.testing.Calculators;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Two texts stand in for two builds. */
class ChangeTest {
    private static Observation observe(String text) {
        return Outcome.observe("test", "", "", () -> Calculators.standard().evaluate(text));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            1 + 1         @ 2                                    @
            1 + 1         @ 3                                    @ VALUE
            0.5           @ 50%                                  @ VALUE
            1/3           @ 0.3333333333333333333333333333333333 @ VALUE
            (Sqrt(2) - Sqrt(2);) @ (0;)          @ VALUE
            1             @ 1/0                                  @ NOW_FAILS
            1/0           @ 1                                    @ NOW_WORKS
            1/0           @ 1 +                                  @ ERROR_KIND
            Error("a")    @ Error("b")                           @ MESSAGE
            1/0           @ 2 + 1/0                              @ PLACE
            """)
    void eachKindOfChangeIsTold(String before, String after, @Nullable Change expected) {
        assertThat(Change.between(observe(before), observe(after))).isEqualTo(Optional.ofNullable(expected));
    }
}
