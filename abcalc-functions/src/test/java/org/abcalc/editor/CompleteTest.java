package org.abcalc.editor;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.abcalc.Calculator;
import org.abcalc.Completion;
import org.abcalc.Session;
import org.abcalc.Value;
import org.abcalc.testing.Calculators;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In these texts, ‸ is the cursor. */
class CompleteTest {
    private static final Calculator CALC =
            Calculators.builder().onlyFunctions("Pow", "Mod", "Map").build();

    private static List<Completion> complete(String marked) {
        Map<String, Value.Kind> kinds = new LinkedHashMap<>();
        List.of("price", "unit price", "in").forEach(name -> kinds.put(name, Value.Kind.NUMBER));
        return CALC.complete(marked.replace("‸", ""), marked.indexOf('‸'), kinds);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
            pa := 1; fn pf(pp) => Map(xs; pl => P‸ → [pl, pp, pa, pf, price, pi, phi, Pow, Power]
            Map(xs; px => px) + px‸ → []
            fn f(px) { px } px‸ → []
            for (px in xs) { if (px) 1; px‸ → [px]
            for (px in px‸ → []
            to‸; total := 1 → [total]
            un‸ → [unit price]
            m‸ → [Map, Mod]
            5 m‸ → [mod]
            price not ‸ → [in, like]
            for (x ‸ → [in]
            if (price) 1 el‸ → [else]
            if (price) { 1 } el‸ → [else]
            price el‸ → []
            f‸ → [false, fn, for]
            1 + f‸ → [false, for]
            br‸ → []
            while (price) { br‸ → [break]
            fn p‸ → []
            fn f(a; p‸ → []
            order.p‸ → []
            order.‸ → []
            "p‸" → []
            1 + "p‸ → []
            1 + #p‸ → []
            1 + // p‸ → []
            1 + /* p‸ */ → []
            1 + /* */pr‸ → [price]
            12‸ → []
            """)
    void offersWhatFitsLikeliestFirst(String marked, String names) {
        assertThat(complete(marked).stream().map(Completion::name).toList()).hasToString(names);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', textBlock = """
            2 * PR‸ise + 1 → 2 * price + 1
            2 * ‸ → 2 * price
            2 * un‸ → 2 * [unit price]
            2 * [unit p‸ → 2 * [unit price]
            2 * [un‸] + 1 → 2 * [unit price] + 1
            2 * [un‸ + xs[0] → 2 * [unit price] + xs[0]
            2 * i‸ → 2 * [in]
            mo‸(7; 2) → Mod(7; 2)
            """)
    void theEditPutsTheNameInPlace(String marked, String expected) {
        assertThat(complete(marked).get(0).applyTo(marked.replace("‸", ""))).isEqualTo(expected);
    }

    @Test
    void offersUnitsOnceThePrefixPointsThere() {
        assertThat(complete("‸")).extracting(Completion::name).noneMatch(name -> name.startsWith("unit_"));
        assertThat(complete("unit_‸")).isNotEmpty().allMatch(offer -> offer.kind() == Completion.Kind.CONSTANT);
    }

    @Test
    void describesFunctionsOfTheSessionAndOfUnfinishedText() {
        Session session = CALC.session();
        session.evaluate("// The price with tax.\nfn Gross(net; vat = 19%) => net + vat");
        String text = "fn Grow(x; by = Pow(2; 3)) => gro";
        assertThat(session.complete(text, text.length()))
                .extracting(offer -> offer.signature() + " " + offer.description())
                .containsExactly("Grow(x; [by = Pow(2; 3)]) ", "Gross(net; [vat = 19%]) The price with tax.");
    }

    @Test
    void offersTheNamesThatTheTextReadsIfTheHostsAreNotKnown() {
        assertThat(CALC.complete("weight * we", 11))
                .extracting(Completion::name)
                .containsExactly("weight");
    }

    @Test
    void refusesACursorOutsideTheText() {
        assertThatThrownBy(() -> CALC.complete("a", 2)).isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(() -> CALC.complete("a", -1)).isInstanceOf(IndexOutOfBoundsException.class);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
            $-5 + 6 USD - $7 → NUMBER $-5, OPERATOR +, NUMBER 6 USD, OPERATOR -, NUMBER $7
            pi mod o.pi // c → CONSTANT pi, KEYWORD mod, VARIABLE o, PUNCTUATION ., VARIABLE pi, COMMENT // c
            f(e => e) → FUNCTION f, PUNCTUATION (, VARIABLE e, OPERATOR =>, VARIABLE e, PUNCTUATION )
            {in: #today# → PUNCTUATION {, VARIABLE in, OPERATOR :, DATE #today#
            [a b] ∧ 'c' "d → VARIABLE [a b], OPERATOR ∧, STRING 'c', ERROR "d
            """)
    void highlights(String text, String expected) {
        assertThat(CALC.tokens(text).stream()
                        .map(span -> span.kind() + " " + text.substring(span.offset(), span.offset() + span.length()))
                        .collect(joining(", ")))
                .isEqualTo(expected);
    }
}
