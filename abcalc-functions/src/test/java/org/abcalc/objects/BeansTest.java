package org.abcalc.objects;

import static org.abcalc.CalculatorException.Kind.HOST;
import static org.abcalc.CalculatorException.Kind.NAME;
import static org.abcalc.CalculatorException.Kind.TYPE;
import static org.abcalc.testing.Failures.failure;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.abcalc.Calculator;
import org.abcalc.CalculatorException;
import org.abcalc.Expression;
import org.abcalc.Session;
import org.abcalc.Value;
import org.abcalc.objects.shop.Shop;
import org.abcalc.objects.shop.Shop.Customer;
import org.abcalc.objects.shop.Shop.Line;
import org.abcalc.objects.shop.Shop.Order;
import org.abcalc.testing.Calculators;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BeansTest {
    private static final Calculator CALC =
            Calculators.builder().beans(Order.class, Customer.class, Line.class).build();
    private static final Calculator BY_PACKAGE =
            Calculators.builder().beans(Shop.class.getPackageName()).build();
    private static final String COPY = "{customer: {name: \"Ada\"}; id: 7; lines: ({price: 9.95; qty: 2};"
            + " {price: 100; qty: 3}); note: null; paid: true; status: \"OPEN\"}";

    private final Order order = Shop.order(7);
    private final Map<String, Object> variables = Map.of("order", order, "twin", Shop.order(7), "other", Shop.order(8));

    public static class RushOrder extends Order {
        RushOrder() {
            super(9);
        }

        @Override
        public boolean isPaid() {
            return false;
        }

        public String getSecret() {
            return "secret";
        }
    }

    public interface Named {
        String getName();
    }

    public interface Holder<T> {
        T getContent();
    }

    public static class Odd implements Holder<Integer> {
        @Override
        public Integer getContent() {
            return 1;
        }

        public String getURL() {
            return "u";
        }

        public Boolean isBoxed() {
            return true;
        }

        public Optional<String> getNick() {
            return Optional.empty();
        }

        public static int getShared() {
            return 0;
        }

        public int getItem(int index) {
            return index;
        }

        public void getNothing() {}

        public int isCount() {
            return 0;
        }

        public boolean issue() {
            return true;
        }

        public int getaway() {
            return 0;
        }

        public int get() {
            return 0;
        }

        int getHidden() {
            return 0;
        }
    }

    public static class Broken {
        public int getTotal() throws IOException {
            throw new IOException("offline");
        }

        public int getQty() {
            return 2;
        }
    }

    public record Area(int width, int height) {
        public int getSize() {
            return width * height;
        }
    }

    public static class Basket extends HashMap<String, Object> {
        public String getOwner() {
            return "Ada";
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            order.customer.name                                  | "Ada"
            ORDER.Customer.NAME                                  | "Ada"
            order["id"]                                          | 7
            order.paid and order.status = "OPEN"                 | true
            order.note ?? "none"                                 | "none"
            order?.missing                                       | null
            Sum(Map(order.lines; l => l.price * l.qty))          | 319.9
            order.lines[1].order.customer.orders[0].lines[0].qty | 2
            Keys(order.customer)                                 | ("name"; "orders")
            "qty" in order.lines[0]                              | true
            order.lines[0].order = order                         | true
            order = twin                                         | true
            order = other                                        | false
            order.customer = other.customer                      | false
            order.lines[1] in order.lines                        | true
            Length(Distinct((order; twin; other)))               | 2
            o := order; o.id := 1; o.id + order.id               | 8
            """)
    void gettersAreFields(String formula, String expected) {
        for (Calculator calc : List.of(CALC, BY_PACKAGE)) {
            // The second run takes the accessors that the first has learned.
            assertThat(calc.evaluate(formula, variables)).hasToString(expected);
            assertThat(calc.evaluate(formula, variables)).hasToString(expected);
        }
    }

    @Test
    void nothingIsABeanUnlessListed() {
        assertThat(failure(TYPE, () -> Calculators.standard().evaluate("order.id", variables)))
                .hasMessageContainingAll(Order.class.getName(), "beans");
        Calculator onlyOrders = Calculators.builder().beans(Order.class).build();
        assertThat(failure(TYPE, () -> onlyOrders.evaluate("order.customer.name", variables)))
                .hasMessageContaining(Customer.class.getName());
        failure(TYPE, () -> CALC.evaluate("order.invoice.path", variables));
        failure(TYPE, () -> Calculators.builder().beans("org.abcalc").build().evaluate("order.id", variables));
    }

    @ParameterizedTest
    @ValueSource(strings = {"class", "getClass", "hashCode", "cancel", "log", "getId"})
    void onlyGettersCanBeReached(String field) {
        failure(NAME, () -> BY_PACKAGE.evaluate("order." + field, variables));
        failure(NAME, () -> CALC.compile(field).evaluateOn(order));
        assertThat(order.log).isEmpty();
    }

    @Test
    void gettersAreNamedAsInJavaBeans() {
        assertThat(Calculators.builder().beans(Odd.class).build().evaluate("o", Map.of("o", new Odd())))
                .hasToString("{URL: \"u\"; away: 0; boxed: true; content: 1; nick: null; sue: true}");
    }

    @Test
    void aSubclassShowsOnlyTheListedGetters() {
        for (Calculator calc : List.of(CALC, BY_PACKAGE)) {
            assertThat(calc.evaluate("Map(all; o => o.paid)", Map.of("all", List.of(order, new RushOrder(), order))))
                    .hasToString("(true; false; true)");
            failure(NAME, () -> calc.evaluate("o.secret", Map.of("o", new RushOrder())));
        }
    }

    @Test
    void aProxyShowsItsListedInterface() {
        Object proxy = Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Named.class, Holder.class}, (self, method, none) -> "Ada");
        assertThat(Calculators.builder().beans(Named.class).build().evaluate("p", Map.of("p", proxy)))
                .hasToString("{name: \"Ada\"}");
    }

    @Test
    void whatIsReadableAnywayIsABeanOnlyIfItsClassIsListed() {
        Basket basket = new Basket();
        basket.put("owner", "Bob");
        Map<String, Object> given = Map.of("in1", Map.of("basket", basket), "s", Shop.Status.OPEN, "a", new Area(2, 3));
        Calculator byClass = Calculators.builder()
                .beans(Basket.class, Shop.Status.class, Area.class)
                .build();
        assertThat(byClass.evaluate("(in1.basket.owner; s; a)", given))
                .hasToString("(\"Ada\"; \"OPEN\"; {width: 2; height: 3; size: 6})");
        Calculator byPackage = Calculators.builder()
                .beans(getClass().getPackageName(), Shop.class.getPackageName())
                .build();
        assertThat(byPackage.evaluate("(in1.basket.owner; s)", given)).hasToString("(\"Bob\"; \"OPEN\")");
    }

    @Test
    void aGetterRunsOnlyWhenItsFieldIsRead() {
        CALC.evaluate("o := Reverse((order; order))[0]; Length(Keys(o)); o.paid ? o.customer.name : o.note", variables);
        assertThat(order.log).containsExactly("paid", "customer", "name");
    }

    @Test
    void aFunctionRunsOnlyTheGettersThatItAsksFor() {
        Calculator calc = Calculators.builder()
                .beans(Order.class)
                .function("Paid", bean -> bean.asMap().get("paid"))
                .function("Latest", () -> List.of(order))
                .build();
        assertThat(calc.evaluate("Paid(Latest()[0])").asBoolean()).isTrue();
        assertThat(order.log).containsExactly("paid");
    }

    @Test
    void anExplanationRunsNoOtherGetters() {
        Expression name = CALC.compile("order.customer.name");
        assertThat(name.explain(variables).value()).contains(Value.of("Ada"));
        assertThat(CALC.compile("customer.name").explainOn(order).value()).contains(Value.of("Ada"));
        assertThat(order.log).containsExactly("customer", "name", "customer", "name");
    }

    @Test
    void aGettersExceptionNamesTheField() {
        Calculator calc = Calculators.builder().beans(Broken.class).build();
        Map<String, Object> given = Map.of("b", new Broken());
        for (int run = 0; run < 2; run++) {
            CalculatorException failure = failure(HOST, () -> calc.evaluate("b.qty * b.total", given));
            assertThat(failure).hasMessageContaining("'total'").hasCauseInstanceOf(IOException.class);
            assertThat(failure.place().orElseThrow().offset()).isEqualTo("b.qty * b.".length());
        }
        assertThat(failure(HOST, () -> calc.compile("total").evaluateOn(new Broken())))
                .hasMessageContaining("'total'")
                .hasCauseInstanceOf(IOException.class);
        failure(HOST, () -> calc.evaluate("b", given));
        assertThat(calc.evaluate("IfError(b.total; b.qty)", given)).hasToString("2");
    }

    @Test
    void aCopyLacksWhatLeadsBackAndWhatCannotBeUsed() {
        assertThat(CALC.evaluate("order", variables)).hasToString(COPY);
        assertThat(CALC.evaluate("\"\" + order", variables).asString()).isEqualTo(COPY);
        assertThat(CALC.evaluate("Filter(order.lines; l => l.qty = 3)", variables))
                .hasToString("({order: {customer: {name: \"Ada\"}; id: 7; note: null; paid: true; status: \"OPEN\"};"
                        + " price: 100; qty: 3};)");
    }

    @Test
    void aFunctionCanPrintAndCompareABean() {
        Calculator calc = Calculators.builder()
                .beans(Shop.class.getPackageName())
                .function("Show", bean -> bean.toString())
                .function(
                        "Same",
                        (a, b) -> a.equals(b)
                                && a.hashCode() == b.hashCode()
                                && a.toJava().equals(b.toJava()))
                .build();
        assertThat(calc.evaluate("Show(order)", variables).asString()).isEqualTo(COPY);
        assertThat(calc.evaluate("(Same(order; twin); Same(order; other))", variables))
                .hasToString("(true; false)");
    }

    @Test
    void withSessionsAndConstantsTakeCopies() {
        Expression bound =
                CALC.compile("Length(o.lines) + \" for \" + o.customer.name").with("o", order);
        Session session = CALC.session().set("o", order);
        Calculator constant = Calculators.builder()
                .beans(Order.class, Line.class)
                .constant("sample", order)
                .build();
        assertThat(CALC.compile("o = order").with("o", order).evaluate(variables))
                .hasToString("true");
        order.getLines().clear();
        assertThat(bound.evaluate().asString()).isEqualTo("2 for Ada");
        assertThat(session.evaluate("o")).hasToString(COPY);
        assertThat(constant.evaluate("sample.lines[1].qty")).hasToString("3");
    }

    @Test
    void aModelReadsBeans() {
        assertThat(CALC.model(Map.of("count", "Length(order.lines)", "twice", "2 * count"))
                        .evaluate(Map.of("order", order))
                        .get("twice"))
                .hasToString("4");
    }

    @Test
    void aLongOrderCanBeReturned() {
        Order large = new Order(1);
        for (int i = 0; i < 1000; i++) {
            large.getLines().add(new Line(large, i, BigDecimal.ONE));
        }
        assertThat(CALC.compile("lines").evaluateOn(large).size()).isEqualTo(1000);
    }

    @Test
    void evaluateOnTakesTheFieldsAsVariables() {
        assertThat(CALC.compile("Paid and paid and note = null ? id : customer").evaluateOn(order))
                .hasToString("7");
        assertThat(order.log).containsExactly("paid", "note");
        Expression size = Calculators.standard().compile("width * height");
        Map<String, Integer> map = Map.of("width", 2, "height", 3);
        for (Object object : List.of(new Area(2, 3), map, Value.of(map), Optional.of(new Area(2, 3)))) {
            assertThat(size.evaluateOn(object)).hasToString("6");
        }
        assertThat(size.with("width", 10).evaluateOn(new Area(2, 3))).hasToString("30");
        assertThat(CALC.compile("id + 1", "id").evaluateOn(order)).hasToString("8");
        assertThat(failure(NAME, () -> CALC.compile("custmer.name").evaluateOn(order)))
                .hasMessageContaining("Did you mean 'customer'?");
        assertThat(failure(TYPE, () -> size.evaluateOn(List.of(1)))).hasMessageContaining("is a list");
        failure(TYPE, () -> size.evaluateOn(order));
    }

    @Test
    void namesDoNotDependOnTheLocale() {
        Calculator turkish = Calculators.builder()
                .locale(Locale.forLanguageTag("tr"))
                .beans(Order.class)
                .build();
        assertThat(turkish.compile("ID + id").evaluateOn(order)).hasToString("14");
    }

    @Test
    void senselessListsAreRefused() {
        for (Class<?> type : List.of(Object.class, Class.class, int.class, Order[].class)) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> Calculator.builder().beans(type));
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Calculator.builder().beans("com.example.*"));
        Calculator lang = Calculators.builder().beans("java.lang").build();
        failure(TYPE, () -> lang.evaluate("c.name", Map.of("c", String.class)));
    }
}
