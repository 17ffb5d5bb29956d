package org.abcalc.embedding;

import static org.abcalc.testing.Failures.failure;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.abcalc.Calculator;
import org.abcalc.CalculatorException.Kind;
import org.abcalc.Expression;
import org.abcalc.Value;
import org.abcalc.testing.Calculators;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A host's object is converted when a formula reads it, and not because it is passed along. */
class HostDataTest {
    private static final Calculator CALC = Calculators.standard();

    public record Line(int qty, Object unusable, Object order) {}

    public record Other(String name, long qty) {}

    private static Map<String, Object> order(boolean withRecords) {
        Map<String, Object> order = new HashMap<>();
        List<Object> lines = new ArrayList<>();
        for (int qty : List.of(3, 1, 2)) {
            lines.add(
                    withRecords
                            ? new Line(qty, new Object(), order)
                            : Map.of("qty", qty, "unusable", new Object(), "order", order));
        }
        order.put("lines", lines);
        order.put("id", 7);
        return order;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Sum(Map(Filter(lines; l => l.qty > 1); l => l.qty))        | 5
            Map(Sort(lines; l => l.qty); l => l.qty)                   | (1; 2; 3)
            Reverse(lines)[0].qty                                      | 2
            Sort(Keys(lines[0]))[^1]                                   | "unusable"
            Map(lines; l => l)[1].order.id                             | 7
            Length(Flatten((lines; lines)))                            | 6
            Concat(lines; lines[1..])[^1].qty                          | 2
            Append(MakeList(2; lines[0]); lines[1])[2].qty             | 1
            Coalesce(null; lines[0]).order.lines[1].qty                | 1
            l := lines[0]; l.qty += 1; l.more := 5; l.qty * l.more     | 20
            lines[0].qty := 9; Length(lines[0]) + lines[0].QTY         | 12
            Load().lines[2].order.id + Load().lines[0].qty             | 10
            """)
    void whatIsNotReadMayBeAnything(String text, String expected) {
        for (boolean withRecords : List.of(true, false)) {
            Map<String, Object> order = order(withRecords);
            Calculator calc =
                    Calculators.builder().function("Load", () -> order).build();
            assertThat(calc.evaluate(text, order)).hasToString(expected);
        }
    }

    @Test
    void whatIsReadMustBeUsable() {
        failure(Kind.TYPE, () -> CALC.evaluate("Reverse(lines)[0].unusable", order(true)));
        failure(Kind.TYPE, () -> CALC.evaluate("Reverse(lines)", order(true)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a[0] := (a[1] := 9); a          | (9; 9; 3)
            a[0] += (a[0] := 10); a         | (20; 2; 3)
            a[{ a := (4; 5); 0 }] := 1; a   | (1; 5)
            b[0] := (b := (7; 8))[1]; b     | (8; 8)
            """)
    void assigningAPartKeepsWhatItsKeysAndItsValueAssigned(String text, String expected) {
        assertThat(CALC.evaluate(text, Map.of("a", List.of(1, 2, 3)))).hasToString(expected);
    }

    @ParameterizedTest
    @CsvSource({"r.number", "Length(r.text)", "IfError(Code(r.text); 0)"})
    void readingALongFieldIsChargedByItsSize(String reading) {
        Calculator calc = Calculators.builder().maxSteps(2_000_000).build();
        String loop = "for (i in Range(1; 1000)) " + reading + "; 1";
        assertThat(calc.evaluate(loop, Map.of("r", Map.of("number", BigDecimal.TEN, "text", "ж"))))
                .hasToString("1");
        BigDecimal number = new BigDecimal(BigInteger.ONE.shiftLeft(300_000).add(BigInteger.ONE));
        Map<String, Object> fields = Map.of("number", number, "text", "ж".repeat(30_000));
        failure(Kind.LIMIT, () -> calc.evaluate(loop, Map.of("r", fields)));
    }

    @Test
    void aFunctionMayReuseTheCollectionsThatItReturns() {
        List<Integer> inner = new ArrayList<>(List.of(0));
        Map<String, Object> outer = new HashMap<>(Map.of("items", inner));
        Calculator calc = Calculators.builder()
                .function("Next", () -> {
                    inner.set(0, inner.get(0) + 1);
                    return outer;
                })
                .build();
        assertThat(calc.evaluate("a := Next(); b := Next(); (a.items[0]; b.items[0])"))
                .hasToString("(1; 2)");
    }

    @Test
    void onePlaceInAFormulaReadsObjectsOfAnyClassInTurn() {
        Expression qty = CALC.compile("box.item.qty");
        List<Object> items = List.of(
                new Line(4, "", ""),
                new Other("x", 4),
                Map.of("QTY", 4),
                new ConcurrentHashMap<>(Map.of("qty", 4)),
                Collections.unmodifiableMap(Map.of("qty", 4)),
                Optional.of(new Other("y", 4)),
                Value.of(Map.of("qty", 4)));
        for (int i = 0; i < 6 * items.size(); i++) {
            assertThat(qty.evaluate(Map.of("box", Map.of("item", items.get(i / 3 % items.size())))))
                    .hasToString("4");
        }
        assertThat(qty.evaluate(Map.of("box", Collections.singletonMap("item", null))))
                .hasToString("null");
        failure(Kind.TYPE, () -> qty.evaluate(Map.of("box", Map.of("item", 5))));
        failure(Kind.NAME, () -> qty.evaluate(Map.of("box", Map.of("item", Map.of("qyt", 5)))));
    }

    @Test
    void keysThatAreNoStringsNameNoVariable() {
        Map<Object, Integer> mixed = Map.of(1, 2, "Price", 5);
        assertThat(CALC.compile("price + Floor(e)").evaluateOn(mixed)).hasToString("7");
        failure(Kind.NAME, () -> CALC.compile("cost").evaluateOn(mixed));
    }
}
