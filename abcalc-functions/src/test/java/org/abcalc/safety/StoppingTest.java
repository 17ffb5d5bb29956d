package org.abcalc.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.abcalc.Calculator;
import org.abcalc.CalculatorException;
import org.abcalc.FunctionDefinition;
import org.abcalc.testing.Calculators;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Interrupts, the timeout, and what a refusal says. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class StoppingTest {
    private static final String DEEP = "fn down(n) => n = 0 ? %s : 1 + down(n - 1); down(900)";

    /** Each calls {@code Started()}, and then never ends. */
    static Stream<String> endless() {
        return Stream.of(
                "Started(); while (true) 1",
                "Started(); while (true) IfError({ while (true) 1 }; 0)",
                "x := 7**100000; Started(); while (true) x * 3 / 7",
                "Started(); fn f(n) => n = 0 ? 1 : f(n - 1) + f(n - 1); f(99)",
                "PrimeFactors((2**521 - 1) * (2**607 - 1) * Started())",
                "s := MakeString(9999; 'a'); Started(); while (true) Matches(s; `(a|aa)*b`)",
                DEEP.formatted("{ Started(); while (true) 1 }"),
                DEEP.formatted("{ while (true) Started() }"));
    }

    private static Calculator.Builder unlimited(CountDownLatch started) {
        return Calculators.builder()
                .maxSteps(Long.MAX_VALUE)
                .function("Started", () -> {
                    started.countDown();
                    return 1;
                })
                .function(FunctionDefinition.named("Wait").body(call -> {
                    started.countDown();
                    new CountDownLatch(1).await();
                    return 1;
                }));
    }

    static Stream<String> endlessOrWaiting() {
        return Stream.concat(endless(), Stream.of("IfError(Wait(); 0)", DEEP.formatted("Wait()")));
    }

    @ParameterizedTest
    @MethodSource("endlessOrWaiting")
    void anInterruptStopsItAndStaysSet(String text) throws InterruptedException, ExecutionException {
        CountDownLatch started = new CountDownLatch(1);
        Calculator calc = unlimited(started).build();
        FutureTask<Boolean> flagAfterwards = new FutureTask<>(() -> {
            isRefused(() -> calc.evaluate(text), "interrupted");
            return Thread.interrupted();
        });
        Thread thread = new Thread(flagAfterwards);
        thread.setDaemon(true);
        thread.start();
        started.await();
        thread.interrupt();
        assertThat(flagAfterwards.get()).isTrue();
    }

    @ParameterizedTest
    @MethodSource("endless")
    void theTimeoutStopsIt(String text) {
        Calculator calc =
                unlimited(new CountDownLatch(1)).timeout(Duration.ofMillis(30)).build();
        isRefused(() -> calc.evaluate(text), "The setting timeout");
        assertThat(Thread.interrupted()).isFalse();
    }

    @Test
    void compilingIsStoppedToo() {
        Calculator hasty = Calculators.builder().timeout(Duration.ofNanos(1)).build();
        for (String text : List.of("x+".repeat(9999) + "x", "7".repeat(9999), "#1 day#;".repeat(999))) {
            isRefused(() -> hasty.compile(text), "The setting timeout");
            Thread.currentThread().interrupt();
            isRefused(() -> Calculators.standard().compile(text), "interrupted");
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            «1×101»                | 100 characters. The setting maxTextLength
            ((((((1))))))          | 5 levels. The setting maxNesting
            fn f() => f(); f()     | 7 calls. The setting maxCallDepth
            10**50                 | 40 digits. The setting maxDigits
            while (true) 1         | 99999 steps. The setting maxSteps
            MakeString(9999; 'a')  | 9000 bytes. The setting maxMemory
            """)
    void aRefusalNamesTheLimitAndItsSetting(String text, String words) {
        Calculator calc = Calculators.builder()
                .maxTextLength(100)
                .maxNesting(5)
                .maxCallDepth(7)
                .maxDigits(40)
                .maxSteps(99_999)
                .maxMemory(9000)
                .build();
        isRefused(() -> calc.evaluate(Trial.expand(text)), words);
    }

    private static void isRefused(Runnable work, String words) {
        assertThatThrownBy(work::run).isInstanceOfSatisfying(CalculatorException.class, failure -> {
            assertThat(failure.reason()).contains(words);
            assertThat(failure.kind()).isEqualTo(CalculatorException.Kind.LIMIT);
        });
    }
}
