package org.abcalc.safety;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.abcalc.Calculator;
import org.abcalc.Expression;
import org.abcalc.Session;
import org.abcalc.Value;
import org.abcalc.testing.Calculators;
import org.junit.jupiter.api.Test;

/** Many threads on one calculator, expression or session. */
class SharingTest {
    private static final int THREADS = 8;
    private static final int ROUNDS = 250;
    private static final List<String> MONTHS = List.of(
            "Januar Februar März April Mai Juni Juli August September Oktober November Dezember".split(" ", -1));

    private final Calculator calc = Calculators.builder()
            .locale(Locale.GERMANY)
            .libraryText("fn Count(n) { total := 0; for (i in Range(1; n)) total += 0,5; total * 2 }")
            .build();

    @Test
    void oneCalculatorReadsAndWritesItsLocale() throws InterruptedException, ExecutionException {
        inParallel(i -> {
            LocalDate day = LocalDate.of(2000, 1, 1).plusDays(i);
            Value date = calc.evaluate(
                    "#" + day.getDayOfMonth() + ". " + MONTHS.get(day.getMonthValue() - 1) + " " + day.getYear() + "#");
            assertThat(date.asLocalDate()).isEqualTo(day);
            assertThat(calc.evaluate(calc.format(date))).isEqualTo(date);
            assertThat(calc.evaluate("FormatDate(d; \"yyyy-MM-dd\")", Map.of("d", day))
                            .asString())
                    .isEqualTo(day.toString());
            assertThat(calc.evaluate("#jetzt# - #vor " + i + " Tagen#")
                            .asDuration()
                            .toDays())
                    .isEqualTo(i);
            assertThat(calc.evaluate((i % 999 + 1) + ".000,50 € * 2").asInt()).isEqualTo((i % 999 + 1) * 2000 + 1);
        });
    }

    @Test
    void oneExpressionKeepsEachRunApart() throws InterruptedException, ExecutionException {
        Expression expression = calc.compile(
                "fn down(k) => k = 0 ? 0 : 1 + down(k - 1); l := (0; 0); l[0] := Count(n mod 50); l[1] := down(n mod 300);"
                        + " Append(l; Length(MakeString(99; 'a') + MakeString(99; 'b') + n > \"\" ? l : ()))",
                "n");
        inParallel(i -> assertThat(expression.apply(i)).isEqualTo(Value.of(List.of(i % 50, i % 300, 2))));
    }

    @Test
    void threadsTakeTurnsInASession() throws InterruptedException, ExecutionException {
        Session session = calc.session().set("n", 0);
        inParallel(i -> session.evaluate("n += 1"));
        assertThat(session.evaluate("n").asInt()).isEqualTo(THREADS * ROUNDS);
    }

    private static void inParallel(IntConsumer round) throws InterruptedException, ExecutionException {
        CyclicBarrier start = new CyclicBarrier(THREADS);
        List<Callable<Integer>> tasks = IntStream.range(0, THREADS)
                .<Callable<Integer>>mapToObj(thread -> () -> {
                    start.await();
                    IntStream.range(0, ROUNDS).forEach(i -> round.accept(i * THREADS + thread));
                    return thread;
                })
                .toList();
        ExecutorService pool = Executors.newFixedThreadPool(THREADS);
        try {
            for (Future<Integer> task : pool.invokeAll(tasks)) {
                task.get();
            }
        } finally {
            pool.shutdownNow();
        }
    }
}
