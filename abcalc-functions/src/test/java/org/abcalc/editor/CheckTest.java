package org.abcalc.editor;

import static java.util.stream.Collectors.joining;
import static org.abcalc.editor.Formulas.KINDS;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.abcalc.Calculator;
import org.abcalc.CalculatorException;
import org.abcalc.CheckResult;
import org.abcalc.FunctionDefinition;
import org.abcalc.FunctionInfo;
import org.abcalc.Problem;
import org.abcalc.Session;
import org.abcalc.Value;
import org.abcalc.ValueType;
import org.abcalc.testing.Calculators;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckTest {
    private static final Calculator CALC = Calculators.standard();

    /** Writes an error as {@code KIND!text} and a warning as {@code KIND?text}. */
    private static String problems(String text, CheckResult result) {
        return result.problems().stream()
                .map(problem -> problem.kind()
                        + (problem.isError() ? "!" : "?")
                        + text.substring(problem.place().offset())
                                .substring(0, problem.place().length()))
                .collect(joining(", "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
            prise * qty + name * 2 → NAME!prise, TYPE!*
            Sqrt(name) + Rond(1) + Sqrt(1; 2) → TYPE!name, NAME!Rond, TYPE!Sqrt(1; 2)
            Max(1 +; 2 *) + prise → SYNTAX!;, SYNTAX!), NAME!prise
            a := 1 +; b := ); a + b + c → SYNTAX!;, SYNTAX!), NAME!c
            Rond(prise + → NAME!Rond, NAME!prise, SYNTAX!
            fn f(x) => x +; f(1) → SYNTAX!;
            Map(xs; p => p * ) → SYNTAX!)
            ` ` → SYNTAX!
            fn f() => 1; fn F() => 2 → NAME!F
            «some words» → SYNTAX!«, SYNTAX!»
            pi := 3 → NAME!pi
            Map(xs; 2) → TYPE!2
            if (name) 1 → TYPE!name
            name ? 1 : 2 → TYPE!name
            price[0] + xs[true] → TYPE!0, TYPE!true
            price[1..2] → TYPE!price[1..2]
            price[0] := 1 → TYPE!price[0] := 1
            for (x in price) x → TYPE!price
            1 < price < 3 → TYPE!<
            -name → TYPE!-name
            Abs(due) + Median(#1 day#) → TYPE!due, TYPE!#1 day#
            a := "x"; a * 2 → TYPE!*
            fn twice(x) => x * 2; twice(name) → TYPE!*
            fn set() => a := "x"; a := 1; set(); a * 2 → TYPE!*
            a := a + 1 → NAME!a
            vip ? prise : 0 → NAME!prise
            Map(xs; p => p) + p → NAME!p
            vip ? name * 2 : 0 → TYPE?*
            vip or name * 2 → TYPE?*
            if (vip) return 1; name * 2 → TYPE?*
            any * name → TYPE?*
            a := vip ? "x" : null; a * 2 → TYPE?*
            IfError(name * 2; 0) + IfError(missing; 0) → TYPE?*, NAME?missing
            fn later() => missing → NAME?missing
            for (x in xs) total += x → NAME?total
            """)
    void findsEachProblemAtItsPlace(String text, String expected) {
        assertThat(problems(text, CALC.check(text, KINDS))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
            prise * 2 → price * 2
            Map(xs; item => itme) → Map(xs; item => item)
            Rond(1.5) → Round(1.5)
            2price → 2 * price
            price % 3 → price mod 3
            Max(1; 2 → Max(1; 2)
            due + #1 day → due + #1 day#
            "abc → "abc"
            "c:\\ → "c:\\\\"
            price + 5% * 2 → price + ToPercent(5% * 2)
            price - (rate / 12 * 3) → price - (ToPercent(rate / 12 * 3))
            price += rate * -2 / 3 → price += ToPercent(rate * -2 / 3)
            price ^= qty + 1 → price := price ** (qty + 1)
            fn age(d) => #Today# - d → fn age(d) => Today() - d
            !any in xs    → !(any in xs)
            price = 5; price → price := 5; price
            if (vip) qty = 1; qty → if (vip) qty := 1; qty
            while (qty < 3) qty = qty + 1 → while (qty < 3) qty := qty + 1
            qty = 1 or 2 → qty = 1 or qty = 2
            """)
    void theFixLeavesNoProblem(String text, String fixed) {
        List<Problem> problems = CALC.check(text, KINDS).problems();
        assertThat(problems).hasSize(1);
        assertThat(problems.get(0).fix().orElseThrow().applyTo(text)).isEqualTo(fixed);
        assertThat(CALC.check(fixed, KINDS).problems()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', textBlock = """
            price + 5% * qty → price + qty * 5%
            price - (rate / 12 * qty) → price - (qty * rate / 12)
            price += rate * -qty → price += (-qty) * rate
            """)
    void whereProductsStayPercentsTheFixPutsTheNumberFirst(String text, String fixed) {
        Calculator calc = Calculators.of("percentProducts");
        List<Problem> problems = calc.check(text, KINDS).problems();
        assertThat(problems).hasSize(1);
        assertThat(problems.get(0).fix().orElseThrow().applyTo(text)).isEqualTo(fixed);
        assertThat(calc.check(fixed, KINDS).problems()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
            price * qty + 19% → NUMBER
            price + qty * 5% → NUMBER
            price * (1 + rate * qty) → NUMBER
            price + 5% * qty → NUMBER
            price + 5% * 2 * qty → NUMBER
            price + 2 * 5% → NUMBER
            price * (1 + rate * 2) → NUMBER
            rate * qty → NUMBER
            rate * rate / qty → PERCENT
            rate + ToPercent(2% * qty) → PERCENT
            name + due → STRING
            due - #today# → PERIOD
            due + term * 2 → DATE
            name[0] → CHAR
            xs[1..] → LIST
            qty and not vip → BOOLEAN
            name = null or qty = 1 → BOOLEAN
            if (vip) price → NUMBER
            vip ? price : name →
            any + 1 →
            order.id →
            a := 1; a := "x"; a → STRING
            a := 1; if (vip) a := "x"; a * 2 → NUMBER
            a := "x"; b := "y"; for (x in xs) { if (x > 1) a * 2; a := b; b := 1 }; 0 → NUMBER
            for (x in xs) { if (x > 1) before; before := x }; true → BOOLEAN
            fn set() => a := 1; a := "x"; set(); a * 2 → NUMBER
            fn same(x) => x; same(1); same(name) → STRING
            fn show(x) => vip ? x * 2 : x; show(name) → STRING
            fn fib(n) => n < 2 ? n : fib(n - 1) + fib(n - 2); fib(qty) → NUMBER
            fn f(n; s = 1) { if (n > 2) return s; f(n + 1; "x") }; f(0) →
            Iff(vip; name; "none") → STRING
            Max(price; 3) + Sum(1; 2) → NUMBER
            Max(due; due) →
            Abs(price) + Average(xs; 1) + Floor(5%) → NUMBER
            Clamp(5%; 1%; 9%) → PERCENT
            Clamp(5%; 0; 9%) → PERCENT
            Clamp(5%; 0; 9) → NUMBER
            Abs(due - due) → PERIOD
            due + Average(#1 day#; #2 days#) → DATE
            Median(xs) →
            Concat(1; 2) →
            Map(xs; pi => pi * 2) → LIST
            """)
    void anOrdinaryFormulaHasNoProblemAndItsKind(String text, Value.Kind kind) {
        CheckResult result = CALC.check(text, KINDS);
        assertThat(result.problems()).isEmpty();
        assertThat(result.resultKind().orElse(null)).isEqualTo(kind);
    }

    @Test
    void anyNameMayBeTheHostsUnlessTheVariablesAreGiven() {
        assertThat(CALC.check("whatever * 2").problems()).isEmpty();
        assertThat(problems("usd -5", CALC.check("usd -5"))).isEqualTo("NAME?usd");
        assertThat(CALC.check("USD 5 + 5usd + $5").problems()).isEmpty();
        assertThat(problems("usd -5", CALC.check("usd -5", Map.of("usd", Value.Kind.DATE))))
                .isEqualTo("TYPE!-");
        assertThat(problems("2 * e", CALC.check("2 * e", Map.of("E", Value.Kind.NUMBER))))
                .isEqualTo("NAME?e");
    }

    @Test
    void callsNoFunction() {
        AtomicInteger calls = new AtomicInteger();
        Calculator calc =
                Calculators.builder().function("Count", calls::incrementAndGet).build();
        assertThat(calc.check("Count() + 1 / 0").isValid()).isTrue();
        assertThat(calls).hasValue(0);
    }

    @Test
    void showsWhatIsInALibraryAtTheCall() {
        Calculator calc = Calculators.builder()
                .libraryText("fn Stamp() => #now#; fn Age(d) => Stamp() - d; fn Half(x) { h := x / 2; h }")
                .build();
        String text = "Age(due) + Half(name)";
        assertThat(problems(text, calc.check(text, KINDS))).isEqualTo("VALUE?Age(due), TYPE!Half(name)");
        assertThat(calc.check("h := true; Half(1)").resultKind()).contains(Value.Kind.NUMBER);
    }

    @Test
    void knowsTheSession() {
        Session session = CALC.session();
        session.evaluate("a := \"x\"; fn g(x) => x; fn f() => g(a)");
        assertThat(session.check("f()").resultKind()).contains(Value.Kind.STRING);
        String text = "fn g(x; y) => x; f()";
        assertThat(problems(text, session.check(text))).isEqualTo("TYPE!f()");
    }

    @Test
    void aLimitIsAProblem() {
        for (String text : List.of("(".repeat(201) + "1", "1".repeat(2_000_001), "1e999999")) {
            assertThat(CALC.check(text).problems())
                    .extracting(Problem::kind)
                    .containsExactly(CalculatorException.Kind.LIMIT);
        }
    }

    @Test
    void keepsTheFirstHundredProblemsAndAnError() {
        List<Problem> problems = CALC.check("qty = 1; ".repeat(300) + "nope; ".repeat(300), KINDS)
                .problems();
        assertThat(problems).hasSize(100);
        assertThat(problems.get(98).place().offset()).isEqualTo(98 * 9 + 4);
        assertThat(problems.get(99).message()).startsWith("Unknown name 'nope'");
    }

    @Test
    void staysRightWhereItCannotFollowEverything() {
        StringBuilder text = new StringBuilder("a := \"x\"; fn f0() => a := 1; v0 := \"x\";");
        StringBuilder shifts = new StringBuilder();
        for (int i = 1; i <= 30; i++) {
            text.append("fn f%d() => vip ? f%d() : f%d(); v%d := \"x\";".formatted(i, i - 1, i - 1, i));
            shifts.append("v%d := v%d;".formatted(i - 1, i));
        }
        text.append("f30(); for (i in Range(0; 40)) {").append(shifts).append("v30 := 1 }; a * v0");
        assertThat(CALC.evaluate(text.toString(), Formulas.VALUES).asInt()).isEqualTo(1);
        assertThat(CALC.check(text.toString(), KINDS).problems()).isEmpty();
    }

    @Test
    void everyExampleChecksAsItsResult() {
        for (FunctionInfo function : CALC.functions()) {
            for (String example : function.examples().keySet()) {
                CheckResult result = CALC.check(example, Map.of());
                Value value = CALC.evaluate(example);
                assertThat(result.problems()).as(example).isEmpty();
                assertThat(value.kind())
                        .as(example)
                        .isIn(Value.Kind.NULL, result.resultKind().orElse(value.kind()));
            }
        }
    }

    @Test
    void refusesJustTheArgumentsThatACallRefuses() {
        List<String> arguments =
                List.of("1", "100%", "true", "'a'", "\"a\"", "#today#", "#1 day#", "(1;)", "{a: 1}", "null");
        for (ValueType type : ValueType.values()) {
            FunctionDefinition take =
                    FunctionDefinition.named("Take").parameter("x", type).body(call -> 1);
            Calculator calc = Calculators.builder().function(take).build();
            for (String argument : arguments) {
                String text = "Take(" + argument + ")";
                assertThat(calc.check(text).problems().stream()
                                .map(Problem::message)
                                .findFirst())
                        .isEqualTo(calc.session().explain(text).failure().map(CalculatorException::reason));
            }
        }
    }
}
