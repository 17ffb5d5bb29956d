package org.abcalc.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.Map;
import org.abcalc.Calculator;
import org.abcalc.Model;
import org.abcalc.testing.Calculators;
import org.junit.jupiter.api.Test;

/** Results count toward the memory limit what they hold themselves, and not what those before them held. */
class WithChainTest {
    /** A string counts four bytes a char, so one of 150,000 fits and two do not. */
    private static final Calculator CALC = Calculators.builder()
            .maxMemory(1_000_000)
            .function("Text", length -> "x".repeat(length.asInt()))
            .build();

    private static final int LARGE = 150_000;

    @Test
    void theCopiesThatTheHostGotDoNotAddUp() {
        Model.Results results = CALC.model("shown := Filter(rows; r => r.qty > least)")
                .evaluate(Map.of("rows", Collections.nCopies(100, Map.of("qty", 9)), "least", 0));
        for (int i = 0; i < 500; i++) {
            results = results.with("least", i % 5);
            assertThat(results.get("shown").size()).isEqualTo(100);
            assertThat(results.get("rows").size()).isEqualTo(100);
        }
    }

    @Test
    void aValueThatIsReplacedMakesRoomWheneverItWasComputed() {
        Model.Results first = CALC.model("text := Text(n)").evaluate(Map.of("n", LARGE));
        for (int i = 1; i < 20; i++) {
            Model.Results early = first.with("n", LARGE + i);
            first.get("text");
            assertThat(early.get("text").size()).isEqualTo(LARGE + i);
            first = first.with("n", LARGE - i);
        }
    }

    @Test
    void aValueThatIsPassedOnCountsOnce() {
        Model.Results results =
                CALC.model("text := Text(n); shown := on ? text : \"\"").evaluate(Map.of("n", LARGE, "on", true));
        for (int i = 0; i < 5; i++) {
            assertThat(results.get("shown").size()).isEqualTo(LARGE);
            results = results.with("on", true);
        }
    }

    @Test
    void whatOtherResultsComputedForTheseCounts() {
        Model.Results parent = CALC.model("a := Text(n); b := Text(m)")
                .evaluate(Map.of("n", 1, "m", 1))
                .with("n", LARGE);
        Model.Results child = parent.with("m", LARGE);
        parent.get("a");
        assertThatThrownBy(() -> child.get("b")).hasMessageContaining("maxMemory");
        assertThat(child.with("n", 1).get("b").size()).isEqualTo(LARGE);
    }
}
