package org.abcalc.safety;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.abcalc.Calculator;
import org.abcalc.testing.Calculators;

/** In a {@link ChildJvm}: the cache of compiled texts keeps its bound for the texts that are densest in one way or another. */
final class FullCache {
    private static final long BOUND = 16 << 20;

    private FullCache() {}

    public static void main(String[] arguments) {
        // A new JVM would stay on its trees.
        Calculators.standard().evaluate("i := 0; while (i < 3000000) { i += 1; j := i * 2 + i * 3 + 1 }");
        String names = String.join("+", "abcdfghijklmnopqrstuvwxyz".split(""));
        for (String start : List.of(
                "x",
                names,
                names.replace("+", "²+"),
                "x" + "+1e90".repeat(20),
                "x" + "+9**99*x".repeat(20),
                "x" + "&\"ж\"".repeat(20),
                "e*" + names)) {
            Calculator calc = Calculators.builder().build();
            long before = used();
            long most = 0;
            // Each round adds about 2 MB, so one of them ends with the cache nearly full.
            int perRound = 2_000_000 / (800 + 100 * start.length());
            for (int i = 1; i <= 12 * perRound; i++) {
                String text = start + ";" + i;
                for (int run = start.equals("x") || start.equals(names) ? 100 : 1; run > 0; run--) {
                    Promises.outcome(() -> calc.evaluate(text, name -> 1));
                }
                most = i % perRound == 0 ? Math.max(most, used() - before) : most;
            }
            assertThat(most).as(start).isLessThan(BOUND);
            // This also keeps the calculator alive until here.
            assertThat(calc.evaluate("1 + 1")).hasToString("2");
        }
    }

    private static long used() {
        System.gc();
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
