package org.abcalc.schema;

import static org.abcalc.schema.Shop.CALC;
import static org.abcalc.schema.Shop.ORDER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.abcalc.Calculator;
import org.abcalc.CalculatorException;
import org.abcalc.CheckResult;
import org.abcalc.Problem;
import org.abcalc.Schema;
import org.abcalc.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SchemaCheckTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "customer.nmae",
                "customer[\"nmae\"]",
                "customer.[nmae]",
                "customer.referrer.referrer.nmae",
                "lines[0].product.nmae",
                "lines[1..][^1].product.nmae",
                "c := customer; d := c; d.nmae",
                "vip ? customer.nmae : \"\"",
                "(vip ? customer : customer.referrer).nmae",
                "(customer.referrer ?? customer).nmae",
                "Coalesce(customer.referrer; customer).nmae",
                "Coalesce(customer.nmae; \"\")",
                "Iff(vip; customer.nmae; \"\")",
                "Ifs(vip; customer; total > 1; customer.referrer).nmae",
                "Switch(status; \"OPEN\"; customer; customer.referrer).nmae",
                "IfError(customer.referrer; customer).nmae",
                "And(vip; Or(false; customer.nmae = \"Al\"))",
                "Choose(1; customer; customer.referrer).nmae",
                "for (l in lines) l.product.nmae",
                "for (l in lines) { p := l.product; p.nmae }",
                "Map(lines; l => l.product.nmae)",
                "Map(Map(lines; l => l.product); p => p.nmae)",
                "Map(lines; l => { return l.product })[0].nmae",
                "Filter(lines; l => l.product.nmae = \"a\")",
                "Filter(lines; l => l.qty > 1)[0].product.nmae",
                "Sort(lines; l => l.product.nmae)",
                "Reverse(Sort(lines; l => l.price))[0].product.nmae",
                "Any(lines; l => All(extras; x => x.product.nmae = l.product.name))",
                "Reduce(lines; \"\"; (s; l) => s & l.product.nmae)",
                "Reduce(lines; lines[0]; (a; l) => a.qty > l.qty ? a : l).product.nmae",
                "Distinct(lines)[0].product.nmae",
                "Unique(lines)[0].product.nmae",
                "Concat(lines; extras)[0].product.nmae",
                "Flatten((lines; extras))[0].product.nmae",
                "XLookup(1; Map(lines; l => l.qty); lines).product.nmae",
                "CountIf(lines; l => l.product.nmae = \"a\")",
                "ps := (); for (l in lines) ps := Append(ps; l.product); ps[0].nmae",
                "Map(lines; l => {what: l.product; n: l.qty})[0].what.nmae",
                "{name: 1}.nmae",
                "fn label(c) => c.nmae; label(customer)",
                "fn label(c = customer) => c.nmae; label()",
                "fn labels(ls) => Map(ls; l => l.product.nmae); labels(lines)",
                "fn same(x) => x; same(customer).nmae",
                "fn top(c) => c.referrer = null ? c.nmae : top(c.referrer); top(customer)",
                "c := customer; while (c.referrer != null) c := c.referrer; c.nmae",
                "c := customer; c.age := 5; c.nmae",
                "c := customer; c.nmae += \"!\"",
                "ls := lines; ls[0].qty := 5; ls[1].product.nmae",
            })
    void findsAndFixesAMisspeltField(String text) {
        CheckResult result = CALC.check(text, ORDER);
        assertThat(result.problems()).hasSize(1);
        Problem problem = result.problems().get(0);
        assertThat(problem.isError()).isTrue();
        assertThat(problem.kind()).isEqualTo(CalculatorException.Kind.NAME);
        assertThat(problem.message()).isEqualTo("Unknown field 'nmae'. Did you mean 'name'?");
        String fixed = problem.fix().orElseThrow().applyTo(text);
        assertThat(fixed).isEqualTo(text.replace("[nmae]", "name").replace("nmae", "name"));
        assertThat(CALC.check(fixed, ORDER).problems()).isEmpty();
        assertThatThrownBy(() -> CALC.compile(text, ORDER))
                .isInstanceOfSatisfying(CalculatorException.class, refusal -> {
                    assertThat(refusal.code()).isEqualTo("name.unknown-field");
                    assertThat(refusal.reason()).isEqualTo(problem.message());
                    assertThat(refusal.place().orElseThrow().offset())
                            .isEqualTo(problem.place().offset());
                });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "customer.name * 2",
                "customer.address.city - 1",
                "depots.north.city * 2",
                "depots[customer.name].city * 2",
                "lines[0].product.tags[0] / 2",
                "lines.price.amount",
                "lines.price * 2",
                "customer.age.years",
                "customer + 1",
                "Sqrt(lines[0].product.name)",
                "status = 1",
                "placed * 2",
                "for (x in customer) x",
                "Map(customer; x => x)",
                "Map(lines; l => l.product.name)[0] * 2",
                "n := Reverse(lines)[0].product.name; n * 2",
                "c := customer; c.name *= 2",
                "fn twice(p) => p.name * 2; twice(customer)",
            })
    void aWrongKindThatEveryRunMeetsIsAnError(String text) {
        assertThat(CALC.check(text, ORDER).problems())
                .anyMatch(problem -> problem.isError() && problem.kind() == CalculatorException.Kind.TYPE);
        assertThatThrownBy(() -> CALC.compile(text, ORDER)).isInstanceOf(CalculatorException.class);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            TYPE | Map(lines; l => l.product.name * 2)
            TYPE | for (l in lines) for (t in l.product.tags) Sqrt(t)
            TYPE | Filter(lines; l => l.product)
            TYPE | Sum(lines)
            TYPE | Sort(lines)
            TYPE | Sort(lines; l => l.product)
            TYPE | Sum(Map(lines; l => l.product.name))
            TYPE | Median(lines)
            TYPE | vip ? customer.name * 2 : 0
            NAME | IfError(customer.nick; "")
            NAME | customer?.nick ?? ""
            NAME | "nick" in customer ? customer.nick : ""
            NAME | fn unused() => customer.nick; 1
            """)
    void whatMayStillWorkIsAWarning(CalculatorException.Kind kind, String text) {
        CheckResult result = CALC.check(text, ORDER);
        assertThat(result.isValid()).isTrue();
        assertThat(result.problems()).extracting(Problem::kind).containsExactly(kind);
        assertThat(CALC.compile(text, ORDER).text()).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            STRING  | CUSTOMER.Name
            NUMBER  | depots.anywhere.zip
            CHAR    | customer.name[0]
            STRING  | Reverse(customer.name)
            DATE    | placed + #1 day#
            NUMBER  | Sum(Map(lines; l => l.price * l.qty))
            NUMBER  | Reduce(lines; 0; (s; l) => s + l.price)
            NUMBER  | c := customer; c.score := 5; c.score * 2
            NUMBER  | c := customer; c[status] := 5; c.OPEN * 2
            NUMBER  | c := customer; c.name := 5; c.name * 2
            NUMBER  | ls := lines; ls[0].note := 1; ls[0].note
            NUMBER  | x := customer; x := lines[0]; x.qty
            NUMBER  | (vip ? customer : lines[0]).qty
            NUMBER  | x := customer; t := 0; for (l in lines) { if (t > 0) t += x.qty; x := l; t += 1 }; t
            NUMBER  | fn size(x; isLine) => isLine ? x.qty : x.age; size(customer; false) + size(lines[0]; true)
            NUMBER  | fn f(x; d) => d = 0 ? x.zip : f(x.address; d - 1); Round(f(customer; 1))
            NUMBER  | x := customer; fn swap(n) => n = 0 ? (x := lines[0]) : swap(n - 1); swap(2); Round(x.qty)
            NUMBER  | Reduce(lines; customer; (a; l) => l).qty
            NUMBER  | Round(customer[status])
            """)
    void whatWorksHasNoProblem(Value.Kind kind, String text) {
        CheckResult result = CALC.check(text, ORDER);
        assertThat(result.problems()).isEmpty();
        assertThat(result.resultKind()).contains(kind);
    }

    @Test
    void compilingRefusesWhatItWouldWithoutASchema() {
        for (String text : List.of("", "total +", "Sqrt()", "Nope(1)", "pi := 3")) {
            CalculatorException plain = catchThrowableOfType(CalculatorException.class, () -> CALC.compile(text));
            assertThatThrownBy(() -> CALC.compile(text, ORDER)).as(text).hasMessage(plain.getMessage());
        }
    }

    @Test
    void aFieldWithNoSimilarOneGetsTheList() {
        assertThat(CALC.check("customer.address.street", ORDER).problems())
                .extracting(Problem::message)
                .containsExactly("Unknown field 'street'. The record has only 'city', 'zip'.");
    }

    @Test
    void aVariableThatTheSchemaLacksIsUnknown() {
        assertThat(CALC.check("totl", ORDER)
                        .problems()
                        .get(0)
                        .fix()
                        .orElseThrow()
                        .applyTo("totl"))
                .isEqualTo("total");
    }

    @Test
    void aLibrarysFunctionIsFollowed() {
        Calculator calc = Calculator.builder()
                .locale(Locale.US)
                .libraryText("fn zipOf(c) => c.address.zip")
                .build();
        assertThat(calc.check("zipOf(customer)", ORDER).resultKind()).contains(Value.Kind.NUMBER);
        assertThat(calc.check("zipOf(lines[0])", ORDER).problems().get(0).message())
                .startsWith("In 'zipOf': Unknown field 'address'.");
        assertThat(calc.compile("zipOf(customer) + total").paths()).containsExactly("customer.address.zip", "total");
    }

    @Test
    void textMayBeANumberWhereTheCalculatorSaysSo() {
        Calculator calc =
                Calculator.builder().locale(Locale.US).numbersFromText(true).build();
        assertThat(calc.check("customer.name * 2 + Sum(lines[0].product.tags)", ORDER)
                        .problems())
                .isEmpty();
    }

    @Test
    void recordsByHandMayHoldEachOther() {
        Schema.Builder person = Schema.builder();
        Schema team = Schema.builder()
                .field("members", Schema.listOf(person.self()))
                .field("by role", Schema.mapOf(person.self()))
                .build();
        assertThatThrownBy(() -> CALC.check("members[0].name", team)).isInstanceOf(IllegalStateException.class);
        Schema built = person.field("name", Value.Kind.STRING)
                .field("team", team)
                .field("extra", Value.Kind.RECORD)
                .field("any", Value.Kind.NULL)
                .build();
        assertThat(CALC.check("team.members[0].team.[by role].lead.name", built).resultKind())
                .contains(Value.Kind.STRING);
        assertThat(CALC.check("team.members[0].team.members[0].nmae", built).isValid())
                .isFalse();
        assertThat(CALC.check("extra.a.b + any[0].c", built).problems()).isEmpty();
        assertThat(CALC.compile("name & \"!\"", built).evaluate(Map.of("name", "Al")))
                .isEqualTo(Value.of("Al!"));
        assertThat(built).hasToString("Schema of [name, team, extra, any]");
        assertThatThrownBy(() -> person.field("late", team)).isInstanceOf(IllegalStateException.class);
    }

    @Test
    void namesThatDifferInCaseAloneKeepTheirKinds() {
        Schema twins = Schema.builder()
                .field("r", Value.Kind.NUMBER)
                .field("R", Value.Kind.STRING)
                .build();
        Schema outer = Schema.builder().field("x", twins).build();
        assertThat(CALC.check("r", twins).resultKind()).contains(Value.Kind.NUMBER);
        assertThat(CALC.check("R", twins).resultKind()).contains(Value.Kind.STRING);
        assertThat(CALC.check("x.R", outer).resultKind()).contains(Value.Kind.STRING);
    }

    @Test
    void aSchemaThatMakesNoSenseIsRefused() {
        assertThatThrownBy(() -> Schema.builder().field("a", Value.Kind.NUMBER).field("a", Value.Kind.DATE))
                .isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> CALC.check("1", Schema.listOf(ORDER))).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> CALC.check("1", Schema.of(String.class))).isInstanceOf(IllegalArgumentException.class);
    }
}
