package org.abcalc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.abcalc.Calculator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs each {@code $ ./abcalc} line of the console's page, and expects the line after it. */
class ManualTest {
    static List<Object[]> examples() throws IOException {
        return Pattern.compile("(?m)^\\$ \\./abcalc (.*)\\R(.*)")
                .matcher(Files.readString(Path.of("..", "docs", "console.md")))
                .results()
                .map(example -> new Object[] {example.group(1), example.group(2)})
                .toList();
    }

    @ParameterizedTest
    @MethodSource("examples")
    void printsWhatThePageShows(String commandLine, String expected) {
        String[] arguments = Pattern.compile("'[^']*'|\\S+")
                .matcher(commandLine)
                .results()
                .map(MatchResult::group)
                .map(word -> word.replace("'", ""))
                .toArray(String[]::new);
        StringWriter printed = new StringWriter();
        PrintWriter out = new PrintWriter(printed);
        new Main(InputStream.nullInputStream(), out, out)
                .run(Calculator.builder().locale(Locale.US), arguments);
        assertThat(printed.toString().lines()).containsExactly(expected);
    }
}
