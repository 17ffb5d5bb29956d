package org.abcalc.embedding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import org.abcalc.Calculator;
import org.abcalc.CheckResult;
import org.abcalc.Completion;
import org.abcalc.Expression;
import org.abcalc.Model;
import org.abcalc.Session;
import org.abcalc.Value;
import org.abcalc.VariableSource;
import org.abcalc.testing.Calculators;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A host's names that differ only in letter case, or that a constant has too. */
class HostNamesTest {
    private static final Calculator CALC = Calculators.standard();
    private static final Map<String, Object> HOST = Map.of("R", 5, "r", 3, "e", 10, "price", 7);

    private final List<String> asked = new ArrayList<>();

    private VariableSource noting(VariableSource source) {
        return name -> {
            asked.add(name);
            return source.lookup(name);
        };
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', textBlock = """
            R - r                                   → 2
            r - R                                   → -2
            (r; R; r; R)                            → (3; 5; 3; 5)
            r                                       → 3
            R                                       → 5
            R := R * 2; R - r                       → 7
            r += 1; (R; r)                          → (5; 4)
            fn ring() => R^2 - r^2; ring()          → 16
            Map((1; 2); i => i * R + r)             → (8; 13)
            Map((1; 2); r => r)                     → (1; 2)
            a := 1; A                               → 1
            price := price + 1; PRICE               → 8
            e * 2                                   → 20
            fn twice() => 2 * e; twice() + R - r    → 22
            """)
    void everyWayToPassVariablesAgrees(String text, String expected) {
        Expression compiled = CALC.compile(text);
        Session session = CALC.session();
        Expression bound = compiled;
        for (Map.Entry<String, Object> variable : HOST.entrySet()) {
            session.set(variable.getKey(), variable.getValue());
            bound = bound.with(variable.getKey(), variable.getValue());
        }
        Expression declared = CALC.compile(text, "R", "r", "e", "price");
        assertThat(List.of(
                        CALC.evaluate(text, HOST),
                        compiled.evaluate(new HashMap<>(HOST)),
                        compiled.evaluate(noting(HOST::get)),
                        compiled.explain(HOST).value().orElseThrow(),
                        compiled.explain(HOST::get).value().orElseThrow(),
                        bound.evaluate(),
                        declared.apply(5, 3, 10, 7),
                        declared.with("r", 3).apply(5, 10, 7),
                        declared.evaluate(HOST),
                        session.explain(text).value().orElseThrow(),
                        session.evaluate(text)))
                .allSatisfy(value -> assertThat(value).hasToString(expected));
        assertThat(asked).doesNotHaveDuplicates();
    }

    @Test
    void oneExpressionFollowsEachHost() {
        Expression expression = CALC.compile("R - r + Floor(e)");
        for (int i = 0; i < 2; i++) {
            assertThat(expression.evaluate(HOST)).hasToString("12");
            assertThat(expression.evaluate(Map.of("r", 3))).hasToString("2");
            assertThat(expression.evaluate(Map.of("R", 5, "r", 1))).hasToString("6");
            assertThat(expression.evaluate(Map.of("R", 5, "E", 1))).hasToString("1");
        }
    }

    @Test
    void aBoundNameAndAMapOrSourceMayHoldOneTwinEach() {
        Expression expression = CALC.compile("R - r").with("R", 5);
        assertThat(expression.evaluate(Map.of("r", 3))).hasToString("2");
        assertThat(expression.evaluate(name -> name.equals("r") ? 3 : null)).hasToString("2");
        assertThat(expression.evaluate()).hasToString("0");
        assertThat(expression.evaluate(name -> 9)).hasToString("0");
    }

    @Test
    void aHostThatIgnoresCaseHasOneVariable() {
        Map<String, Object> map = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        map.put("n", 1);
        Expression expression = CALC.compile("N += 1; n");
        assertThat(expression.evaluate(map)).hasToString("2");
        assertThat(expression.evaluate(name -> Map.of("n", 1).get(name.toLowerCase(Locale.ROOT))))
                .hasToString("2");
    }

    @Test
    void twinsOfEqualValueInAMapAreStillTwo() {
        assertThat(CALC.evaluate("R := 9; r", Map.of("R", 1, "r", 1))).hasToString("1");
    }

    @Test
    void aSpellingThatIsNeitherTwinIsRefused() {
        Map<String, Object> host = Map.of("Rate", 1, "rate", 2);
        assertThatThrownBy(() -> CALC.evaluate("Rate + rate + RATE", host)).hasMessageContaining("'RATE' could be");
        assertThatThrownBy(() -> CALC.compile("RATE", "Rate", "rate")).hasMessageContaining("'RATE' could be");
        assertThatThrownBy(() -> CALC.session().set("Rate", 1).set("rate", 2).evaluate("RATE"))
                .hasMessageContaining("'RATE' could be");
        assertThatThrownBy(() -> CALC.compile("R - r", "R", "r").evaluate(Map.of("R", 5)))
                .hasMessageContaining("exactly 'r'");
        assertThatThrownBy(() -> CALC.compile("r", "r", "r")).hasMessageContaining("two parameters");
    }

    @Test
    void aSessionKeepsTwinsApartAndMakesNoneItself() {
        Session session = CALC.session();
        session.evaluate("r := 1; total := 1");
        session.set("R", 5).set("r", 3).set("Total", 2);
        session.evaluate("r := 4; TOTAL += 1");
        assertThat(session.variables()).hasToString("{R=5, total=3, r=4}");
    }

    @Test
    void aSourceIsNotAskedForPiNorForWhatTheFormulaSets() {
        assertThat(CALC.compile("a := Floor(pi); A + Floor(e)").evaluate(noting(name -> null)))
                .hasToString("5");
        assertThat(asked).containsExactly("e");
    }

    @Test
    void aVariableTakesThePlaceOfAnyConstantButNotInALibrary() {
        Calculator calc = Calculators.builder()
                .constant("vatRate", 19)
                .libraryText("fn Euler() => Floor(e)")
                .build();
        assertThat(calc.evaluate("(pi; vatrate; e; Euler())", Map.of("PI", 3, "VatRate", 7, "e", 0)))
                .hasToString("(3; 7; 0; 2)");
        assertThat(calc.compile("e * x + pi").variables()).containsExactly("x");
    }

    @Test
    void theEditorKnowsBoth() {
        Map<String, Value.Kind> kinds = Map.of("R", Value.Kind.NUMBER, "r", Value.Kind.STRING, "e", Value.Kind.DATE);
        assertThat(CALC.check("r := \"x\"; R * 2", kinds).problems()).isEmpty();
        assertThat(CALC.check("R; r * 2", kinds).isValid()).isFalse();
        CheckResult hidden = CALC.check("e", kinds);
        assertThat(hidden.isValid()).isTrue();
        assertThat(hidden.resultKind()).contains(Value.Kind.DATE);
        assertThat(hidden.problems())
                .singleElement()
                .matches(problem -> problem.message().contains("not the constant"));
        assertThat(CALC.complete("", 0, kinds))
                .filteredOn(completion -> completion.kind() == Completion.Kind.VARIABLE)
                .extracting(Completion::name)
                .containsExactlyInAnyOrder("R", "r", "e");
    }

    @Test
    void aScriptReadsItsBindingsAlike() throws ScriptException {
        ScriptEngine engine = new ScriptEngineManager().getEngineByName("abcalc");
        HOST.forEach(engine::put);
        assertThat(engine.eval("R - r + e")).hasToString("12");
        assertThat(engine.eval("r := R - r + e")).hasToString("12");
        assertThat(engine.get("R")).hasToString("5");
        assertThat(engine.get("r")).hasToString("12");
    }

    @Test
    void aModelReadsItsInputsAlike() {
        Model model = CALC.model(Map.of("outer", "R * 2", "inner", "r * 2", "gap", "OUTER - inner + R - r + Floor(e)"));
        assertThat(model.evaluate(HOST).get("gap")).hasToString("16");
        assertThat(model.evaluate(noting(HOST::get)).get("gap")).hasToString("16");
        assertThat(asked).doesNotHaveDuplicates();
        assertThat(model.evaluate(HOST).with("r", 4).get("gap")).hasToString("13");
        assertThat(model.evaluate(HOST).with("e", 0).get("gap")).hasToString("6");
        assertThat(model.evaluate(HOST).explain("gap").value().orElseThrow()).hasToString("16");
        assertThat(model.evaluate(Map.of("r", 3)).get("gap")).hasToString("2");
    }
}
