package org.abcalc.embedding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.ref.WeakReference;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.abcalc.Calculator;
import org.abcalc.CalculatorException;
import org.abcalc.Expression;
import org.abcalc.Model;
import org.abcalc.testing.Calculators;
import org.abcalc.testing.Tiers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Hot formulas do get flat programs and classes, and stay safe when they have them. */
class TuningTest {
    private static final int RUNS_TO_SETTLE = 2000;

    public record Customer(String tier, BigDecimal limit) {}

    public static final class Order {
        public BigDecimal getTotal() {
            return new BigDecimal("120.50");
        }

        public Customer getCustomer() {
            return new Customer("gold", BigDecimal.TEN);
        }
    }

    private static Calculator.Builder builder() {
        return Calculators.builder()
                .beans(Order.class)
                .libraryText("fn Gross(net; vat = 19%) => Round(net + vat; 2)")
                .function("Rate", country -> country.asString().equals("DE") ? new BigDecimal("0.19") : 0);
    }

    private static Map<String, Object> row(int i) {
        Map<String, Object> row = new HashMap<>(Map.of(
                "price",
                BigDecimal.valueOf(995 + i % 7, i % 3),
                "qty",
                1 + i % 4,
                "country",
                i % 2 == 0 ? "DE" : "FR",
                "member",
                i % 3 == 0,
                "due",
                LocalDate.of(2024, 1, 1).plusDays(i % 50),
                "order",
                new Order(),
                "address",
                Map.of("zip", 10_000 + i % 9),
                "lines",
                List.of(Map.of("price", 2, "qty", i % 5), Map.of("price", 2.5, "qty", 3))));
        row.put("voucher", i % 4 == 0 ? null : 5L);
        return row;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "price * qty * (1 - 0.1) + 4.90",
                "Round(price / qty; 2) + 19%",
                "100 * (price / (price + qty) - 1 / qty)",
                "if(member and qty > 2; 0; price) - (voucher ?? 0)",
                "country in (\"DE\"; \"AT\") or StartsWith(Lower(country); \"f\")",
                "country + \"-\" + order.customer.tier",
                "due + #30 days# > #2024-02-15# and Year(due) = 2024",
                "order.total <= order.customer.limit * address.zip",
                "net := price * qty; if (net > 100) net -= 5; Gross(net)",
                "price * (1 + Rate(country))",
                "Sum(Map(Filter(lines; l => l.qty > 1); l => l.price * l.qty))",
                "t := 0; for (l in lines) { if (l.qty = 0) continue; t += l.price }; t",
                "fn step() { t += i * i; i += 1 }; t := 0; i := 1; while (i <= qty) step(); t",
                "(0.1; 0.2; 0.3; 0.4; 0.5)[qty] * price"
            })
    void guardsHoldOnOrdinaryFormulas(String text) {
        Expression tree = Tiers.in("off", () -> builder().build().compile(text));
        Expression hot = Tiers.in("", () -> builder().build().compile(text));
        for (int i = 0; i < RUNS_TO_SETTLE; i++) {
            assertThat(hot.evaluate(row(i))).isEqualTo(tree.evaluate(row(i)));
        }
        Tiers.Region region = Tiers.textOf(hot);
        assertThat(region.hasSettled()).isTrue();
        assertThat(region.generation()).isOne();
        // Only the items that a filter keeps are counted by the tree's code.
        assertThat(region.code().needs.largestValue() > 0).isEqualTo(text.contains("Filter"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "t := 0; i := 0; while (i < 20000) { i += 1; t += i * 0.5 }; t | 100005000",
                "fn fib(k) => k < 2 ? k : fib(k - 1) + fib(k - 2); fib(20) | 6765",
                "Sort(Range(1; 2000); x => (x * 7 + 3) mod 1000 - x * 0.0001)[0] | 1571"
            })
    void thePartsOfOneLongEvaluationGetProgramsToo(String text, String expected) {
        Expression once = Tiers.in("", () -> builder().build().compile(text));
        assertThat(once.evaluate()).hasToString(expected);
        assertThat(Tiers.regionsOf(once))
                .filteredOn(region -> !region.isText())
                .singleElement()
                .matches(Tiers.Region::hasSettled);
    }

    @Test
    void theFormulasOfAModelGetPrograms() {
        Model model = Tiers.in(
                "eager",
                () -> builder()
                        .build()
                        .model("total := net + Round(net * 0.19; 2); net := price * qty - (voucher ?? 0)"));
        for (int i = 0; i < 100; i++) {
            Map<String, Object> inputs = new HashMap<>(Map.of("price", 100, "qty", i, "voucher", 0));
            assertThat(model.evaluate(inputs).get("total").asInt()).isEqualTo(119 * i);
        }
        assertThat(Tiers.regionsOf(model)).hasSize(2).allMatch(region -> region.hasSettled() && region.isGenerated());
    }

    @Test
    void aProgramWidensABoundedNumberOfTimes() {
        Expression twice = Tiers.in("eager-flat", () -> builder().build().compile("x + x", "x"));
        for (int i = 0; i < 500; i++) {
            BigDecimal x = BigDecimal.valueOf(7, i % 40);
            assertThat(twice.apply(x).asBigDecimal()).isEqualByComparingTo(x.add(x));
        }
        assertThat(Tiers.textOf(twice).generation()).isBetween(2, 10);
    }

    @Test
    void threadsShareAFormulaWhileItChangesTier() throws Exception {
        Expression total = Tiers.in("", () -> builder().build().compile("price * qty + 1", "price", "qty"));
        Callable<Integer> counting = () -> {
            int wrong = 0;
            for (int i = 0; i < 400_000; i++) {
                BigDecimal price = BigDecimal.valueOf(i % 1000, Math.min(i / 20_000, 3));
                BigDecimal expected = price.multiply(BigDecimal.valueOf(i)).add(BigDecimal.ONE);
                wrong += total.apply(price, i).asBigDecimal().compareTo(expected) == 0 ? 0 : 1;
            }
            return wrong;
        };
        ExecutorService threads = Executors.newFixedThreadPool(4);
        try {
            for (Future<Integer> wrong : threads.invokeAll(Collections.nCopies(4, counting))) {
                assertThat(wrong.get()).isZero();
            }
        } finally {
            threads.shutdown();
        }
        assertThat(Tiers.textOf(total).isGenerated()).isTrue();
    }

    @Test
    void classesAreBoundedInNumberAndGoWithTheirFormulas() throws InterruptedException {
        Calculator calc = builder().build();
        List<Expression> formulas = new ArrayList<>();
        for (int i = 0; i < 400; i++) {
            String text = "x * " + i;
            formulas.add(Tiers.in("eager", () -> calc.compile(text, "x")));
            assertThat(formulas.get(i).apply(1).asInt()
                            + formulas.get(i).apply(2).asInt())
                    .isEqualTo(3 * i);
        }
        assertThat(formulas.stream()
                        .filter(formula -> Tiers.textOf(formula).isGenerated())
                        .count())
                .isBetween(1L, 256L);
        WeakReference<Class<?>> latest =
                new WeakReference<>(Tiers.textOf(formulas.get(399)).code().getClass());
        assertThat(latest.get().isHidden()).isTrue();
        formulas.clear();
        for (int i = 0; i < 50 && !latest.refersTo(null); i++) {
            System.gc();
            Thread.sleep(10);
        }
        assertThat(latest.get()).isNull();
    }

    @Test
    void ofManyFormulasOnlyTheBusiestGetsAClassAndGivesItUpWhenItCools() {
        Calculator calc = builder().build();
        List<Expression> many = IntStream.range(0, 600)
                .mapToObj(i -> Tiers.in("", () -> calc.compile("x + " + i, "x")))
                .toList();
        for (int i = 0; i < 1_000_000; i++) {
            many.get(i % 2 == 0 ? 0 : i / 2 % 600).apply(i % 100);
        }
        assertThat(many)
                .filteredOn(formula -> Tiers.textOf(formula).isGenerated())
                .containsExactly(many.get(0));
        for (int round = 0; round < 100 && Tiers.textOf(many.get(0)).isGenerated(); round++) {
            for (int i = 0; i < 1_000_000; i++) {
                many.get(i % 600).apply(i % 100);
            }
        }
        assertThat(Tiers.textOf(many.get(0))).matches(region -> region.hasSettled() && !region.isGenerated());
    }

    @ParameterizedTest
    @ValueSource(strings = {"off", "flat", "eager", "eager-flat"})
    void anEndlessLoopStopsInEveryTier(String mode) {
        assertStops(mode, builder().maxSteps(2_000_000), () -> {}, "limit.steps");
        assertStops(mode, builder().maxSteps(Long.MAX_VALUE).timeout(Duration.ofMillis(300)), () -> {}, "limit.time");
        Thread own = Thread.currentThread();
        try {
            assertStops(
                    mode,
                    builder().maxSteps(Long.MAX_VALUE),
                    () -> CompletableFuture.delayedExecutor(50, TimeUnit.MILLISECONDS)
                            .execute(own::interrupt),
                    "limit.interrupted");
        } finally {
            Thread.interrupted();
        }
    }

    private static void assertStops(String mode, Calculator.Builder builder, Runnable beforehand, String code) {
        Expression loop =
                Tiers.in(mode, () -> builder.build().compile("i := 0; while (i != n) i := (i + 1) mod 10; i", "n"));
        for (int i = 0; i < 100; i++) {
            assertThat(loop.apply(5).asInt()).isEqualTo(5);
        }
        beforehand.run();
        assertThatThrownBy(() -> loop.apply(11))
                .isInstanceOfSatisfying(
                        CalculatorException.class, e -> assertThat(e.code()).isEqualTo(code));
    }
}
