package org.abcalc.safety;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FuzzFindingsTest {
    static Stream<String> findings() throws IOException {
        return Trial.allRows("fuzz-findings.tsv").stream().map(row -> Trial.expand(row[0]));
    }

    @ParameterizedTest
    @MethodSource("findings")
    void everyTargetTakesIt(String text) {
        byte[] input = text.getBytes(UTF_8);
        assertThatCode(() -> {
                    ParserFuzzer.fuzzerTestOneInput(input);
                    LiteralFuzzer.fuzzerTestOneInput(input);
                    EvaluationFuzzer.fuzzerTestOneInput(input);
                })
                .doesNotThrowAnyException();
    }
}
