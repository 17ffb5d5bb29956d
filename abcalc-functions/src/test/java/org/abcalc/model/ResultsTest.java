package org.abcalc.model;

import static org.abcalc.CalculatorException.Kind.HOST;
import static org.abcalc.CalculatorException.Kind.LIMIT;
import static org.abcalc.CalculatorException.Kind.NAME;
import static org.abcalc.CalculatorException.Kind.VALUE;
import static org.abcalc.testing.Failures.failure;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.abcalc.Calculator;
import org.abcalc.CalculatorException;
import org.abcalc.FunctionDefinition;
import org.abcalc.Model;
import org.abcalc.Value;
import org.abcalc.testing.Calculators;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResultsTest {
    private final List<String> ran = Collections.synchronizedList(new ArrayList<>());
    private final Set<Thread> threads = Collections.synchronizedSet(new HashSet<>());

    private Calculator.Builder logging() {
        return Calculators.builder().function("Ran", (name, value) -> {
            ran.add(name.asString());
            threads.add(Thread.currentThread());
            return value;
        });
    }

    /** Each formula logs its name when it has its value. */
    private Model logged(Map<String, String> formulas) {
        Map<String, String> wrapped = new HashMap<>();
        formulas.forEach((name, formula) -> wrapped.put(name, "Ran(\"" + name + "\"; " + formula + ")"));
        return logging().build().model(wrapped);
    }

    @Test
    void aFormulaRunsOnlyIfItIsReachedAndOnlyOnce() {
        Model model = logged(Map.of("top", "if(x > 0; a + a; b) ?? b", "a", "x", "b", "y", "other", "a"));
        List<String> asked = new ArrayList<>();
        Model.Results results = model.evaluate(name -> asked.add(name) ? 2 : null);
        assertThat(ran).isEmpty();
        assertThat(results.get("top")).hasToString("4").isEqualTo(results.get("top"));
        assertThat(results.get("x")).hasToString("2");
        assertThat(ran).containsExactly("a", "top");
        assertThat(asked).containsExactly("x");
    }

    @Test
    void aChangeRunsOnlyWhatDependsOnItAndLeavesTheOldResults() {
        Model.Results old =
                logged(Map.of("sum", "a + b", "a", "x * 2", "b", "y * 3")).evaluate(Map.of("x", 1, "y", 1));
        Model.Results changed = old.with("x", 5);
        assertThat(changed.get("sum")).hasToString("13");
        assertThat(old.get("sum")).hasToString("5");
        assertThat(ran).containsExactly("a", "b", "sum", "a", "sum");
        ran.clear();
        Model.Results overridden = changed.with("a", 100);
        assertThat(overridden.get("sum")).hasToString("103");
        assertThat(overridden.with("x", 6).get("sum")).hasToString("103");
        assertThat(ran).containsExactly("sum");
        failure(NAME, () -> old.with("z", 1));
    }

    @Test
    void theMapMayBeUsedAgain() {
        Model model = Calculators.standard().model("a := x + Y + (z ?? 0)");
        Map<String, Object> row = new HashMap<>(Map.of("x", 1, "y", 2));
        row.put("z", null);
        Model.Results results = model.evaluate(row);
        row.putAll(Map.of("x", 10, "y", 20, "z", 30));
        assertThat(results.get("a")).hasToString("3");
    }

    /** A bean that tells which of its getters were called. */
    public final class Order {
        public int getPrice() {
            ran.add("price");
            return 50;
        }

        public StringBuilder getNote() {
            ran.add("note");
            return new StringBuilder("note");
        }

        public Order getSelf() {
            return this;
        }
    }

    @Test
    void inputsComeFromABeanAndFunctionsGetAContext() {
        Calculator calc = Calculators.builder()
                .beans(Order.class)
                .convert(Long.class, cents -> BigDecimal.valueOf(cents, 2))
                .function(FunctionDefinition.named("Rate").body(call -> call.context(Integer.class)))
                .build();
        Model model = calc.model("total := price * Rate() + price; text := note; same := self; again := same.price");
        Model.Results results = model.withContext(2)
                .withFormula("more", "1")
                .rename("total", "sum")
                .evaluateOn(new Order());
        assertThat(results.get("sum")).hasToString("150");
        assertThat(results.with("price", 1).get("sum")).hasToString("3");
        assertThat(ran).containsExactly("price");
        assertThat(results.get("again")).hasToString("50");
        assertThat(model.withContext(1).evaluate(Map.of("price", 150L)).get("total"))
                .hasToString("3");
        failure(HOST, () -> model.evaluateOn(new Order()).get("total"));
    }

    @Test
    void theHostsNamesMeanWhatTheyDoInAnExpression() {
        Model model =
                Calculators.standard().model("outer := R; inner := r; gap := outer - inner; twice := Round(e) * 2");
        Map<String, Integer> both = Map.of("R", 5, "r", 3, "e", 10);
        for (Model.Results results : List.of(model.evaluate(both), model.evaluate(both::get))) {
            assertThat(results.asMap()).hasToString("{outer=5, inner=3, gap=2, twice=20}");
            assertThat(results.with("r", 1).with("e", 2).asMap()).hasToString("{outer=5, inner=1, gap=4, twice=4}");
        }
        assertThat(model.evaluate(Map.of("r", 3)).asMap()).hasToString("{outer=3, inner=3, gap=0, twice=6}");
    }

    @Test
    void eachFormulaTreatsBlanksAsAWholeTextDoes() {
        Model model = Calculators.of("blanks").model("a := if(true; x; 1); b := x + 1");
        assertThat(model.evaluate(Map.of("x", Value.of(null))).asMap()).hasToString("{a=0, b=1}");
    }

    @Test
    void aFailureReachesOnlyWhatDependsOnItAndNamesTheWay() {
        Model.Results results = Calculators.standard()
                .model(
                        "top := mid + 1;\nmid := low * 2;\nlow := per(x);\nsafe := IfError(mid; 0);\nok := x;\nfn per(n) => 1 / n")
                .evaluate(Map.of("x", 0));
        assertThat(results.get("safe")).hasToString("0");
        CalculatorException failure = failure(VALUE, () -> results.get("top"));
        assertThat(failure.formulaChain()).containsExactly("top", "mid", "low");
        assertThat(failure).hasMessageContaining("line 6").hasMessageContaining("top → mid → low");
        assertThat(failure.callChain())
                .extracting(CalculatorException.CallSite::function)
                .containsExactly("per");
        assertThat(failure(VALUE, () -> results.get("mid")).formulaChain()).containsExactly("mid", "low");
        assertThat(failure(VALUE, results::asMap).formulaChain()).startsWith("top");
        assertThat(results.get("ok")).hasToString("0");
        assertThat(results.with("x", 4).get("top")).hasToString("1.5");
    }

    @Test
    void aMissingInputIsShownWhereEachFormulaReadsIt() {
        Model.Results results = Calculators.standard()
                .model("a := totl;\nb := totl;\ntotal := 1")
                .evaluate();
        assertThat(failure(NAME, () -> results.get("a"))).hasMessageContaining("Did you mean 'total'? (line 1");
        assertThat(failure(NAME, () -> results.get("b"))).hasMessageContaining("(line 2");
    }

    @Test
    void allShareOneReadingOfTheClock() {
        Calculator calc = Calculator.builder().clock(new TickingClock()).build();
        Model.Results results = calc.model(Map.of("a", "Now()", "b", "if(x; Now(); 0)", "c", "#now#", "d", "#now#"))
                .evaluate();
        assertThat(results.with("x", true).get("b")).isEqualTo(results.get("a"));
        assertThat(results.get("c")).isEqualTo(results.get("d"));
    }

    private static final class TickingClock extends Clock {
        private Instant now = Calculators.NOW;

        @Override
        public Instant instant() {
            now = now.plusSeconds(1);
            return now;
        }

        @Override
        public ZoneId getZone() {
            return ZoneOffset.UTC;
        }

        @Override
        public Clock withZone(ZoneId zone) {
            return this;
        }
    }

    @Test
    void allShareOneBudgetOfWorkAndAChangeBringsANewOne() {
        Map<String, String> formulas = new LinkedHashMap<>();
        IntStream.range(0, 100).forEach(i -> formulas.put("f" + i, "i := 0; while (i < n) i += 1; i"));
        Model model =
                Calculators.builder().maxSteps(100_000).build().model(formulas).withFormula("other", "x");
        Model.Results results = model.evaluate(Map.of("n", 1000));
        assertThat(results.get("f0")).hasToString("1000");
        failure(LIMIT, () -> formulas.keySet().forEach(results::get));
        failure(LIMIT, () -> results.get("f99"));
        assertThat(results.get("f0")).hasToString("1000");
        assertThat(results.with("x", 1).get("f99")).hasToString("1000");
    }

    @Test
    void allShareOneBudgetOfMemory() {
        Map<String, String> formulas = new LinkedHashMap<>();
        IntStream.range(0, 100).forEach(i -> formulas.put("f" + i, "Range(1; n)"));
        Model model =
                Calculators.builder().maxMemory(1 << 20).build().model(formulas).withFormula("small", "n + 1");
        Model.Results results = model.evaluate(Map.of("n", 2000));
        assertThat(failure(LIMIT, () -> formulas.keySet().forEach(results::get)))
                .hasMessageContaining("maxMemory");
        assertThat(results.get("small")).hasToString("2001");
        Model.Results changed = model.evaluate();
        for (int i = 0; i < 100; i++) {
            changed = changed.with("n", 2000 + i);
            assertThat(changed.get("f0").size()).isEqualTo(2000 + i);
        }
    }

    @Test
    void anInterruptStopsOnlyTheCallThatMeetsIt() {
        AtomicInteger calls = new AtomicInteger();
        Calculator calc = Calculators.builder()
                .function("Stop", () -> {
                    if (calls.getAndIncrement() == 0) {
                        Thread.currentThread().interrupt();
                    }
                    return 0;
                })
                .build();
        Model.Results results = calc.model("a := { i := Stop(); while (i < 100000) i += 1; i }; b := a")
                .evaluate();
        failure(LIMIT, () -> results.get("b"));
        assertThat(Thread.interrupted()).isTrue();
        assertThat(results.get("b")).hasToString("100000");
    }

    @Test
    void hostCodeCannotUseTheResultsThatCallIt() {
        AtomicReference<Model.Results> results = new AtomicReference<>();
        results.set(Calculators.standard()
                .model("a := x; b := 1")
                .evaluate(name -> results.get().get("b")));
        failure(HOST, () -> results.get().get("a"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"§ + 1", "if(x > 0; 1 + §; never)", "§ + step + if(x > 0; 0; never)"})
    void aDeepChainNeedsLittleStackAndKeepsHostCodeOnTheCallersThread(String link) throws Exception {
        Map<String, String> formulas =
                new HashMap<>(Map.of("f0", "Ran(\"f0\"; x)", "step", "1", "never", "Ran(\"never\"; 0)"));
        IntStream.range(1, 10_000).forEach(i -> formulas.put("f" + i, link.replace("§", "f" + (i - 1))));
        Model.Results results = logging().build().model(formulas).evaluate(name -> {
            threads.add(Thread.currentThread());
            return 1;
        });
        FutureTask<Value> last = new FutureTask<>(() -> results.get("f9999"));
        Thread caller = new Thread(null, last, "small", 256 << 10);
        caller.start();
        assertThat(last.get()).hasToString("10000");
        assertThat(ran).containsExactly("f0");
        assertThat(threads).containsExactly(caller);
    }

    @Test
    void deepInAChainNothingRunsAfterAFailure() {
        Map<String, String> formulas = new HashMap<>(Map.of("f0", "1 / x", "late", "Ran(\"late\"; 0)"));
        IntStream.range(1, 500).forEach(i -> formulas.put("f" + i, "f" + (i - 1) + " + late"));
        Model.Results results = logging().build().model(formulas).evaluate(Map.of("x", 0));
        assertThat(failure(VALUE, () -> results.get("f499")).formulaChain()).hasSize(500);
        assertThat(ran).isEmpty();
    }

    @Test
    void threadsShareResults() {
        Model.Results results = logged(Map.of("sum", "a + x", "a", "y * 2")).evaluate(Map.of("y", 21));
        assertThat(IntStream.range(0, 2000)
                        .parallel()
                        .filter(i -> results.with("x", i).get("sum").asInt() == 42 + i)
                        .count())
                .isEqualTo(2000);
        assertThat(ran).containsOnlyOnce("a");
    }

    @Test
    void explainsDownToTheInputs() {
        Model.Results results = logging()
                .build()
                .model(
                        "gross := if(net > 0; net + tax; spare); net := price * qty; tax := Ran(\"tax\"; net / 10); spare := 1")
                .evaluate(Map.of("price", 50, "qty", 2));
        assertThat(results.explain("gross")).hasToString("""
                gross  →  110
                └─ if(net > 0; net + tax; spare)  →  110
                   ├─ net > 0  →  true
                   │  └─ net  →  100
                   │     └─ price * qty  →  100
                   │        ├─ price  →  50
                   │        └─ qty  →  2
                   ├─ net + tax  →  110
                   │  ├─ net  →  100
                   │  └─ tax  →  10
                   │     └─ Ran("tax"; net / 10)  →  10
                   │        └─ net  →  100
                   └─ spare  (skipped)""");
        assertThat(ran).containsExactly("tax");
        assertThat(results.with("net", 5).explain("net")).hasToString("net  →  5");
        assertThat(results.with("qty", true).explain("gross").toString())
                .contains("net  →  fails", "price * qty  →  TYPE error");
    }
}
