package org.abcalc.messages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Locale;
import java.util.Map;
import org.abcalc.Calculator;
import org.abcalc.Completion;
import org.abcalc.Edit;
import org.abcalc.FunctionDefinition;
import org.abcalc.FunctionInfo;
import org.abcalc.Problem;
import org.abcalc.ValueType;
import org.abcalc.testing.Calculators;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A message names the real cause, and its fix leads to the value that was meant. */
class RealCausesTest {
    private static Problem error(Calculator calc, String text) {
        return calc.check(text).problems().stream()
                .filter(Problem::isError)
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '§', textBlock = """
            20.25 in 18..45                      → en-US → true
            x := 50; x not in (18..45)           → en-US → true
            false and 5 not in 1..3              → en-US → false
            sin^-1(0) + 1                        → en-US → 1
            cos⁻¹(1)                             → en-US → 0
            tanh^(-1)(0)                         → en-US → 0
            x := 7; x => 5 and x < 9             → en-US → true
            Sum({1; 2; 3})                       → en-US → 6
            Sum({;1;; 2;})                       → en-US → 3
            Sum({1,2,3})                         → en-US → 6
            Sum({-1, 5%})                        → en-US → -0.95
            VLOOKUP(3, {1,"a";3,"b"}, 2)         → en-US → "b"
            _xlfn.STDEV.S(1, 2, 3)               → en-US → 1
            _xlfn.IFNA(NA(), 2)                  → en-US → 2
            WENNNV(NA(); 2)                      → de-DE → 2
            MAX.SI.ENS((1; 5); (1; 2); 1)        → fr-FR → 1
            x := 5; x!==3                        → en-US → true
            1.602E3                              → de-DE → 1602
            1.234,5E1                            → de-DE → 12345
            WENN(1 > 2; 3; 4)                    → de-DE → 4
            Zählenwenn((1; 5); ">2")             → de-DE → 1
            WAHR                                 → de-DE → true
            SOMME(1; 2)                          → fr-FR → 3
            NB.SI.ENS((1; 5); ">2")              → fr-FR → 1
            SI(true; 1; 2)                       → es-ES → 1
            Y(true; false)                       → es-ES → false
            SI.ERROR(1/0; 2)                     → es-ES → 2
            """)
    void theFixGivesTheValueThatWasMeant(String text, String locale, String value) {
        Calculator calc = Calculators.of("locale=" + locale);
        Problem problem = calc.check(text, Map.of()).problems().stream()
                .filter(Problem::isError)
                .findFirst()
                .orElseThrow();
        Edit fix = problem.fix().orElseThrow();
        String fixed =
                text.substring(0, fix.offset()) + fix.replacement() + text.substring(fix.offset() + fix.length());
        assertThat(calc.evaluate(fixed)).hasToString(value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '§', textBlock = """
            f := x => x * 2            → lambda            → >=
            f := (a; b) => a + b       → lambda            → >=
            Twice(x) => 2 * x          → fn Twice          → >=
            Abs(x => x * 2)            → lambda            → >=
            Abs(x => 5)                → >=                → Map
            Sqrt(x) => 5               → >=                → lambda
            1 + #REF!                  → error value       → date
            IF(x, #N/A, #DIV/0!)       → #N/A              → date
            Abs(#¿NOMBRE?)             → error value       → date
            for (i in 1..5) i          → Range             → >=
            sin^2(x)                   → Sin(x)²           → multiply
            ln^-1(x)                   → inverse           → multiply
            SUBTOTAL(9; xs)            → Filter            → Did you mean
            (1; 2) * (3; 4)            → Zip               → Append
            GAMMA.DIST(1; 1; 1; true)  → GAMMA.DIST        → methods
            Gross(100)                 → Unknown function  → Upper
            """)
    void saysOneThingAndNotTheOther(String text, String said, String notSaid) {
        assertThat(error(Calculators.standard(), text).message()).contains(said).doesNotContain(notSaid);
    }

    @Test
    void frenchOctetsAreBytes() {
        assertThatThrownBy(() -> Calculators.standard().evaluate("Convert(5; \"Mo\"; \"kB\")"))
                .hasMessageContaining("\"MB\"")
                .hasMessageNotContaining("\"mo\"");
    }

    @Test
    void aSignatureHasItsDefaultsInTheCalculatorsNotation() {
        Calculator german = Calculators.builder("locale=de-DE")
                .function(FunctionDefinition.named("Fee")
                        .parameter("x", ValueType.NUMBER)
                        .optional("rate", ValueType.NUMBER, 0.25)
                        .optional("cap", ValueType.NUMBER, 1000)
                        .body(call -> 0))
                .build();
        String signature = "Fee(x; [rate = 0,25]; [cap = 1000])";
        assertThat(error(german, "Fee()").message()).contains(signature);
        assertThat(german.complete("Fee", 3)).extracting(Completion::signature).contains(signature);
        assertThat(german.functions()).extracting(FunctionInfo::signature).contains(signature);
    }

    @Test
    void soHasThatOfALibraryInAnotherNotation() {
        Calculator german = Calculators.builder("locale=de-DE")
                .libraryText("fn Tax(x; rate = 7.5%; floor = -0.5; n = 1000) => x", Locale.US)
                .build();
        String signature = "Tax(x; [rate = 7,5%]; [floor = -0,5]; [n = 1000])";
        assertThat(error(german, "Tax()").message()).contains(signature);
        assertThatThrownBy(() -> german.evaluate("Tax()")).hasMessageContaining(signature);
        assertThat(german.functions()).extracting(FunctionInfo::signature).contains(signature);
    }

    @Test
    void aCalendarIsNamedInTheLanguageOfTheMessage() {
        Calculator calc =
                Calculators.builder("locale=th-TH").messages(Locale.FRENCH).build();
        assertThat(error(calc, "#4.3.2564#").message()).contains("calendrier bouddhiste");
    }
}
