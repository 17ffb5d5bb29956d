package org.abcalc.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class AgreementTest {
    /** A report compares all of a service's formulas before it times them. */
    private static final int SAMPLE = 20;

    static Stream<Arguments> pairs() {
        Stream<Job> service = Stream.of(
                        Workload.SERVICE_20, Workload.LONG_FORMULAS, Workload.RATIOS, Workload.PAYROLL, Workload.TAX)
                .map(AgreementTest::sampleOf);
        return Stream.concat(Job.SHARING_A_FORK.stream(), service)
                .flatMap(job -> Stream.of(Engine.values())
                        .filter(engine -> engine != Engine.ABCALC && !engine.needsOwnJvm() && engine.supports(job))
                        .map(engine -> Arguments.of(engine, job)));
    }

    private static Job sampleOf(Workload workload) {
        int count = workload == Workload.LONG_FORMULAS ? 2 : SAMPLE;
        return new Job(workload, workload.formulas().stream().limit(count).toList(), false);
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

    @ParameterizedTest
    @CsvSource({
        "MIXED, 50",
        "SERVICE_20, 20",
        "SERVICE_300, 300",
        "SERVICE_5000, 5000",
        "LONG_FORMULAS, 20",
        "NEW_JVM_50, 50",
        "NEW_JVM_5000, 5000",
        "RATIOS, 90",
        "PAYROLL, 37"
    })
    void aWorkloadHasTheSameDifferentFormulasEachTime(Workload workload, int count) {
        assertThat(workload.formulas()).hasSize(count).doesNotHaveDuplicates().isEqualTo(workload.formulas());
    }

    @Test
    void theTaxCalculationHasAboutSixHundredLinesAndDependsOnItsInputs() throws Exception {
        Job job = Job.inTurn(Workload.TAX);
        assertThat(job.formulas().get(0).text().lines().count()).isBetween(550L, 650L);
        Evaluator tax = Engine.ABCALC.prepare(job)[0];
        Set<Object> totals = new HashSet<>();
        for (Row row : Inputs.rows(Workload.TAX)) {
            totals.add(tax.evaluate(row));
        }
        assertThat(totals).hasSize(Inputs.ROWS);
    }
}
