package org.abcalc.comparison;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.abcalc.Calculator;
import org.abcalc.CalculatorException;
import org.abcalc.Expression;
import org.abcalc.Value;
import org.abcalc.VariableSource;
import org.abcalc.core.run.HotSpot;
import org.abcalc.embedding.FormulaSamples;
import org.abcalc.safety.ProgramSamples;
import org.abcalc.testing.Calculators;
import org.junit.jupiter.api.Test;

/** A tree whose steps are chained into method handles gives what it gives when its nodes run one by one. */
class FusionTest {
    private static final int SEEDS = Integer.getInteger("abcalc.formulas", 500);

    private static Calculator calculator() {
        return HostFormulas.withFunctions(Calculators.builder())
                .maxSteps(5_000_000)
                .build();
    }

    @Test
    void generatedFormulas() throws ReflectiveOperationException {
        Calculator cold = calculator();
        Calculator hot = calculator();
        int compared = 0;
        for (long seed = 0; seed < SEEDS; seed++) {
            for (Sample sample :
                    List.of(ProgramSamples.sample(seed), FormulaSamples.sample(seed), HostFormulas.sample(seed))) {
                Expression plain;
                try {
                    plain = cold.compile(sample.text());
                } catch (CalculatorException careless) {
                    continue;
                }
                Expression fused = hot.compile(sample.text());
                assertThat(fuse(fused)).isPositive();
                for (Map<String, Object> row : sample.rows()) {
                    Map<String, Object> hashed = new HashMap<>(row);
                    assertThat(outcome(() -> fused.evaluate(hashed)))
                            .as(sample.text())
                            .isEqualTo(outcome(() -> plain.evaluate(hashed)));
                    VariableSource source = hashed::get;
                    assertThat(outcome(() -> fused.evaluate(source)))
                            .as(sample.text())
                            .isEqualTo(outcome(() -> plain.evaluate(source)));
                    compared++;
                }
            }
        }
        assertThat(compared).isGreaterThan(SEEDS);
    }

    @Test
    void aFusedRecursionStillFitsASmallStack() throws ReflectiveOperationException, InterruptedException {
        Expression deep = calculator()
                .compile("fn f(n) { " + "t := 1; ".repeat(60) + "n = 0 ? 0 : t and true ? 1 + f(n - 1) : 0 }; f(990)");
        fuse(deep);
        List<String> results = new ArrayList<>();
        Thread thread = new Thread(null, () -> results.add(outcome(deep::evaluate)), "small stack", 512 * 1024);
        thread.start();
        thread.join();
        assertThat(results).containsExactly("990 true ");
    }

    @Test
    void oneEvaluationFusesOnlyAFewOfItsLoops() throws ReflectiveOperationException {
        Expression loops = calculator().compile("i := 0; while (i < 25001) i += 1; ".repeat(10) + "i");
        assertThat(loops.evaluate()).hasToString("25001");
        assertThat(loops.evaluate()).hasToString("25001");
        // What is left are six of the ten loops, and the root.
        assertThat(fuse(loops)).isGreaterThanOrEqualTo(7);
    }

    private static String outcome(Supplier<Value> evaluation) {
        try {
            Value value = evaluation.get();
            return value + " " + value.isExact() + " " + HostCalls.take();
        } catch (CalculatorException e) {
            return e.render() + HostCalls.take();
        }
    }

    private static int fuse(Expression expression) throws ReflectiveOperationException {
        return fuse(expression, Collections.newSetFromMap(new IdentityHashMap<>()));
    }

    /** Gives a handle to every hot spot that has none, and counts those. Waiting for them to get hot would take minutes. */
    private static int fuse(Object part, Set<Object> seen) throws ReflectiveOperationException {
        int fused = 0;
        if (part instanceof List<?> list) {
            for (Object item : list) {
                fused += fuse(item, seen);
            }
        }
        if (part == null
                || !(part instanceof Expression
                        || part.getClass().getPackageName().equals(HotSpot.class.getPackageName()))
                || !seen.add(part)) {
            return fused;
        }
        List<Field> fields = new ArrayList<>(List.of(part.getClass().getDeclaredFields()));
        if (part.getClass().getSuperclass() == HotSpot.class.getSuperclass()) {
            fields.add(part.getClass().getSuperclass().getDeclaredField("handle"));
        }
        for (Field field : fields) {
            field.setAccessible(true);
            if (field.getName().equals("handle") && field.get(part) == null && !isOnTrial(part)) {
                boolean isPart = part instanceof HotSpot;
                Field tree = part.getClass().getDeclaredField(isPart ? "body" : "entry");
                tree.setAccessible(true);
                Method of = Class.forName(HotSpot.class.getPackageName() + ".Fusion")
                        .getDeclaredMethod(isPart ? "of" : "ofEntry", tree.getType());
                of.setAccessible(true);
                field.set(part, of.invoke(null, tree.get(part)));
                fused++;
            } else if (!Modifier.isStatic(field.getModifiers())) {
                fused += fuse(field.get(part), seen);
            }
        }
        return fused;
    }

    private static boolean isOnTrial(Object part) throws ReflectiveOperationException {
        Field candidate = part.getClass().getSuperclass().getDeclaredField("candidate");
        candidate.setAccessible(true);
        return candidate.get(part) != null;
    }
}
