package org.abcalc.safety;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.abcalc.CalculatorException;
import org.abcalc.testing.Calculators;

/** Runs checks in a child JVM, printing each one's processor time and going on after one that fails. */
final class Trial {
    private static final Pattern REPEAT = Pattern.compile("«([^«»]*)×(\\d+)»");
    private static final Pattern ONLY = Pattern.compile(System.getProperty("only", ""));

    private boolean failed;

    /** Returns the cells of a file in {@code hostile/}; unless the run is thorough, of every so many lines. */
    static List<String[]> rows(String file, int every) throws IOException {
        int[] count = {0};
        return allRows(file).stream()
                .filter(row -> ChildJvm.THOROUGH || count[0]++ % every == 0)
                .toList();
    }

    static List<String[]> allRows(String file) throws IOException {
        return Files.readAllLines(Calculators.RESOURCES.resolve("hostile").resolve(file)).stream()
                .filter(line -> !line.startsWith("// "))
                .map(line -> line.split("\t", -1))
                .toList();
    }

    /** Writes out {@code «part×n»}. */
    static String expand(String pattern) {
        return REPEAT.matcher(pattern.replace('⏎', '\n')).replaceAll(match -> {
            StringBuilder all = new StringBuilder();
            for (int i = 0; i < Integer.parseInt(match.group(2)); i++) {
                all.append(numbered(match.group(1), i));
            }
            return Matcher.quoteReplacement(all.toString());
        });
    }

    static String numbered(String part, int number) {
        return part.indexOf('§') < 0 ? part : part.replace("§", Integer.toString(number));
    }

    /** Checks an outcome against {@code value}, {@code !KIND}, {@code !} or {@code any}. */
    static void expect(Object outcome, String expected) {
        if (outcome instanceof CalculatorException failure) {
            assertThat(expected).as(failure.reason()).isIn("any", "!", "!" + failure.kind());
            // That refusal is the last resort, for a thread with less stack than this one has.
            assertThat(failure.reason()).doesNotContain("thread's stack");
        } else {
            assertThat(expected).as("the text has a value").isIn("any", "value");
        }
    }

    /** Returns the processor time of this thread, which leaves out garbage collection and the JIT. */
    static long cpuMillis() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1_000_000;
    }

    /** With {@code -Donly=REGEX}, only the checks whose names have a match are run. */
    static boolean isWanted(String name) {
        return ONLY.matcher(name).find();
    }

    void check(String name, Runnable check) {
        if (!isWanted(name)) {
            return;
        }
        long start = cpuMillis();
        String verdict = "ok";
        try {
            check.run();
        } catch (RuntimeException | Error e) {
            failed = true;
            verdict = "FAILED " + Promises.brief(e) + " at "
                    + List.of(e.getStackTrace()).subList(0, Math.min(4, e.getStackTrace().length));
        }
        System.out.println((cpuMillis() - start) + " ms\t" + name + "\t" + verdict.replace('\n', ' '));
    }

    void exit() {
        System.exit(failed ? 1 : 0);
    }
}
