package org.abcalc.comparison;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.abcalc.testing.Calculators;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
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
            fn f(x) => 1/x; f(0) @ fn f(x) => 1/x;  f(0)         @ PLACE
            """)
    void eachKindOfChangeIsTold(String before, String after, @Nullable Change expected) {
        assertThat(Change.between(observe(before), observe(after))).isEqualTo(Optional.ofNullable(expected));
    }

    @Test
    void aQuestionHasAnAnswerAndNotAValue() {
        assertThat(Change.between(check("1 + x"), check("2 + y"))).isEmpty();
        assertThat(Change.between(check("1 + x"), check("1 + * x"))).contains(Change.ANSWER);
    }

    @Test
    void theOrderOfCallsToTheHostCounts() {
        Map<String, Object> row = new WatchedData.OwnMap(Map.of("a", 1, "b", 2));
        Function<String, Observation> on = text ->
                Outcome.observe("test", "", "", () -> Calculators.standard().evaluate(text, row));
        assertThat(Change.between(on.apply("a + b"), on.apply("b + a"))).contains(Change.HOST_CALLS);
    }

    private static Observation check(String text) {
        return Outcome.answer(
                "test", "check", "", "", () -> Answers.of(Calculators.standard().check(text)));
    }
}
