package org.abcalc.embedding;

import static org.abcalc.CalculatorException.Kind.LIMIT;
import static org.abcalc.CalculatorException.Kind.NAME;
import static org.abcalc.CalculatorException.Kind.TYPE;
import static org.abcalc.CalculatorException.Kind.VALUE;
import static org.abcalc.testing.Failures.failure;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.abcalc.FunctionInfo;
import org.abcalc.Session;
import org.abcalc.testing.Calculators;
import org.junit.jupiter.api.Test;

class SessionTest {
    private final Session session = Calculators.standard().session();

    @Test
    void showsItsVariablesFunctionsAndPreviousResult() {
        session.set("Net", 100).evaluate("NET += 1; gross := net + 19%; fn half(x; n = 2) => x / n; 7");
        assertThat(session.variables()).hasToString("{Net=101, gross=120.19}");
        assertThat(session.functions()).extracting(FunctionInfo::signature).containsExactly("half(x; [n = 2])");
        assertThat(session.previous().asInt()).isEqualTo(7);
    }

    @Test
    void aFailureLeavesEverythingAsItWas() {
        session.evaluate("a := 1; fn f() => 1; 5");
        failure(VALUE, () -> session.evaluate("a := 2; b := 3; fn f() => 2; fn g() => 3; 1/0"));
        assertThat(session.evaluate("(a; f(); @)")).hasToString("(1; 1; 5)");
        failure(NAME, () -> session.evaluate("b"));
        failure(NAME, () -> session.evaluate("g()"));
    }

    @Test
    void aCallerOfARedefinedFunctionIsCheckedAgain() {
        session.evaluate("fn f(x) => x; fn g() => f(1) + Abs(-1)");
        session.evaluate("fn Abs(x) => 10");
        assertThat(session.evaluate("g()").asInt()).isEqualTo(11);
        session.evaluate("fn f() => 0");
        assertThat(failure(TYPE, () -> session.evaluate("g()")).render()).contains("f(1) + Abs(-1)");
    }

    @Test
    void setCopiesAndTakesAConstantsPlace() {
        List<Integer> list = new ArrayList<>(List.of(1));
        session.set("l", list);
        list.add(2);
        assertThat(session.evaluate("l")).hasToString("(1;)");
        assertThat(session.set("PI", 3).evaluate("pi")).hasToString("3");
        failure(NAME, () -> session.evaluate("pi := 4"));
    }

    @Test
    void whatItHoldsIsLimited() {
        Session small = Calculators.builder().maxMemory(100_000).build().session();
        small.evaluate("a := MakeString(15000)");
        assertThat(failure(LIMIT, () -> small.evaluate("b := MakeString(15000)")))
                .hasMessageContaining("maxMemory");
        small.evaluate("a := 0; b := MakeString(15000)");
        assertThat(small.variables()).containsOnlyKeys("a", "b");
    }
}
