package org.abcalc.embedding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.StringReader;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.Invocable;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.abcalc.CalculatorException;
import org.abcalc.testing.Calculators;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ScriptEngineTest {
    private final ScriptEngineManager manager = new ScriptEngineManager();
    private final ScriptEngine engine = manager.getEngineByName("abcalc");

    @BeforeEach
    void fixTheSettings() {
        engine.put("org.abcalc.calculator", Calculators.standard());
    }

    private static BigDecimal number(long value) {
        return BigDecimal.valueOf(value);
    }

    private static Bindings bindings(Map<String, Object> variables) {
        return new SimpleBindings(new HashMap<>(variables));
    }

    private ScriptException failure(String script) {
        return catchThrowableOfType(ScriptException.class, () -> engine.eval(script));
    }

    @Test
    void givesPlainJavaObjects() throws ScriptException {
        assertThat(manager.getEngineByExtension("abcalc").eval("100 + 5%")).isEqualTo(number(105));
        assertThat(engine.eval(new StringReader("(1 < 2; \"a\"; #2020-12-15#)")))
                .isEqualTo(List.of(true, "a", LocalDate.of(2020, 12, 15)));
        assertThat(engine.eval("null")).isNull();
    }

    @Test
    void readsTheEngineScopeBeforeTheGlobalOne() throws ScriptException {
        manager.put("A", 1);
        manager.put("b", 2);
        engine.put("a", 10);
        engine.put("unit price", 100);
        engine.put("nothing", null);
        engine.put("unrelated", System.out);
        assertThat(engine.eval("nothing = null ? a + b + [unit price] : 0")).isEqualTo(number(112));
        assertThat(engine.eval("c := nothing = null ? a + b + [unit price] : 0"))
                .isEqualTo(number(112));
    }

    @Test
    void storesAssignmentsInTheEngineScope() throws ScriptException {
        manager.put("shared", 1);
        Bindings scope = bindings(Map.of("total", 5, "kept", 7));
        engine.eval("TOTAL += kept; shared += 1; fresh := \"x\"", scope);
        assertThat(new HashMap<>(scope))
                .isEqualTo(Map.of("total", number(12), "kept", 7, "shared", number(2), "fresh", "x"));
        assertThat(manager.get("shared")).isEqualTo(1);
        assertThat(engine.get("fresh")).isNull();
    }

    @Test
    void keepsPercentsAndFractionsUntilTheHostReplacesThem() throws ScriptException {
        engine.eval("vat := 19%; third := 1/3");
        assertThat(engine.get("vat")).isEqualTo(new BigDecimal("0.19"));
        assertThat(engine.eval("100 + vat + third * 3")).isEqualTo(number(120));
        engine.put("vat", new BigDecimal("0.19"));
        assertThat(engine.eval("100 + vat")).isEqualTo(new BigDecimal("100.19"));
    }

    @Test
    void keepsFunctionsWithTheirScope() throws ScriptException {
        engine.eval("fn Scaled(x) => x * factor; runs := 1");
        engine.eval("fn Twice(x) => 2 * Scaled(x)");
        engine.eval("fn Scaled(x) => x * factor + 1");
        engine.put("factor", 3);
        assertThat(engine.eval("Twice(5)")).isEqualTo(number(32));
        assertThatThrownBy(() -> engine.eval("Twice(5)", engine.createBindings()))
                .hasMessageContaining("Twice");

        engine.getBindings(ScriptContext.ENGINE_SCOPE).remove("factor");
        engine.put("runs", 9);
        assertThat(failure("Twice(5)")).hasMessageContaining("factor");
        engine.put("factor", 1);
        assertThat(engine.eval("Twice(runs)")).isEqualTo(number(20));
    }

    @Test
    void aDeclaredFunctionReplacesABuiltInOne() throws ScriptException {
        CompiledScript script = ((Compilable) engine).compile("Abs(-2)");
        assertThat(script.eval()).isEqualTo(number(2));
        engine.eval("fn Abs(x) => 7");
        assertThat(script.eval()).isEqualTo(number(7));
    }

    @Test
    void aFailureChangesNothing() throws ScriptException {
        engine.eval("a := 1");
        assertThat(failure("a := 2; fn F() => 1; 1 / 0")).isNotNull();
        assertThat(engine.get("a")).isEqualTo(number(1));
        assertThat(failure("F()")).isNotNull();
    }

    @Test
    void aFailureHasItsPlaceAndCause() throws ScriptException {
        engine.put(ScriptEngine.FILENAME, "order.abcalc");
        engine.put("price", 1);
        ScriptException failure = failure("x := 1;\n  x + prise");
        assertThat(List.of(failure.getFileName(), failure.getLineNumber(), failure.getColumnNumber()))
                .containsExactly("order.abcalc", 2, 7);
        assertThat(failure).hasMessageContaining("'price'").hasCauseInstanceOf(CalculatorException.class);

        engine.eval("\n\n\nfn Inverse(x) => 1 / x");
        assertThat(failure("1 +\nInverse(0)").getLineNumber()).isEqualTo(2);
        assertThat(failure("Own(0);\n\nfn Own(x) => 1 / x").getLineNumber()).isEqualTo(3);
    }

    @Test
    void refusesBindingsThatItCannotRead() {
        engine.put("stream", System.out);
        engine.put("xy", 1);
        engine.put("XY", 2);
        for (String script : List.of("stream", "y := stream", "Xy", "y := Xy")) {
            assertThat(failure(script)).as(script).hasCauseInstanceOf(CalculatorException.class);
        }
    }

    @Test
    void compilesOnceForManyThreads() throws ScriptException {
        assertThatThrownBy(() -> ((Compilable) engine).compile("1 +")).isInstanceOf(ScriptException.class);
        for (String text : List.of("n * 2", "m := n; m + n")) {
            CompiledScript script = ((Compilable) engine).compile(text);
            IntStream.range(0, 200).parallel().forEach(n -> {
                try {
                    assertThat(script.eval(bindings(Map.of("n", n)))).isEqualTo(number(2L * n));
                } catch (ScriptException e) {
                    throw new AssertionError(e);
                }
            });
        }
    }

    @Test
    void invokesFunctions() throws Exception {
        Invocable invocable = (Invocable) engine;
        assertThat(invocable.getInterface(IntBinaryOperator.class)).isNull();
        engine.eval("fn ApplyAsInt(a; b) => a * b");
        assertThat(invocable.invokeFunction("applyAsInt", 6, 7)).isEqualTo(number(42));
        assertThat(invocable.invokeFunction("Max", 6, 7)).isEqualTo(number(7));
        assertThat(invocable.getInterface(IntBinaryOperator.class).applyAsInt(2, 3))
                .isEqualTo(6);
        assertThatThrownBy(() -> invocable.invokeFunction("Missing")).isInstanceOf(NoSuchMethodException.class);
    }

    @Test
    void takesTheHostsCalculator() throws ScriptException {
        engine.put("org.abcalc.calculator", Calculators.of("locale=de-DE assignWithEquals"));
        engine.eval("x = 1.000,5");
        assertThat(engine.get("x")).isEqualTo(new BigDecimal("1000.5"));
    }

    @Test
    void theFactoryWritesScriptsThatRun() throws ScriptException {
        ScriptEngineFactory factory = engine.getFactory();
        assertThat(engine.eval(factory.getProgram("a := 2 // two", factory.getMethodCallSyntax("a", "Max", "3"))))
                .isEqualTo(number(3));
        assertThat(engine.eval(factory.getOutputStatement("say \"hi\""))).isEqualTo("say \"hi\"");
    }
}
