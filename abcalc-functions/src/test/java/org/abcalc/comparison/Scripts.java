package org.abcalc.comparison;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/** Makes up programs, sessions and models over {@link WatchedData}, in which it is hard to tell what a name means. */
final class Scripts {
    static final String LIBRARY = """
            fn Circle(r) => pi * r^2 + e * 0;
            fn Countdown(n; step = 1) => n <= 0 ? Checked(1 / (n + 1)) : 1 + Countdown(n - step)
            """;

    // Beside the holes of HostFormulas, <S> is a statement, <V> a variable to assign and <F> the declarations.
    private static final Map<String, String> LEAVES = Map.of(
            "N",
                    "x|X|e|E|pi|π|phi|Rate|rate|RATE|[unit price]|fee|account.price|account.FEE|account?.none|slip.qty|\"12\"|null",
            "B", "account.active|(x = X)",
            "T", "account.owner|slip.sku|\"\"|\"7\"",
            "A", "account|slip|account.parent?.price|account.balance|fee");

    private static final Map<String, String> PATTERNS = Map.of(
            "N",
            "Circle(<N>)|Countdown(qty)|Countdown(qty; 2)|(<B>) * <N>|(<N> > <N>) + <N>|-(<N> = <N>)|(+<N>)|(<N> ?? <N>)"
                    + "|IF(<B>, <N>, <N>)|Switch(<T>; \"DE\"; <N>; <N>)|(<N> + <T>)|Sum(<N>; <N>; xs)|Max(5%; <N>%)|(<N> & <N>)"
                    + "|Sum(Map(xs; x => x * X))|Sum(Map(xs; e => Sum(Map(xs; E => e + <N>))))|IfError(account.balance; <N>)"
                    + "|Sum(Map(<L>; l => IfError(l.rebate; <N>)))|Sum(Map(xs; p => { if (p > <N>) return 0; p }))|account.xs[^1]",
            "B",
            "(not <N> = <N>)|(<B> xor <B>)|(<T> in (\"DE\"))|AND(<B>; <N>)|(IsNull(<A>) = 1)|(<N> = <T>)|(<N> not in xs)",
            "T",
            "(<T> & <N> & <T>)|(<N> & <N> & \"x\")|(\"Sum: \" + <N> + <N>)|(<T> ?? <T>)");

    private static final Grammar FORMULAS = HostFormulas.GRAMMAR.and(new Grammar(LEAVES, PATTERNS));

    private static final Grammar PROGRAMS = FORMULAS.and(
            new Grammar(
                    Map.of(
                            "N", "a|a|A|b|b|list[0]|list[i]|rec.n|Rec.inner.n",
                            "A", "list|rec|a|@",
                            "V", "a|A|b|B|".repeat(6) + "x|x|X|X|price|price|rate|fresh|e",
                            "S", "<V> := <N>|<V> += <N>|Echo(<N>)",
                            "F",
                                    "fn f(p) => p * <N>; fn g(p; q = p + <N>) => q;"
                                            + "|fn f(x) { <S>; x + X } fn g(a; e = 2) { a += e; <S>; a }"
                                            + "|fn f(p) => (i += 1) > 3 ? p : <N> + g(p); fn g(p; q = 1) => f(p - q);"
                                            + "|fn f(n) { if (not n > 0 or n > 9 or n = null) return <N>; n * F(n - 1) } fn g(p; q = b) => Sum(Map(xs; k => k * p + q));"
                                            + "|fn f(p) => Abs(p); fn Abs(p) => p + <N>; fn g(p; q = 0) { for (k in xs) { if (k > p) return k }; q }"),
                    Map.of(
                            "N",
                            "f(<N>)|f(<N>)|F(<N>)|g(<N>)|g(<N>; <N>)|(<V> := <N>)|{ <S>; <N> }|Sum(Map(xs; a => { <S>; a }))",
                            "S",
                            "<V> := <N>|<V> := <A>|<V> += <N>|<V> *= <N>|<V> := <V> := <N>|list[0] := <N>|list[(i += 1) mod 3] += <N>"
                                    + "|list[^1] -= <N>|rec.n := <N>|rec.inner.n += <N>|rec[\"added\"] := <A>|rec.items[Checked(0)] *= <N>"
                                    + "|order.total := <N>|xs[0] += <N>|if (<B>) { <S> }|if (<B>) { <S> } else if (<B>) { <S> } else { <S>; <S> }"
                                    + "|if (<B>) return <A>|for (x in xs) { <S>; if (<B>) break; <S> }|for (c in <T>) { <S> }"
                                    + "|for (l in <L>) { if (<B>) continue; b += l.price; <S> }|while ((i += 1) < 3) { <S> }|<A>")));

    private static final String START =
            "a := <N>; b := 2; i := 0; list := (1; 2; 3); rec := {n: 1; inner: {n: 2}; items: (4; 5)}";

    private Scripts() {}

    static Map<String, Object> row(Random random) {
        return new WatchedData(random).row();
    }

    static Sample formula(Random random) {
        String text = FORMULAS.text("<A>", 1 + random.nextInt(3), random);
        return new Sample("watched formulas", text, List.of(row(random), row(random)));
    }

    static Sample program(Random random) {
        String text = PROGRAMS.text("<F> ", 0, random)
                + FORMULAS.text(START, 0, random)
                + PROGRAMS.text("; <S>; <S>; ", 1 + random.nextInt(2), random)
                + PROGRAMS.text(random.nextBoolean() ? "<A>" : "(a; b; list; rec)", 2, random);
        return new Sample("scripts", text, List.of(row(random), row(random)));
    }

    static List<String> session(Random random) {
        return Stream.concat(
                        Stream.of(FORMULAS.text(START, 0, random), PROGRAMS.text("<F>", 0, random)),
                        Stream.of("<S>", "<S>; <S>", "<F> <N>", "<A>").map(step -> PROGRAMS.text(step, 2, random)))
                .toList();
    }

    /** The first formula hides an input. Since the others read it by chance, a few models have a circle. */
    static Map<String, String> model(Random random) {
        Map<String, String> formulas = new LinkedHashMap<>();
        formulas.put("amount", random.nextInt(8) == 0 ? "net + 1" : "<N>");
        formulas.put("net", "<N> * qty");
        formulas.put("Gross", "<B> ? Gross(NET) : <N>");
        formulas.put("own", "fn f(p) => p + net; t := f(<N>); t += gross; t");
        formulas.put("result", "(IfError(own; <N>); <A>)");
        formulas.replaceAll((name, pattern) -> FORMULAS.text(pattern, random.nextInt(2), random));
        return formulas;
    }
}
