package org.abcalc.safety;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** In a 256 MB heap and a 512 KB stack, nothing comes out but a value or a CalculatorException. */
class SmallJvmTest {
    @ParameterizedTest
    @ValueSource(strings = {"long", "editor", "memory"})
    void hostileTexts(String kind) throws IOException, InterruptedException {
        ChildJvm.run(List.of(), HostileTexts.class, kind);
    }

    // Interpreted methods have the largest stack frames.
    @Test
    void nestingFitsTheStackWhenInterpreted() throws IOException, InterruptedException {
        ChildJvm.run(List.of("-Xint"), HostileTexts.class, "nested");
    }

    @ParameterizedTest
    @ValueSource(strings = {"values", "jobs", "life"})
    void hosts(String kind) throws IOException, InterruptedException {
        ChildJvm.run(List.of(), HostileHosts.class, kind);
    }

    @Test
    void hostileModels() throws IOException, InterruptedException {
        ChildJvm.run(List.of(), HostileModels.class);
    }

    @Test
    void everyOperationAndBuiltInTakesEdgeValues() throws IOException, InterruptedException {
        ChildJvm.run(
                List.of(),
                EdgeCalls.class,
                ChildJvm.THOROUGH ? "200" : "8",
                ChildJvm.THOROUGH ? "250000000" : "2000000",
                "34");
    }
}
