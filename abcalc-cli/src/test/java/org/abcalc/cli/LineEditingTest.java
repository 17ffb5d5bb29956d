package org.abcalc.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.abcalc.Calculator;
import org.jline.reader.Candidate;
import org.jline.reader.EOFError;
import org.jline.reader.Parser.ParseContext;
import org.jline.utils.AttributedString;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LineEditingTest {
    private final Calculator calculator = Calculator.builder().locale(Locale.US).build();
    private final Dialogue dialogue = new Dialogue(
            calculator, calculator.session().set("price", 1), false, new Output(new PrintWriter(Writer.nullWriter())));
    private final LineEditing editing = new LineEditing(dialogue, () -> false);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 +",
                "Max(1;",
                "fn F(x)",
                "fn F(x) {",
                "fn F(x) =>",
                "fn F(x) { // body",
                "if (a)",
                "a and",
                "a ? 1",
                "/* note",
                "\"text",
                "1\n2 *",
                "help Max\n1 –",
                "Max（1",
                "“text",
                "explain (1 +"
            })
    void waitsForTheRestOfAnUnfinishedEntry(String entry) {
        assertThatThrownBy(() -> editing.parse(entry, 0, ParseContext.ACCEPT_LINE))
                .isInstanceOf(EOFError.class);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "// note",
                "5%",
                "3!",
                "@",
                "\"(\"",
                "\"\\q\"",
                "1 + * 2",
                "1)",
                "fn F(x) { x }",
                "1 +\n",
                "1\n2",
                "help Max(\n2",
                "help Max("
            })
    void acceptsWhatIsCompleteOrBeyondRepair(String entry) {
        assertThat(editing.parse(entry, 0, ParseContext.ACCEPT_LINE).line()).isEqualTo(entry);
    }

    @Test
    void waitsForTheRestOfAPaste() {
        LineEditing pasting = new LineEditing(dialogue, () -> true);
        for (String lines : List.of("100", "100\n")) {
            assertThatThrownBy(() -> pasting.parse(lines, 0, ParseContext.ACCEPT_LINE))
                    .isInstanceOf(EOFError.class);
        }
    }

    @Test
    void aPastedControlCharacterIsNotEchoed() {
        assertThat(editing.highlight(null, "\"\u001b[2J\"")).hasToString("\"\uFFFD[2J\"");
    }

    private List<String> completions(String line) {
        List<Candidate> candidates = new ArrayList<>();
        editing.complete(null, editing.parse(line, line.length(), ParseContext.COMPLETE), candidates);
        return candidates.stream().map(Candidate::value).toList();
    }

    @Test
    void completesTheNameAtTheCursor() {
        assertThat(editing.parse("2*pri+1", 5, ParseContext.COMPLETE).word()).isEqualTo("pri");
        assertThat(completions("2*pri")).contains("price");
        assertThat(completions("help sqr")).contains("Sqrt(");
    }

    @Test
    void highlightingKeepsTheText() {
        AttributedString styled = editing.highlight(null, " Max(1;  \"😀\") // x\n + ");
        assertThat(styled).hasToString(" Max(1;  \"😀\") // x\n + ");
        assertThat(styled.styleAt(5)).isNotEqualTo(styled.styleAt(0));
    }
}
