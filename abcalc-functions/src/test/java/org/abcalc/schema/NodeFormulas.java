package org.abcalc.schema;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.abcalc.Schema;
import org.abcalc.Value;
import org.jspecify.annotations.Nullable;

/**
 * Makes random data of one recursive type, and formulas in which every field exists and every kind fits. In a template,
 * {@code N} stands for a number, {@code B} for a condition, {@code R} for a node and {@code L} for a list of nodes.
 */
final class NodeFormulas {
    static final Schema NODE = node();

    private static final Map<Character, List<String>> TEMPLATES = Map.of(
            'N', lines("""
                    @R.n
                    @R.k
                    @R["k"]
                    @R?.n
                    (@N + @N)
                    Length(@L)
                    Length(@R)
                    Length(@R.m)
                    Length(Keys(@R))
                    Sum(Map(@L; v => @N))
                    Reduce(@L; 0; (s; v) => s + @N)
                    CountIf(@L; v => @B)
                    (@B ? @N : @N)
                    IfError(@N; @N)
                    { t := 0; for (v in @L) { p := @R; t += @N }; t }
                    { q := @R; @N }
                    { p.n += 1; @N }
                    weigh(@R)
                    depth(@R)
                    """),
            'B', lines("""
                    (@N > @N)
                    (@R = null)
                    (@R = @R)
                    (@R in @L)
                    ("k" in @R)
                    IsNull(@R)
                    Any(@L; v => @B)
                    All(@L; v => @B)
                    (@B and @B)
                    """),
            'R', lines("""
                    @R.a
                    @R.b
                    @R.m.x
                    @R.m[@B ? "x" : "y"]
                    @R[@B ? "a" : "b"]
                    @L[0]
                    @L[^1]
                    (@R ?? @R)
                    Coalesce(@R; @R)
                    Iff(@B; @R; @R)
                    Ifs(@B; @R; @R)
                    Switch(@R; @R; @R; @R)
                    Choose(2; @R; @R)
                    IfError(@R; @R)
                    XLookup(1; Map(ps; v => 1); ps; @R)
                    (@B ? @R : @R)
                    (p := @R)
                    {w: @R; u: @N}.w
                    Reduce(@L; @R; (v; z) => @B ? z : @R)
                    { p.a := @R; p }
                    { ps[0] := @R; @R }
                    { q.b.a := @R; q }
                    { for (v in @L) { q := p; p := @R }; q }
                    { i := 0; while (i < 2) { i += 1; p := @R }; p }
                    pick(@R; @R)
                    far(@R; 2)
                    keep(@R)
                    late(1)
                    """),
            'L', lines("""
                    @R.xs
                    (@R; @R)
                    @L[1..]
                    Filter(@L; v => @B)
                    Map(@L; v => @R)
                    Map(@L; v => { if (@B) return @R; @R })
                    Sort(@L; v => @N)
                    Reverse(@L)
                    Distinct(@L)
                    Append(@L; @R)
                    Concat(@L; @L)
                    Concat(@L; @R)
                    Flatten((@L; @L))
                    (ps := @L)
                    { for (v in @L) ps := Append(ps; @R); ps }
                    """));

    private static final Map<Character, List<String>> LEAVES = Map.of(
            'N', List.of("n", "v.n", "p.k", "2"),
            'B', List.of("true", "false", "(v.n > 4)"),
            'R', List.of("a", "b", "v", "v", "p", "q"),
            'L', List.of("xs", "ps", "v.xs"));

    private static final String START = """
            fn weigh(v) => v.n + v.a.k;
            fn depth(v) => v = null ? 0 : 1 + depth(v.a);
            fn pick(v; z) => v.n > 4 ? v : z.b;
            fn far(v; d) => d = 0 ? v : far(v.b; d - 1).a ?? v;
            fn keep(v) => { o := q; q := v; o };
            fn late(d) => { if (d > 0) { late(d - 1); return q.a }; q := p.b; p };
            p := m.x; q := m.y; ps := b.xs; v := a.b;
            """;

    private final Random random;

    NodeFormulas(long seed) {
        this.random = new Random(seed);
    }

    private static List<String> lines(String text) {
        return text.lines().toList();
    }

    private static Schema node() {
        Schema.Builder node = Schema.builder();
        return node.field("n", Value.Kind.NUMBER)
                .field("k", Value.Kind.NUMBER)
                .field("a", node.self())
                .field("b", node.self())
                .field("xs", Schema.listOf(node.self()))
                .field("m", Schema.mapOf(node.self()))
                .build();
    }

    String formula() {
        return START + expression("NNNBRL".charAt(random.nextInt(6)), 2 + random.nextInt(3));
    }

    private String expression(char type, int depth) {
        boolean isLeaf = depth == 0 || random.nextInt(8) == 0;
        List<String> choices = (isLeaf ? LEAVES : TEMPLATES).getOrDefault(type, List.of());
        String template = choices.get(random.nextInt(choices.size()));
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < template.length(); i++) {
            if (template.charAt(i) == '@') {
                text.append(expression(template.charAt(++i), depth - 1));
            } else {
                text.append(template.charAt(i));
            }
        }
        return template.startsWith("{ ") ? "(" + text + ")" : text.toString();
    }

    Map<String, @Nullable Object> data(int depth) {
        Map<String, @Nullable Object> node = new LinkedHashMap<>();
        node.put("n", random.nextInt(10));
        node.put("k", random.nextInt(1000));
        node.put("a", child(depth));
        node.put("b", child(depth));
        List<Object> items = new ArrayList<>();
        for (int i = 0; depth > 0 && i < 2; i++) {
            items.add(data(depth - 1));
        }
        node.put("xs", items);
        Map<String, @Nullable Object> map = new LinkedHashMap<>();
        map.put("x", child(depth));
        map.put("y", child(depth));
        node.put("m", map);
        return node;
    }

    private @Nullable Object child(int depth) {
        return depth == 0 ? null : data(depth - 1);
    }
}
