package org.abcalc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.abcalc.Calculator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the tables, {@code ¦} separates arguments and {@code ⏎} lines. */
class MainTest {
    @TempDir
    Path folder;

    private record Outcome(int status, String out, String err) {}

    private static Outcome run(Locale system, byte[] input, String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = new Main(new ByteArrayInputStream(input), new PrintWriter(out), new PrintWriter(err))
                .run(Calculator.builder().locale(system), arguments);
        return new Outcome(status, String.join("⏎", out.toString().lines().toList()), err.toString());
    }

    private static Outcome run(String... arguments) {
        return piped("", arguments);
    }

    private static Outcome piped(String input, String... arguments) {
        return run(Locale.US, input.replace('⏎', '\n').getBytes(UTF_8), arguments);
    }

    private static Outcome printed(String lines) {
        return new Outcome(0, lines, "");
    }

    private String model(String text) throws IOException {
        return Files.writeString(folder.resolve("quote.abcm"), text).toString();
    }

    @Test
    void messagesComeInTheChosenLanguage() {
        assertThat(run("--messages", "fr", "1/0").err())
                .startsWith("Erreur (valeur) : Division par zéro. (ligne 1, colonne 2)");
    }

    @Test
    void aModelIsPrintedAsATable() throws IOException {
        String file = model("gross := net + 19%; // in any order\nnet := [unit price] * qty;\nlabel := \"x\" + qty;");
        assertThat(run("--model", file, "unit price=50", "qty=2.5"))
                .isEqualTo(printed("gross  148.75⏎net       125⏎label  \"x2.5\""));
        assertThat(run("--model", file, "gross", "net=200")).isEqualTo(printed("gross  238"));
    }

    @Test
    void aModelShowsWhatItCanBesideAFailure() throws IOException {
        String file = model("a := 1 / x;\nb := a + 1;\nc := x + 1;");
        Outcome outcome = run("--model", file, "x=0");
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.out()).isEqualTo("a  (VALUE error)⏎b  (VALUE error)⏎c  1");
        assertThat(outcome.err()).containsOnlyOnce("VALUE error").contains("quote.abcm, line 1");
        assertThat(run("--model", file, "x=1", "y=2").err()).contains("no formula or input 'y'");
        assertThat(run("--model", file, "a", "x=0", "--messages", "de").out()).isEqualTo("a  (Fehler (Wert))");
        assertThat(run("--model", file + "x").status()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '§', textBlock = """
            100 + 5%                             → 105
            1000*1000                            → 1000000
            -2^2                                 → -4
            --5                                  → 5
            -x¦x=3                               → -3
            --¦--abc¦abc=3                       → 3
            @                                    → null
            --degrees¦@"a"                       → "a"
            --products-stay-percents¦5% * 2      → 10%
            --nulls-as-blanks¦null + 1           → 1
            --numbers-from-text¦"1" + "2"        → 3
            --no-groups¦Max(100,200)             → 200
            --percent-sign¦remainder¦7 % 4       → 3
            --percent-sign=hundredth¦200 + 5%    → 200.05
            --implied-products¦2x¦x=4            → 8
            --missing-as-null¦a + (b ?? 5)¦a=1   → 6
            --missing-as-null¦r.q.z¦r={p: 1}     → null
            --degrees¦Sin(30)                    → 0.5
            net + vat¦net=100¦vat=19%            → 119
            a=2¦b=a*3¦a + b                      → 8
            x=5¦x=5                              → true
            x=y¦x=1¦y=2                          → false
            pi=3                                 → false
            x==5¦x=5                             → true
            d + #1 day#¦d=2024-03-10             → #2024-03-11#
            --locale¦de-DE¦x * 1.000¦x=1,2345    → 1.234,5
            --locale=de_DE.UTF-8¦1/2             → 0,5
            --locale¦en-US¦1000*1000             → 1,000,000
            1/3¦--precision¦3                    → 0.333
            fn F() => null; F()                  → null
            """)
    void printsOnlyTheResult(String arguments, String result) {
        assertThat(run(arguments.split("¦"))).isEqualTo(printed(result));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '§', textBlock = """
            1 / 0                    → 1 → ^
            prise¦price=1            → 1 → 'price'
            @pom.xml                 → 1 → SYNTAX
            1¦--library¦missing.abcf → 1 → missing.abcf
            1¦+¦2                    → 2 → quotes
            x=5                      → 2 → x=5 sets a variable
            x¦x=Bob                  → 2 → For text
            --lcoale¦de              → 2 → no option --lcoale
            --locale                 → 2 → --locale
            --locale¦german¦1        → 2 → no locale 'german'
            --locale¦en-UK¦1         → 2 → no locale 'en-UK'
            --precision¦0¦1          → 2 → from 1 to 1000
            --file¦missing.txt       → 2 → no such file
            """)
    void failsOnStandardError(String arguments, int status, String message) {
        Outcome outcome = run(arguments.split("¦"));
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).contains(message);
        assertThat(outcome.status()).isEqualTo(status);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '§', textBlock = """
            1 + 1⏎2 + 2⏎                                   → 2⏎4
            a := 2⏎⏎// note⏎a * 3⏎@ + 1                    → 2⏎6⏎7
            a := 2;⏎b := 3;⏎a * b                          → 6
            100⏎+ 5%⏎* 2                                   → 100.1
            100⏎  -5⏎-5                                    → 95⏎-5
            5%⏎3!⏎(1 + 2) * 2⏎[x] := 1                     → 5%⏎6⏎6⏎1
            1⏎(2;⏎3)⏎if (true) {⏎4⏎}                       → 1⏎(2; 3)⏎4
            1⏎if (true)⏎2⏎3 mod⏎2                          → 1⏎2⏎1
            1⏎fn F() { G() }⏎fn G() { 2 }⏎F()              → 1⏎2
            1 +⏎2 mod⏎2                                    → 1
            Max(1;⏎2)⏎"a⏎b" = "a\\nb"                      → 2⏎true
            fn F(x)⏎{⏎G(x)⏎}⏎fn G(x) { 2 * x }⏎F(1)⏎F(2)   → 2⏎4
            fn F(x) => x + 1⏎F(1)                          → 2
            if (1 > 2)⏎3⏎else⏎4⏎5                          → 4⏎5
            true⏎? 1⏎: 2                                   → 1
            s := 0;⏎for (i in (1; 2)) { s += i }⏎s         → 3
            a := 1⏎variables⏎quit⏎2                        → 1⏎a := 1
            help := 2⏎help + 1                             → 2⏎3
            a := 1;⏎variables // all⏎2⏎:quit⏎3             → 1⏎a := 1⏎2
            1⏎// note⏎quit⏎2                               → 1
            100⏎– 5⏎  –5⏎＋ 1⏎× 2⏎–5                       → 92⏎-5
            $5⏎$-5⏎  $6 // note⏎7 /* a⏎b */ 8              → 5⏎-5⏎6⏎7⏎8
            7⏎Mod(7; 2)⏎.5⏎!true⏎=1 + 1                    → 7⏎1⏎0.5⏎false⏎2
            true⏎  and (false or false)⏎3⏎not in (1; 2)    → false⏎true
            if (true) {a: 1} else {a: 2}⏎5                 → {a: 1}⏎5
            if (true) ｛ 1 ｝⏎Max（1；⏎2）                  → 2
            x := if (true) { 1 } else { 2 }⏎-5             → 1⏎-5
            true ? 1⏎-5⏎: 2                                → -4
            {a: 1}⏎.a⏎[it's] := 2                          → 1⏎2
            """)
    void readsAScriptOrOneFormulaToALine(String input, String results) {
        assertThat(piped(input)).isEqualTo(printed(results));
    }

    @Test
    void stopsAtTheFirstFailureAndGivesItsLine() {
        Outcome outcome = piped("x⏎⏎  1 + nope⏎3", "x=1");
        assertThat(outcome.out()).isEqualTo("1");
        assertThat(outcome.err()).contains("line 3, column 7");
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(piped("1⏎fn F(x) => 1 / x⏎F(0)").err()).contains("line 2", "line 3");
    }

    @Test
    void aFailingFormulaRunsOnce() {
        AtomicInteger calls = new AtomicInteger();
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        int status = new Main(new ByteArrayInputStream("1\nTick() / 0".getBytes(UTF_8)), nowhere, nowhere)
                .run(Calculator.builder().function("Tick", () -> calls.incrementAndGet()));
        assertThat(status).isEqualTo(1);
        assertThat(calls).hasValue(1);
    }

    @Test
    void manyFunctionsFitIntoTheSessionAndKeepTheirLines() {
        String functions = IntStream.rangeClosed(1, 20_000)
                .mapToObj(i -> "fn f" + i + "(a) => " + i + " / a⏎")
                .collect(Collectors.joining());
        Outcome outcome = piped(functions + "f8(2)⏎f12345(0)");
        assertThat(outcome.out()).isEqualTo("4");
        assertThat(outcome.err()).contains("line 12345, column 23", "line 20002, column 1");
    }

    @Test
    void controlCharactersAreEscapedWhereverTheyArePrinted() throws IOException {
        String literal = "\"a\\u001b[2J\\u0008\\u009b\\u202e\\u007f\"";
        assertThat(run(literal)).isEqualTo(printed(literal));
        assertThat(run("Error(\"a\\nb\\u0007\")").err()).contains("a\\nb\\u0007");
        assertThat(run("\"\u001b\" + x").err().lines()).endsWith("\"\uFFFD\" + x", "      ^");
        for (Outcome outcome : List.of(
                piped("[a\u001b] := \"\u001b\"⏎variables⏎explain [a\u001b] + \"\u001b\"⏎help \u001b⏎[b\u001b]"),
                piped("fn F(x = \"\u001b\") => Error(x)⏎help F⏎F()"),
                run("--model", model("[a\u001b] := \"\u001b\"; b := Error(\"\u001b\");")),
                run("--file", "\u001b"),
                run("x", "x=\u001b"))) {
            assertThat(outcome.out() + outcome.err()).doesNotContain("\u001b").containsAnyOf("\\u001b", "\uFFFD");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "--help", "--version", "-"})
    void aFailedWriteEndsTheRunWithStatusOne(String argument) throws IOException {
        Writer closed = Writer.nullWriter();
        closed.close();
        StringWriter err = new StringWriter();
        int status = new Main(
                        new ByteArrayInputStream("1\nnope".getBytes(UTF_8)),
                        new PrintWriter(closed),
                        new PrintWriter(err))
                .run(Calculator.builder(), argument);
        assertThat(status).isEqualTo(1);
        assertThat(err.toString().lines()).containsExactly("abcalc: Cannot write to standard output.");
    }

    @Test
    void readsManyLines() {
        assertThat(piped("0" + "⏎@ + 1".repeat(5000)).out()).endsWith("⏎4999⏎5000");
    }

    @Test
    void answersCommands() {
        assertThat(piped("help round").out()).startsWith("Round(").contains("→");
        assertThat(piped("fn Net(x; rate = 19%) => x⏎:help net").out()).isEqualTo("Net(x; [rate = 19%])");
        assertThat(piped("help zzz").out()).contains("No function");
        assertThat(piped("functions").out()).contains("Financial", "Sqrt");
        assertThat(piped("explain x * 7 > 40", "x=6").out()).contains("x * 7", "42", "true");
        assertThat(piped("help Max(⏎explain 6 *⏎7⏎5").out())
                .contains("Max(", "42")
                .endsWith("⏎5");
        assertThat(run("fn F(x) => x")).isEqualTo(printed(""));
        assertThat(run("--help").out()).contains("--locale", "100 + 5%'");
        assertThat(run("--version").out()).startsWith("ABCalc");
    }

    @Test
    void printsInTheSystemsNotationOnlyWhereAPointWouldNotReadBack() {
        assertThat(run(Locale.GERMANY, new byte[0], "1000,5")).isEqualTo(printed("1.000,5"));
        assertThat(run(Locale.UK, new byte[0], "1000.5")).isEqualTo(printed("1000.5"));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-16BE, false",
        "UTF-32LE, true",
        "windows-1252, false"
    })
    void readsTextAsPeopleSaveIt(String charset, boolean marked) throws IOException {
        byte[] bytes = ((marked ? "\uFEFF" : "") + "\"€ä\"\r\n6\u00A0×\u00A07\r2").getBytes(Charset.forName(charset));
        String file = Files.write(folder.resolve("my sums.txt"), bytes).toString();
        Outcome expected = printed("\"€ä\"⏎42⏎2");
        assertThat(run(Locale.US, bytes, "-")).isEqualTo(expected);
        assertThat(run(file)).isEqualTo(expected);
        assertThat(run("--file", file)).isEqualTo(expected);
    }

    @Test
    void aZeroByteIsHarmlessAtTheEndAndElseRefusedByItsLine() {
        assertThat(piped("\"é\"⏎1 + 2⏎\0")).isEqualTo(printed("\"é\"⏎3"));
        assertThat(piped("1⏎2 +\0 3⏎").err()).contains("U+0000", "line 2");
    }

    @Test
    void loadsSeveralLibraries() throws IOException {
        Path tax = Files.writeString(folder.resolve("tax.abcf"), "fn Gross(x) => x + 19%");
        Path more = Files.createDirectory(folder.resolve("more"));
        Files.writeString(more.resolve("half.abcf"), "fn Half(x) => x / 2");
        assertThat(run("--library", tax.toString(), "--library", more.toString(), "Half(Gross(100))"))
                .isEqualTo(printed("59.5"));
    }
}
