package org.abcalc.testing;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.abcalc.Call;
import org.abcalc.Expression;
import org.abcalc.core.flat.code.Code;
import org.abcalc.core.run.Evaluator;
import org.abcalc.core.run.Frame;

/** Chooses how formulas are tuned, and looks at what runs in their place. */
public final class Tiers {
    private static final String PROPERTY = "abcalc.jit";

    static {
        // A new JVM stays on its trees for a while.
        in(
                "",
                () -> Calculators.builder()
                        .maxSteps(Long.MAX_VALUE)
                        .build()
                        .evaluate("i := 0; while (i < 4000000) { i += 1; j := i * 2 + i * 3 + 1 }"));
    }

    private Tiers() {}

    /** What one region of a formula runs. */
    public record Region(boolean isText, Code code, int generation, int misses) {
        /** Tells whether its first typed program still runs, and is not missing. */
        public boolean hasSettled() {
            return code != null && !code.needs.observes() && misses == 0;
        }

        public boolean isGenerated() {
            return code != null && code.getClass().isHidden();
        }
    }

    /** Builds or compiles something while {@code abcalc.jit} has a value. */
    public static synchronized <T> T in(String mode, Supplier<T> compiling) {
        String before = System.setProperty(PROPERTY, mode);
        try {
            return compiling.get();
        } finally {
            if (before == null) {
                System.clearProperty(PROPERTY);
            } else {
                System.setProperty(PROPERTY, before);
            }
        }
    }

    /** Returns the region that is an expression's whole text. */
    public static Region textOf(Expression expression) {
        return regionsOf(expression).stream().filter(Region::isText).findFirst().orElseThrow();
    }

    /** Returns the regions of an expression or a model. */
    public static List<Region> regionsOf(Object compiled) {
        List<Region> regions = new ArrayList<>();
        collect(compiled, Collections.newSetFromMap(new IdentityHashMap<>()), regions);
        return regions;
    }

    private static void collect(Object part, Set<Object> seen, List<Region> regions) {
        if (part == null || !seen.add(part)) {
            return;
        }
        if (part instanceof List<?> list) {
            list.forEach(item -> collect(item, seen, regions));
        } else if (part instanceof Object[] array) {
            collect(Arrays.asList(array), seen, regions);
        } else if (part.getClass().getPackageName().matches("org.abcalc.core.(expression|model|plan|flat|run.*)")
                && !part.getClass().getSimpleName().equals("Environment")) {
            if (part.getClass().getSuperclass().getSimpleName().equals("HotSpot")) {
                Object history = get(part, "history");
                regions.add(new Region(
                        part instanceof Evaluator,
                        (Code) get(part, "code"),
                        history == null ? 0 : (int) get(history, "generation"),
                        history == null ? 0 : (int) get(history, "misses")));
            }
            for (Field field : part.getClass().getDeclaredFields()) {
                if (!Modifier.isStatic(field.getModifiers())) {
                    collect(get(part, field.getName()), seen, regions);
                }
            }
        }
    }

    /** Returns the steps that the evaluation of a call has spent. */
    public static long stepsSpent(Call call) {
        return call.settings().maxSteps() - ((Frame) get(call, "frame")).stepsLeft();
    }

    private static Object get(Object owner, String name) {
        for (Class<?> type = owner.getClass(); ; type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                if (field.getName().equals(name)) {
                    field.setAccessible(true);
                    try {
                        return field.get(owner);
                    } catch (IllegalAccessException e) {
                        throw new LinkageError(name, e);
                    }
                }
            }
        }
    }
}
