package org.abcalc.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import jakarta.persistence.EntityManager;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.abcalc.Calculator;
import org.abcalc.CalculatorException;
import org.abcalc.Value;
import org.abcalc.integration.shop.Customer;
import org.abcalc.integration.shop.Line;
import org.abcalc.integration.shop.Order;
import org.hibernate.Hibernate;
import org.hibernate.LazyInitializationException;
import org.hibernate.proxy.HibernateProxy;
import org.joda.money.Money;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

@ParameterizedClass
@MethodSource("builders")
class HibernateTest {
    private final Calculator calc;
    private final EntityManager manager = Database.entityManager();

    HibernateTest(Calculator.Builder builder) {
        this.calc =
                builder.locale(Locale.US).convert(Money.class, Money::getAmount).build();
    }

    static Stream<Calculator.Builder> builders() {
        return Stream.of(
                Calculator.builder().beans(Order.class, Customer.class, Line.class),
                Calculator.builder().beans(Order.class.getPackageName()));
    }

    @AfterEach
    void close() {
        manager.close();
    }

    @Test
    void anAssociationIsLoadedOnlyWhenItIsRead() {
        Order order = manager.find(Order.class, 1L);
        assertThat(order.getCustomer()).isInstanceOf(HibernateProxy.class);
        assertThat(calc.compile("customer = null ? \"\" : reference")
                        .evaluateOn(order)
                        .asString())
                .isEqualTo(Database.REFERENCE);
        assertThat(Hibernate.isInitialized(order.getCustomer())).isFalse();
        assertThat(calc.compile("customer.name").explainOn(order).value()).contains(Value.of("Ada"));
        assertThat(Hibernate.isInitialized(order.getCustomer())).isTrue();
        assertThat(Hibernate.isInitialized(order.getCustomer().getOrders())).isFalse();
        assertThat(Hibernate.isInitialized(order.getLines())).isFalse();
    }

    @Test
    void aProxyShowsOnlyItsEntitysGetters() {
        Customer proxy = manager.getReference(Customer.class, 1L);
        assertThat(calc.evaluate("Keys(c)", Map.of("c", proxy))).hasToString("(\"discount\"; \"name\"; \"orders\")");
        CalculatorException failure = assertThrows(
                CalculatorException.class,
                () -> calc.compile("hibernateLazyInitializer").evaluateOn(proxy));
        assertThat(failure.kind()).isEqualTo(CalculatorException.Kind.NAME);
        assertThat(Hibernate.isInitialized(proxy)).isFalse();
    }

    @Test
    void backReferencesCanBeFollowedComparedAndCopied() {
        Order proxy = manager.getReference(Order.class, 1L);
        Map<String, Object> variables = Map.of("order", proxy, "loaded", Hibernate.unproxy(proxy));
        assertThat(calc.evaluate("order.lines[1].order.customer.orders[0].lines[0].price", variables))
                .hasToString("9.95");
        assertThat(calc.evaluate("order = loaded and loaded in order.customer.orders", variables))
                .hasToString("true");
        assertThat(calc.evaluate("order", variables))
                .hasToString("{customer: {discount: 0.1; name: \"Ada\"}; id: 1; lines: ({price: 9.95; qty: 2};"
                        + " {price: 100; qty: 3}); reference: \"" + Database.REFERENCE + "\"}");
    }

    @Test
    void readingAfterTheSessionIsAHostError() {
        Order order = manager.find(Order.class, 1L);
        manager.clear();
        for (String formula : new String[] {"customer.name", "Length(lines)"}) {
            CalculatorException failure = assertThrows(
                    CalculatorException.class, () -> calc.compile(formula).evaluateOn(order));
            assertThat(failure.kind()).isEqualTo(CalculatorException.Kind.HOST);
            assertThat(failure).hasCauseInstanceOf(LazyInitializationException.class);
        }
    }
}
