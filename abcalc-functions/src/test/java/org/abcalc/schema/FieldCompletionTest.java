package org.abcalc.schema;

import static org.abcalc.schema.Shop.CALC;
import static org.abcalc.schema.Shop.ORDER;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.abcalc.Completion;
import org.abcalc.Schema;
import org.abcalc.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The cursor stands at the {@code ¦}. */
class FieldCompletionTest {
    private static List<Completion> offers(String marked, Schema schema) {
        return CALC.complete(marked.replace("¦", ""), marked.indexOf('¦'), schema);
    }

    @Test
    void aFieldThatStartsAtTheCursorIsReplaced() {
        Schema schema = Schema.builder()
                .field(
                        "customer",
                        Schema.builder().field("country", Value.Kind.STRING).build())
                .build();
        assertThat(offers("customer.¦name = 1", schema).get(0).applyTo("customer.name = 1"))
                .isEqualTo("customer.country = 1");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "customer.address.¦",
                "customer?.address?.¦",
                "customer.address. ¦",
                "customer.address.¦ + 1",
                "customer.address.¦zip + 1",
                "customer.address.¦ 5 5 )",
                "customer.address.¦ // Which?",
                "depots.north.¦",
                "depots[\"north\"].¦",
                "1 +* 2; a := customer.address; a.¦",
                "Round(2 * (customer.address.¦",
                "lines[customer.address.¦",
                "{a: customer.address.¦",
                "vip ? customer.address.¦",
                "Round(vip ? customer.address.¦)",
                "vip ? 1 : customer.address.¦",
                "if (customer.address.¦",
                "if (customer.address.¦)",
                "if(vip; customer.address.¦",
                "if(vip; 1; customer.address.¦)",
                "while (vip) { customer.address.¦",
                "for (x in customer.address.¦",
                "for (c in (customer;)) { t := c.address.¦",
                "Map(Filter((customer;); c => c.age > 1); c => c.address.¦",
                "Sort(Map(lines; l => customer.address); a => a.¦)",
                "Iff(customer.address.¦",
                "fn f(a) => a.¦; f(customer.address)",
                "fn f() => customer.address.¦",
                "{city: \"a\"; zip: 1}.¦",
            })
    void offersTheFieldsOfWhatStandsBeforeTheDot(String marked) {
        assertThat(offers(marked, ORDER)).extracting(Completion::name).containsExactly("city", "zip");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"lines.price.¦", "total.¦", "depots.¦", "nothing.¦", ".¦", "\"customer.¦\"", "1 // customer.¦"})
    void offersNothingWhereNoFieldIsKnown(String marked) {
        assertThat(offers(marked, ORDER)).isEmpty();
    }

    @Test
    void replacesWhatIsTyped() {
        List<Completion> offers = offers("customer.A¦x + 1", ORDER);
        assertThat(offers).extracting(Completion::name).containsExactly("age", "address");
        assertThat(offers.get(0).applyTo("customer.Ax + 1")).isEqualTo("customer.age + 1");
        assertThat(offers.get(0).description()).isEqualTo("Holds a number.");
    }

    @Test
    void givesDescriptionsAndBrackets() {
        Schema line = Schema.builder()
                .field("unit price", Value.Kind.NUMBER, "The net price of one.")
                .build();
        Schema schema =
                Schema.builder().field("line", line, "The line to price.").build();
        assertThat(offers("lin¦", schema).get(0).description()).isEqualTo("The line to price.");
        for (String marked : List.of("line.¦", "line.un¦", "line.[unit p¦", "line.[un¦]")) {
            Completion offer = offers(marked, schema).get(0);
            assertThat(offer.applyTo(marked.replace("¦", ""))).isEqualTo("line.[unit price]");
            assertThat(offer.description()).isEqualTo("The net price of one.");
        }
    }
}
