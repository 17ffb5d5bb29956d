package org.abcalc.embedding;

import static org.abcalc.testing.Failures.failure;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.abcalc.Calculator;
import org.abcalc.CalculatorException;
import org.abcalc.CalculatorException.Kind;
import org.abcalc.Explanation;
import org.abcalc.Expression;
import org.abcalc.Value;
import org.abcalc.testing.Calculators;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Operators and some functions have a fast form on short numbers. Nothing but the speed may show that. */
class FastFormsTest {
    private static final Calculator CALC = Calculators.standard();
    private static final int FORMULAS = Integer.getInteger("abcalc.formulas", 3000);
    private static final Map<String, Object> ROW =
            Map.of("a", new BigDecimal("19.90"), "b", -3, "c", 8L, "d", 0.125, "country", "DE", "member", true);

    private static String explained(Expression expression, Map<String, Object> row) {
        Explanation explanation = expression.explain(row);
        return outcome(() ->
                explanation.value().orElseThrow(() -> explanation.failure().orElseThrow()));
    }

    private static String outcome(Supplier<Value> evaluation) {
        try {
            Value value = evaluation.get();
            boolean isFraction = value.kind() == Value.Kind.NUMBER && value.isExact();
            return value.kind() + " " + value
                    + (isFraction
                            ? " " + value.numerator() + "/" + value.denominator() + " " + value.asBigDecimal()
                            : "");
        } catch (CalculatorException e) {
            return e.kind() + " " + e.getMessage();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            a * b + c - d                                  @ -51.825
            1 - a + 0.001 - (b - 2.5)                      @ -13.399
            a + 19%                                        @ 23.681
            a - c%                                         @ 18.308
            a * 5%                                         @ 0.995
            a / b * 3                                      @ -19.9
            c * (1/3) + b / 9 - 1/3                        @ 2
            1 / b / (c / b)                                @ 0.125
            a div b + a mod b                              @ -4.1
            -d ^ 2                                         @ -0.015625
            Round(d; 2) + RoundEven(d; 2)                  @ 0.25
            Round(a / b; 3)                                @ -6.633
            RoundUp(a / b; 1) + Trunc(a) + RoundDown(d; 1) @ 12.4
            Floor(a / b) * Ceiling(d)                      @ -7
            Min(a; b; d) + Max(a; c) + Abs(b)              @ 19.9
            Max(Abs(c / b); d) * 3                         @ 8
            a > c and not (b >= 0) and member              @ true
            c / b < -2.67 or d = 0.1250                    @ true
            country in ("FR"; "DE") and country != "US"    @ true
            if(country = "FR"; 1; a / c)                   @ 2.4875
            c < 1 ? 1 : c < 2 ? 2 : c < 3 ? 3 : c < 9 ? a : 0 @ 19.9
            a > 100 ? "high" : "low"                       @ "low"
            if (b > 0) a else if (member) c else d         @ 8
            a + a + a + a + a + a + b                      @ 116.4
            """)
    void everydayFormulas(String text, String expected) {
        assertThat(CALC.evaluate(text, ROW)).hasToString(expected);
    }

    @Test
    void everyEntryPointGivesWhatTheUnfoldedTreeOfAnExplanationGives() {
        RandomFormula formulas = new RandomFormula(new Random(1));
        List<Calculator> calculators = Stream.of(
                        "", "", "rounding=HALF_DOWN precision=5", "rounding=FLOOR precision=50", "rounding=CEILING")
                .map(Calculators::of)
                .toList();
        for (int i = 0; i < FORMULAS; i++) {
            Calculator calc = calculators.get(i % calculators.size());
            String text = formulas.next();
            Expression byName = calc.compile(text);
            Expression byPosition = calc.compile(text, RandomFormula.NAMES.toArray(new String[0]));
            for (int j = 0; j < 10; j++) {
                Map<String, Object> row = formulas.row();
                Object[] arguments = RandomFormula.NAMES.stream().map(row::get).toArray();
                String general = explained(byName, row);
                assertThat(outcome(() -> byName.evaluate(row)))
                        .as("%s for %s", text, row)
                        .isEqualTo(general);
                assertThat(outcome(() -> byPosition.apply(arguments)))
                        .as("%s for %s", text, row)
                        .isEqualTo(general);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"a + a + 1", "b := a; a + b + 1"})
    void aMapThatComputesItsValuesIsAskedOnce(String text) {
        for (Object value : List.of(1, "x", new BigDecimal("1E+40"))) {
            List<Object> asked = new ArrayList<>();
            CALC.evaluate(text, new HashMap<>() {
                @Override
                public Object get(Object name) {
                    asked.add(name);
                    return value;
                }
            });
            assertThat(asked).containsExactly("a");
        }
    }

    @Test
    void aMissingOptionalFieldIsAskedForOnce() {
        List<Object> asked = new ArrayList<>();
        Map<String, Object> customer = new HashMap<>() {
            @Override
            public Object get(Object name) {
                asked.add(name);
                return null;
            }
        };
        assertThat(CALC.evaluate("customer?.rebate ?? 0", Map.of("customer", customer)))
                .hasToString("0");
        assertThat(asked).containsExactly("rebate");
    }

    @Test
    void aFilteredMapIsListedOnce() {
        List<Object> listed = new ArrayList<>();
        List<Object> lines = new ArrayList<>();
        for (int qty = 1; qty <= 3; qty++) {
            lines.add(new HashMap<String, Object>(Map.of("QTY", qty)) {
                @Override
                public Set<Map.Entry<String, Object>> entrySet() {
                    listed.add(get("QTY"));
                    return super.entrySet();
                }
            });
        }
        assertThat(CALC.evaluate("Map(Filter(lines; l => l.qty > 1); l => l.qty)", Map.of("lines", lines)))
                .hasToString("(2; 3)");
        assertThat(listed).containsExactly(1, 2, 3);
    }

    @Test
    void aFailingMapIsTheHostsError() {
        Map<String, Object> broken = new TreeMap<>((a, b) -> {
            if (!a.equals(b)) {
                throw new IllegalStateException("closed");
            }
            return 0;
        });
        broken.put("z", 1);
        failure(Kind.HOST, () -> CALC.evaluate("a + 1", broken));
    }

    @Test
    void whatCannotCompileFailsAtOnce() {
        failure(Kind.NAME, () -> CALC.compile("a + b", "a"));
        failure(Kind.NAME, () -> CALC.compile("a", "a", "a"));
        failure(Kind.TYPE, () -> CALC.compile("Abs(a; b)"));
        failure(Kind.SYNTAX, () -> CALC.compile("a % -3"));
        failure(
                Kind.NAME,
                () -> Calculators.builder().withoutFunctions("Abs").build().compile("Abs(a)"));
        failure(Kind.LIMIT, () -> Calculators.builder().maxNesting(2).build().compile("(((a)))"));
    }

    @Test
    void namesStillIgnoreCaseAndHideConstants() {
        assertThat(CALC.compile("a + 1").evaluate(Map.of("A", 2))).hasToString("3");
        assertThat(CALC.evaluate("a + A", Map.of("a", 1, "A", 5))).hasToString("6");
        Expression taxed = Calculators.builder().constant("vat", 2).build().compile("a * vat");
        assertThat(taxed.evaluate(Map.of("a", 1, "VAT", 3))).hasToString("3");
        failure(Kind.NAME, () -> CALC.compile("a + 1").apply());
    }

    @Test
    void limitsAndInterruptsStillHold() {
        Expression tight = Calculators.builder().maxSteps(3).build().compile("a * b + c * d");
        failure(Kind.LIMIT, () -> tight.evaluate(ROW));
        Expression expression = CALC.compile("a + 1");
        Thread.currentThread().interrupt();
        try {
            failure(Kind.LIMIT, () -> expression.evaluate(ROW));
        } finally {
            Thread.interrupted();
        }
    }

    @Test
    void aHostsStringStillCountsTowardTheMemoryLimit() {
        Calculator calc = Calculators.builder().maxMemory(1 << 20).build();
        failure(Kind.LIMIT, () -> calc.evaluate("s in (\"DE\"; \"FR\")", Map.of("s", "x".repeat(1 << 20))));
    }

    @Test
    void aHostsFractionKeepsItsPrecision() {
        Value third = Calculators.of("precision=10").evaluate("1/3");
        Calculator calc =
                Calculators.builder().precision(5).constant("third", third).build();
        assertThat(calc.evaluate("a > 0 ? third : 1", ROW)).hasToString("0.3333333333");
    }

    @Test
    void anInterruptDoesNotKeepAnExpressionFromBeingBound() {
        Expression expression = CALC.compile("a + 1 /*" + " ".repeat(2000) + "*/");
        Expression bound;
        Thread.currentThread().interrupt();
        try {
            bound = expression.with("a", 2);
        } finally {
            Thread.interrupted();
        }
        assertThat(bound.evaluate()).hasToString("3");
    }

    @Test
    void aHostsFunctionOfABuiltInNameIsStillCalled() {
        Calculator calc = Calculators.builder().function("Abs", x -> 7).build();
        assertThat(calc.compile("Abs(b)").evaluate(ROW)).hasToString("7");
    }

    @Test
    void aFormulaGivesTheSameOnceItIsHot() {
        Expression share = CALC.compile("t := 0; for (l in lines) t += l.n; Round(t / parts; 2)");
        for (int i = 1; i <= 200_000; i++) {
            Map<String, Object> row = Map.of("lines", List.of(Map.of("n", i), Map.of("n", 0.5)), "parts", 7);
            assertThat(share.evaluate(row).asBigDecimal())
                    .isEqualByComparingTo(
                            BigDecimal.valueOf(10L * i + 5, 1).divide(BigDecimal.valueOf(7), 2, RoundingMode.HALF_UP));
        }
        failure(Kind.VALUE, () -> share.evaluate(Map.of("lines", List.of(), "parts", 0)));
        failure(Kind.TYPE, () -> share.evaluate(Map.of("lines", List.of(1), "parts", 1)));
    }

    @Test
    void carelessTextsGiveWhatTheirExplanationGives() {
        RandomFormula formulas = new RandomFormula(new Random(2));
        List<Calculator> calculators = Stream.of("", "assignWithEquals", "locale=de-DE")
                .map(Calculators::of)
                .toList();
        for (int i = 0; i < 10 * FORMULAS; i++) {
            String text = formulas.careless();
            Expression expression;
            try {
                expression = calculators.get(i % calculators.size()).compile(text);
            } catch (CalculatorException refusedByTheParser) {
                continue;
            }
            assertThat(outcome(() -> expression.evaluate(ROW))).as(text).isEqualTo(explained(expression, ROW));
        }
    }
}
