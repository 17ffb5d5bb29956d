package org.abcalc.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.abcalc.Calculator;
import org.abcalc.Problem;
import org.abcalc.testing.Calculators;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SaveTimeWarningsTest {
    private static final Calculator CALC = Calculators.of("angles=DEGREES");

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '~', textBlock = """
            total > 1000; age > 18               → warning.dropped-test → total > 1000 and age > 18
            a or b; IsNull(c)                    → warning.dropped-test → (a or b) and IsNull(c)
            fn F(x) { x > 1; x < 5 } F(2)        → warning.dropped-test → fn F(x) { x > 1 and x < 5 } F(2)
            if (v) { a > 1; b > 2 } else false   → warning.dropped-test → if (v) { a > 1 and b > 2 } else false
            fn F(x) {x; 2} F(1)                  → warning.braces-as-list → fn F(x) {(x; 2)} F(1)
            Any(l; x => x > 1); 5                → warning.dropped-test →
            rate := 1; if (x) rtae := 2; rate    → warning.unread-variable → rate := 1; if (x) rate := 2; rate
            fn f(rate) { rtae := 2; rate } f(1)  → warning.unread-variable → fn f(rate) { rate := 2; rate } f(1)
            r := 0; r += 5%; 200 - r             → warning.share-of-rate → r := 0; r := ToPercent(r) + 5%; 200 - r
            r := 0; for (i in l) r += 1%; r      → warning.share-of-rate → r := 0; for (i in l) r := ToPercent(r) + 1%; r
            r := 0; if (v) r := 9%; r + 5%       → warning.share-of-rate → r := 0; if (v) r := 9%; ToPercent(r) + 5%
            Iff(v; 10%; 0) + 5%                  → warning.share-of-rate → ToPercent(Iff(v; 10%; 0)) + 5%
            Rate(n; p; v) * 12 - 1%              → warning.share-of-rate → ToPercent(Rate(n; p; v) * 12) - 1%
            1 - 5% - 3% + 1%                     → warning.shares-after-one → 1 - (5% + 3% - 1%)
            100 - Round(rate%; 2)                → warning.former-percent → 100 - ToPercent(Round(rate%; 2))
            p -= Max(0.01; 3%)                   → warning.former-percent → p -= ToPercent(Max(0.01; 3%))
            x%-y                                 → warning.percent-as-remainder → x mod -y
            10%-3                                → warning.percent-as-remainder → 10 mod -3
            price - discount ?? 0                → warning.default-beside-arithmetic → price - (discount ?? 0)
            p ?? q ?? 0 + 2 * s ?? 0             → warning.default-beside-arithmetic → (p ?? q ?? 0) + 2 * (s ?? 0)
            Max(0,x-2,500)                       → warning.commas-separate → Max(0,x-2500)
            Min(x,1,250,500)                     → warning.commas-separate → Min(x,1250500)
            flags and 0x0F                       → warning.logic-on-bits → flags bit_and 0x0F
            "2024-03-10" + #30 days#             → warning.date-text-joined → ToDate("2024-03-10") + #30 days#
            d := "2024-03-10"; d += #1 day#      → warning.date-text-joined → d := "2024-03-10"; d := ToDate(d) + #1 day#
            x := 1; x += "5"; x                  → warning.text-joined → x := 1; x += 5; x
            "9:30" + #1 hour#                    → warning.date-text-joined → ToPeriod("9:30") + #1 hour#
            d + #6M#                             → warning.capital-m → d + #6 months#
            12 + 0·75                            → warning.raised-dot → 12 + 0.75
            Convert(x; "Calories"; "kJ")         → warning.capital-calorie → Convert(x; "kcal"; "kJ")
            Sin(Radians(a + b))                  → warning.takes-degrees → Sin(a + b)
            Degrees(2 * Asin(x))                 → warning.already-degrees → (2 * Asin(x))
            fn F(n) { a := F(n - 1); b := F(n - 2); a + b } 1 → warning.overwritten-in-recursion → fn F(n; a = 0) { a := F(n - 1); b := F(n - 2); a + b } 1
            fn F(n, m) { k := n; for (c in m) G(k) } fn G(n) => F(n; ()); 1 → warning.overwritten-in-recursion → fn F(n, m, k = 0) { k := n; for (c in m) G(k) } fn G(n) => F(n; ()); 1
            fn T(w = 0; c = 1) => w * c; T(c := 3) → warning.named-argument → fn T(w = 0; c = 1) => w * c; T(0; 3)
            Pmt(nper := 9; rate := r; pv := 5)   → warning.named-argument → Pmt(r; 9; 5)
            FormatDate(d; "YYYY-mm-DD")          → date-pattern → FormatDate(d; "yyyy-MM-dd")
            FormatDate(d; "dd/MM/aaaa")          → date-pattern → FormatDate(d; "dd/MM/yyyy")
            FormatDate(d; "TT.MM.JJJJ HH:mm")    → date-pattern → FormatDate(d; "dd.MM.yyyy HH:mm")
            FormatDate(d; "jj/mm/aa")            → date-pattern → FormatDate(d; "dd/MM/yy")
            FormatDate(d; "gg.aa.yyyy")          → date-pattern → FormatDate(d; "dd.MM.yyyy")
            FormatDate(d; "ДД.ММ.ГГГГ")          → date-pattern → FormatDate(d; "dd.MM.yyyy")
            Convert(x; "Mo"; "kB")               → unit.octets → Convert(x; "MB"; "kB")
            ToZone(d; "berlin")                  → calendar.unknown-zone → ToZone(d; "Europe/Berlin")
            ToZone(d; "Europe/Berln")            → calendar.unknown-zone → ToZone(d; "Europe/Berlin")
            Convert(x; from; "KWH")              → unit. → Convert(x; from; "kWh")
            Convert(x; "kg"; "m")                → unit.other-dimension →
            Matches(s; "(a")                     → regex. →
            re := "[a"; RegexReplace(s; re; n)   → regex. →
            Text(x; "0.0[foo]")                  → format-code. →
            DateDif(a; b; "W")                   → calendar.bad-unit →
            """)
    void aMistakeGetsOneWarningAndItsFixNone(String text, String code, String fixed) {
        List<Problem> problems = CALC.check(text).problems();
        assertThat(problems).hasSize(1);
        assertThat(problems.get(0).isError()).isFalse();
        assertThat(problems.get(0).code()).startsWith(code);
        assertThat(problems.get(0).fix().map(fix -> fix.applyTo(text)).orElse(null))
                .isEqualTo(fixed);
        if (fixed != null) {
            assertThat(CALC.check(fixed).problems()).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "net + 19%",
                "Text(x; \"#,#\")",
                "ToZone(d; \"UTC+5:30\")",
                "price := 1; price - 10% - 5%",
                "100 * (1 + 5%)",
                "5%-2%",
                "100%-discount",
                "net+19%-fee",
                "price - (vip ? 10% : 0)",
                "1 + Round(r%; 2)",
                "100 - Max(0; 3%)",
                "if (c) x := 0; x + 5%",
                "t := 0; for (x in l) t += x; t + 19%",
                "b := 0; for (m in l) { b += 1%; b += 100 }; b",
                "t := 0; fn add(x) => t += x; add(5); t += 5%",
                "t := 0; if (c) t := 5 else t := 7; t + 5%",
                "x * 2 ?? 0",
                "a ?? -1",
                "Max(x*2,100)",
                "Max(0, x - 2, 500)",
                "Pow(2,100)",
                "if(x>5,100,0)",
                "a and 1",
                "\"Due in \" + #3 days#",
                "#1H 30M#",
                "#6m#",
                "#P6M#",
                "2·3·4",
                "6·10^3",
                "Convert(x; \"calories\"; unit)",
                "Convert(x; unit; \"kg\")",
                "RegexReplace(s; re; \"$3\")",
                "Radians(Asin(x))",
                "Sin(Degrees(x))",
                "x > 0 or Error(\"no\"); x",
                "ok and (n := 1) > 0; n",
                "prices := price * 2",
                "unused := 1; rate",
                "Abs(x := -3) + x",
                "Iff(c; y := 1; y := 2)",
                "count := 0; fn W(n) { count += 1; if (n > 0) W(n - 1); count } W(3)",
                "fn S(t) { s := t.size; for (c in t.parts) s += S(c); s } S(tree)",
                "fn F(n) { if (n = 0) return 0; r := F(n - 1); r + n } F(3)",
                "fn F(n) { k := n; if (k > 9) return F(n - 1); k } F(3)"
            })
    void aCorrectFormulaGetsNone(String text) {
        assertThat(CALC.check(text).problems()).isEmpty();
    }

    @Test
    void radiansAreRightWhereAnglesAreRadians() {
        assertThat(Calculators.standard()
                        .check("Sin(Radians(x)) + Degrees(Asin(y))")
                        .problems())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '~', textBlock = """
            IRR(flows)      → a - 8%          → ToPercent(a) - 8%
            vip ? 10% : 0   → a + 5%          → ToPercent(a) + 5%
            0               → a + 5%          → ToPercent(a) + 5%
            1 + 5%          → a + 3%          → a + ToNumber(3%)
            Round(r%; 2)    → 100 - a         → 100 - ToPercent(a)
            "2024-03-10"    → a + #30 days#   → ToDate(a) + #30 days#
            "Calories"      → Convert(1; a; "J") → Convert(1; "kcal"; "J")
            Radians(x)      → Sin(a / 2)      → Sin(Degrees(a / 2))
            Atan2(y; x)     → Degrees(a)      → a
            """)
    void inAModelThePartsMayStandInDifferentFormulas(String first, String use, String fixed) {
        String text = "c := " + use + "; a := b; b := " + first;
        List<Problem> problems = CALC.checkModel(text).problems();
        assertThat(problems).hasSize(1);
        assertThat(problems.get(0).formula()).contains("c");
        assertThat(problems.get(0).fix().orElseThrow().applyTo(text)).isEqualTo(text.replace(use, fixed));
        assertThat(CALC.checkModel(Map.of("a", first, "c", use)).problems())
                .singleElement()
                .satisfies(problem ->
                        assertThat(problem.fix().orElseThrow().applyTo(use)).isEqualTo(fixed));
    }
}
