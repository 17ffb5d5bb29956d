package org.abcalc.benchmarks;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.abcalc.Calculator;
import org.jspecify.annotations.Nullable;
import org.springframework.expression.spel.standard.SpelExpressionParser;
import org.springframework.expression.spel.support.MapAccessor;
import org.springframework.expression.spel.support.SimpleEvaluationContext;

/** Times whole JVMs that evaluate the price formula once, each with only its engine's jars on the class path. */
final class ColdStart {
    private static final String TEXT = "price * qty * (1 - discount) + shipping";
    private static final BigDecimal EXPECTED = new BigDecimal("58.923");

    private record Program(String title, Class<?> main, String classPath) {}

    private ColdStart() {}

    /** Returns the milliseconds of each run, by engine. The engines take turns. */
    static Map<String, List<Double>> measure(int runs, @Nullable String baseline)
            throws IOException, InterruptedException {
        String ours = ClassPaths.withOnlyJars("abcalc-(api|core|functions)|icu4j|big-math|re2j|jspecify");
        List<Program> programs = new ArrayList<>(List.of(
                new Program("ABCalc", WithAbcalc.class, ours),
                new Program("EvalEx", WithEvalEx.class, ClassPaths.withOnlyJars("EvalEx")),
                new Program("SpEL", WithSpel.class, ClassPaths.withOnlyJars("spring|commons-logging|jspecify")),
                new Program("By hand", WithNothing.class, ClassPaths.withOnlyJars("none"))));
        if (baseline != null) {
            programs.add(1, new Program("Baseline", WithAbcalc.class, ClassPaths.replacingAbcalc(ours, baseline)));
        }
        Map<String, List<Double>> millis = new LinkedHashMap<>();
        for (int run = 0; run < runs; run++) {
            for (Program program : programs) {
                millis.computeIfAbsent(program.title(), title -> new ArrayList<>())
                        .add(time(program));
            }
        }
        return millis;
    }

    private static double time(Program program) throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder command = new ProcessBuilder(
                java, "-cp", program.classPath(), program.main().getName());
        long start = System.nanoTime();
        Process process = command.redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
        int status = process.waitFor();
        double millis = (System.nanoTime() - start) / 1e6;
        if (status != 0 || new BigDecimal(output).compareTo(EXPECTED) != 0) {
            throw new IllegalStateException(program.title() + " printed " + output);
        }
        return millis;
    }

    static final class Price {
        static final Map<String, BigDecimal> ROW = Map.of(
                "price", new BigDecimal("19.99"),
                "qty", new BigDecimal("3"),
                "discount", new BigDecimal("0.10"),
                "shipping", new BigDecimal("4.95"));

        private Price() {}
    }

    static final class WithAbcalc {
        public static void main(String[] args) {
            System.out.println(Calculator.create().evaluate(TEXT, Price.ROW).asBigDecimal());
        }
    }

    static final class WithEvalEx {
        public static void main(String[] args) throws Exception {
            System.out.println(new com.ezylang.evalex.Expression(TEXT)
                    .withValues(Price.ROW)
                    .evaluate()
                    .getNumberValue());
        }
    }

    static final class WithSpel {
        public static void main(String[] args) {
            SimpleEvaluationContext context = SimpleEvaluationContext.forPropertyAccessors(new MapAccessor())
                    .build();
            System.out.println(new SpelExpressionParser().parseExpression(TEXT).getValue(context, Price.ROW));
        }
    }

    static final class WithNothing {
        public static void main(String[] args) {
            System.out.println(input("price")
                    .multiply(input("qty"))
                    .multiply(BigDecimal.ONE.subtract(input("discount")))
                    .add(input("shipping")));
        }

        private static BigDecimal input(String name) {
            return Price.ROW.getOrDefault(name, BigDecimal.ZERO);
        }
    }
}
