package org.abcalc.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class AgreementTest {
    static Stream<Arguments> pairs() {
        return Arrays.stream(Workload.values())
                .flatMap(workload -> Arrays.stream(Engine.values())
                        .filter(engine -> engine != Engine.ABCALC && engine.supports(workload))
                        .map(engine -> Arguments.of(engine, workload)));
    }

    @ParameterizedTest
    @MethodSource("pairs")
    void onlyTheEnginesKnownToLoseDigitsDiffer(Engine engine, Workload workload) throws Exception {
        boolean losesDigits = engine == Engine.EXP4J
                || (engine == Engine.SPEL && workload == Workload.RATIO)
                || (workload == Workload.SCIENCE && engine != Engine.BY_HAND);
        assertThat(Agreement.of(engine, workload, workload == Workload.FIB ? 1 : 100))
                .as("%s on %s", engine, workload)
                .isEqualTo(losesDigits ? Agreement.LOSES_DIGITS : Agreement.EXACT);
    }

    @Test
    void theMixedWorkloadHasFiftyDifferentFormulas() {
        assertThat(Workload.MIXED.texts()).hasSize(50).doesNotHaveDuplicates();
    }
}
