package org.abcalc.safety;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.abcalc.Calculator;
import org.abcalc.CalculatorException;
import org.abcalc.Value;
import org.abcalc.testing.Calculators;

/**
 * Prints the processor time that endless loops take to reach the default step limit: those of {@code endless.tsv} or,
 * given a count, a precision and a locale, those around the {@link EdgeCalls}. It runs a share of the steps and scales
 * up, and runs more only for a loop that looks slow. On a busy machine, use {@code -Xbatch}.
 */
final class Calibration {
    private static final long DEFAULT_STEPS = Calculators.standard().settings().maxSteps();
    private static final int SUSPECT_MILLIS = 2200;

    private Calibration() {}

    public static void main(String[] arguments) throws IOException {
        if (arguments.length == 0) {
            for (String[] row : Trial.allRows("endless.tsv")) {
                Calculator.Builder builder =
                        Calculators.builder().locale(Locale.forLanguageTag(row.length > 1 ? row[1] : "en-US"));
                measure(String.join(" ", row), Trial.expand(row[0]), Map.of(), sharing(builder, 3, 1));
            }
            return;
        }
        List<Calculator> calculators = sharing(
                Calculators.builder()
                        .precision(Integer.parseInt(arguments[1]))
                        .locale(Locale.forLanguageTag(arguments[2])),
                250,
                20);
        new EdgeCalls().forEach(Integer.parseInt(arguments[0]), use -> {
            measure(use.toString(), "while (true) IfError(" + use.text() + "; 0)", use.variables(), calculators);
        });
    }

    private static List<Calculator> sharing(Calculator.Builder builder, int firstShare, int secondShare) {
        return List.of(
                builder.maxSteps(DEFAULT_STEPS / firstShare).build(),
                builder.maxSteps(DEFAULT_STEPS / secondShare).build());
    }

    private static void measure(String name, String text, Map<String, Value> variables, List<Calculator> calculators) {
        if (!Trial.isWanted(name)) {
            return;
        }
        long millis = Long.MAX_VALUE;
        String end = "";
        for (int i = 0; i < calculators.size() && millis > SUSPECT_MILLIS; i++) {
            long start = Trial.cpuMillis();
            try {
                end = Promises.brief(calculators.get(i).evaluate(text, variables));
            } catch (CalculatorException e) {
                end = e.reason().contains("maxSteps") ? "" : e.reason();
            }
            millis = (Trial.cpuMillis() - start)
                    * DEFAULT_STEPS
                    / calculators.get(i).settings().maxSteps();
        }
        System.out.println(millis + " ms\t" + name + "\t" + end);
    }
}
