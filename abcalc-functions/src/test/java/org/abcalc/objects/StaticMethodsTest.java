package org.abcalc.objects;

import static org.abcalc.CalculatorException.Kind.HOST;
import static org.abcalc.CalculatorException.Kind.LIMIT;
import static org.abcalc.CalculatorException.Kind.NAME;
import static org.abcalc.testing.Failures.failure;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.Period;
import java.util.Arrays;
import java.util.Collections;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.abcalc.Calculator;
import org.abcalc.CalculatorException;
import org.abcalc.Call;
import org.abcalc.FunctionInfo;
import org.abcalc.Value;
import org.abcalc.objects.shop.Shop;
import org.abcalc.testing.Calculators;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StaticMethodsTest {
    private static final Calculator CALC = Calculators.builder()
            .functions(Rules.class)
            .beans(Shop.class.getPackageName())
            .build();
    private static final Map<String, Object> VARIABLES = Map.of("order", Shop.order(7), "area", new Area(2, 3));

    public record Area(int width, int height) {}

    public static final class Rules {
        private Rules() {}

        public static BigDecimal vat(BigDecimal net, String country) {
            return net.multiply(new BigDecimal(country.equals("DE") ? "0.19" : "0.2"));
        }

        public static String primitives(byte a, short b, int c, long d, float e, double f, boolean g, char h) {
            return List.of(a, b, c, d, e, f, g, h).toString();
        }

        public static int twice(int number) {
            return 2 * number;
        }

        public static int dayNumber(DayOfWeek day) {
            return day.getValue();
        }

        public static String ids(UUID id, Currency currency, Locale locale, URI uri) {
            return id.version() + currency.getCurrencyCode() + locale.getCountry() + uri.getScheme();
        }

        public static LocalDate due(LocalDate day, Period term) {
            return day.plus(term);
        }

        public static long epoch(Instant moment, Duration later) {
            return moment.plus(later).getEpochSecond();
        }

        public static int total(int... numbers) {
            return Arrays.stream(numbers).sum();
        }

        public static String nested(List<? extends long[]> rows, Set<String> tags, Map<String, Boolean> flags) {
            return Arrays.toString(rows.get(1)) + tags + flags;
        }

        public static int many(List<Integer> numbers) {
            return numbers.size();
        }

        public static String greet(@Nullable String name, Optional<String> greeting) {
            return greeting.orElse("Hello") + " " + name;
        }

        public static String raw(Value value, Object object) {
            return value.kind() + " " + object;
        }

        public static int pieces(List<Shop.Line> lines) {
            return lines.stream().mapToInt(Shop.Line::getQty).sum();
        }

        public static Shop.Customer buyer(Shop.Order order) {
            return order.getCustomer();
        }

        public static int size(Area area) {
            return area.width() * area.height();
        }

        public static String user(Call call, String prefix) {
            return prefix + call.context(String.class);
        }

        public static String form(double number) {
            return "double";
        }

        public static String form(int number) {
            return "int";
        }

        public static String form(BigInteger number, BigInteger other, BigInteger third) {
            return "three";
        }

        public static String form(String text) {
            return "text";
        }

        @SuppressWarnings("DoNotCallSuggester") // A formula calls it to see the failure.
        public static int offline() throws IOException {
            throw new IOException("offline");
        }

        public static void reset() {}

        static int hidden() {
            return 0;
        }

        public int instance() {
            return 0;
        }
    }

    public static final class Unfit {
        private Unfit() {}

        public static int read(InputStream in) throws IOException {
            return in.read();
        }
    }

    public static final class TakesCents {
        private TakesCents() {}

        public static long cents(ConvertersTest.Cents cents) {
            return cents.count;
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            VAT(100; "DE")                                                        | 19
            vat(null; "DE")                                                       | null
            Primitives(1; 2; 3; 2**40; 0.5; 25%; true; "x")                       | "[1, 2, 3, 1099511627776, 0.5, 0.25, true, x]"
            DayNumber("friday")                                                   | 5
            Ids("123e4567-e89b-12d3-a456-426614174000"; "EUR"; "de-CH"; "urn:a")  | "1EURCHurn"
            Due(#2024-01-31#; #1 month#)                                          | #2024-02-29#
            Epoch(#1970-01-02#; #1 hour#)                                         | 90000
            (Total(); Total(1); Total(1; 2; 3; 4; 5))                             | (0; 1; 15)
            Nested(((1;); (2; 3)); ("a"; "b"; "a"); {on: true})                   | "[2, 3][a, b]{on=true}"
            (Greet(null); Greet("Ada"; null); Greet("Ada"; "Hi"))                 | ("Hello null"; "Hello Ada"; "Hi Ada")
            Raw(5%; (1; null))                                                    | "PERCENT [1, null]"
            Pieces(Filter(order.lines; l => l.price > 10))                        | 3
            Buyer(order).name                                                     | "Ada"
            Size(area)                                                            | 6
            (Form(1); Form(1.5); Form(2**40); Form("1"); Form(1; 2; 3))           | ("int"; "double"; "double"; "text"; "three")
            Form(null)                                                            | null
            """)
    void argumentsArriveAsJavaObjects(String formula, String expected) {
        assertThat(CALC.evaluate(formula, VARIABLES)).hasToString(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Vat("a"; "DE")                       | TYPE  | vat: 'number' must be a number, not a string
            Twice(1.5)                           | VALUE | twice: 'number' must be a whole number
            Twice(2**31)                         | VALUE | must be a whole number from -2147483648 to 2147483647
            DayNumber("someday")                 | VALUE | 'dayOfWeek' must be one of MONDAY, TUESDAY,
            Ids("1-2-3-4-5"; "EUR"; "de"; "a")   | VALUE | 'uuid' must be a UUID
            Due(#2024-01-31 10:00#; #1 day#)     | VALUE | 'date' must be a day without a time
            Epoch(#2024-01-31#; #1 month#)       | VALUE | 'period' must be a period without months
            Many((1; "a"))                       | TYPE  | must be a whole number, not a string
            Many((1; null))                      | TYPE  | must be a whole number, not null
            Buyer(order.customer)                | TYPE  | 'order' must be one of the host's own Order objects
            Form(#today#)                        | TYPE  | not a date
            Form(1; 2)                           | TYPE  | No form of the function form takes 2 arguments
            Reset()                              | NAME  | Unknown function
            Hidden()                             | NAME  | Unknown function
            Instance()                           | NAME  | Unknown function
            Offline()                            | HOST  | The function offline failed: java.io.IOException: offline
            """)
    void messagesComeFromTheSignatures(String formula, CalculatorException.Kind kind, String message) {
        assertThat(failure(kind, () -> CALC.evaluate(formula, VARIABLES))).hasMessageContaining(message);
    }

    @Test
    void theEditorKnowsThem() {
        assertThat(CALC.functions().stream()
                        .filter(function -> function.category().equals("Rules"))
                        .map(FunctionInfo::signature))
                .contains("vat(number; text)", "greet(text1; [text2])", "total([number…])", "user(text)");
        assertThat(CALC.check("Vat(1; \"DE\") + 1").problems()).isEmpty();
        for (String wrong : List.of("Vat(1)", "Vat(#today#; \"DE\")", "Due(#today#; #1 day#) * 2")) {
            assertThat(CALC.check(wrong).problems()).as(wrong).hasSize(1);
        }
    }

    @Test
    void aCallParameterGivesTheContext() {
        assertThat(CALC.compile("User(\"by \")").withContext("Ada").evaluate().asString())
                .isEqualTo("by Ada");
    }

    @Test
    void copyingAnArgumentKeepsTheLimits() {
        failure(LIMIT, () -> CALC.evaluate("Many(v)", Map.of("v", Collections.nCopies(Integer.MAX_VALUE, 1))));
    }

    @Test
    void aClassOfTheJdkWorksToo() {
        assertThat(Calculators.builder()
                        .functions(Math.class)
                        .build()
                        .evaluate("(Abs(-2); Abs(-2.5); FloorMod(-7; 2); Hypot(3; 4))"))
                .hasToString("(2; 2.5; 1; 5)");
    }

    @Test
    void whatCannotBeAFunctionFailsTheBuild() {
        assertThat(failure(HOST, Calculators.builder().functions(Unfit.class)::build))
                .hasMessageContainingAll("Unfit.read", "java.io.InputStream");
        Calculator.Builder converting = Calculators.builder()
                .functions(TakesCents.class)
                .convert(ConvertersTest.Cents.class, ConvertersTest.Cents::getAmount);
        assertThat(failure(HOST, converting::build)).hasMessageContaining("TakesCents.cents");
        failure(NAME, Calculators.builder().functions(Area.class)::build);
    }
}
