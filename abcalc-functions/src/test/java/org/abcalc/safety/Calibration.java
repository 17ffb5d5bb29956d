package org.abcalc.safety;

import java.io.IOException;
import org.abcalc.Calculator;
import org.abcalc.testing.Calculators;

/**
 * Measures, and asserts nothing: how much processor time an endless loop around each of the {@link EdgeCalls} takes
 * to reach the step limit. A short trial with fewer steps picks the loops that are worth running to the end.
 */
final class Calibration {
    private static final long DEFAULT_STEPS = Calculators.standard().settings().maxSteps();
    private static final int SUSPECT_MILLIS = 2500;
    private static final int[] SHARES = {250, 20};

    private Calibration() {}

    /** Takes the number of uses of each operation and function, the precision and the locale. */
    public static void main(String[] arguments) throws IOException {
        Calculator[] calculators = new Calculator[SHARES.length];
        for (int i = 0; i < SHARES.length; i++) {
            calculators[i] = Calculators.builder()
                    .maxSteps(DEFAULT_STEPS / SHARES[i])
                    .precision(Integer.parseInt(arguments[1]))
                    .locale(java.util.Locale.forLanguageTag(arguments[2]))
                    .build();
        }
        java.util.Map<String, Integer> found = new java.util.HashMap<>();
        new EdgeCalls().forEach(Integer.parseInt(arguments[0]), use -> {
            String name = use.text().replaceAll("(?<=\\w)\\(.*", "");
            if (!Trial.isWanted(use.toString()) || found.getOrDefault(name, 0) >= 3) {
                return;
            }
            long millis = Long.MAX_VALUE;
            for (int i = 0; i < SHARES.length && millis > SUSPECT_MILLIS; i++) {
                millis = SHARES[i] * loop(calculators[i], use);
            }
            found.merge(name, millis > SUSPECT_MILLIS ? 1 : 0, Integer::sum);
            System.out.println(millis + " ms\t" + use);
        });
    }

    private static long loop(Calculator calc, EdgeCalls.Use use) {
        long start = Trial.cpuMillis();
        try {
            calc.evaluate("while (true) IfError(" + use.text() + "; 0)", use.variables());
        } catch (org.abcalc.CalculatorException expected) { // The limit is the only way out.
        }
        return Trial.cpuMillis() - start;
    }
}
