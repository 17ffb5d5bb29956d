package org.abcalc.safety;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.abcalc.Calculator;
import org.abcalc.Expression;
import org.abcalc.FunctionDefinition;
import org.abcalc.Model;
import org.abcalc.Value;
import org.abcalc.testing.Calculators;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledForJreRange;

/** Virtual threads in deep recursions do not take a platform thread each. */
@EnabledForJreRange(minVersion = 21)
@Timeout(120)
class VirtualThreadsTest {
    private static final String DEEP = "fn f(n) => n = 0 ? Bottom() : 1 + f(n - 1); f(990)";

    private ExecutorService threads;

    @BeforeEach
    void start() throws ReflectiveOperationException {
        threads = (ExecutorService)
                Executors.class.getMethod("newVirtualThreadPerTaskExecutor").invoke(null);
    }

    @AfterEach
    void stop() {
        threads.shutdownNow();
    }

    private static long platformHelpers() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().startsWith("abcalc"))
                .count();
    }

    private static Calculator withBottom(FunctionDefinition.Body body) {
        return Calculators.builder()
                .function(FunctionDefinition.named("Bottom").body(body))
                .build();
    }

    @Test
    @EnabledForJreRange(minVersion = 24)
    void hundredsMayWaitForEachOtherAtTheBottom() throws Exception {
        AtomicLong helpers = new AtomicLong();
        CyclicBarrier all = new CyclicBarrier(300, () -> helpers.set(platformHelpers()));
        Expression deep = withBottom(call -> 0 * all.await()).compile(DEEP);
        Callable<Value> task = deep::evaluate;
        for (Future<Value> result : threads.invokeAll(Collections.nCopies(300, task))) {
            assertThat(result.get()).hasToString("990");
        }
        assertThat(helpers.get()).isLessThanOrEqualTo(64);
    }

    @Test
    void thoseThatNeedALargeStackTakeTurns() throws Exception {
        Semaphore atBottom = new Semaphore(0);
        CountDownLatch released = new CountDownLatch(1);
        Expression tall = withBottom(call -> {
                    atBottom.release();
                    released.await();
                    return -1;
                })
                .compile("Abs(".repeat(190) + "Bottom()" + ")".repeat(190));
        Callable<Value> task = tall::evaluate;
        List<Future<Value>> results =
                IntStream.range(0, 200).mapToObj(i -> threads.submit(task)).toList();
        atBottom.acquire(64);
        assertThat(atBottom.tryAcquire(200, TimeUnit.MILLISECONDS)).isFalse();
        released.countDown();
        for (Future<Value> result : results) {
            assertThat(result.get()).hasToString("1");
        }
    }

    @Test
    void aRecursionNeedsAsManyStepsAsOnAPlatformThread() throws Exception {
        LongFunction<Boolean> fits = steps -> Promises.outcome(() -> Calculators.builder()
                        .maxSteps(steps)
                        .function("Bottom", () -> 0)
                        .build()
                        .evaluate(DEEP))
                instanceof Value;
        long least = 1 << 20;
        for (long step = least / 2; step > 0; step /= 2) {
            least -= fits.apply(least - step) ? step : 0;
        }
        long needed = least;
        assertThat(threads.submit(() -> List.of(fits.apply(needed - 1), fits.apply(needed)))
                        .get())
                .containsExactly(false, true);
    }

    @Test
    void aLongChainOfFormulasWorks() throws Exception {
        Map<String, String> formulas = new HashMap<>(Map.of("f0", "0"));
        for (int i = 1; i <= 20_000; i++) {
            formulas.put("f" + i, "if(x > 0; f" + (i - 1) + " + 1; 0)");
        }
        Model.Results results = Calculators.standard().model(formulas).evaluate(Map.of("x", 1));
        assertThat(threads.submit(() -> results.get("f20000")).get()).hasToString("20000");
    }
}
