package org.abcalc.comparison;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.abcalc.Calculator;
import org.abcalc.Value;

/** Makes up formulas over {@link HostData}, which call the host's functions and a library's. */
final class HostFormulas {
    private static final String LIBRARY = """
            fn Gross(net; rate = 19%) => Round(net + rate; 2);
            fn Tiered(n) { if (n > 1000) return n * 0.9; n }
            fn Worth(items) => Sum(Map(items; i => i.price * i.qty))
            """;

    // In a pattern, <N> is a number, <B> a condition, <T> a text, <D> a date, <L> order lines and <A> anything.
    private static final Map<String, String> LEAVES = Map.of(
            "N", "price|price|qty|amount|x|y|coupon|order.total|order.customer.discount|0|1|2|100|0.19|2.50|Length(xs)",
            "B", "member|true|(coupon = null)|(country = \"DE\")|(qty > 5)",
            "T",
                    "country|note|order.customer.name|order.customer.address.country|order[\"customer\"].address.city|\"DE\"|\"e\"|'D'",
            "D", "due|sent|order.customer.since|#2024-02-29#|Today()",
            "L", "lines|order.lines",
            "A", "order|order.customer|xs|term|null|5%|price|note|sent|lines|order.nothing");

    private static final Map<String, String> PATTERNS = Map.of(
            "N",
            "(<N> + <N>)|(<N> - <N>)|<N> * <N>|<N> * <N> + <N>|<N> / <N>|(<N> mod <N>)|(<N>) ^ 2|(-<N>)|(<N> + 19%)"
                    + "|Round(<N>; 2)|Round(<N> / <N>; 4)|Floor(<N>)|Abs(<N>)|Min(<N>; <N>)|Max(<N>; <N>; 0)|Sqrt(x*x + y*y)|Sqrt(<N>)"
                    + "|x * y + <N>|if(<B>; <N>; <N>)|(<B> ? <N> : <N>)|Coalesce(coupon; <N>)|IfError(<N>; -1)|Length(<T>)"
                    + "|DaysBetween(<D>; <D>)|Year(<D>)|Month(<D>)|DayOfWeek(<D>)|TotalDays(<D> - <D>)|Sum(xs)|Average(xs)|xs[0]"
                    + "|(<L>)[0].price|(<L>)[^1].qty|Length(<L>)|Sum(Map(<L>; l => l.price * l.qty))|Sum(Map(<L>; l => l.qty * <N>))"
                    + "|Reduce(<L>; <N>; (s; l) => s + l.price)|Gross(<N>)|Gross(<N>; 7%)|Tiered(<N>)|Worth(<L>)|Vat(<T>)"
                    + "|Times(<N>; <N>)|Checked(<N>)|{ t := <N>; u := t * <N>; t += u; t - <N> }"
                    + "|{ t := 0; for (l in <L>) { if (l.qty > <N>) continue; t += l.price }; t }|{ price := <N>; price * qty }",
            "B",
            "(<N> > <N>)|(<N> <= <N>)|(<N> = <N>)|(<B> and <B>)|(<B> or <B>)|(not <B>)|(<T> = <T>)|(<T> != <T>)|(<T> < <T>)"
                    + "|(<T> in (\"DE\"; \"FR\"; \"OPEN\"))|(<T> in <T>)|(<T> like \"%e%\")|StartsWith(<T>; <T>)|EndsWith(<T>; <T>)"
                    + "|Contains(<T>; <T>)|(<D> < <D>)|(<D> >= <D>)|(<D> = <D>)|(<D> - <D> > #30 days#)|IsNull(<A>)|(<A> = <A>)"
                    + "|(<N> in xs)|(\"total\" in order)|Any(<L>; l => l.price > <N>)|All(<L>; l => l.sku != <T>)",
            "T",
            "(<T> + <T>)|(<T> + <N>)|(<T> + <D>)|Upper(<T>)|Lower(<T>)|Trim(<T>)|Left(<T>; 2)|(<T>)[1..]|if(<B>; <T>; <T>)"
                    + "|Coalesce(<T>; \"none\")|Replace(<T>; \"e\"; <T>)|Join(Map(<L>; l => l.sku); \",\")|TypeOf(<A>)",
            "D",
            "(<D> + term)|(<D> - term)|(<D> + #30 days#)|(<D> + #1 month#)|AddMonths(<D>; qty)|EndOfMonth(<D>)|StartOfDay(<D>)|if(<B>; <D>; <D>)",
            "L",
            "Filter(<L>; l => l.qty > <N>)|Filter(<L>; l => l.sku = <T>)|Sort(<L>; l => l.price)|Reverse(<L>)|(<L>)[1..]|Concat(<L>; <L>)|Distinct(<L>)",
            "A",
            "<N>|<N>|<N>|<N>|<B>|<B>|<T>|<D>|<L>|(<A>; <A>)|{id: <N>; part: <A>}|Echo(<A>)");

    static final Grammar GRAMMAR = new Grammar(LEAVES, PATTERNS);

    private HostFormulas() {}

    static Sample sample(long seed) {
        Random random = new Random(seed);
        String text = GRAMMAR.text("<A>", 2 + random.nextInt(3), random);
        HostData data = new HostData(random);
        return new Sample("host data", text, List.of(data.row(), data.row()));
    }

    static Calculator.Builder withFunctions(Calculator.Builder builder) {
        return builder.libraryText(LIBRARY, Locale.US)
                .function(
                        "Vat", country -> noted("Vat", country).asString().equals("DE") ? new BigDecimal("0.19") : null)
                .function("Times", (a, b) -> noted("Times", a).asBigDecimal().multiply(b.asBigDecimal()))
                .function(
                        "Checked",
                        n -> Math.toIntExact(noted("Checked", n).asBigDecimal().longValue()))
                .function("Echo", value -> noted("Echo", value).toJava());
    }

    private static Value noted(String function, Value argument) {
        HostCalls.note(function + "(" + argument.kind() + ")");
        return argument;
    }
}
