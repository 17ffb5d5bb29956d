package org.abcalc.term;

import static org.abcalc.Term.operator;
import static org.abcalc.Term.variable;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.time.ZonedDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.abcalc.Calculator;
import org.abcalc.CalculatorException;
import org.abcalc.PercentSign;
import org.abcalc.Term;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TermTest {
    private static final Calculator CALC = us().build();
    private static final Term X = variable("x");

    private static Calculator.Builder us() {
        return Calculator.builder().locale(Locale.US);
    }

    private static CalculatorException failure(Runnable action) {
        return catchThrowableOfType(CalculatorException.class, action::run);
    }

    @Test
    void showsKindsNamesPartsAndPlaces() {
        Term rule = CALC.parse("price * qty > limit && /* home */ country == 'DE'");
        assertThat(rule.kind()).isEqualTo(Term.Kind.OPERATOR);
        assertThat(rule.stream().map(Term::name))
                .containsExactly("and", ">", "*", "price", "qty", "limit", "=", "country", "");
        assertThat(rule.parts().get(1).parts().get(1).value().asString()).isEqualTo("DE");
        assertThat(rule.parts().get(1).place().orElseThrow().offset()).isEqualTo(34);
        assertThat(X.place()).isEmpty();
        assertThatIllegalStateException().isThrownBy(X::value);
    }

    @Test
    void aRunIsOneTermAndABracketedOperandIsNotMergedIntoIt() {
        assertThat(CALC.parse("1 & 2 & 'x'").parts()).hasSize(3);
        assertThat(CALC.parse("(1 & 2) & 'x'").parts()).hasSize(2);
        assertThat(CALC.parse("x + x - 1")).isEqualTo(operator("-", operator("+", X, X), Term.of(1)));
        assertThat(CALC.parse("((x))")).isEqualTo(X).hasSameHashCodeAs(X);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a - (b - c) + d * (e / f)",
                "(-2) ^ x ^ -y",
                "(a ^ b) ^ c",
                "- -x + (x!)! + x!! + (x%)% + √(x + 1)",
                "not (a = b) and (not a) = b or not not c",
                "(a > b) = 1",
                "(a > b) + 1",
                "x in (1;) and x in s and x not in (1; 2) and x not like \"a%\"",
                "a?.b.[c d][\"e\"][^1][1..^2][..2][1..]",
                "{a: 1; \"b c\": {:}; if: ()}",
                "a ? (b ? 1 : 2) : c ? 3 : 4",
                "if (a) (if (b) 1) else x := 2",
                "if (a) 1 else if (b) 2",
                "if (a) ({k: 1}[\"k\"])",
                "Reduce(xs; 0; (sum; x) => sum + x) + Map(xs; x => x)[0]",
                "XLookup(k; a; b; ; -1) + Round(x; ;) + f(; 1)",
                "Sum({ (1); 2 })",
                "n((n + 1)) + N(n + 1)",
                "fn f(a; b = a) { return a + b }; t := 0; for (i in xs) { t += f(i); if (t > 9) break }; while (t) t -= 1",
                "#today# + #1 month# - #now# + @",
                "[if] + [unit price] + [π] + Mod(1; 2) + NORM.S.INV(0.5)",
                "'a' & \"a\" & \"\\\"\\n\\\\\""
            })
    void tidyTextIsPrintedAsItIs(String text) {
        assertThat(CALC.print(CALC.parse(text))).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            =IF(a<>b,$1234.50,2**3)    | a != b ? 1234.5 : 2 ^ 3
            x in (1)                   | x in (1;)
            x in ((1))                 | x in 1
            a > b = 1                  | (a > b) = +1
            (a > b) = (1)              | (a > b) = +1
            a bit_and b & c & d        | ((a bit_and b) & c) & d
            x² × ⅓                     | x ^ 2 * (1 / 3)
            """)
    void otherSpellingsBecomeTidy(String text, String tidy) {
        assertThat(CALC.print(CALC.parse(text))).isEqualTo(tidy);
    }

    @Test
    void aBuiltValuePrintsAsItMeans() {
        Term third = Term.of(CALC.evaluate("1/3"));
        assertThat(third.kind()).isEqualTo(Term.Kind.VALUE);
        assertThat(CALC.print(operator("^", third, Term.of(-2)))).isEqualTo("(1 / 3) ^ -2");
        assertThat(CALC.print(operator("^", Term.of(-2), Term.of(2)))).isEqualTo("(-2) ^ 2");
        assertThat(CALC.print(Term.of(CALC.evaluate("-(1/3)%")))).isEqualTo("-(1 / 3)%");
        assertThat(CALC.print(operator("in", X, Term.of(List.of("a"))))).isEqualTo("x in (\"a\";)");
        assertThat(Term.of(Map.of("k", List.of(1))).value()).isEqualTo(CALC.evaluate("{k: (1;)}"));
        assertThat(CALC.print(Term.field(X, "a]b"))).isEqualTo("x[\"a]b\"]");
    }

    @Test
    void aDateKeepsItsZone() {
        Term winter = Term.of(ZonedDateTime.parse("2024-01-01T12:00+01:00[Europe/Berlin]"));
        String text = CALC.print(operator("+", winter, CALC.parse("#6 months#")));
        assertThat(CALC.evaluate(text).asInstant()).isEqualTo("2024-07-01T10:00:00Z");
    }

    @Test
    void printsInTheCalculatorsNotationAndSettings() {
        Term term = CALC.parse("Max(1.5, R5) = y mod 2");
        assertThat(us().locale(Locale.GERMANY).assignWithEquals(true).build().print(term))
                .isEqualTo("Max(1,5; R5) == y mod 2");
        assertThat(us().locale(Locale.forLanguageTag("en-ZA")).build().print(variable("R5")))
                .isEqualTo("[R5]");
        assertThat(us().impliedProducts(true).build().parse("2x")).isEqualTo(CALC.parse("2 * x"));
        Calculator java = us().percentSign(PercentSign.REMAINDER).build();
        assertThat(java.parse("x % 2")).isEqualTo(CALC.parse("x mod 2"));
        assertThat(failure(() -> java.print(CALC.parse("5% - 1"))).code()).isEqualTo("term.percent-sign");
    }

    @Test
    void replaceLeavesParametersAloneAndPrintRenamesThoseThatWouldCapture() {
        Term term = CALC.parse("x + Sum(Map(xs; x => x * k))");
        assertThat(CALC.print(term.replace(t -> t.equals(X) ? Term.of(1) : t)))
                .isEqualTo("1 + Sum(Map(xs; x => x * k))");
        Term captured = term.replace(t -> t.equals(variable("k")) ? variable("X") : t);
        assertThat(CALC.print(captured)).isEqualTo("x + Sum(Map(xs; x2 => x2 * X))");
        assertThat(CALC.print(CALC.parse("for (x in x) x"))).isEqualTo("for (x in x) x");
    }

    @Test
    void builtLambdasAndStatementsOwnTheirVariables() {
        assertThat(Term.call("Map", X, Term.lambda(List.of("x"), X))).isEqualTo(CALC.parse("Map(x; x => x)"));
        assertThat(Term.statement("for", X, X, X)).isEqualTo(CALC.parse("for (x in x) x"));
        assertThat(Term.statement("fn", Term.call("f", Term.statement(":=", X, X)), X))
                .isEqualTo(CALC.parse("fn f(x = x) => x"));
        assertThat(CALC.parse("f((a; b) => a)")).isNotEqualTo(CALC.parse("f((a; b) => b)"));
    }

    @Test
    void everyPieceOfAFormulaCanBePrinted() {
        assertThat(CALC.parse("for (i in f(x => x)) break").stream().map(CALC::print))
                .containsExactly("for (i in f(x => x)) break", "i", "f(x => x)", "x => x", "x", "x", "break");
    }

    @Test
    void whatIsNoFormulaIsRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> operator("+ 1 +", X, X));
        assertThatIllegalArgumentException().isThrownBy(() -> operator("#today# + #now#"));
        assertThatIllegalArgumentException().isThrownBy(() -> operator("and", X));
        assertThat(failure(() -> CALC.print(variable("a] + [b"))).kind()).isEqualTo(CalculatorException.Kind.NAME);
        assertThat(failure(() -> CALC.print(Term.statement(":=", Term.of(1), X)))
                        .kind())
                .isEqualTo(CalculatorException.Kind.SYNTAX);
        assertThat(failure(() -> CALC.parse(" ")).code()).isEqualTo("syntax.empty");
        assertThat(failure(() -> CALC.parse("n(n + 1)")).code()).isEqualTo("call.function-or-product");
        assertThat(failure(() -> CALC.parse("VLOOKUP(k, rows, 2,)")).code()).isEqualTo("call.empty-end");
    }

    @Test
    void limitsHold() {
        assertThat(CALC.parse("x" + " + x".repeat(50_000)).parts()).hasSize(50_001);
        assertThat(failure(() -> CALC.parse("x" + " + x - x".repeat(5000))).code())
                .isEqualTo("limit.term");
        String deepest = "x" + " + x - x".repeat(349);
        assertThat(CALC.print(CALC.parse(deepest).replace(t -> t))).isEqualTo(deepest);
        Term term = X;
        for (int i = 0; i < 21; i++) {
            term = operator("+", term, term);
        }
        Term doubled = term;
        assertThat(failure(() -> CALC.print(doubled)).code()).isEqualTo("limit.text-length");
        assertThat(failure(() -> operator("+", doubled, doubled, doubled)).code())
                .isEqualTo("limit.term");
        assertThat(failure(() -> us().maxNesting(2).build().print(CALC.parse("f(f(f(1)))")))
                        .code())
                .isEqualTo("limit.nesting");
    }
}
