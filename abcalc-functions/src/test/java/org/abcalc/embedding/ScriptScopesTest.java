package org.abcalc.embedding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.Reader;
import java.io.StringReader;
import java.lang.ref.WeakReference;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.Invocable;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.abcalc.Calculator;
import org.abcalc.CalculatorException;
import org.abcalc.FunctionDefinition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Scripts mean what formulas mean, read no more than they need, and leave no more than they assign and declare. */
class ScriptScopesTest {
    private final ScriptEngineManager manager = new ScriptEngineManager();
    private final ScriptEngine engine = manager.getEngineByName("abcalc");
    private final Invocable invocable = (Invocable) engine;

    ScriptScopesTest() {
        use(builder().build());
    }

    private static Calculator.Builder builder() {
        return Calculator.builder().locale(Locale.US);
    }

    private void use(Calculator calculator) {
        manager.put("org.abcalc.calculator", calculator);
    }

    private static boolean isCollected(WeakReference<?> reference, Callable<?> meanwhile) throws Exception {
        for (int i = 0; i < 50 && !reference.refersTo(null); i++) {
            System.gc();
            meanwhile.call();
        }
        return reference.refersTo(null);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[price ] + 1",
                "［price］ + 1",
                "cafe\u0301 + 1",
                "STRASSE + 1",
                "PRICE + price / Price",
                "π + 1",
                "E + 1"
            })
    void aNameIsReadAsTheLanguageReadsIt(String text) throws ScriptException {
        for (Bindings scope : List.of(engine.createBindings(), new SimpleBindings())) {
            scope.putAll(Map.of("price", 4, "caf\u00e9", 4, "Straße", 4, "π", 4, "e", 4));
            assertThat(engine.eval(text, scope)).hasToString("5");
            engine.eval("y := " + text, scope);
            assertThat(scope.get("y")).hasToString("5");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"price ：＝ 5", "price ＋＝ 1", "[price ] += 1", "PRICE += 1", "fn Up() { price += 1 }; Up()"})
    void everyFormOfAssignmentReachesTheHostsVariable(String text) throws ScriptException {
        engine.put("Price", 4);
        engine.eval(text);
        assertThat(engine.get("Price")).hasToString("5");
        assertThat(engine.getBindings(ScriptContext.ENGINE_SCOPE).keySet()).isSubsetOf("Price", "org.abcalc.memory");
    }

    @Test
    void bindingsThatIgnoreLetterCaseHaveNoTwins() throws ScriptException {
        Bindings scope = new SimpleBindings(new TreeMap<>(String.CASE_INSENSITIVE_ORDER));
        scope.put("x", 1);
        assertThat(engine.eval("X += 1; x * 10", scope)).hasToString("20");
    }

    @Test
    void aScriptThatAssignsReadsOnlyWhatItNeeds() throws ScriptException {
        Map<String, Object> order = Map.of("qty", 2, "scan", new Object());
        engine.put("order", order);
        engine.put("rows", Collections.nCopies(50_000_000, 1));
        engine.put("ratio", Double.NaN);
        assertThat(engine.eval("y := order.qty + rows[0] + IfError(ratio; 4)")).hasToString("7");
        assertThat(engine.eval("if (order.qty > 5) { order := null }; order.qty"))
                .hasToString("2");
        assertThat(engine.get("order")).isSameAs(order);
        assertThat(engine.eval("ratio := 1")).hasToString("1");
    }

    @Test
    void aBindingIsReadOnceAndOnlyIfItIsReached() throws ScriptException {
        List<Object> asked = new ArrayList<>();
        Bindings scope = new SimpleBindings() {
            @Override
            public Object get(Object name) {
                asked.add(name);
                return super.get(name);
            }
        };
        scope.putAll(Map.of("a", 1, "costly", 2, "result", 0));
        engine.eval("fn Unused() => costly; result := a > 0 ? a + a : costly", scope);
        assertThat(asked).containsOnlyOnce("a").doesNotContain("costly", "result");
    }

    @Test
    void aScriptSeesAllOrNothingOfAnotherThatRunsMeanwhile() throws Exception {
        ExecutorService other = Executors.newSingleThreadExecutor();
        try {
            Callable<Object> transfer = () -> engine.eval("a -= 10; b += 10; fresh := 1");
            use(builder()
                    .function(FunctionDefinition.named("Meanwhile").body(call -> {
                        other.submit(transfer).get();
                        return 0;
                    }))
                    .build());
            engine.eval("a := 60; b := 40");
            assertThat(engine.eval("a + Meanwhile() + b + IfError(FRESH; 0)")).hasToString("100");
            assertThat(engine.get("b")).hasToString("50");
        } finally {
            other.shutdown();
        }
    }

    @Test
    void aCompiledScriptFollowsEachScope() throws ScriptException {
        CompiledScript script = ((Compilable) engine).compile("Floor(e) + Abs(-1) + n + N");
        Bindings plain = new SimpleBindings(new HashMap<>(Map.of("n", 10)));
        Bindings odd = new SimpleBindings(new HashMap<>(Map.of("n", 10, "N", 20, "e", 100)));
        engine.eval("fn Abs(x) => 1000", odd);
        for (int i = 0; i < 2; i++) {
            assertThat(script.eval(plain)).hasToString("23");
            assertThat(script.eval(odd)).hasToString("1130");
        }
    }

    @Test
    void theEnginesOwnBindingsFollowRemovalsThroughTheirViews() throws ScriptException {
        Bindings scope = engine.getBindings(ScriptContext.ENGINE_SCOPE);
        scope.put("Kept", 1);
        for (int i = 0; i < 300; i++) {
            scope.put("Gone" + i, i);
            scope.keySet().removeIf(name -> name.startsWith("Gone"));
        }
        scope.putIfAbsent("GONE299", 2);
        assertThat(engine.eval("kept + gone299")).hasToString("3");
    }

    @Test
    void aReplacedFunctionIsLetGo() throws Exception {
        String text = String.join(" ", "fn F(a)", "=> a");
        WeakReference<String> first = new WeakReference<>(text);
        engine.eval(text);
        text = null;
        engine.eval("fn G(a) => F(a) + 1");
        engine.eval("fn F(a) => 2 * a");
        assertThat(isCollected(first, () -> engine.eval("1"))).isTrue();
        assertThat(engine.eval("G(5)")).hasToString("11");
    }

    @Test
    void aRemovedVariableIsLetGo() throws Exception {
        engine.put("other", 1);
        engine.put("given", builder().build().evaluate("(1/3; 19%)"));
        engine.eval("kept := given");
        WeakReference<Object> value = new WeakReference<>(engine.get("given"));
        engine.getBindings(ScriptContext.ENGINE_SCOPE).keySet().removeAll(Set.of("given", "kept"));
        assertThat(isCollected(value, () -> engine.eval("other"))).isTrue();
    }

    @Test
    void theFunctionsOfAScopeKeepTheMemoryLimit() throws ScriptException {
        use(builder().maxMemory(100_000).build());
        for (int i = 0; i < 1000; i++) {
            engine.eval("fn Same(a) => a + " + i + "; v" + i + " := 1");
        }
        assertThatThrownBy(() -> {
                    for (int i = 0; i < 1000; i++) {
                        engine.eval("fn F" + i + "(a) => a");
                    }
                })
                .hasMessageContaining("maxMemory");
    }

    @Test
    void aReaderIsReadOnlyUpToTheLimit() throws ScriptException {
        use(builder().maxTextLength(100).build());
        assertThat(engine.eval(new StringReader("1" + " ".repeat(99)))).hasToString("1");
        AtomicInteger read = new AtomicInteger();
        Reader endless = new Reader() {
            @Override
            public int read(char[] into, int at, int count) {
                Arrays.fill(into, at, at + count, ' ');
                read.addAndGet(count);
                return count;
            }

            @Override
            public void close() {}
        };
        assertThatThrownBy(() -> engine.eval(endless)).hasMessageContaining("maxTextLength");
        assertThatThrownBy(() -> ((Compilable) engine).compile(endless)).hasMessageContaining("maxTextLength");
        assertThat(read).hasValue(2 * 101);
    }

    @Test
    void aFunctionWithOtherParametersIsNoSuchMethod() throws Exception {
        engine.eval("fn ApplyAsInt(a) => a; fn [net price](a; b = 1) => a + b");
        assertThatThrownBy(() -> invocable.invokeFunction("ApplyAsInt", 1, 2))
                .isInstanceOf(NoSuchMethodException.class)
                .hasMessage("ApplyAsInt takes 1 argument, but got 2.");
        assertThatThrownBy(() -> invocable.invokeFunction("Abs")).isInstanceOf(NoSuchMethodException.class);
        assertThat(invocable.getInterface(IntBinaryOperator.class)).isNull();
        assertThat(invocable.invokeFunction("net price", 1)).hasToString("2");
        assertThat(invocable.invokeFunction("Mod", 7, 4)).hasToString("3");
    }

    private interface Inverses {
        double inverse(int x) throws ScriptException;

        default double sum(int... numbers) throws ScriptException {
            return inverse(numbers[0]) + inverse(numbers[1]);
        }
    }

    @Test
    void anInterfaceThrowsOnlyWhatItMay() throws ScriptException {
        engine.eval("fn ApplyAsInt(x) => 4 / x; fn Inverse(x) => 1 / x");
        IntUnaryOperator unchecked = invocable.getInterface(IntUnaryOperator.class);
        Inverses checked = invocable.getInterface(Inverses.class);
        assertThatThrownBy(() -> unchecked.applyAsInt(0)).isInstanceOf(CalculatorException.class);
        assertThatThrownBy(() -> checked.sum(1, 0)).isInstanceOf(ScriptException.class);
        assertThat(checked.sum(2, 4)).isEqualTo(0.75);
        assertThat(unchecked.applyAsInt(2)).isEqualTo(2);
        engine.eval("fn ApplyAsInt(x) => 3");
        assertThat(unchecked.applyAsInt(2)).isEqualTo(3);
        engine.eval("fn ApplyAsInt() => 1");
        assertThatThrownBy(() -> unchecked.applyAsInt(2)).isInstanceOf(CalculatorException.class);
    }

    @Test
    void aWrapperAroundACalculatorServesAndSeesTheTexts() throws Exception {
        Calculator real = builder().constant("answer", 42).build();
        List<Object> compiled = new ArrayList<>();
        use((Calculator) Proxy.newProxyInstance(
                Calculator.class.getClassLoader(), new Class<?>[] {Calculator.class}, (proxy, method, arguments) -> {
                    if (method.getName().equals("compile")) {
                        compiled.add(arguments[0]);
                    }
                    try {
                        return method.invoke(real, arguments);
                    } catch (InvocationTargetException e) {
                        throw e.getCause();
                    }
                }));
        engine.eval("fn F(x) => x + answer");
        assertThat(engine.eval("y := F(1)")).hasToString("43");
        assertThat(invocable.invokeFunction("F", 2)).hasToString("44");
        assertThat(compiled).contains("y := F(1)");
    }
}
