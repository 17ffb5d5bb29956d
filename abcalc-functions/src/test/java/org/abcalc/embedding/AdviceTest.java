package org.abcalc.embedding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.abcalc.Calculator;
import org.abcalc.CalculatorException;
import org.abcalc.Problem;
import org.abcalc.Value;
import org.abcalc.testing.Calculators;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A habit from another language is told how this one says it, when evaluating and when checking. */
class AdviceTest {
    private static final Map<String, Object> VALUES = Map.of(
            "x",
            5,
            "y",
            2,
            "name",
            "Ann",
            "xs",
            List.of(1, 2),
            "price",
            3,
            "unit price",
            4,
            "order.total",
            9,
            "net-weight",
            1,
            "mod",
            7,
            "cost in euros",
            8);

    private final Calculator calc = Calculators.standard();

    private Problem problem(String text) {
        Map<String, Value.Kind> kinds = new HashMap<>();
        VALUES.forEach((name, value) -> kinds.put(name, Value.of(value).kind()));
        return calc.check(text, kinds).problems().stream()
                .filter(Problem::isError)
                .findFirst()
                .orElseThrow();
    }

    private String reason(String text) {
        return catchThrowableOfType(CalculatorException.class, () -> calc.evaluate(text, VALUES))
                .reason();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
            x between 1 and 10              → x >= low and x <= high → x >= 1 and x <= 10
            y = 2 and x not between 1 and 3 → x < low or x > high    → y = 2 and (x < 1 or x > 3)
            name is null                    → = null                 → name = null
            name IS NOT NULL                → != null                → name != null
            name is not None                → != null                → name != null
            x is distinct from y            → !=                     → x != y
            x if y > 1 else 0               → condition ? a : b      → y > 1 ? x : 0
            Abs(x + 1 if (y > 1) else 0)    → condition ? a : b      → Abs((y > 1) ? x + 1 : 0)
            name not null                   → != null                → name != null
            x gt 1                          → Write >                → x > 1
            3 x 4                           → Write *                → 3 * 4
            10% of x                        → Write *                → 10% * x
            x === 5                         → Write ==               → x == 5
            x =< 5                          → Write <=               → x <= 5
            x > = 5                         → Write >=               → x >= 5
            let z = 5; z                    → x := 5                 → z := 5; z
            if (x > 1): 2                   → No colon               → if (x > 1) 2
            Math.max(x, y)                  → name alone             → max(x, y)
            STDDEV(x, y)                    → StDev                  → StDev(x, y)
            NVL(x, 0)                       → Coalesce               → Coalesce(x, 0)
            str(x)                          → ToText                 → ToText(x)
            x = None                        → null                   → x = null
            Today() + 3 days                → #3 days#               → Today() + #3 days#
            17:30                           → #17:30#                → #17:30#
            x in [1, 2, 3]                  → (1; 2; 3)              → x in (1; 2; 3)
            name in ["a,b"]                 → (1; 2; 3)              → name in ("a,b";)
            unit price * 2                  → [unit price]           → [unit price] * 2
            unit_price * 2                  → [unit price]           → [unit price] * 2
            order.total * 2                 → [order.total]          → [order.total] * 2
            net-weight * 2                  → [net-weight]           → [net-weight] * 2
            cost in euros * 2               → [cost in euros]        → [cost in euros] * 2
            2 * mod                         → [mod]                  → 2 * [mod]
            2x                              → write *                → 2 * x
            2(x + 1)                        → write *                → 2 * (x + 1)
            (x + 1)(x - 1)                  → write *                → (x + 1) * (x - 1)
            x y                             → write *                → x * y
            Rond(x)                         → 'Round'                → Round(x)
            Roumd(x)                        → 'Round'                → Round(x)
            Avrage(x)                       → 'Average'              → Average(x)
            Sqtr(x)                         → 'Sqrt'                 → Sqrt(x)
            ｐｒｉｃｅ                      → 'price'                → price
            """)
    void theFixIsWhatTheWriterMeant(String text, String advice, String fixed) {
        Problem problem = problem(text);
        assertThat(problem.message()).contains(advice);
        assertThat(reason(text)).contains(advice);
        assertThat(problem.fix().orElseThrow().applyTo(text)).isEqualTo(fixed);
        assertThat(calc.evaluate(fixed, VALUES)).isNotNull();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
            CASE WHEN x > 1 THEN 2 ELSE 3 END → if (condition) a else b
            CASE x WHEN 1 THEN 2 END          → Switch
            if x > 1 then 2 else 3            → round brackets
            if (x > 1) then 2 else 3          → no 'then'
            if (x > 1) 2 elif (y) 3           → else if
            SELECT x FROM t                   → no query
            CAST(x AS int)                    → ToNumber
            EXTRACT(year FROM x)              → Year(date)
            COUNT(*)                          → Count(list)
            DATE '2024-01-31'                 → #2024-01-31#
            x::int                            → ToNumber
            name ilike "a%"                   → Lower(text) like
            name contains "a"                 → part in text
            DATEDIFF(x, y)                    → DaysBetween
            Map(xs, lambda v: v)              → x => x * 2
            Map(xs, v -> v)                   → x => x * 2
            Sum(v for v in xs)                → Map(list
            [v for v in xs]                   → Map(list
            def f(v): return v                → fn Twice
            for v in xs: v                    → for (x in list)
            for (i = 0; i < 3; i += 1) i      → Range(1; n)
            xs[0:1]                           → list[1..3]
            f"{x}"                            → joined to text
            x--                               → -= 1
            typeof x                          → TypeOf(x)
            name.toUpperCase()                → Upper
            name.trim()                       → trim(x)
            SUM(A1:B5)                        → no ranges
            Sheet1!A1                         → [Sheet1!A1]
            $A$1                              → has no $
            Sum({1, 2})                       → (1; 2; 3)
            IF(x,,1)                          → value is missing
            "a" name                          → To join text
            sin²(x)                           → Sin(x)²
            f(v) = 2 * v                      → fn Twice
            name || "a"                       → write &
            Sqrt 4                            → Sqrt(x)
            """)
    void otherFormsAreShownTheOneHere(String text, String advice) {
        for (String message : List.of(problem(text).message(), reason(text))) {
            assertThat(message).contains(advice).doesNotContain("write *");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Serch2(x)",
                "Rant(x)",
                "Acoti2(x)",
                "Trend(xs)",
                "Mud(x)",
                "Weibull(x, y)",
                "Lookat(name)",
                "x1",
                "Info()"
            })
    void nothingFarFetchedIsProposed(String text) {
        assertThat(problem(text).fix()).isEmpty();
        assertThat(reason(text)).matches("Unknown (function|name) '\\w+'\\.");
    }

    @Test
    void aProductIsAdvisedWhereItIsPlausible() {
        assertThat(reason("price(1 + 19%)")).contains("write *");
        assertThat(reason("x(y)")).contains("write *");
    }

    @Test
    void aKeywordAsAnOperandIsToldItsBrackets() {
        for (String text : List.of("x - Return", "Return - x", "Return * 2")) {
            assertThat(reason(text)).contains("[Return]");
            assertThat(problem(text).fix().orElseThrow().applyTo(text)).isEqualTo(text.replace("Return", "[Return]"));
        }
    }
}
