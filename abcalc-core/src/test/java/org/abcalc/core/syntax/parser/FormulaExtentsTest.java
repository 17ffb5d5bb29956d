package org.abcalc.core.syntax.parser;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import org.abcalc.Calculator;
import org.abcalc.Session;
import org.abcalc.core.notation.Notation;
import org.abcalc.core.syntax.Surroundings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaExtentsTest {
    private static List<String> formulas(Calculator.Builder builder, String text) {
        Session session = builder.build().session();
        List<String> found = new ArrayList<>();
        for (Session.Extent next = session.extentAt(text, 0);
                next.start() < text.length();
                next = session.extentAt(text, next.end())) {
            found.add(text.substring(next.start(), next.end()));
        }
        return found;
    }

    private static List<String> formulas(String text) {
        return formulas(Calculator.builder().locale(Locale.US), text);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"- 5", "– 5", " –5", "\t−5", "-\t5", "-\u00a05", "\u3000＋5", "-\n5", "· 5", "/* a\nb */ * 5"})
    void aSignWithABlankBesideItCarriesTheLineOn(String second) {
        assertThat(formulas("100\n" + second)).containsExactly("100\n" + second);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-5", "–5", "＋5", "$-5", "(5)", "[a b]", "%5", "\"a\nb\"", "not true"})
    void anyOtherLineThatCanStartAFormulaDoes(String second) {
        for (String lineBreak : List.of("\n", "\r\n", "\u2028", "\n\u200e", " // note\n\n")) {
            assertThat(formulas("x" + lineBreak + second)).containsExactly("x", second);
        }
    }

    @Test
    void aCurrencyStaysWithItsNumber() {
        assertThat(formulas(Calculator.builder().locale(Locale.GERMANY), "1,5 €\n€ 2\n,5\n3 EUR"))
                .containsExactly("1,5 €", "€ 2", ",5", "3 EUR");
        assertThat(formulas(Calculator.builder().locale(Locale.FRANCE), "1\n000"))
                .containsExactly("1", "000");
    }

    @Test
    void theWindowsEdgeChangesNothing() {
        for (int length = 0; length < 150; length++) {
            String filler = "x\n".repeat(length);
            String first = "1\n/*" + filler + "*/ * 2";
            String second = "\"" + filler + "\"";
            assertThat(formulas(first + "\n" + second + "\n3")).containsExactly(first, second, "3");
        }
    }

    @Test
    void theLengthLimitHoldsForEachFormula() {
        String tooLong = "1" + "\n+ 1".repeat(20);
        assertThat(formulas(Calculator.builder().maxTextLength(20), "7\n".repeat(30) + tooLong))
                .hasSize(31)
                .endsWith(tooLong);
    }

    /** Each line has a date, and the lexer charges for a date whenever it reads one. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            if (a) 1      | ⏎else if (#1:00#)⏎2        | ⏎else 3
            if (a) { 1 }  | ⏎else if (#1:00#)⏎{⏎2⏎}    | ''
            1             | +⏎#1:00#                   | ''
            a ? 1         | ⏎-#1:00#                   | : 2
            a             | ⏎? #1:00#⏎: b              | ''
            1             | ⏎#1:00#                    | ''
            1             | ;⏎#1:00#                   | ''
            """)
    void eachLineIsReadAFewTimesHoweverLongTheText(String first, String repeated, String last) {
        Calculator calc = Calculator.builder().locale(Locale.US).build();
        Notation notation = Notation.of(calc.settings());
        AtomicLong dates = new AtomicLong();
        Surroundings counting = (Surroundings) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Surroundings.class},
                (proxy, method, arguments) -> switch (method.getName()) {
                    case "settings" -> calc.settings();
                    case "notation" -> notation;
                    case "isVariable" -> false;
                    case "charge" -> dates.incrementAndGet();
                    default -> null;
                });
        int lines = 2_000;
        String text = (first + repeated.repeat(lines) + last).replace('⏎', '\n');
        for (int index = 0; index < text.length(); ) {
            index = FormulaExtents.find(text, index, counting).end();
        }
        assertThat(dates.get()).isBetween((long) lines, 10L * lines);
    }
}
