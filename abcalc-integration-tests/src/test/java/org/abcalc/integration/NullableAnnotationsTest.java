package org.abcalc.integration;

import static org.assertj.core.api.Assertions.assertThat;

import org.abcalc.Calculator;
import org.junit.jupiter.api.Test;

public class NullableAnnotationsTest {
    public static final class Functions {
        private Functions() {}

        public static String ofJspecify(@org.jspecify.annotations.Nullable String text) {
            return "called";
        }

        public static String ofJsr305(@javax.annotation.Nullable String text) {
            return "called";
        }

        public static String ofJetBrains(@org.jetbrains.annotations.Nullable String text) {
            return "called";
        }
    }

    @Test
    void onlyThoseThatAreKeptAtRunTimeCount() {
        Calculator calc = Calculator.builder().functions(Functions.class).build();

        assertThat(calc.evaluate("(OfJspecify(null); OfJsr305(null); OfJetBrains(null))"))
                .hasToString("(\"called\"; \"called\"; null)");
    }
}
