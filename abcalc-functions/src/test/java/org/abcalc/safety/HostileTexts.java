package org.abcalc.safety;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.abcalc.Calculator;
import org.abcalc.Session;
import org.abcalc.Value;
import org.abcalc.testing.Calculators;

/** Puts the texts in {@code hostile/} to the engine, in a {@link ChildJvm}. */
final class HostileTexts {
    private static final Calculator CALC = Calculators.standard();
    private static final Map<String, Object> VARIABLES = Map.of("x", 1, "l", List.of(1));
    private static final String FUNCTIONS = "fn Same(v) => v; ";

    private final Trial trial = new Trial();

    public static void main(String[] arguments) throws IOException {
        HostileTexts texts = new HostileTexts();
        switch (arguments[0]) {
            case "long" -> Trial.rows("long.tsv", 17).forEach(texts::longest);
            case "editor" -> Trial.rows("long.tsv", 70).forEach(texts::longestInEditor);
            case "nested" -> Trial.rows("nested.tsv", 2).forEach(texts::nested);
            default -> Trial.rows("memory.tsv", 6).forEach(texts::memory);
        }
        texts.trial.exit();
    }

    private static String filled(String[] row) {
        StringBuilder text = new StringBuilder(Trial.expand(row[0]));
        String part = Trial.expand(row[1]);
        String end = Trial.expand(row[2]);
        int room = CALC.settings().maxTextLength() - end.length();
        String next = Trial.numbered(part, 0);
        for (int i = 1; text.length() + next.length() <= room; i++) {
            text.append(next);
            next = Trial.numbered(part, i);
        }
        return text.append(end).toString();
    }

    private static Calculator calculator(String[] row) {
        return Calculators.of(row.length > 4 ? row[4] : "");
    }

    private void longest(String[] row) {
        String text = filled(row);
        Calculator calc = calculator(row);
        trial.check(String.join(" … ", row), () -> Trial.expect(Promises.outcome(() -> calc.evaluate(text)), row[3]));
    }

    private void longestInEditor(String[] row) {
        String text = filled(row);
        Calculator calc = calculator(row);
        String name = String.join(" … ", row);
        trial.check("check " + name, () -> Promises.outcome(() -> calc.check(text)));
        trial.check("tokens " + name, () -> Promises.outcome(() -> calc.tokens(text)));
        trial.check("complete " + name, () -> Promises.outcome(() -> calc.complete(text, text.length())));
        trial.check("translate " + name, () -> Promises.outcome(() -> calc.translate(text, Locale.FRANCE)));
        trial.check(
                "explain " + name, () -> Promises.outcome(() -> calc.session().explain(text)));
    }

    private void nested(String[] row) {
        int fits = Integer.parseInt(row[2]);
        String name = row[0] + "…" + row[1];
        if (fits > 0) {
            trial.check(name + " at the limit", () -> everyWay(nest(row, fits), "value"));
            trial.check(name + " in a recursion", () -> recursion(row, Math.min(fits, 200) / 2 - 2));
        }
        for (int levels : fits > 0 ? new int[] {201} : new int[] {20, 50, 66, 99, 199}) {
            trial.check(name + " × " + levels, () -> everyWay(nest(row, levels), fits > 0 ? "!LIMIT" : "any"));
        }
    }

    private static String nest(String[] row, int levels) {
        return nest(row, levels, "x");
    }

    private static String nest(String[] row, int levels, String innermost) {
        return row[0].repeat(levels) + innermost + Trial.expand(row[1]).repeat(levels);
    }

    private static void everyWay(String nested, String expected) {
        String text = FUNCTIONS + nested;
        Trial.expect(Promises.outcome(() -> CALC.evaluate(text, VARIABLES)), expected);
        Trial.expect(Promises.outcome(() -> CALC.compile(text).variables()), "any");
        Trial.expect(
                Promises.outcome(() -> CALC.compile(text).explain(VARIABLES).toString()), "any");
        Trial.expect(Promises.outcome(() -> CALC.translate(text, Locale.GERMANY)), "any");
        Trial.expect(Promises.outcome(() -> CALC.check(text)), "any");
    }

    /** Each call stands deep in its function, and on the way back works on the deepest list and pattern. */
    private static void recursion(String[] row, int levels) {
        String text = FUNCTIONS + "deep := (); for (i in Range(2; 199)) deep := (deep;);"
                + " fn Work() => (\"\" + deep; deep = deep; Distinct((deep;))[..]; Matches(\"a\"; pattern));"
                + " pattern := MakeString(50; '(') + 'a' + MakeString(50; ')');"
                + " fn f(n) => " + nest(row, levels, "{ if (n < 12) f(n + 1); Work(); 1 }") + "; f(0)";
        Trial.expect(Promises.outcome(() -> CALC.evaluate(text, VARIABLES)), "any");
    }

    private void memory(String[] row) {
        Object[] outcome = {null};
        trial.check(row[0], () -> {
            Session session = CALC.session();
            for (String text : Trial.expand(row[0]).split(" ▸ ", -1)) {
                outcome[0] = null;
                outcome[0] = Promises.outcome(() -> session.evaluate(text));
            }
            Trial.expect(outcome[0], row[1]);
        });
        if (outcome[0] instanceof Value value) {
            trial.check("print " + row[0], () -> assertThat(value.toString()).isNotEmpty());
            trial.check("format " + row[0], () -> Promises.outcome(() -> CALC.format(value)));
            trial.check("hash and compare " + row[0], () -> {
                Value copy = Value.of(value.kind() == Value.Kind.LIST ? value.asList() : value);
                assertThat(value.equals(copy) && value.hashCode() == copy.hashCode())
                        .isTrue();
            });
        }
    }
}
