package org.abcalc.core.bind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.abcalc.Calculator;
import org.abcalc.core.TinyPack;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Source;
import org.abcalc.core.operator.Operator;
import org.abcalc.core.plan.Compilation;
import org.abcalc.core.syntax.Expr;
import org.abcalc.core.syntax.Script;
import org.abcalc.core.syntax.Tokens;
import org.abcalc.core.syntax.parser.Syntax;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BinderTest {
    private static BoundText bind(String text) {
        return bind(text, TinyPack.compilation(TinyPack.builder()));
    }

    private static BoundText bind(String text, Compilation compilation) {
        List<Failure> errors = new ArrayList<>();
        Tokens tokens = compilation.tokens(new Source(text, null));
        Script script = Syntax.parse(tokens, compilation, errors);
        return Binder.bindForEditor(script, compilation, UnparsedParts.of(tokens, compilation.settings(), errors));
    }

    private static Stream<Bound> all(Bound node) {
        return Stream.concat(Stream.of(node), node.parts().stream().flatMap(BinderTest::all));
    }

    private static List<String> names(Bound body) {
        return all(body)
                .filter(node -> node.syntax() instanceof Expr.Name)
                .map(node -> node.getClass().getSimpleName())
                .toList();
    }

    private static Bound.Link firstLink(BoundText text) {
        return ((Bound.Chain) text.body()).links().get(0);
    }

    @Test
    void aNameIsALocalOrAConstantOrAVariable() {
        assertThat(names(bind("Each(e; e => e + x); e").body()))
                .containsExactly("Constant", "LocalName", "VariableName", "Constant");
        assertThat(names(bind("for (i in i) i; i").body()))
                .containsExactly("VariableName", "LocalName", "VariableName");
    }

    @Test
    void aDefaultSeesOnlyTheParametersBeforeIt() {
        BoundFunction function = bind("fn f(a; b = a + b) => b").functions().get(0);
        assertThat(names(function.parameters().get(1).fallback())).containsExactly("LocalName", "VariableName");
    }

    @Test
    void theHostsNamesHideConstantsAndTellTwinsApart() {
        Compilation host = TinyPack.compilation(TinyPack.builder()).hostedBy(HostNames.of(List.of("e", "ab", "AB")));
        BoundText text = bind("e + ab + AB + Ab", host);
        assertThat(names(text.body())).containsExactly("VariableName", "VariableName", "VariableName", "Refused");
        assertThat(text.memory().variables()).extracting(Variable::name).containsExactly("e", "ab", "AB");
        assertThat(bind("ab + AB").memory().variables()).hasSize(1);
    }

    @Test
    void theTextsFunctionHidesALibrarysWhichHidesAPacks() {
        Calculator.Builder library = TinyPack.builder().libraryText("fn Twice(x) => x");
        assertThat(bind("Twice(1)").body()).isInstanceOf(Bound.PackCall.class);
        assertTrue(
                ((Bound.FnCall) bind("Twice(1)", TinyPack.compilation(library)).body()).entersLibrary());
        assertFalse(((Bound.FnCall) bind("fn Twice(x) => 0; Twice(1)", TinyPack.compilation(library))
                        .body())
                .entersLibrary());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "(a > b) * c|true|false",
                "c * IsBig(a)|false|true",
                "flag * c|false|false",
                "(a > b) mod 2|false|false",
                "(a and b) + Twice(c)|false|false"
            })
    void onlyAWrittenTestCountsAsANumber(String text, boolean left, boolean right) {
        assertThat(firstLink(bind(text)))
                .extracting(Bound.Link::countsLeft, Bound.Link::countsRight)
                .containsExactly(left, right);
    }

    @Test
    void aPlusJoinsOnceWordsAreWrittenBesideIt() {
        Compilation converting = TinyPack.compilation(TinyPack.builder().numbersFromText(true));
        assertEquals(
                Operator.JOIN, firstLink(bind("\"total \" + x", converting)).operator());
        assertEquals(Operator.ADD, firstLink(bind("\"12\" + x", converting)).operator());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"+b|true", "a; (a ? b : c)|true", "b|false", "(a ? b : c); b|false"})
    void aBlankBecomesZeroWhereASpreadsheetPassesItOn(String text, boolean isZero) {
        assertEquals(
                isZero,
                bind(text, TinyPack.compilation(TinyPack.builder().nullsAsBlanks(true)))
                        .blankIsZero());
        assertFalse(bind(text).blankIsZero());
    }

    @Test
    void refusalsStayInTheTree() {
        BoundText text = bind("fn f() => 1; fn F() => 2; pi := 3; Twice(); Twize(1)");
        List<Bound> statements = text.body().parts();
        assertThat(List.of(
                        text.repeated().get(0).refusal(),
                        ((Bound.Refused) statements.get(0).parts().get(0)).refusal(),
                        ((Bound.PackCall) statements.get(1)).refusal(),
                        ((Bound.UnknownCall) statements.get(2)).refusal()))
                .extracting(refusal -> Failure.messageOf(refusal.get()).code())
                .containsExactly(
                        "name.duplicate-function",
                        "name.constant-assigned",
                        "call.missing-argument",
                        "name.unknown-function");
    }

    @Test
    void whatCannotBeParsedStillHasItsNames() {
        BoundText text = bind("fn g(x) => * 2; y := z * * 2; g(1)");
        List<Bound> statements = text.body().parts();
        assertTrue(text.isBroken());
        assertThat(((Bound.Invalid) statements.get(1)).mentions())
                .extracting(Bound.Mention::isAssigned)
                .containsExactly(true, false);
        assertNull(((Bound.UnknownCall) statements.get(2)).refusal());
    }

    @Test
    void partsComeInTheOrderOfTheText() {
        BoundText text =
                bind("a[b][c] += d[f..g]; if (h) -i else (j; {k: l}); while (m) for (x in n) return o & p & q ?? r");
        assertThat(all(text.body())
                        .filter(Bound.VariableName.class::isInstance)
                        .map(name -> text.source().span(name.syntax()).text()))
                .containsExactly("a b c d f g h i j l m n o p q r".split(" "));
    }

    @Test
    void aLongChainStaysFlat() {
        assertEquals(bind("x + x").height(), bind("x" + " + x".repeat(5000)).height());
    }
}
