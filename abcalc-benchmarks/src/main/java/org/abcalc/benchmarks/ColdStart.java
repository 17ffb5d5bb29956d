package org.abcalc.benchmarks;

import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.abcalc.Calculator;
import org.springframework.expression.spel.standard.SpelExpressionParser;
import org.springframework.expression.spel.support.MapAccessor;
import org.springframework.expression.spel.support.SimpleEvaluationContext;

/** Times whole JVMs that evaluate the price formula once, each with only its engine's jars on the class path. */
final class ColdStart {
    private static final String TEXT = "price * qty * (1 - discount) + shipping";
    private static final BigDecimal EXPECTED = new BigDecimal("58.923");

    private record Program(String title, Class<?> main, String jars) {}

    private ColdStart() {}

    /** Returns the milliseconds of each run, by engine. The engines take turns. */
    static Map<String, List<Double>> measure(int runs) throws IOException, InterruptedException {
        List<Program> programs = List.of(
                new Program("ABCalc", WithAbcalc.class, "abcalc-(api|core|functions)|icu4j|big-math|re2j|jspecify"),
                new Program("EvalEx", WithEvalEx.class, "EvalEx"),
                new Program("SpEL", WithSpel.class, "spring|commons-logging|jspecify"),
                new Program("By hand", WithNothing.class, "none"));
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
        List<String> classPath = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            File file = new File(entry);
            if (file.isDirectory() || file.getName().matches("(" + program.jars() + ").*")) {
                classPath.add(entry);
            }
        }
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder command = new ProcessBuilder(
                java,
                "-cp",
                String.join(File.pathSeparator, classPath),
                program.main().getName());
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

    static final class Inputs {
        static final Map<String, BigDecimal> ROW = Map.of(
                "price", new BigDecimal("19.99"),
                "qty", new BigDecimal("3"),
                "discount", new BigDecimal("0.10"),
                "shipping", new BigDecimal("4.95"));

        private Inputs() {}
    }

    static final class WithAbcalc {
        public static void main(String[] args) {
            System.out.println(Calculator.create().evaluate(TEXT, Inputs.ROW).asBigDecimal());
        }
    }

    static final class WithEvalEx {
        public static void main(String[] args) throws Exception {
            System.out.println(new com.ezylang.evalex.Expression(TEXT)
                    .withValues(Inputs.ROW)
                    .evaluate()
                    .getNumberValue());
        }
    }

    static final class WithSpel {
        public static void main(String[] args) {
            SimpleEvaluationContext context = SimpleEvaluationContext.forPropertyAccessors(new MapAccessor())
                    .build();
            System.out.println(new SpelExpressionParser().parseExpression(TEXT).getValue(context, Inputs.ROW));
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
            return Inputs.ROW.getOrDefault(name, BigDecimal.ZERO);
        }
    }
}
