package org.abcalc.safety;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.AbstractList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.abcalc.Calculator;
import org.abcalc.CalculatorException;
import org.abcalc.Session;
import org.abcalc.Value;
import org.abcalc.testing.Calculators;
import org.abcalc.testing.Failures;

/** What a host may do in a {@link ChildJvm}: pass odd values, run big jobs, and keep going for a long time. */
final class HostileHosts {
    private static final Calculator CALC = Calculators.standard();
    private static final Calculator LISTING = Calculators.builder()
            .beans(Twin.class)
            .convert(Wrapped.class, Wrapped::content)
            .build();
    private static final List<String> USES = List.of(
            "v",
            "v = v",
            "\"\" + v",
            "(v; v)",
            "1 in v",
            "v[^1]",
            "v[1..]",
            "v.missing",
            "v[0] := 1; v",
            "v.a := 1; v",
            "for (i in v) i",
            "Sum(v)",
            "Flatten(v)",
            "Distinct((v; v))",
            "Sort(v)",
            "Distinct(v)",
            "Filter(v; i => true)",
            "Reverse(v)",
            "Median(v)",
            "Append(v; 1)",
            "Map(v; i => i)",
            "Join(v; \"\")",
            "ToText(v)",
            "v + 1");
    private static final int SCALE = ChildJvm.THOROUGH ? 10 : 1;

    private final Trial trial = new Trial();

    private record Link(Object next) {}

    /** A bean whose two fields come from the same code. */
    public static final class Twin {
        private final Supplier<Object> field;

        Twin(Supplier<Object> field) {
            this.field = field;
        }

        public Object getA() {
            return field.get();
        }

        public Object getB() {
            return field.get();
        }
    }

    private record Wrapped(Supplier<Object> source) {
        Object content() {
            return source.get();
        }
    }

    public static void main(String[] arguments) {
        HostileHosts hosts = new HostileHosts();
        switch (arguments[0]) {
            case "values" -> {
                oddValues().forEach((name, maker) -> hosts.use(name, maker, CALC));
                oddObjects().forEach((name, maker) -> hosts.use(name, maker, LISTING));
                hosts.failingObjects();
            }
            case "jobs" -> {
                hosts.bigJobs();
                hosts.hostileLibraries();
            }
            default -> hosts.longLife();
        }
        hosts.trial.exit();
    }

    private static Map<String, Supplier<Object>> oddValues() {
        Map<String, Supplier<Object>> values = new LinkedHashMap<>();
        values.put("cyclic list", () -> {
            List<Object> list = new ArrayList<>();
            Collections.addAll(list, list, 1, list);
            return list;
        });
        values.put("cyclic map", () -> {
            Map<String, Object> map = new HashMap<>();
            map.put("a", new Object[] {new Link(Optional.of(map))});
            return map;
        });
        values.put("deep records", () -> repeated(100_000, Link::new));
        values.put("deep optionals", () -> repeated(100_000, Optional::of));
        values.put("two billion items", () -> Collections.nCopies(Integer.MAX_VALUE, 1));
        values.put("huge whole number", () -> BigInteger.ONE.shiftLeft(100_000_000));
        values.put("huge decimal", () -> new BigDecimal(BigInteger.ONE.shiftLeft(100_000_000), 5));
        values.put("huge exponent", () -> new BigDecimal(BigInteger.TEN, Integer.MIN_VALUE));
        values.put("tiny number", () -> new BigDecimal(BigInteger.TEN, Integer.MAX_VALUE));
        values.put("far dates", () -> List.of(LocalDate.MAX, Instant.MIN, Duration.ofSeconds(Long.MIN_VALUE)));
        if (ChildJvm.THOROUGH) {
            values.put("shared lists", () -> repeated(100, inner -> List.of(inner, inner)));
            values.put("shared maps", () -> repeated(100, inner -> Map.of("a", inner, "b", inner)));
            values.put("wide and deep", () -> repeated(100, inner -> Collections.nCopies(1_000_000, inner)));
            values.put("huge array", () -> new byte[30_000_000]);
            values.put("large array", () -> IntStream.range(0, 7_000_000).toArray());
            values.put("doubles", () -> Collections.nCopies(1_000_000, Math.PI * 1e-300));
            values.put("queue", () -> new ArrayDeque<>(Collections.nCopies(500_000, 1)));
            values.put("long string", () -> "a".repeat(40_000_000));
            values.put("builders", () -> Collections.nCopies(1000, new StringBuilder("a".repeat(1_000_000))));
            values.put("big map", () -> IntStream.range(0, 300_000).boxed().collect(Collectors.toMap(i -> i, i -> i)));
            values.put("computed strings", () -> new AbstractList<String>() {
                @Override
                public String get(int index) {
                    return "a".repeat(100_000) + index;
                }

                @Override
                public int size() {
                    return 10_000;
                }
            });
        }
        return values;
    }

    private static Map<String, Supplier<Object>> oddObjects() {
        Map<String, Supplier<Object>> objects = new LinkedHashMap<>();
        objects.put("bean that holds itself", () -> web(1));
        objects.put("web of beans", () -> web(30));
        objects.put("endless beans", () -> endless(Twin::new));
        objects.put("deep beans", () -> repeated(100_000, inner -> new Twin(() -> inner)));
        objects.put("shared beans", () -> repeated(100, inner -> new Twin(() -> inner)));
        objects.put("getters of a huge list", () -> new Twin(() -> Collections.nCopies(Integer.MAX_VALUE, 1)));
        objects.put("getters of unusable types", () -> Collections.nCopies(1_000_000, new Twin(Object::new)));
        objects.put("converter to its own type", () -> endless(Wrapped::new));
        objects.put(
                "converter to endless lists",
                () -> endless(next -> new Wrapped(() -> List.of(next.get(), next.get()))));
        objects.put(
                "converter to endless optionals", () -> endless(next -> new Wrapped(() -> Optional.of(next.get()))));
        return objects;
    }

    private void failingObjects() {
        Map<String, Object> failing =
                Map.of("getter", new Twin(HostileHosts::fail), "converter", new Wrapped(HostileHosts::fail));
        failing.forEach((name, object) -> {
            refused("failing " + name, "v.a", object, CalculatorException.Kind.HOST);
            refused("failing " + name, "while (true) IfError(v.a; 0)", object, CalculatorException.Kind.LIMIT);
        });
        refused(
                "overflowing getter",
                "IfError(v.a; 0)",
                new Twin(HostileHosts::overflow),
                CalculatorException.Kind.LIMIT);
        refused(
                "overflowing converter",
                "IfError(v; 0)",
                new Wrapped(HostileHosts::overflow),
                CalculatorException.Kind.LIMIT);
    }

    private void refused(String name, String text, Object object, CalculatorException.Kind kind) {
        trial.check(
                name + ": " + text, () -> Failures.failure(kind, () -> LISTING.evaluate(text, Map.of("v", object))));
    }

    private static Object web(int size) {
        List<Object> all = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            int own = i;
            all.add(new Twin(() -> List.of(all.get((own + 1) % size), all.get((own + 7) % size))));
        }
        return all.get(0);
    }

    private static Object endless(Function<Supplier<Object>, Object> wrap) {
        return wrap.apply(() -> endless(wrap));
    }

    private static Object fail() {
        throw new IllegalStateException("The host fails.");
    }

    private static Object overflow() {
        throw new StackOverflowError();
    }

    private static Object repeated(int times, UnaryOperator<Object> wrap) {
        Object value = 1;
        for (int i = 0; i < times; i++) {
            value = wrap.apply(value);
        }
        return value;
    }

    private void use(String name, Supplier<Object> maker, Calculator calc) {
        Map<String, Object> variables = Map.of("v", maker.get());
        trial.check(name + ": Value.of", () -> Promises.outcome(() -> Value.of(variables)));
        trial.check(
                name + ": with",
                () -> Promises.outcome(
                        () -> calc.compile("1").with("v", variables).evaluate()));
        trial.check(
                name + ": evaluateOn",
                () -> Promises.outcome(() -> calc.compile("a = b").evaluateOn(variables.get("v"))));
        trial.check(
                name + ": explain",
                () -> assertThat(calc.compile("v.a").explain(variables).toString())
                        .contains("v.a"));
        for (String text : USES) {
            trial.check(
                    name + ": " + text,
                    () -> Trial.expect(Promises.outcome(() -> calc.evaluate(text, variables)), "any"));
        }
    }

    private void bigJobs() {
        job("a flat sum", () -> CALC.evaluate(joined(200_000, i -> i + "+") + "0"), "19999900000");
        job("a sum of names", () -> CALC.evaluate("x+".repeat(199_999) + "x", Map.of("x", 0.5)), "100000");
        job(
                "a long else if",
                () -> CALC.evaluate(joined(5000, i -> "if (x = " + i + ") " + -i + " else ") + "1", Map.of("x", 4999)),
                "-4999");
        job("a list literal", () -> CALC.evaluate("Sum((" + joined(100_000, i -> i + ";") + "))"), "4999950000");
        job("a long number", () -> CALC.evaluate("9".repeat(50_000) + " + 1"), "1" + "0".repeat(50_000));
        job(
                "a large library",
                () -> Calculators.builder()
                        .libraryText(
                                joined(5000, i -> "fn f" + i + "(x) => x = 0 ? " + i + " : f" + i / 2 + "(x - 1);"))
                        .build()
                        .evaluate("f4999(2)"),
                "1249");
        job(
                "many variables",
                () -> CALC.evaluate("v0 := 0;" + joined(50_000, i -> "v" + (i + 1) + " := v" + i + " + 1;")),
                "50000");
    }

    private void hostileLibraries() {
        library("too long", "fn f() => 1;" + " ".repeat(2_000_000), "!LIMIT");
        library("too deep", "fn f() => " + "(".repeat(100_000), "!LIMIT");
        library("endless", "fn f() => f();", "!LIMIT");
        library("costly constants", "fn f() => 1;" + joined(5000, i -> "fn g" + i + "() => 9999! + 9**9**9;"), "value");
    }

    private void library(String name, String text, String expected) {
        Supplier<Value> use =
                () -> Calculators.builder().libraryText(text).build().evaluate("f()");
        trial.check("library: " + name, () -> Trial.expect(Promises.outcome(use), expected));
    }

    private void job(String name, Supplier<Value> job, String expected) {
        trial.check(name, () -> assertThat(job.get()).hasToString(expected));
    }

    private static String joined(int count, IntFunction<String> part) {
        return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining());
    }

    private void longLife() {
        List<String> forms = List.of("x + §", "\"§\" + Abs(x)", "name§ + ", "#§ s#", "fn f§() => 1; f§()");
        flat("different texts", 100_000 * SCALE, i -> {
            return Promises.outcome(() -> CALC.evaluate(Trial.numbered(forms.get(i % 5), i), Map.of("x", 1)));
        });
        flat("different patterns", 2000 * SCALE, i -> {
            return CALC.evaluate(
                    "Matches(\"a\"; \"a{1,99}\" + x); FormatDate(#today#; \"d 'n\" + x + \"'\")", Map.of("x", i));
        });
        flat("calculators", 1000 * SCALE, i -> {
            Locale locale = Locale.forLanguageTag(i % 10 == 0 ? "de-DE-x-n" + i : "en-US");
            return Calculators.builder()
                    .locale(locale)
                    .precision(1 + i % 200)
                    .build()
                    .evaluate("Abs(pi) + " + i % 999);
        });
        Session session = CALC.session();
        String padding = " ".repeat(1_000_000);
        flat("a session that declares functions", 20 * SCALE, i -> {
            String many = joined(100, n -> "fn g" + n + "() => 1;");
            return Promises.outcome(() -> session.evaluate("fn keep" + i + "() => 1;" + many + padding));
        });
    }

    /** The caches and a full session of plain text each stay well below the memory limit. */
    private void flat(String name, int rounds, IntFunction<Object> round) {
        trial.check(name, () -> {
            long before = heapInUse();
            IntStream.range(0, rounds).forEach(i -> assertThat(round.apply(i)).isNotNull());
            long grown = heapInUse() - before;
            System.out.println(name + " kept " + (grown >> 20) + " MB");
            assertThat(grown).isLessThan(CALC.settings().maxMemory() * 2 / 3);
        });
    }

    private static long heapInUse() {
        System.gc();
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
