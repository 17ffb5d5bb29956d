package org.abcalc.objects;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Map;
import java.util.function.Function;
import org.abcalc.Calculator;
import org.abcalc.Expression;
import org.abcalc.objects.ConvertersTest.Cents;
import org.abcalc.objects.StaticMethodsTest.Rules;
import org.abcalc.objects.shop.Shop;
import org.abcalc.testing.Calculators;
import org.junit.jupiter.api.Test;

/** Expressions with beans, converters, static methods and contexts are serializable, or say what is not. */
class ShippingTest {
    private static Expression shipped(Expression expression) throws IOException, ClassNotFoundException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(expression);
        }
        return (Expression) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    }

    @Test
    void everythingTravels() throws Exception {
        Calculator calc = Calculators.builder()
                .beans(Shop.class.getPackageName())
                .beans(BeansTest.Odd.class)
                .convert(Cents.class, Cents::getAmount)
                .functions(Rules.class)
                .libraryText("fn signed() => User(\"by \");")
                .build();
        Expression expression = calc.compile("(order.id; odd.url; Vat(fee; \"DE\"); signed(); bound.customer.name)")
                .with("bound", Shop.order(1))
                .withContext("Ada");
        assertThat(shipped(shipped(expression))
                        .evaluate(Map.of("order", Shop.order(7), "odd", new BeansTest.Odd(), "fee", new Cents(100))))
                .hasToString("(7; \"u\"; 0.19; \"by Ada\"; \"Ada\")");
    }

    @Test
    void aConverterThatCannotTravelIsNamed() {
        Function<Cents, Object> plain = Cents::getAmount;
        Thread captured = Thread.currentThread();
        for (Calculator.Builder builder : new Calculator.Builder[] {
            Calculators.builder().convert(Cents.class, plain),
            Calculators.builder().convert(Cents.class, cents -> captured.getName())
        }) {
            assertThatThrownBy(() -> shipped(builder.build().compile("x")))
                    .isInstanceOf(NotSerializableException.class)
                    .hasMessageContaining("the one for " + Cents.class.getName() + " cannot travel")
                    .hasMessageNotContaining("clock");
        }
    }

    @Test
    void aContextThatCannotTravelIsNamed() {
        assertThatThrownBy(() -> shipped(Calculators.standard().compile("1").withContext(new Cents(1))))
                .isInstanceOf(NotSerializableException.class)
                .hasMessageContainingAll(Cents.class.getName(), "withContext");
    }
}
