package org.abcalc.core.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.Clock;
import java.time.Instant;
import java.time.InstantSource;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Period;
import java.time.ZoneOffset;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import javax.script.Bindings;
import javax.script.CompiledScript;
import javax.script.ScriptContext;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.abcalc.Calculator;
import org.abcalc.CalculatorException;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** What hosts of script engines expect beyond the plain use. */
class ScriptHostsTest {
    private final FormulaEngine engine = new FormulaEngine(new EngineFactory());
    private final Bindings global = new SimpleBindings();

    ScriptHostsTest() {
        engine.setBindings(global, ScriptContext.GLOBAL_SCOPE);
        use(Calculator.builder().locale(Locale.US));
    }

    private void use(Calculator.Builder builder) {
        global.put("org.abcalc.calculator", builder.build());
    }

    /** Like a workflow engine's variables, these can only be asked by name. */
    private static final class Unlistable extends AbstractMap<String, Object> implements Bindings {
        final Map<String, Object> variables = new HashMap<>(Map.of("price", 5, "qty", 3, "R5", 7));
        int listings;

        @Override
        public @Nullable Object get(Object name) {
            return variables.get(name);
        }

        @Override
        public boolean containsKey(Object name) {
            return variables.containsKey(name);
        }

        @Override
        public @Nullable Object put(String name, Object value) {
            return variables.put(name, value);
        }

        @Override
        public Set<Entry<String, Object>> entrySet() {
            listings++;
            throw new UnsupportedOperationException();
        }
    }

    @Test
    void bindingsAreAskedByName() throws ScriptException {
        Unlistable bindings = new Unlistable();
        assertThat(engine.eval("price * qty", bindings)).hasToString("15");
        assertThat(engine.eval("qty += 1", bindings)).hasToString("4");
        assertThat(bindings.listings).isZero();

        engine.eval("fn Net() => price * qty; vat := 19%", bindings);
        engine.eval("total := Net() + vat", bindings);
        assertThat(bindings.get("total")).hasToString("23.8");
        assertThatThrownBy(() -> engine.eval("nosuch", bindings)).hasMessageContaining("nosuch");
    }

    @Test
    void aVariableThatLooksLikeMoneyIsAskedForToo() throws ScriptException {
        use(Calculator.builder().locale(Locale.forLanguageTag("en-ZA")));
        assertThat(engine.eval("R5 + R6", new Unlistable())).hasToString("13");
        assertThat(engine.eval("x := R5 + R6", new Unlistable())).hasToString("13");
    }

    @Test
    void aNameThatWasOnlySuggestedIsNotTakenForNull() throws ScriptException {
        engine.put("price", 5);
        engine.eval("fn F() => 1; fresh := 1");
        assertThat(engine.eval("PRICE + F()")).hasToString("6");
        engine.eval("other := 1");
        engine.getBindings(ScriptContext.ENGINE_SCOPE).remove("price");
        assertThatThrownBy(() -> engine.eval("price = null")).hasMessageContaining("price");
    }

    @Test
    void threadsMayAssignOnOneEngine() throws Exception {
        for (Bindings scope : List.of(engine.createBindings(), new SimpleBindings())) {
            engine.setBindings(scope, ScriptContext.ENGINE_SCOPE);
            engine.put("n", 0);
            List<Callable<Object>> tasks = new ArrayList<>();
            for (int i = 0; i < 400; i++) {
                String name = "v" + i;
                tasks.add(() -> List.of(engine.eval(name + " := 1%; n += 1"), engine.eval("N + " + name)));
            }
            ExecutorService threads = Executors.newFixedThreadPool(4);
            try {
                for (Future<Object> done : threads.invokeAll(tasks)) {
                    done.get();
                }
            } finally {
                threads.shutdown();
            }
            assertThat(engine.get("n")).hasToString("400");
            assertThat(engine.eval("100 + v0 + 0 * v399")).hasToString("101");
        }
    }

    @Test
    void anAssignmentReachesTheEngineScopeWhateverItsValue() throws ScriptException {
        global.putAll(Map.of("x", 5, "y", 5, "z", 5, "read", 5, "skipped", 5));
        engine.eval("fn SetZ() { z := z }; x := 5; y += read - 5; SetZ(); if (false) { skipped := 5 }");
        assertThat(Stream.of("x", "y", "z").map(engine::get)).containsOnly(BigDecimal.valueOf(5));
        assertThat(Stream.of("read", "skipped").map(engine::get)).containsOnlyNulls();
    }

    @Test
    void todayIsTheDayOfCompilingInEveryScript() throws ScriptException {
        AtomicReference<Instant> now = new AtomicReference<>(Instant.parse("2024-03-10T12:00:00Z"));
        Clock clock = ((InstantSource) now::get).withZone(ZoneOffset.UTC);
        use(Calculator.builder().locale(Locale.US).zone(ZoneOffset.UTC).clock(clock));
        List<CompiledScript> scripts = new ArrayList<>();
        for (String text : List.of("#today#", "d := #today#", "fn Day() => #today#; Day()", "#today#")) {
            scripts.add(engine.compile(text));
        }
        now.set(Instant.parse("2024-03-15T12:00:00Z"));
        for (CompiledScript script : scripts) {
            assertThat(script.eval()).isEqualTo(LocalDate.of(2024, 3, 10));
        }

        engine.getBindings(ScriptContext.ENGINE_SCOPE).remove("d");
        assertThat(engine.eval("d := #today#; (Day(); d)"))
                .isEqualTo(List.of(LocalDate.of(2024, 3, 10), LocalDate.of(2024, 3, 15)));
    }

    interface Results {
        float third();

        short small(int x);

        LocalDateTime midnight();

        Period week();

        String letter();

        List<String> wrong();
    }

    @Test
    void anInterfaceGetsTheTypesThatItDeclares() throws ScriptException {
        engine.eval("""
                fn Third() => 1/3; fn Small(x) => x; fn Midnight() => #2024-03-10#;
                fn Week() => #7 days#; fn Letter() => 'a'; fn Wrong() => 1""");
        Results results = engine.getInterface(Results.class);
        assertThat(results.third()).isEqualTo(1f / 3);
        assertThat(results.small(-32_768)).isEqualTo(Short.MIN_VALUE);
        assertThat(results.midnight()).isEqualTo(LocalDateTime.of(2024, 3, 10, 0, 0));
        assertThat(results.week()).isEqualTo(Period.ofDays(7));
        assertThat(results.letter()).isEqualTo("a");
        assertThatThrownBy(() -> results.small(32_768)).isInstanceOf(CalculatorException.class);
        assertThatThrownBy(results::wrong).isInstanceOf(CalculatorException.class);
    }

    @Test
    @SuppressWarnings("unchecked")
    void aFunctionServesAsAComparator() throws ScriptException {
        engine.eval("fn Compare(a; b) => a - b");
        Comparator<Double> order = engine.getInterface(Comparator.class);
        assertThat(Stream.of(0.5, 1e20, 0.25).sorted(order.reversed())).containsExactly(1e20, 0.5, 0.25);
    }
}
