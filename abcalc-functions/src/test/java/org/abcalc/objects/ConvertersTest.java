package org.abcalc.objects;

import static org.abcalc.CalculatorException.Kind.HOST;
import static org.abcalc.CalculatorException.Kind.VALUE;
import static org.abcalc.testing.Failures.failure;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.net.URI;
import java.sql.SQLException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Function;
import org.abcalc.Calculator;
import org.abcalc.CalculatorException;
import org.abcalc.FunctionDefinition;
import org.abcalc.Value;
import org.abcalc.objects.shop.Shop;
import org.abcalc.testing.Calculators;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConvertersTest {
    public static class Cents {
        final long count;

        Cents(long count) {
            this.count = count;
        }

        public BigDecimal getAmount() {
            return BigDecimal.valueOf(count, 2);
        }
    }

    public static class Tip extends Cents {
        Tip(long count) {
            super(count);
        }
    }

    public record Box(Object content) {}

    private static Calculator.Builder withCents() {
        return Calculators.builder().convert(Cents.class, Cents::getAmount);
    }

    private static void assertGives(Calculator calc, String formula, Object v, String expected) {
        // The second run takes the accessors that the first has learned.
        for (int run = 0; run < 2; run++) {
            assertThat(calc.evaluate(formula, Map.of("v", v))).hasToString(expected);
        }
    }

    @Test
    void aConverterWorksWhereverTheHostPassesAnObject() {
        Cents price = new Cents(1990);
        Calculator calc = withCents()
                .constant("fee", price)
                .function("Prices", () -> Map.of("all", List.of(price)))
                .function(FunctionDefinition.named("Pass")
                        .lambda("f", 1)
                        .body(call -> call.add(call.invoke(0, price), price)))
                .build();
        assertGives(calc, "v * 2", price, "39.8");
        assertGives(calc, "v", new Tip(5), "0.05");
        assertGives(calc, "v.a.content[0]", Map.of("a", new Box(new Object[] {Optional.of(price)})), "19.9");
        assertThat(calc.evaluate("(fee; Prices().all[0]; Pass(x => x))")).hasToString("(19.9; 19.9; 39.8)");
        assertThat(calc.compile("x", "x").apply(price)).hasToString("19.9");
        assertThat(calc.compile("x").with("x", price).evaluate()).hasToString("19.9");
        assertThat(calc.evaluate("x", name -> price)).hasToString("19.9");
        assertThat(calc.session().set("x", price).evaluate("x")).hasToString("19.9");
        assertThat(calc.compile("x * 2").explain(Map.of("x", price)).toString()).contains("19.9", "39.8");
    }

    @Test
    void theMostSpecificConverterWinsInAnyOrder() {
        Function<Tip, String> tip = any -> "tip";
        for (Calculator.Builder builder : List.of(
                withCents().convert(Tip.class, tip),
                Calculators.builder().convert(Tip.class, tip).convert(Cents.class, Cents::getAmount))) {
            assertGives(builder.build(), "v", List.of(new Cents(1), new Tip(1)), "(0.01; \"tip\")");
        }
    }

    @Test
    void aConverterComesBeforeABeanUnlessASubclassIsListed() {
        List<Cents> both = List.of(new Cents(1), new Tip(2));
        assertGives(withCents().beans(Cents.class).build(), "v", both, "(0.01; 0.02)");
        assertGives(withCents().beans(getClass().getPackageName()).build(), "v", both, "(0.01; 0.02)");
        assertGives(withCents().beans(Tip.class).build(), "v", both, "(0.01; {amount: 0.02})");
    }

    @Test
    void aConverterComesBeforeTheBuiltInConversions() {
        Calculator calc = Calculators.builder()
                .convert(String.class, String::strip)
                .convert(int.class, number -> number + 1)
                .convert(BigDecimal.class, BigDecimal::negate)
                .convert(Boolean.class, truth -> !truth)
                .convert(Double.class, number -> number.isNaN() ? null : number)
                .convert(DayOfWeek.class, day -> (long) day.getValue())
                .convert(LocalDate.class, day -> (long) day.getYear())
                .convert(UUID.class, id -> 0L)
                .function("Host", () -> 1)
                .build();
        Object[][] cases = {
            {" a ", "\"a\""},
            {1, "2"},
            {BigDecimal.ONE, "-1"},
            {true, "false"},
            {Double.NaN, "null"},
            {DayOfWeek.FRIDAY, "5"},
            {LocalDate.of(2020, 1, 1), "2020"},
            {new UUID(1, 2), "0"}
        };
        for (Object[] each : cases) {
            assertGives(calc, "v", each[0], (String) each[1]);
            assertGives(calc, "v", Value.of(each[0].toString()), "\"" + each[0] + "\"");
            assertThat(calc.compile("v", "v").apply(each[0])).hasToString((String) each[1]);
            assertThat(calc.evaluate("v", name -> each[0])).hasToString((String) each[1]);
            assertThat(calc.evaluate("v", new HashMap<>(Map.of("v", each[0])))).hasToString((String) each[1]);
            assertGives(calc, "v[0]", List.of(each[0]), (String) each[1]);
            assertGives(calc, "v.a.content", new HashMap<>(Map.of("a", new Box(each[0]))), (String) each[1]);
        }
        assertThat(calc.evaluate("Host()")).hasToString("2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Length(v)                        | 3
            Upper(v)                         | "A,B"
            Split(v; ",")                    | ("a"; "b")
            Contains(v; "a")                 | true
            Map(Range(1; Length(v)); i => i) | (1; 2; 3)
            Average(Length(v); 5)            | 4
            """)
    void whatBuiltInFunctionsMakeIsNotConverted(String formula, String expected) {
        Calculator calc = Calculators.builder()
                .convert(Object.class, any -> Value.of("a,b"))
                .build();
        assertGives(calc, formula, 0, expected);
    }

    @Test
    void mapsAndRecordsAreConvertedOnceAtAnyPlaceInAPath() {
        Calculator calc = Calculators.builder()
                .convert(Box.class, box -> new Box(List.of(box.content())))
                .convert(TreeMap.class, map -> new TreeMap<>(Map.of("n", (int) map.get("n") + 1)))
                .build();
        Map<String, Object> counter = new TreeMap<>(Map.of("n", 1));
        assertGives(calc, "v.content", new Box(1), "(1;)");
        assertGives(calc, "v.a.content", Map.of("a", new Box(1)), "(1;)");
        assertGives(calc, "v.n", counter, "2");
        assertGives(calc, "v.a.n", Map.of("a", counter), "2");
        assertThat(calc.compile("n").evaluateOn(counter)).hasToString("2");
    }

    @Test
    void theResultMayBeABeanOrAnotherConvertedType() {
        Calculator calc = withCents()
                .beans(Shop.Order.class)
                .convert(Box.class, Box::content)
                .build();
        assertGives(calc, "v", new Box(new Cents(1)), "0.01");
        assertGives(calc, "v.id", new Box(Shop.order(7)), "7");
        assertGives(calc, "v", new Box(null), "null");
        assertThat(calc.compile("id").evaluateOn(new Box(Shop.order(7)))).hasToString("7");
    }

    @Test
    void convertersThatLeadInACircleFail() {
        Calculator calc = Calculators.builder()
                .convert(Box.class, box -> new Cents(1))
                .convert(Cents.class, cents -> new Box(1))
                .build();
        assertThat(failure(HOST, () -> calc.evaluate("v", Map.of("v", new Box(1)))))
                .hasMessageContaining("circle");
    }

    @Test
    void aConverterRunsOnlyForWhatIsRead() {
        List<Long> converted = new ArrayList<>();
        Calculator calc = Calculators.builder()
                .convert(Cents.class, cents -> converted.add(cents.count))
                .build();
        calc.evaluate("Length(v); v[1]", Map.of("v", List.of(new Cents(1), new Cents(2)), "w", new Cents(3)));
        assertThat(converted).containsExactly(2L);
    }

    @Test
    void aConvertersExceptionIsTheCauseOfAHostError() {
        Calculator calc = Calculators.builder()
                .convert(Cents.class, cents -> {
                    throw new SQLException("closed");
                })
                .convert(Tip.class, tip -> {
                    throw new CalculatorException(VALUE, "No tips.");
                })
                .build();
        CalculatorException failure = failure(HOST, () -> calc.evaluate("1 + v", Map.of("v", new Cents(1))));
        assertThat(failure).hasMessageContaining(Cents.class.getName()).hasCauseInstanceOf(SQLException.class);
        assertThat(failure.place().orElseThrow().offset()).isEqualTo("1 + ".length());
        failure(HOST, () -> calc.compile("x").evaluateOn(new Cents(1)));
        failure(VALUE, () -> calc.evaluate("v", Map.of("v", new Tip(1))));
    }

    @Test
    void identifiersAreText() {
        String id = "123e4567-e89b-12d3-a456-426614174000";
        Currency euro = Currency.getInstance("EUR");
        assertThat(Value.of(List.of(UUID.fromString(id), euro, Locale.CANADA_FRENCH, URI.create("urn:isbn:1"))))
                .isEqualTo(Value.of(List.of(id, "EUR", "fr-CA", "urn:isbn:1")));
        assertThat(Calculators.standard().evaluate("rates[c]", Map.of("rates", Map.of(euro, 2), "c", euro)))
                .hasToString("2");
    }
}
