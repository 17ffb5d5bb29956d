package org.abcalc.comparison;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Period;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.ServiceLoader;
import java.util.Set;
import org.abcalc.Calculator;
import org.abcalc.CalculatorException;
import org.abcalc.Expression;
import org.abcalc.FunctionDefinition;
import org.abcalc.FunctionProvider;
import org.abcalc.Value;
import org.abcalc.ValueType;
import org.abcalc.core.trait.FastForm;
import org.abcalc.core.trait.Intrinsic;
import org.abcalc.core.trait.Shortcut;
import org.abcalc.core.trait.Traits;
import org.abcalc.testing.Calculators;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The fast form of an operator or a function gives what its definition gives. */
class DefinitionsTest {
    private static final Set<Intrinsic> OVER_LISTS = Set.of(
            Intrinsic.MAPPING,
            Intrinsic.FILTERING,
            Intrinsic.FOLDING,
            Intrinsic.FOR_SOME,
            Intrinsic.FOR_ALL,
            Intrinsic.TOTAL);

    private static final List<FunctionDefinition> BUILT_IN = ServiceLoader.load(FunctionProvider.class).stream()
            .flatMap(pack -> pack.get().functions().stream())
            .toList();

    private static final List<Object> OPERANDS = Arrays.asList(
            null,
            true,
            'a',
            "",
            "a",
            "@AZ[`az{",
            " Istanbul i ",
            "Straße",
            "Why? Ωmega",
            "12",
            "x".repeat(25),
            "x".repeat(50),
            "x".repeat(51),
            "a😀",
            "a\uD83D",
            "\uDE00",
            LocalDate.of(1, 1, 1),
            LocalDate.of(2024, 1, 31),
            LocalDate.of(2024, 2, 29),
            LocalDate.of(2023, 12, 31),
            LocalDate.of(9999, 12, 31),
            LocalDate.of(10_000, 1, 1),
            LocalDateTime.of(2024, 2, 29, 0, 0),
            LocalDateTime.of(2024, 2, 29, 12, 0),
            ZonedDateTime.of(2024, 2, 29, 0, 0, 0, 0, ZoneOffset.ofHours(2)),
            Period.ofDays(30),
            Period.of(0, 1, -1),
            Period.ofMonths(Integer.MAX_VALUE),
            Duration.ofHours(-36),
            Duration.ofNanos(1),
            Duration.ofDays(1L << 32),
            0,
            1,
            -1,
            2,
            13,
            Integer.MAX_VALUE,
            Integer.MIN_VALUE,
            1L << 32,
            Long.MAX_VALUE,
            new BigDecimal("2.0"),
            new BigDecimal("-19.99"),
            new BigDecimal("123456789012.34"),
            0.1234567890123456,
            1e-300,
            new BigDecimal("1234567890123456789012.5"),
            Calculators.standard().evaluate("1/3"),
            Calculators.standard().evaluate("-123456789012/98765432107"),
            Calculators.standard().evaluate("Sqrt(2)"),
            Calculators.standard().evaluate("5%"),
            List.of(),
            List.of("a", 1));

    record Line(String sku, BigDecimal price, Object extra) {}

    /** A function that a host declares has no fast form, whatever its body calls. */
    private static Calculator byDefinitions(String settings) {
        Calculator.Builder builder = Calculators.builder(settings)
                .function(ofTwo("Plus", call -> call.add(call.value(0), call.value(1))))
                .function(ofTwo("Minus", call -> call.subtract(call.value(0), call.value(1))))
                .function(ofTwo("Times", call -> call.multiply(call.value(0), call.value(1))))
                .function(ofTwo("Over", call -> call.divide(call.value(0), call.value(1))));
        for (FunctionDefinition function : BUILT_IN) {
            FastForm form = Traits.of(function.body()).fastForm();
            if (form instanceof Shortcut || (form instanceof Intrinsic intrinsic && OVER_LISTS.contains(intrinsic))) {
                FunctionDefinition.Builder twin = FunctionDefinition.named(
                                function.name(), function.aliases().toArray(new String[0]))
                        .returns(function.resultType());
                function.parameters().forEach(twin::parameter);
                builder.function(twin.body(call -> function.body().apply(call)));
            }
        }
        return builder.build();
    }

    private static FunctionDefinition ofTwo(String name, FunctionDefinition.Body body) {
        return FunctionDefinition.named(name)
                .parameter("a", ValueType.ANY)
                .parameter("b", ValueType.ANY)
                .body(body);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "locale=tr-TR", "blanks textNumbers"})
    void functionsOfStringsAndDays(String settings) {
        Calculator defined = byDefinitions(settings);
        List<String> texts = new ArrayList<>();
        for (FunctionDefinition function : BUILT_IN) {
            if (Traits.of(function.body()).fastForm() instanceof Shortcut form) {
                texts.add(function.name() + (form.second() == null ? "(a)" : "(a; b)"));
            }
        }
        assertThat(texts).contains("StartsWith(a; b)", "Lower(a)", "Year(a)", "AddDays(a; b)");
        for (String text : texts) {
            assertAgrees(settings, text, defined.compile(text), pairs(), true);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "precision=5", "blanks textNumbers"})
    void operators(String settings) {
        Calculator defined = byDefinitions(settings);
        Map.of(
                        "a + b",
                        "Plus(a; b)",
                        "a - b",
                        "Minus(a; b)",
                        "a * b",
                        "Times(a; b)",
                        "a / b",
                        "Over(a; b)",
                        "a / b * -0.15",
                        "Times(Over(a; b); -0.15)",
                        "Round(a / b * 100; 1)",
                        "Round(Times(Over(a; b); 100); 1)")
                .forEach((text, call) -> assertAgrees(settings, text, defined.compile(call), pairs(), false));
    }

    @Test
    void daysCompareAsJavaComparesThem() {
        Expression order = Calculators.standard().compile("a < b ? -1 : a = b ? 0 : 1", "a", "b");
        Random random = new Random(1);
        for (int i = 0; i < 20_000; i++) {
            LocalDate a = LocalDate.of(2, 1, 1).plusDays(random.nextInt(3_650_000));
            LocalDate b = a.plusDays(random.nextInt(-365, 365) / (1 + i % 50));
            assertThat(order.apply(a, b).asInt()).as("%s and %s", a, b).isEqualTo(Integer.signum(a.compareTo(b)));
        }
    }

    @Test
    void fractionsCompareExactly() {
        Expression order = Calculators.standard().compile("a / b < c ? -1 : a / b = c ? 0 : 1", "a", "b", "c");
        Random random = new Random(2);
        for (int i = 0; i < 20_000; i++) {
            BigDecimal a = BigDecimal.valueOf(random.nextLong() >> random.nextInt(8, 60), 2);
            BigDecimal b = BigDecimal.valueOf(random.nextInt(1, 1000));
            BigDecimal c = a.divide(b, random.nextInt(10), RoundingMode.HALF_UP);
            assertThat(order.apply(a, b, c).asInt())
                    .as("%s / %s and %s", a, b, c)
                    .isEqualTo(a.compareTo(b.multiply(c)));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "blanks textNumbers"})
    void functionsOverLists(String settings) {
        Calculator defined = byDefinitions(settings);
        Map<String, Object> withNull = new HashMap<>(Map.of("sku", "n"));
        withNull.put("price", null);
        List<Object> lines = List.of(
                new Line("a", BigDecimal.TEN, null),
                new Line("b", new BigDecimal("0.50"), new Object()),
                new Line("c", BigDecimal.ZERO, 1));
        List<Object> lists = Arrays.asList(
                null,
                5,
                "text",
                List.of(),
                List.of(1, 2.5, 0),
                List.of(Long.MAX_VALUE >> 6, Long.MAX_VALUE >> 6, Long.MAX_VALUE >> 6),
                Arrays.asList(true, null, false),
                List.of("a", "1"),
                new int[] {3, 0},
                lines,
                new ArrayList<>(lines),
                new LinkedHashSet<>(lines),
                lines.toArray(),
                Collections.nCopies(40, lines.get(0)),
                List.of(Map.of("price", 1), Map.of("PRICE", 2), withNull, lines.get(0), Optional.of(lines.get(1))),
                List.of(Map.of("price", 1), Map.of("cost", 2)),
                List.of(lines.get(0), new Object()));
        List<Map<String, Object>> rows =
                lists.stream().map(list -> Collections.singletonMap("xs", list)).toList();
        for (String lambda : List.of(
                "x",
                "x.price",
                "x.price > 1",
                "x?.cost ?? x.price",
                "x.extra",
                "x > 1",
                "1 / x",
                "{ x := 1; x }",
                "{ if (x.price = 0) return true; x.sku }",
                "Any(xs; y => y.price > x.price)")) {
            for (String call : List.of(
                    "Map(xs; x => %s)",
                    "Sum(Map(xs; x => %s))",
                    "Length(Filter(xs; x => %s))",
                    "Map(Filter(xs; x => %s); y => y.sku)",
                    "Any(xs; x => %s)",
                    "All(xs; x => %s)",
                    "Reduce(xs; 1; (t; x) => t + (%s))")) {
                String text = call.replace("%s", lambda);
                assertAgrees(settings, text, defined.compile(text), rows, true);
            }
        }
    }

    private static void assertAgrees(
            String settings, String text, Expression definition, List<Map<String, Object>> rows, boolean withPlace) {
        Expression plain = Calculators.of(settings).compile(text);

        for (Map<String, Object> row : rows) {
            assertThat(outcome(plain, row, withPlace))
                    .as("%s for %s", text, row)
                    .isEqualTo(outcome(definition, row, withPlace));
        }
    }

    private static List<Map<String, Object>> pairs() {
        List<Map<String, Object>> rows = new ArrayList<>();
        for (Object a : OPERANDS) {
            for (Object b : OPERANDS) {
                Map<String, Object> row = new HashMap<>();
                row.put("a", a);
                row.put("b", b);
                rows.add(row);
            }
        }
        return rows;
    }

    private static String outcome(Expression expression, Map<String, Object> row, boolean withPlace) {
        try {
            Value value = expression.evaluate(row);
            return value.kind() + " " + value + " " + value.isExact();
        } catch (CalculatorException e) {
            return e.kind() + " " + (withPlace ? e.render() : e.code());
        }
    }
}
