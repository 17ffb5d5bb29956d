package org.abcalc.core.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.abcalc.CalculatorException;
import org.abcalc.FunctionDefinition;
import org.abcalc.FunctionInfo;
import org.abcalc.core.TinyPack;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Source;
import org.abcalc.core.input.MapInputs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlannerTest {
    private final AtomicInteger calls = new AtomicInteger();

    private Program plan(String text) {
        FunctionDefinition.Body count = call -> calls.incrementAndGet();
        Compilation compilation = TinyPack.compilation(TinyPack.builder()
                .function(FunctionDefinition.named("Pure").pure().body(count))
                .function(FunctionDefinition.named("Impure").body(count)));
        return compilation.link(compilation.parse(new Source(text, null)), List.of(), null);
    }

    private static int run(Program program) {
        return program.run(new MapInputs(Map.of("x", 3, "no", false))).asInt();
    }

    @Test
    void onlyAPureCallIsFolded() {
        Program program = plan("Pure() * 100 + Impure()");
        assertEquals(1, calls.get());
        assertEquals(102, run(program));
        assertEquals(103, run(program));
    }

    @Test
    void aConstantThatFailsIsLeftToTheRun() {
        assertEquals(3, run(plan("no ? 1 / 0 : x")));
        Program failing = plan("1 / 0");
        assertThrows(CalculatorException.class, () -> run(failing));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "i := 0; l := (1; 2; 3); l[i += 1] += 10; l[1] * 10 + i|121",
                "if (no) x := 5; x|3",
                "When(no; x := 5); x|3",
                "no and (x := 5) > 0; x|3",
                "fn f(a; b = a * 2) => a + b; f(1) * 10 + f(1; 1)|32",
                "Each((1; 2); v => { if (v = 1) return 7; v })[0] + x|10",
                "s := 0; for (v in (1; 2; 3)) s += When(true; if (v = 3) break else v); s|3",
                "(x > 1) * 5 - IsBig(101)|4"
            })
    void runsAsWritten(String text, int expected) {
        assertEquals(expected, run(plan(text)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "pi := 1; Nope()|name.constant-assigned",
                "Nope(); pi := 1|name.unknown-function",
                "if (false) Twice(1; 2)|call.too-many-arguments",
                "fn unused() => Nope(); 1|name.unknown-function",
                "Nope(); fn f() => 1; fn f() => 2|name.duplicate-function"
            })
    void throwsTheFirstRefusalWhetherOrNotItWouldRun(String text, String code) {
        assertEquals(
                code,
                Failure.messageOf(assertThrows(Failure.class, () -> plan(text))).code());
    }

    @Test
    void knowsWhatATextCallsAndAssigns() {
        Program program = plan("fn f() => y := Twice(x); When(no; f())");
        assertThat(program.functions()).extracting(FunctionInfo::name).containsExactlyInAnyOrder("Twice", "When");
        assertTrue(program.assigns());
        assertFalse(plan("for (i in (1; 2)) i := 0").assigns());
    }
}
