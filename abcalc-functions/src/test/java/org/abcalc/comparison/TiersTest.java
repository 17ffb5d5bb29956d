package org.abcalc.comparison;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import org.abcalc.Calculator;
import org.abcalc.CalculatorException;
import org.abcalc.Expression;
import org.abcalc.FunctionDefinition;
import org.abcalc.Value;
import org.abcalc.ValueType;
import org.abcalc.VariableSource;
import org.abcalc.testing.Calculators;
import org.abcalc.testing.Tiers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every tier gives the tree's values, errors, places, limits and calls to the host. */
class TiersTest {
    private static final int SEEDS = Integer.getInteger("abcalc.formulas", 600);
    private static final int ROWS = 24;
    private static final List<String> SETTINGS = List.of(
            "",
            "",
            "",
            "blanks textNumbers",
            "percentProducts rounding=HALF_EVEN precision=5",
            "percentSign=HUNDREDTH");
    private static final String LIBRARY = """
            fn Gross(net; rate = 19%) => Round(net + rate; 2);
            fn Tiered(n) { if (n > 500) return n * 0.9; seen := n; seen }
            fn Fib(k) => k < 2 ? k : Fib(k - 1) + Fib(k - 2);
            fn Gcd(x; y) => y = 0 ? x : Gcd(y; x mod y)
            """;

    // <N> is a number, <B> a condition, <T> a text, <D> a date, <L> order lines, <S> a statement and <A> anything.
    private static final Grammar GRAMMAR = new Grammar(
            Map.of(
                    "N", "a|a|b|b|n|big|t|u|o.price|o.qty|rec.price|rec.qty|0|1|3|100|0.19|(-2.5)|(1/3)|(maybe ?? 2)",
                    "B", "flag|(maybe = null)|(s = \"DE\")|(n > 2)|(a > 300)|(o.inner != null)",
                    "T", "s|o.sku|rec.sku|\"DE\"|\"e\"",
                    "D", "d|#2024-02-29#",
                    "L", "lines|lines|recs",
                    "S", "t += a|u := b|t := t * 0.5|{ w := t; t := u; u := w }",
                    "A", "o|maybe|null|5%|s|xs|o.inner|o?.none|o.inner.price"),
            Map.of(
                    "N",
                            "(<N> + <N>)|(<N> - <N>)|<N> * <N>|<N> * <N> + <N>|(<N> / <N>)|(<N> / 8)|(<N> mod <N>)|(<N> div 3)|(-<N>)|(<N> + 19%)"
                                    + "|(<N> - b%)|(n% * <N>)|Round(<N>; 2)|Round(<N> / <N>; 1)|RoundDown(<N> / 7; 2)|Ceiling(<N>)|Abs(<N>)|Min(<N>; <N>)"
                                    + "|Max(<N>; maybe)|Max(<N>; <N>; 0)|if(<B>; <N>; <N>)|if(<B>; <N>; <N>)|if(maybe = null; <N>; maybe * 2)|(<N> > <N>) * <N>"
                                    + "|(o.inner.price ?? <N>)|Length(<T>)|Year(<D>)|DaysBetween(<D>; <D>)|Sum(xs)|(big * big * a)|Round(big * big * a; 1)|(<N> * 1.000000000001)|Length(FormatNumber(n; 2; \"de\"))|xs[0]|(1; 2.5; 3; 4; 5)[n]|(<L>)[0].price"
                                    + "|Length(<L>)|Sum(Map(<L>; l => l.price * l.qty))|Sum(Map(<L>; l => l.qty * <N>))|Reduce(<L>; <N>; (r; l) => r + l.price)"
                                    + "|Gross(<N>)|Gross(<N>; 7%)|Tiered(<N>)|Fib(n + 3)|Gcd(n * 12; 18)|own(<N>)|Twice(<N>)|Spoil(<N>)|Spent()|IfError(<N>; -1)"
                                    + "|{ <S>; <N> }|{ <S>; <S>; t + u }",
                    "B",
                            "(<N> > <N>)|(<N> <= <N>)|(<N> = <N>)|(<B> and <B>)|(<B> or <B>)|(<B> xor <B>)|(not <B>)|(<T> != <T>)|(maybe > 100)"
                                    + "|(<T> in (\"DE\"; \"FR\"))|(n not in (1; 2))|StartsWith(<T>; <T>)|(<D> < <D>)|Any(<L>; l => l.price > <N>)|All(<L>; l => l.qty < <N>)",
                    "T", "(<T> + <T>)|(<T> & <T>)|Lower(<T>)|Left(<T>; n)|if(<B>; <T>; <T>)|(<T> + <N>)",
                    "D", "(<D> + #30 days#)|(<D> - #1 month#)|AddDays(<D>; n)|if(<B>; <D>; <D>)",
                    "L",
                            "Filter(<L>; l => l.qty > <N>)|Filter(<L>; l => l.sku = <T>)|Map(<L>; l => l)|Sort(<L>; l => l.price * 2 + <N>)",
                    "S",
                            "t := <N>|u += <N>|a := <N>|if (<B>) <S>|if (<B>) { <S> } else { <S> }|if (<B>) b := <N>|if (<B>) return <N>"
                                    + "|for (l in <L>) { if (<B>) continue; t += l.price; <S> }|for (x in xs) { u += x; if (<B>) break }"
                                    + "|{ i := 0; while (i < n) { i += 1; t += i * <N> } }|for (k in Range(1; 6)) { <S> }|u := for (x in xs) x * <N>",
                    "A", "<N>|<N>|<N>|<N>|<N>|<B>|<T>|<D>|(<N>; <A>)|if(<B>; <A>; <A>)|{ <S>; <S>; <A> }"));

    private static Calculator.Builder builder(String settings) {
        return Calculators.builder(settings)
                .libraryText(LIBRARY)
                .function("Twice", x -> {
                    HostCalls.note("Twice(" + x.kind() + ")");
                    return x.asBigDecimal().multiply(BigDecimal.valueOf(2));
                })
                .function(FunctionDefinition.named("Spent").body(Tiers::stepsSpent))
                .function(FunctionDefinition.named("Spoil")
                        .parameter("x", ValueType.NUMBER)
                        .body(call -> {
                            // It changes the very map that the formula reads.
                            call.charge(17);
                            call.context(Rows.class)
                                    .current
                                    .put("b", call.value(0).toString().length() % 2 == 0 ? 5 : "five");
                            HostCalls.note("Spoil");
                            return call.value(0);
                        }));
    }

    private static final class Rows {
        Map<String, Object> current;
    }

    private static String text(long seed) {
        Random random = new Random(seed);
        return "fn own(p) { t += 1; p + t }; t := 1; u := 0.5; " + GRAMMAR.text("<A>", 2 + random.nextInt(3), random);
    }

    @ParameterizedTest
    @ValueSource(strings = {"eager", "eager-flat"})
    void generatedFormulasOnDriftingData(String mode) {
        Map<String, Calculator> trees = new HashMap<>();
        Map<String, Calculator> tuned = new HashMap<>();
        int settled = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            String settings = SETTINGS.get(seed % SETTINGS.size());
            String text = text(seed + (mode.equals("eager") ? 0 : 1_000_000L));
            Expression tree = Tiers.in(
                    "off",
                    () -> trees.computeIfAbsent(settings, key -> builder(key).build())
                            .compile(text));
            Expression hot = Tiers.in(
                    mode,
                    () -> tuned.computeIfAbsent(settings, key -> builder(key).build())
                            .compile(text));
            OrderRows rows = new OrderRows(seed, seed % 3 == 0 ? 12 : 150);
            for (int i = 0; i < ROWS; i++) {
                Map<String, Object> row = rows.row();
                boolean bySource = seed % 5 == 0;
                assertThat(outcome(hot, row, bySource))
                        .as("run %d of %s with %s on %s", i, text, settings, row)
                        .isEqualTo(outcome(tree, row, bySource));
            }
            settled += Tiers.textOf(hot).hasSettled() ? 1 : 0;
        }
        assertThat(settled).as("formulas that end in a typed program").isGreaterThan(SEEDS / 2);
    }

    @Test
    void theStepLimitFallsAtTheSameStep() {
        Calculator counting = Tiers.in("off", () -> builder("").build());
        for (int seed = 0; seed < SEEDS / 3; seed++) {
            String text = text(2_000_000L + seed);
            Map<String, Object> row = new OrderRows(seed, Integer.MAX_VALUE / 4).row();
            String spent = outcome(Tiers.in("off", () -> counting.compile(text + "; Spent()")), row, false)
                    .replaceAll(" .*", "");
            long about = spent.matches("\\d{2,6}") ? Long.parseLong(spent) : 100;
            for (long limit : new long[] {about / 2, about - 12, about - 10, about - 9, about - 8, about + 30}) {
                Supplier<Expression> compiling =
                        () -> builder("").maxSteps(Math.max(1, limit)).build().compile(text);
                Expression hot = Tiers.in("eager-flat", compiling);
                String expected = outcome(Tiers.in("off", compiling), row, false);
                for (int i = 0; i < 3; i++) {
                    assertThat(outcome(hot, row, false))
                            .as("run %d of %s within %d steps", i, text, limit)
                            .isEqualTo(expected);
                }
            }
        }
    }

    private static String outcome(Expression expression, Map<String, Object> row, boolean bySource) {
        Rows rows = new Rows();
        rows.current = new HashMap<>(row);
        VariableSource source = name -> {
            HostCalls.note(name);
            return rows.current.get(name);
        };
        HostCalls.take();
        try {
            Expression bound = expression.withContext(rows);
            Value value = bySource ? bound.evaluate(source) : bound.evaluate(rows.current);
            return value + " " + value.kind() + " " + value.isExact() + " " + HostCalls.take();
        } catch (CalculatorException e) {
            return e.render() + " " + HostCalls.take();
        }
    }
}
