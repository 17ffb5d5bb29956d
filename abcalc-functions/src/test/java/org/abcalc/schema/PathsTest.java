package org.abcalc.schema;

import static org.abcalc.schema.Shop.CALC;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Locale;
import java.util.Map;
import org.abcalc.Calculator;
import org.abcalc.Expression;
import org.abcalc.Schema;
import org.abcalc.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PathsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            customer.name & total & Customer.NAME                     | customer.name, total
            pi * r ** 2                                               | r
            customer                                                  | customer
            customer.name & (customer = other)                        | customer, other
            a.b != null and a.b.c > 1                                 | a.b.c
            IsNull(a.b) ? 0 : a.b.c                                   | a.b.c
            a.b = null                                                | a.b
            a?.b ?? c.d                                               | a.b, c.d
            (a ?? b).c                                                | a.c, b.c
            [unit price] * row["net amount"]                          | [unit price], row.[net amount]
            c := order.customer; c.name                               | order.customer.name
            x := a; y := x.p; x := b; y + x.q                         | a.p, b.q
            if (vip) x := a; x.p                                      | vip, a.p, x.p
            lines[0].price + lines[^1].qty                            | lines[].price, lines[].qty
            rates[code].value                                         | code, rates[].value
            Length(lines)                                             | lines
            Length(lines) + lines[0].qty                              | lines[].qty
            Length(row) + row.qty                                     | row
            Sum(Map(lines; l => l.price * rate))                      | lines[].price, rate
            Any(ls; l => l.a) and All(ls; l => l.b)                   | ls[].a, ls[].b
            Iff(c.vip; Coalesce(a; b); d).n                           | c.vip, a.n, b.n, d.n
            XLookup(1; Map(ls; l => l.id); ls).name                   | ls[].id, ls[].name
            Append(ls[1..]; x)[0].n                                   | ls[].n, x.n
            Sum(order.amounts)                                        | order.amounts
            Sum(lines.price)                                          | lines.price
            Sum(Filter(ls; l => l.a).b)                               | ls[].a, ls[].b
            Sum(ls; l => l.a) + Average(ls; l => l.b)                 | ls[].a, ls[].b
            Min(ls; l => l.a) + Max(ls; l => l.b) + Count(ls)         | ls[].a, ls[].b
            Count(ls; l => l.a > 1)                                   | ls[].a
            First(ls; l => l.a).b + Last(ls).c                        | ls[].a, ls[].b, ls[].c
            Map(GroupBy(ls; l => l.a); g => Sum(g.items.b))           | ls[].a, ls[].b
            Scan(ls; 0; (s; l) => s + l.qty)                          | ls[].qty
            Sum(Zip(ls; ms); p => p[0].a)                             | ls[].a, ms[].a
            Sum(Values(depots).zip)                                   | depots[].zip
            fn f(a = x; b = y) => a.p + b.q; f(; z)                   | x.p, z.q
            Filter(lines; l => l.qty > 1)                             | lines
            Reverse(Sort(Filter(ls; l => l.a); l => l.b))[0].c        | ls[].a, ls[].b, ls[].c
            t := 0; for (l in lines) for (p in l.parts) t += p.kg; t  | lines[].parts[].kg
            Reduce(ls; 0; (s; l) => s + l.qty)                        | ls[].qty
            Reduce(ls; z; (m; l) => l.a > m.a ? l : m).b              | ls[].a, z.a, ls[].b, z.b
            Map(ls; l => {p: l.product})[0].p.name                    | ls[].product.name
            fn net(l) => l.price * l.qty; net(line)                   | line.price, line.qty
            fn same(x) => x; same(a).p + same(b).q                    | a.p, b.q
            fn unused() => a.b; c                                     | c
            fn f(n) => n < 2 ? 1 : n * f(n - 1); f(order.qty)         | order.qty
            fn top(n) => n.up = null ? n.id : top(n.up); top(node)    | node.up, node.id
            n := node; while (n.up != null) n := n.up; n.id           | node.up, node.id
            c := customer; c.age := 1; c.name                         | customer.name
            """)
    void listsWhatIsRead(String text, String paths) {
        assertThat(CALC.compile(text).paths()).containsExactlyInAnyOrder(paths.split(", "));
    }

    @Test
    void keepsTheOrderOfTheText() {
        assertThat(CALC.compile("fn f(l) => l.b; Map(xs; x => x.c * rate)[0] + f(a) + z.y + a.a")
                        .paths())
                .containsExactly("a.b", "xs[].c", "rate", "z.y", "a.a");
    }

    @Test
    void aSchemaSaysWhichNamesAreTheHosts() throws IOException, ClassNotFoundException {
        Schema schema = Schema.builder()
                .field("e", Value.Kind.NUMBER)
                .field("r", Value.Kind.NUMBER)
                .field("R", Value.Kind.NUMBER)
                .build();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(CALC.compile("e * (R - r) + Floor(pi)", schema));
        }
        Expression shipped =
                (Expression) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        assertThat(shipped.paths()).containsExactly("e", "R", "r");
        assertThat(shipped.evaluate(Map.of("e", 2, "R", 5, "r", 1)).asInt()).isEqualTo(11);
        Expression bound = shipped.with("R", 6);
        assertThat(bound.paths()).containsExactly("e", "r");
        assertThat(bound.evaluate(Map.of("e", 2, "r", 1)).asInt()).isEqualTo(13);
    }

    @Test
    void aNameThatLooksLikeMoneyMayBeRead() {
        Calculator rand =
                Calculator.builder().locale(Locale.forLanguageTag("en-ZA")).build();
        assertThat(rand.compile("R5 * qty").paths()).containsExactly("R5", "qty");
    }

    @Test
    void leavesOutWhatIsBound() {
        assertThat(CALC.compile("a.b + c.d", "a", "c").with("a", Map.of("b", 1)).paths())
                .containsExactly("c.d");
    }
}
