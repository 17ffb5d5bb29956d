package org.abcalc.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class AgreementTest {
    static Stream<Arguments> pairs() {
        return Job.ALL.stream()
                .flatMap(job -> Stream.of(Engine.values())
                        .filter(engine -> engine != Engine.ABCALC && engine != Engine.BASELINE && engine.supports(job))
                        .map(engine -> Arguments.of(engine, job)));
    }

    @ParameterizedTest
    @MethodSource("pairs")
    void onlyTheEnginesKnownToLoseDigitsDiffer(Engine engine, Job job) throws Exception {
        Workload workload = job.workload();
        boolean divides = job.formulas().get(0).text().contains(" / ");
        boolean losesDigits = engine == Engine.EXP4J
                || workload == Workload.DOUBLES
                || (engine == Engine.SPEL && divides && workload != Workload.LOAN)
                || (workload == Workload.SCIENCE && engine != Engine.BY_HAND);
        assertThat(Agreement.of(engine, job))
                .as("%s on %s", engine, job)
                .isEqualTo(losesDigits ? Agreement.LOSES_DIGITS : Agreement.EXACT);
    }

    @Test
    void aModelGivesWhatOneTextAndASpreadsheetGive() {
        assertThat(ModelComparison.disagreements()).isEmpty();
    }

    @Test
    void theMixedWorkloadHasFiftyDifferentFormulas() {
        assertThat(Workload.MIXED.formulas()).hasSize(50).doesNotHaveDuplicates();
    }
}
