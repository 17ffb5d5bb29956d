package org.abcalc.safety;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import org.abcalc.Calculator;
import org.abcalc.CalculatorException;
import org.abcalc.CheckResult;
import org.abcalc.Completion;
import org.abcalc.Expression;
import org.abcalc.Place;
import org.abcalc.Problem;
import org.abcalc.Term;
import org.abcalc.TokenSpan;
import org.abcalc.testing.Calculators;

/** Any text compiles or is refused at a place inside it, and the editor's calls take it too. */
public final class ParserFuzzer {
    private static final List<Calculator> CALCULATORS = List.of(
            frugal(Calculators.builder()),
            frugal(Calculators.builder().locale(Locale.GERMANY).assignWithEquals(true)),
            frugal(Calculators.builder()
                    .groupsInFormulas(false)
                    .nullsAsBlanks(true)
                    .numbersFromText(true)
                    .productsStayPercents(true)
                    .messages(Locale.FRENCH)),
            frugal(Calculators.builder("locale=de-CH implied percentSign=REMAINDER")));

    private ParserFuzzer() {}

    // Few steps, so that the time goes to the parser rather than to constant folding.
    private static Calculator frugal(Calculator.Builder builder) {
        return builder.maxSteps(5_000_000).build();
    }

    /** Loads the packs before Jazzer starts the clock on an input. */
    public static void fuzzerInitialize() {
        assertThat(CALCULATORS.get(0).functions()).isNotEmpty();
    }

    public static void fuzzerTestOneInput(byte[] input) {
        String text = new String(input, UTF_8);
        Calculator calc = CALCULATORS.get(input.length % CALCULATORS.size());
        Object compiled = Promises.outcome(() -> calc.compile(text));
        if (compiled instanceof CalculatorException failure) {
            liesWithin(failure.place().orElseThrow(), text);
        } else {
            assertThat(((Expression) compiled).variables()).doesNotContainNull();
        }
        edit(calc, text, compiled);
        if (Promises.outcome(() -> calc.parse(text)) instanceof Term term) {
            Object printed = Promises.outcome(() -> calc.print(term));
            if (!Promises.isLimit(printed)) {
                assertThat(printed).isInstanceOf(String.class);
                assertThat(calc.parse((String) printed)).isEqualTo(term);
            }
        }
        for (Problem problem : calc.checkModel(text).problems()) {
            assertThat(problem.message()).isNotEmpty();
        }
    }

    private static void edit(Calculator calc, String text, Object compiled) {
        CheckResult checked = calc.check(text);
        for (Problem problem : checked.problems()) {
            liesWithin(problem.place(), text);
        }
        if (compiled instanceof CalculatorException failure && checked.isValid()) {
            throw new AssertionError("check finds nothing, but compile says: " + failure.getMessage());
        }
        int end = 0;
        for (TokenSpan token : calc.tokens(text)) {
            assertThat(token.offset()).isGreaterThanOrEqualTo(end);
            end = token.offset() + token.length();
        }
        assertThat(end).isLessThanOrEqualTo(text.length());
        for (Completion completion : calc.complete(text, Math.floorMod(text.hashCode(), text.length() + 1))) {
            assertThat(completion.name()).isNotNull();
        }
    }

    private static void liesWithin(Place place, String text) {
        assertThat(place.offset()).isBetween(0, text.length());
        assertThat(place.length()).isBetween(0, text.length() - place.offset());
        assertThat(place.render()).contains("^");
    }
}
