package org.abcalc.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.ibm.icu.util.VersionInfo;
import java.math.BigDecimal;
import java.util.function.Supplier;
import org.abcalc.CalculatorException;
import org.abcalc.Expression;
import org.abcalc.Session;
import org.abcalc.Value;

/**
 * A formula with what it must give: one line of a file in {@code cases/}, as {@code text ⇥ expected [⇥ settings]}.
 *
 * <p>In the text, {@code ⏎} stands for a line break, and {@code " ▸ "} separates formulas of one session, of which only
 * the last is judged. Expected is a number, {@code ~number} (within the relative setting {@code tolerance}, by default
 * 1e-30), {@code !KIND} or {@code !} for a failure, or else the result's {@code toString()}. For the settings, see
 * {@link Calculators#of}; with {@code icu=79}, a case is skipped on an older ICU4J, which lacks its words.
 */
public record Case(String text, String expected, String settings) {
    public static Case parse(String line) {
        String[] cells = line.split("\t", -1);
        return new Case(cells[0], cells[1], cells.length > 2 ? cells[2] : "");
    }

    public void verify() {
        String icu = Calculators.parse(settings).get("icu");
        assumeTrue(icu == null || VersionInfo.ICU_VERSION.getMajor() >= Integer.parseInt(icu));
        Session session = Calculators.of(settings).session();
        Object outcome = null;
        for (String formula : text.replace('⏎', '\n').split(" ▸ ", -1)) {
            outcome = outcome(() -> session.evaluate(formula));
        }
        judge(outcome);
        // A session runs each text once, and only an expression that is kept gets hot.
        if (System.getProperty("abcalc.jit") != null && !text.contains(" ▸ ") && outcome instanceof Value) {
            Expression kept = Calculators.of(settings).compile(text.replace('⏎', '\n'));
            for (int i = 0; i < 3; i++) {
                judge(outcome(kept::evaluate));
            }
        }
    }

    private void judge(Object outcome) {
        if (outcome instanceof CalculatorException failure) {
            assertThat(expected).as("%s failed: %s", text, failure.getMessage()).isIn("!", "!" + failure.kind());
            assertThat(failure.place())
                    .as("the place of %s", failure.getMessage())
                    .isPresent();
        } else if (expected.matches("~?-?[0-9.]+([eE][-+]?[0-9]+)?")) {
            verifyNumber((Value) outcome);
        } else {
            assertThat(outcome).as(text).hasToString(expected);
        }
    }

    private static Object outcome(Supplier<Value> evaluation) {
        try {
            return evaluation.get();
        } catch (CalculatorException e) {
            return e;
        }
    }

    private void verifyNumber(Value value) {
        assertThat(value.kind()).as("%s gave %s", text, value).isEqualTo(Value.Kind.NUMBER);
        BigDecimal wanted = new BigDecimal(expected.replace("~", ""));
        BigDecimal tolerance = expected.startsWith("~")
                ? new BigDecimal(Calculators.parse(settings).getOrDefault("tolerance", "1e-30"))
                : BigDecimal.ZERO;
        BigDecimal margin = wanted.abs().multiply(tolerance);
        assertThat(value.asBigDecimal()).as(text).isBetween(wanted.subtract(margin), wanted.add(margin));
    }
}
