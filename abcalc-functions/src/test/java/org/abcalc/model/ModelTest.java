package org.abcalc.model;

import static org.abcalc.CalculatorException.Kind.HOST;
import static org.abcalc.CalculatorException.Kind.NAME;
import static org.abcalc.CalculatorException.Kind.SYNTAX;
import static org.abcalc.testing.Failures.failure;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.abcalc.Calculator;
import org.abcalc.CalculatorException;
import org.abcalc.FunctionDefinition;
import org.abcalc.Model;
import org.abcalc.Schema;
import org.abcalc.Value;
import org.abcalc.testing.Calculators;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelTest {
    private static final Calculator CALC = Calculators.standard();
    private static final Model QUOTE = CALC.model(Map.of("gross", "net + 19%", "net", "price * qty"));
    private static final Map<String, Integer> ORDER = Map.of("price", 50, "qty", 2);

    @Test
    void tellsWhatUsesWhat() {
        assertThat(QUOTE.inputs()).containsExactly("price", "qty");
        assertThat(QUOTE.uses("NET")).containsExactly("price", "qty");
        assertThat(QUOTE.uses("price")).isEmpty();
        assertThat(QUOTE.usedBy("net")).containsExactly("gross");
        assertThat(QUOTE.usedBy("qty")).containsExactly("net");
        assertThat(failure(NAME, () -> QUOTE.uses("gros"))).hasMessageContaining("Did you mean 'gross'?");
    }

    @Test
    void aTextHasStatementsInAnyOrderAndFunctionsThatReadThem(@TempDir Path folder) throws IOException {
        String text = """
                // The price with tax.
                gross := taxed(net);
                fn taxed(amount) => amount + rate;
                net := $50 * qty; /* per piece */
                rate := 19%
                """;
        Path file = Files.writeString(folder.resolve("quote.abcm"), text, StandardCharsets.UTF_16);
        for (Model model : List.of(CALC.model(text), CALC.model(file))) {
            assertThat(model.formulas()).hasToString("{gross=taxed(net), net=$50 * qty, rate=19%}");
            assertThat(model.uses("gross")).containsExactly("net", "rate");
            assertThat(model.evaluate(ORDER).asMap()).hasToString("{gross=119, net=100, rate=19%}");
            assertThat(model.text()).isEqualTo(text);
        }
        assertThat(failure(NAME, () -> CALC.model(file).evaluate().get("net")))
                .hasMessageContaining("quote.abcm, line 4");
        failure(HOST, () -> CALC.model(folder.resolve("missing")));
    }

    @Test
    void whatAFormulaAssignsIsItsOwn() {
        Model model = CALC.model(Map.of(
                "a", "t := 2; t * x",
                "b", "x := x + 1; x * 10",
                "c", "s := 0; for (i in (1; 2)) { s += i + d }; s",
                "d", "Sum(Map((1; 2); a => a * x))",
                "t", "a + b"));
        assertThat(model.inputs()).containsExactly("x");
        assertThat(model.uses("d")).containsExactly("x");
        assertThat(model.evaluate(Map.of("x", 3)).asMap()).hasToString("{a=6, b=40, c=21, d=9, t=46}");
        assertThat(model.evaluate(Map.of("x", 3)).get("c")).hasToString("21");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '§', textBlock = """
            a := b; b := c + x; c := a ¦ NAME   ¦ a → b → c → a
            z := a; a := if(x; 1; a)   ¦ NAME   ¦ 'a' uses itself
            a := f(); fn f() => a      ¦ NAME   ¦ 'a' uses itself
            a := 1; A := 2             ¦ NAME   ¦ given twice
            pi := 3                    ¦ NAME   ¦ constant
            a := Foo(1)                ¦ NAME   ¦ Unknown function
            a := 1; fn f() => Foo(1)   ¦ NAME   ¦ Unknown function
            a := 1; a + 1              ¦ SYNTAX ¦ name := formula
            a += 1                     ¦ SYNTAX ¦ name := formula
            a := b := 1                ¦ SYNTAX ¦ names one formula
            """)
    void isRefused(String text, CalculatorException.Kind kind, String message) {
        assertThat(failure(kind, () -> CALC.model(text))).hasMessageContaining(message);
        assertThat(CALC.checkModel(text).problems())
                .anyMatch(problem -> problem.isError() && problem.message().contains(message));
    }

    @Test
    void aFormulaOfAMapIsNamedInItsErrors() {
        assertThat(failure(SYNTAX, () -> CALC.model(Map.of("net", "1 +")))).hasMessageContaining("net, line 1");
        failure(SYNTAX, () -> CALC.model(Map.of("net", " ")));
        failure(NAME, () -> CALC.model(Map.of("a", "1", "A", "2")));
        failure(NAME, () -> CALC.model(Map.of("a]", "1")));
    }

    @Test
    void replacingAFormulaLeavesTheOthersAsTheyWereCompiled() {
        // A pure function of constants runs when its formula is compiled.
        AtomicInteger compiled = new AtomicInteger();
        Calculator calc = Calculators.builder()
                .function(FunctionDefinition.named("Fixed").pure().body(call -> compiled.incrementAndGet()))
                .build();
        Model first = calc.model(Map.of("a", "Fixed() + b", "b", "x"));
        Model second = first.withFormula("B", "y * 2").withFormula("y", "z + 1");
        assertThat(second.inputs()).containsExactly("z");
        assertThat(second.evaluate(Map.of("z", 2)).asMap()).hasToString("{a=7, b=6, y=3}");
        assertThat(first.evaluate(Map.of("x", 2)).get("a")).hasToString("3");
        assertThat(compiled).hasValue(1);
        failure(NAME, () -> second.uses("x"));
        assertThat(failure(NAME, () -> second.withFormula("y", "a"))).hasMessageContaining("a → b → y → a");
    }

    @Test
    void aChangedModelIsWrittenBackAsAText() {
        Model model = CALC.model("a := $1; // one\nb := if (a > 0) { 2 } else { 3 }\nc := b // last")
                .withFormula("a", "=t := 4; t // four")
                .withFormula("b", "a * 2")
                .withFormula("my d", "c + 1");
        assertThat(model.text())
                .isEqualTo("a := { t := 4; t } // four\n; // one\nb := a * 2;\nc := b; // last\n[my d] := c + 1;\n");
        assertThat(CALC.model(model.text()).evaluate().asMap())
                .isEqualTo(model.evaluate().asMap());
        assertThat(QUOTE.text()).isEqualTo("gross := net + 19%;\nnet := price * qty;\n");
    }

    @Test
    void checkingGivesAllProblemsAndCarriesKinds() {
        Model.Check check = CALC.checkModel("""
                late := due * 2;
                due := #2024-01-31# + term;
                term := #30 days#;
                broken := 1 +;
                after := broken + Sqr(2);
                p := q; q := p;
                label := "n" + term;
                """);
        assertThat(check.isValid()).isFalse();
        assertThat(check.problems().stream()
                        .map(problem -> problem.formula().orElseThrow() + " " + problem.kind() + " "
                                + problem.place().line()))
                .containsExactly("late TYPE 1", "broken SYNTAX 4", "after NAME 5", "p NAME 6");
        assertThat(check.kindOf("due")).contains(Value.Kind.DATE);
        assertThat(check.kindOf("broken")).isEmpty();
        assertThat(QUOTE.check().problems()).isEmpty();
        assertThat(CALC.checkModel(Map.of("a", "(", "b", "a + c", "c", "true", "d", "c - #1 day#"))
                        .problems())
                .extracting(problem -> problem.formula().orElseThrow())
                .containsExactly("a", "d");
    }

    record Customer(String name, LocalDate since) {}

    record Order(Customer customer, BigDecimal total) {}

    @Test
    void aSchemaGivesTheInputsTheirKindsAndFields() {
        Schema schema = Schema.of(Order.class);
        String text =
                "greeting := who.nmae; who := customer; wrong := since * 2; since := who.since; vat := totl * 19%; net := total";
        for (Model.Check check : List.of(
                CALC.model(text).check(schema),
                CALC.checkModel(text, schema),
                CALC.checkModel(CALC.model(text).formulas(), schema))) {
            assertThat(check.problems().stream()
                            .map(problem -> problem.formula().orElseThrow() + " " + problem.kind()))
                    .containsExactly("greeting NAME", "wrong TYPE", "vat NAME");
            assertThat(check.problems().get(0).message()).contains("'name'");
            assertThat(check.kindOf("since")).contains(Value.Kind.DATE);
            assertThat(check.kindOf("net")).contains(Value.Kind.NUMBER);
        }
        assertThat(CALC.model(text).check().isValid()).isTrue();
        assertThat(CALC.checkModel("fn f() => total + rate; rate := 1; a := f(); fn g() => totl; b := g()", schema)
                        .problems())
                .extracting(problem -> problem.formula().orElseThrow())
                .containsExactly("b");
    }

    @Test
    void aNameThatLooksLikeMoneyIsAFormulaOrAnInputIfThereIsOne() {
        Calculator rand = Calculators.of("locale=en-ZA");
        Model model = rand.model(Map.of("a", "R5 + 1"));
        assertThat(model.evaluate().get("a")).hasToString("6");
        assertThat(model.evaluate(Map.of("R5", 7)).get("a")).hasToString("8");
        assertThat(model.evaluate(name -> 7).get("a")).hasToString("8");
        assertThat(model.withFormula("R5", "9").evaluate().get("a")).hasToString("10");
    }

    @Test
    void translates() {
        Model german = CALC.model("fn f(a, b) => a + b; // 1.5\ny := f(1,234.5, x);")
                .withFormula("z", "y * 0.5")
                .translate(Locale.GERMANY);
        assertThat(german.text()).isEqualTo("fn f(a; b) => a + b; // 1.5\ny := f(1.234,5; x);\nz := y * 0,5;\n");
        Map<String, Double> inputs = Map.of("x", 0.5);
        assertThat(german.evaluate(inputs).get("z")).hasToString("617.5");
        assertThat(german.withFormula("z", "y * 1,5").evaluate(inputs).get("z")).hasToString("1852.5");
        assertThat(Calculators.of("locale=de-DE")
                        .model(german.text())
                        .evaluate(inputs)
                        .get("z"))
                .hasToString("617.5");
        assertThat(german.translate(Locale.US).formulas()).containsEntry("z", "y * 0.5");
    }

    @Test
    void travelsWithItsChangesItsMomentAndItsFunctions() throws Exception {
        Calculator calc = Calculator.builder()
                .locale(Locale.US)
                .function(FunctionDefinition.named("Seven").body((FunctionDefinition.Body & Serializable) call -> 7))
                .build();
        Model model = calc.model("fn f() => Seven(); a := x; at := #now#")
                .withFormula("a", "f() * 1.5")
                .translate(Locale.GERMANY);
        Model arrived = shipped(model);
        assertThat(arrived.evaluate().asMap()).isEqualTo(model.evaluate().asMap());
        assertThat(arrived.text()).isEqualTo(model.text());
        CalculatorException failure =
                shipped(failure(NAME, () -> QUOTE.evaluate().get("gross")));
        assertThat(failure.formulaChain()).containsExactly("gross", "net");
    }

    @SuppressWarnings("unchecked")
    private static <T> T shipped(T object) throws IOException, ClassNotFoundException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(object);
        }
        return (T) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    }
}
