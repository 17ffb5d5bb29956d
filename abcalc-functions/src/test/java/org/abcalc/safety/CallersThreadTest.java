package org.abcalc.safety;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.abcalc.Calculator;
import org.abcalc.FunctionDefinition;
import org.abcalc.Value;
import org.abcalc.ValueType;
import org.abcalc.testing.Calculators;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** All of the host's code runs on the caller's thread, also deep in a recursion and on a small stack. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class CallersThreadTest {
    private static final String DEEP = "fn down(n) => n = 0 ? %s : 0 + down(n - 1); down(990)";

    private final Set<Thread> threads = ConcurrentHashMap.newKeySet();

    public record Lazy(Supplier<Object> source) {
        @Override
        public Supplier<Object> source() {
            return Objects.equals(source.get(), 1) ? null : source;
        }
    }

    public final class Order {
        public Order getNext() {
            return noted(this);
        }

        public Price getTotal() {
            return noted(new Price(8));
        }
    }

    record Price(int amount) {}

    private <T> T noted(T value) {
        threads.add(Thread.currentThread());
        return value;
    }

    private static <T> T onSmallStack(Supplier<T> work) throws InterruptedException, ExecutionException {
        FutureTask<T> task = new FutureTask<>(work::get);
        Thread thread = new Thread(null, task, "small stack", 512 * 1024);
        thread.setDaemon(true);
        thread.start();
        return task.get();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Seven()                          | 7
            Twice(x => x + Seven())          | 15
            Later(Later(list[1]))            | 3
            IfError(Later(1 / 0); 4)         | 4
            Later({ return 6 })              | 6
            Sum(list)                        | 6
            Length(Reverse(list))            | 2
            map.a + map.A + Length(map)      | 11
            holder.inner.a                   | 5
            bean.source = null ? 1 : 0       | 1
            order.next.next.total            | 8
            Length(Keys(order))              | 2
            Length("" + order) > 0 ? 1 : 0   | 1
            order = order.next ? 1 : 0       | 1
            price + Prices()[0]              | 4
            Length(text)                     | 3
            Year(Now())                      | 1970
            Floor(Random())                  | 0
            """)
    void inADeepRecursion(String innermost, String expected) throws InterruptedException, ExecutionException {
        Map<String, Object> variables = variables();
        Calculator calc = calculator();
        Thread caller = onSmallStack(() -> {
            assertThat(calc.evaluate(DEEP.formatted(innermost), name -> noted(variables.get(name))))
                    .hasToString(expected);
            return noted(Thread.currentThread());
        });
        assertThat(threads).containsExactly(caller);
    }

    @Test
    void theCallerMayHoldTheLockOfAList() throws InterruptedException, ExecutionException {
        List<Integer> list = Collections.synchronizedList(new ArrayList<>(Collections.nCopies(990, 2)));
        Value sum = onSmallStack(() -> {
            synchronized (list) {
                return Calculators.standard()
                        .evaluate("fn sum(i) => i = Length(l) ? 0 : l[i] + sum(i + 1); sum(0)", Map.of("l", list));
            }
        });
        assertThat(sum).hasToString("1980");
    }

    @Test
    void aRecursionMayPassThroughAHostsFunction() throws InterruptedException, ExecutionException {
        Calculator calc = calculator();
        assertThat(onSmallStack(() -> calc.evaluate("fn f(n) => n = 0 ? 0 : 1 + Later(f(n - 1)); f(400)")))
                .hasToString("400");
        assertThat(threads).hasSize(1);
    }

    private Calculator calculator() {
        return Calculators.builder()
                .beans(Order.class)
                .convert(Price.class, price -> noted(price.amount()))
                .function("Prices", () -> List.of(new Price(2)))
                .function("Seven", () -> noted(7))
                .function(FunctionDefinition.named("Twice")
                        .lambda("f", 1)
                        .body(call -> noted(call.invoke(0, noted(call.invoke(0, 1))))))
                .function(FunctionDefinition.named("Later")
                        .lazy("x", ValueType.ANY)
                        .body(call -> noted(call).value(0)))
                .random((RandomGenerator) () -> noted(0L))
                .clock(new Clock() {
                    @Override
                    public Instant instant() {
                        return noted(Instant.EPOCH);
                    }

                    @Override
                    public ZoneId getZone() {
                        return ZoneOffset.UTC;
                    }

                    @Override
                    public Clock withZone(ZoneId zone) {
                        return this;
                    }
                })
                .build();
    }

    private Map<String, Object> variables() {
        List<Integer> list = new AbstractList<>() {
            @Override
            public Integer get(int index) {
                return noted(List.of(3, 3).get(index));
            }

            @Override
            public int size() {
                return noted(2);
            }
        };
        Map<String, Integer> map = new AbstractMap<>() {
            @Override
            public Set<Entry<String, Integer>> entrySet() {
                return noted(Set.of(Map.entry("a", 5)));
            }
        };
        CharSequence text = new CharSequence() {
            @Override
            public int length() {
                return noted(3);
            }

            @Override
            public char charAt(int index) {
                return 'a';
            }

            @Override
            public CharSequence subSequence(int start, int end) {
                return toString().substring(start, end);
            }

            @Override
            public String toString() {
                return noted("aaa");
            }
        };
        return Map.of(
                "list",
                list,
                "map",
                map,
                "holder",
                Map.of("inner", map),
                "bean",
                new Lazy(() -> noted(1)),
                "order",
                new Order(),
                "price",
                new Price(2),
                "text",
                text);
    }
}
