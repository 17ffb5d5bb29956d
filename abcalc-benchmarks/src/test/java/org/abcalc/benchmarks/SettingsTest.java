package org.abcalc.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SettingsTest {
    private static final Job PAYROLL = Job.inTurn(Workload.PAYROLL);
    private static final Job PRICE = Job.inTurn(Workload.PRICE);

    private static Settings of(String... arguments) throws Exception {
        return new Settings(List.of(arguments));
    }

    @Test
    void onlyAServiceIsMeasuredInEachModeOfTheJitUnlessOneIsNamed() throws Exception {
        assertThat(of().enginesFor(PAYROLL)).contains(Engine.JIT_OFF, Engine.JIT_FLAT);
        assertThat(of().enginesFor(PRICE)).doesNotContain(Engine.JIT_OFF, Engine.JIT_FLAT);
        assertThat(of("--engines=jit_flat").enginesFor(PRICE)).containsExactly(Engine.JIT_FLAT);
    }

    @Test
    void aNamedWorkloadRunsAlone() throws Exception {
        assertThat(Stream.of(Workload.values()).filter(of("service_300")::wants))
                .containsExactly(Workload.SERVICE_300);
    }

    @Test
    void whatFollowsTwoDashesGoesToJmh() throws Exception {
        assertThat(of("--quick", "--", "-wi", "50").jmh.getWarmupIterations().get())
                .isEqualTo(50);
    }

    @Test
    void anUnknownEngineIsRefusedWithTheKnownOnes() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> of("--engines=flat"))
                .withMessageContaining("jit_flat");
    }
}
