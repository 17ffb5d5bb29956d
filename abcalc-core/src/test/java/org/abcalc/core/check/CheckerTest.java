package org.abcalc.core.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.abcalc.Calculator;
import org.abcalc.Schema;
import org.abcalc.Value;
import org.abcalc.core.TinyPack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckerTest {
    private static final Calculator CALCULATOR =
            TinyPack.builder().libraryText("fn Half(x) => x / 2").build();

    private static final Schema ORDER = Schema.builder()
            .field("n", Value.Kind.NUMBER)
            .field("day", Value.Kind.DATE)
            .field(
                    "lines",
                    Schema.listOf(
                            Schema.builder().field("price", Value.Kind.NUMBER).build()))
            .build();

    private static String found(String text) {
        return CALCULATOR.check(text, ORDER).problems().stream()
                .map(problem -> (problem.isError() ? "error " : "warning ") + problem.kind() + " "
                        + text.substring(
                                problem.place().offset(),
                                problem.place().offset() + problem.place().length()))
                .collect(Collectors.joining(", "));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "(n > 1) * 2|NUMBER",
                "-IsBig(n)|NUMBER",
                "n & 1 & \"ab\"|STRING",
                "n & 1 & 2|NUMBER",
                "day - day|PERIOD",
                "lines[0].price|NUMBER",
                "fn same(x) => x; same(day)|DATE",
                "fn f(k) => k < 1 ? 1 : k * f(k - 1); f(n)|NUMBER",
                "v := 1; v := day; v|DATE",
                "v := 1; if (n > 1) v := day; v|"
            })
    void findsTheKindOfTheResult(String text, Value.Kind kind) {
        assertEquals("", found(text));
        assertEquals(Optional.ofNullable(kind), CALCULATOR.check(text, ORDER).resultKind());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "day * 2|error TYPE *",
                "if (n > 1) day * 2|warning TYPE *",
                "Twice(day)|error TYPE day",
                "Half(day)|error TYPE Half(day)",
                "for (l in lines) l.prize|error NAME prize",
                "When(n > 1; nope)|warning NAME nope",
                "pi := nope; Twize(1)|error NAME pi, error NAME nope, error NAME Twize",
                "v := nope * * 2; v|error NAME nope, error SYNTAX *",
                "fn g(x) => * 2; g(1; 2)|error SYNTAX *",
                "n = 1 or 2|warning VALUE 2",
                "{-n; 2}|warning VALUE {-n; 2}"
            })
    void whatIsSureToFailIsAnErrorAndWhatMayIsAWarning(String text, String problems) {
        assertEquals(problems, found(text));
    }

    @Test
    void suggestsOnlyTheLocalsThatAreInScope() {
        assertThat(CALCULATOR
                        .check("for (amount in lines) amuont", ORDER)
                        .problems()
                        .get(0)
                        .message())
                .contains("amount");
        assertThat(CALCULATOR
                        .check("for (amount in lines) 1; amuont", ORDER)
                        .problems()
                        .get(0)
                        .message())
                .doesNotContain("amount");
    }

    @Test
    void findsWhatATextNeedsFromTheHost() {
        String text = "a := 1; if (c) b := 2; for (l in order.lines) a += l.price * pi; a + b";
        assertThat(FreeVariables.of(TinyPack.compilation(TinyPack.builder()), text, List.of()))
                .containsExactly("c", "b", "order");
        assertThat(FreeVariables.paths(TinyPack.compilation(TinyPack.builder()), text, List.of(), Set.of("c")))
                .containsExactly("order.lines[].price", "b");
    }
}
