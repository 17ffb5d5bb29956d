package org.abcalc.editor;

import java.time.Duration;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.abcalc.Value;
import org.abcalc.testing.Calculators;

/** Makes up formulas over a fixed set of variables, and damages them. */
final class Formulas {
    static final Map<String, Object> VALUES = Map.of(
            "price",
            20,
            "qty",
            0,
            "name",
            "Ann",
            "vip",
            true,
            "xs",
            List.of(1, 2),
            "order",
            Map.of("id", 7),
            "due",
            LocalDate.of(2024, 1, 31),
            "term",
            Duration.ofDays(2),
            "rate",
            Calculators.standard().evaluate("5%"),
            "any",
            "7");
    static final Map<String, Value.Kind> KINDS = kinds();

    // In a pattern, § is an expression, ¶ a statement and ₪ a variable.
    private static final String[] LEAVES =
            ("0|1|2|1.5|5%|true|false|null|\"ab\"|'c'|#1 day#|#today#|pi|$5|price|qty|name"
                            + "|vip|xs|order|due|term|rate|any|₪|₪|₪|₪|1|price|p|PI()|TRUE()|“ab”|１２")
                    .split("\\|");
    private static final String[] EXPRESSIONS =
            ("§ + §|§ + §|§ - §|§ * §|§ / §|§ mod §|(§) ** 2|(§ = §)|(§ < §)|(§ and §)|(§ or §)"
                            + "|(§ xor §)|(§ & §)|(§ in §)|(§ like §)|-§|(not §)|(~§)|(§)%|(§ ? § : §)|(vip ? § : §)|(qty ? § : §)|(§; §)"
                            + "|{id: §}|(§)[0]|xs[§]|(§)[^1]|(§)[§..§]|(§).id|{ ¶; § }|(₪ := §)|f(§)|f(§)|g(§)|g(§; §)|Abs(§)|Upper(§)"
                            + "|Length(§)|Max(§; §)|Sum(§)|Concat(§; §)|Reverse(§)|Iff(§; §; §)|IfError(§; §)|Coalesce(§; §)"
                            + "|(§ ?? §)|(§ ?? § ?? §)|(§)?.id|(§)?.none|(§ & § & §)|+(§)|(§ < §) * §|(§ = §) + §|-(§ < §)|(not § = §)"
                            + "|(§ in (1))|AND(§; §)|OR(§; §)|XOR(§)|IsText(§) * §|(IsText(§) = 1)|(§)²|（§ – §）|§·§"
                            + "|Switch(§; §; §)|Map(xs; p => §)|Reduce(xs; §; (p; q) => §)")
                    .split("\\|");
    private static final String[] STATEMENTS =
            ("₪ := §|₪ := §|₪ := §|₪ := ₪|₪ += §|₪[0] := §|price := §|p := §|§|if (§) { ¶ }"
                            + "|if (vip) { ¶; ¶ } else { ¶ }|if (qty) { ¶ } else if (§) { ¶ } else { ¶; ¶ }|for (p in xs) { ¶; ¶ }"
                            + "|for (p in §) { ¶; if (§) break; ¶ }|for (p in xs) { if (p = 1) { ¶; continue }; ¶ }"
                            + "|while (qty < 2) { qty += 1; ¶ }|if (vip) return §|if (qty) return §")
                    .split("\\|");
    private static final String[] SCRAPS =
            "(|)|[|]|{|}|;|,|\"|'|#|/*|//|\\|.|..|=>|:=|=|%|$|usd |fn |if |else |not |for (|1,250|\n| |😀|“|@|x|^=|1e|??|?.|π|²|（|，|–|++|\"\"| is | between |2020-04-06|[1, 2]"
                    .split("\\|");

    private final Random random;

    Formulas(long seed) {
        this.random = new Random(seed);
    }

    private static Map<String, Value.Kind> kinds() {
        Map<String, Value.Kind> kinds = new LinkedHashMap<>();
        VALUES.keySet().stream()
                .sorted()
                .forEach(name -> kinds.put(name, Value.of(VALUES.get(name)).kind()));
        kinds.put("any", Value.Kind.NULL);
        return kinds;
    }

    String whole() {
        String f = pick("fn f(p) => §;", "fn f(p) { ¶; § }", "fn f(p) => qty < 2 ? { qty += 1; ¶; f(§) } : §;");
        String g = pick("fn g(p; q = §) => q;", "fn g(p; q = 1) { ¶; p }");
        String start = pick("a := §; b := §;", "a := 1; b := \"b\";", "a := 1; if (qty) b := §;");
        String end = pick("§", "¶; §", "¶; ₪", "¶; ¶; §", "¶; ¶; ₪");
        return expand(String.join(" ", f, g, start), 1) + " " + expand(end, 1 + random.nextInt(3));
    }

    String damaged() {
        StringBuilder text = new StringBuilder(random.nextBoolean() ? whole() : expand("¶", 2));
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int at = random.nextInt(text.length() + 1);
            switch (random.nextInt(5)) {
                case 0 -> text.setLength(at);
                case 1, 2 -> text.delete(at, at + 1 + random.nextInt(3));
                default -> text.insert(at, pick(SCRAPS));
            }
        }
        return text.toString();
    }

    private String expand(String pattern, int depth) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < pattern.length(); i++) {
            char c = pattern.charAt(i);
            boolean isLeaf = depth <= 0 || random.nextInt(3) == 0;
            text.append(
                    switch (c) {
                        case '§' -> expand(pick(isLeaf ? LEAVES : EXPRESSIONS), depth - 1);
                        case '¶' -> expand(depth <= 0 ? "₪ := §" : pick(STATEMENTS), depth - 1);
                        case '₪' -> pick("a", "b");
                        default -> String.valueOf(c);
                    });
        }
        return text.toString();
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
