package org.abcalc.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import org.abcalc.Calculator;
import org.abcalc.CalculatorException;
import org.abcalc.Expression;
import org.abcalc.FunctionDefinition;
import org.abcalc.Model;
import org.abcalc.Session;
import org.abcalc.Value;
import org.abcalc.testing.Calculators;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a service that runs for months, on many threads, relies on. */
class LongLivedTest {
    private final CountDownLatch entered = new CountDownLatch(1);
    private final CountDownLatch released = new CountDownLatch(1);
    private final Calculator calc = Calculators.builder()
            .function(FunctionDefinition.named("Hold").body(call -> {
                entered.countDown();
                released.await();
                return 1;
            }))
            .build();

    @Test
    void largeModelsAreRefusedBeforeTheyTakeTheHeap() throws Exception {
        ChildJvm.run(List.of(), LargeModels.class);
    }

    @Test
    void theCacheKeepsItsBound() throws Exception {
        ChildJvm.run(List.of("-XX:MarkSweepDeadRatio=0"), FullCache.class);
    }

    @Test
    void anUndeployedApplicationsLoaderIsCollected() throws Exception {
        ChildJvm.run(List.of("-XX:SoftRefLRUPolicyMSPerMB=0"), Undeployed.class);
    }

    @Test
    @Timeout(60)
    void aThreadThatWaitsForResultsNoticesAnInterrupt() throws Exception {
        Model.Results results = calc.model("slow := Hold(); quick := n + 1").evaluate(Map.of("n", 1));
        Model.Results other = results.with("n", 2);
        whileHeld(
                () -> results.get("slow"),
                List.of(
                        () -> other.get("quick"),
                        other::asMap,
                        () -> other.with("n", 3),
                        () -> other.explain("quick"),
                        () -> other.solve("n", "quick", 5)));
        assertThat(other.get("quick")).hasToString("3");
    }

    @Test
    @Timeout(60)
    void aThreadThatWaitsForASessionNoticesAnInterrupt() throws Exception {
        Session session = calc.session();
        whileHeld(
                () -> session.evaluate("a := Hold()"),
                List.of(() -> session.evaluate("a := 2"), () -> session.set("a", 3)));
        assertThat(session.evaluate("a")).hasToString("1");
    }

    @Test
    @Timeout(60)
    void aThreadThatWaitsForAScriptsScopeNoticesAnInterrupt() throws Exception {
        ScriptEngine engine = new ScriptEngineManager().getEngineByName("abcalc");
        engine.put("org.abcalc.calculator", calc);
        whileHeld(() -> engine.eval("a := Hold()"), List.of(() -> engine.eval("a := 2")));
        assertThat(engine.eval("a += 10")).hasToString("11");
    }

    private void whileHeld(Callable<Object> holding, List<Callable<Object>> waiting) throws Exception {
        FutureTask<Object> holder = new FutureTask<>(holding);
        new Thread(holder).start();
        try {
            entered.await();
            for (Callable<Object> work : waiting) {
                FutureTask<Boolean> outcome = new FutureTask<>(() -> {
                    assertThatThrownBy(work::call).hasMessageContaining("interrupted");
                    return Thread.currentThread().isInterrupted();
                });
                Thread waiter = new Thread(outcome);
                waiter.start();
                while (waiter.isAlive() && waiter.getState() != Thread.State.WAITING) {
                    Thread.sleep(1);
                }
                waiter.interrupt();
                assertThat(outcome.get()).isTrue();
            }
        } finally {
            released.countDown();
        }
        holder.get();
    }

    @ParameterizedTest
    @ValueSource(strings = {"{a: r; b: i}", "(i; r)", "i mod 2 = 0 ? {a: r} : (r;)", "i < 12 ? (r; r) : {a: r}"})
    void aValueOfAnyDepthIsSerializedOnASmallStack(String level) throws Exception {
        Value value = calc.evaluate("r := 19%; for (i in Range(1; 200)) r := " + level + "; r");
        FutureTask<Object> copy = new FutureTask<>(() -> {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
                out.writeObject(calc.compile("v").with("v", value));
            }
            return new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        });
        new Thread(null, copy, "small stack", 256 << 10).start();
        Value arrived = ((Expression) copy.get()).evaluate();
        assertThat(arrived).isEqualTo(value);
        assertThatThrownBy(() -> calc.evaluate("(((v;);););", Map.of("v", arrived)))
                .hasMessageContaining("maxNesting");
    }

    @ParameterizedTest
    @ValueSource(ints = {100_000_000, -100_000_000, Integer.MAX_VALUE, Integer.MIN_VALUE, 1_000_001})
    void tooManyPlacesAreRefused(int places) {
        assertThatThrownBy(() -> calc.evaluate("1/3").asBigDecimal(places))
                .isInstanceOfSatisfying(
                        CalculatorException.class, e -> assertThat(e.kind()).isEqualTo(CalculatorException.Kind.LIMIT));
    }
}
