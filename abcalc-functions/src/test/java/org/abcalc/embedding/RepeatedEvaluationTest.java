package org.abcalc.embedding;

import static org.abcalc.testing.Failures.failure;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.AbstractMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.abcalc.Calculator;
import org.abcalc.CalculatorException;
import org.abcalc.CalculatorException.Kind;
import org.abcalc.Expression;
import org.abcalc.Value;
import org.abcalc.testing.Calculators;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A formula that has run often takes a shortcut. Nothing but the speed may show that. */
class RepeatedEvaluationTest {
    private static final Calculator CALC = Calculators.standard();
    private static final int OFTEN = 40;
    private static final Map<String, Object> ROW =
            Map.of("a", new BigDecimal("19.90"), "b", -3, "c", 8L, "d", 0.125, "country", "DE", "member", true);

    /** A map that computes its values, and notes whether a shortcut asked last. */
    private static final class Watched extends AbstractMap<String, Object> {
        private final Function<Object, Object> values;
        boolean byShortcut;

        Watched(Function<Object, Object> values) {
            this.values = values;
        }

        @Override
        public Object get(Object name) {
            byShortcut = StackWalker.getInstance()
                    .walk(frames ->
                            frames.anyMatch(frame -> frame.getClassName().contains(".shortcut.")));
            return values.apply(name);
        }

        @Override
        public Set<Entry<String, Object>> entrySet() {
            return Set.of();
        }
    }

    private static Expression worn(Calculator calc, String text) {
        Expression expression = calc.compile(text);
        for (int i = 0; i < OFTEN; i++) {
            outcome(() -> expression.evaluate(ROW));
        }
        return expression;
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
            a + a + a + a + a + a + b                      @ 116.4
            """)
    void everydayFormulasTakeTheShortcut(String text, String expected) {
        Watched row = new Watched(ROW::get);
        assertThat(worn(CALC, text).evaluate(row)).hasToString(expected);
        assertThat(row.byShortcut).isTrue();
    }

    @Test
    void randomFormulasGiveWhatTheyGiveTheFirstTime() {
        Random random = new Random(1);
        RandomFormula formulas = new RandomFormula(random);
        List<Calculator> calculators = Stream.of(
                        "", "", "rounding=HALF_DOWN precision=5", "rounding=FLOOR precision=50", "rounding=CEILING")
                .map(Calculators::of)
                .toList();
        for (int i = 0; i < Integer.getInteger("abcalc.formulas", 3000); i++) {
            Calculator calc = calculators.get(i % calculators.size());
            String text = formulas.next();
            Expression byName = worn(calc, text);
            Expression byPosition = calc.compile(text, RandomFormula.NAMES.toArray(new String[0]));
            for (int j = 0; j < OFTEN; j++) {
                Map<String, Object> row = formulas.row();
                Object[] arguments = RandomFormula.NAMES.stream().map(row::get).toArray();
                String first = outcome(() -> calc.compile(text).evaluate(row));
                assertThat(outcome(() -> byName.evaluate(row)))
                        .as("%s for %s", text, row)
                        .isEqualTo(first);
                assertThat(outcome(() -> byPosition.apply(arguments)))
                        .as("%s for %s", text, row)
                        .isEqualTo(first);
            }
        }
    }

    @Test
    void aVariableHasOneValueThoughItsMapChanges() {
        int[] count = {0};
        assertThat(worn(CALC, "a - a").evaluate(new Watched(name -> ++count[0])))
                .hasToString("0");
    }

    @Test
    void aBranchThatIsNotTakenReadsNothing() {
        Set<Object> asked = new HashSet<>();
        Value value = worn(CALC, "a > 0 ? b : c").evaluate(new Watched(name -> {
            asked.add(name);
            return new BigDecimal("1E+40");
        }));
        assertThat(value.asBigDecimal()).isEqualByComparingTo("1E+40");
        assertThat(asked).containsExactlyInAnyOrder("a", "b");
    }

    @Test
    void aFailingMapIsTheHostsError() {
        Expression expression = worn(CALC, "a + 1");
        Watched broken = new Watched(name -> {
            throw new IllegalStateException("closed");
        });
        failure(Kind.HOST, () -> expression.evaluate(broken));
    }

    @Test
    void namesStillIgnoreCaseAndCollideWithConstants() {
        assertThat(worn(CALC, "a + 1").evaluate(Map.of("A", 2))).hasToString("3");
        Expression taxed = worn(Calculators.builder().constant("vat", 2).build(), "a * vat");
        failure(Kind.NAME, () -> taxed.evaluate(Map.of("a", 1, "VAT", 3)));
        failure(Kind.NAME, () -> worn(CALC, "a + 1").apply());
    }

    @Test
    void limitsAndInterruptsStillHold() {
        Expression tight = worn(Calculators.builder().maxSteps(3).build(), "a * b + c * d");
        failure(Kind.LIMIT, () -> tight.evaluate(ROW));
        Expression expression = worn(CALC, "a + 1");
        Thread.currentThread().interrupt();
        try {
            failure(Kind.LIMIT, () -> expression.evaluate(ROW));
        } finally {
            Thread.interrupted();
        }
    }

    @Test
    void aHostsFunctionOfABuiltInNameIsStillCalled() {
        Calculator calc = Calculators.builder().function("Abs", x -> 7).build();
        assertThat(worn(calc, "Abs(b)").evaluate(ROW)).hasToString("7");
    }

    @Test
    void aShortcutSurvivesOddRowsButNotASteadyStreamOfThem() {
        Expression expression = worn(CALC, "a + 1");
        Map<String, Object> odd = new HashMap<>(Map.of("a", "text"));
        Watched row = new Watched(ROW::get);
        for (int i = 0; i < 50_000; i++) {
            expression.evaluate(i % 10 == 0 ? odd : ROW);
        }
        expression.evaluate(row);
        assertThat(row.byShortcut).isTrue();
        for (int i = 0; i < 2000; i++) {
            expression.evaluate(odd);
        }
        assertThat(expression.evaluate(row)).hasToString("20.9");
        assertThat(row.byShortcut).isFalse();
    }
}
