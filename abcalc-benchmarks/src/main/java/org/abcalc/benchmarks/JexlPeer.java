package org.abcalc.benchmarks;

import java.math.MathContext;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.jexl3.JexlArithmetic;
import org.apache.commons.jexl3.JexlBuilder;
import org.apache.commons.jexl3.JexlContext;
import org.apache.commons.jexl3.JexlEngine;
import org.apache.commons.jexl3.JexlFeatures;
import org.apache.commons.jexl3.JexlScript;
import org.apache.commons.jexl3.MapContext;
import org.apache.commons.jexl3.introspection.JexlPermissions;
import org.jspecify.annotations.Nullable;

/** JEXL at 34 digits, without debug information or a sandbox. */
final class JexlPeer {
    private JexlPeer() {}

    static FormulaCompiler compiler(Job job) {
        Map<String, Object> namespaces = new HashMap<>();
        namespaces.put(null, job.workload() == Workload.HOST_FUNCTION ? HostFunctions.class : PeerFunctions.class);
        namespaces.put("peer", PeerFunctions.class);
        JexlEngine engine = new JexlBuilder()
                .arithmetic(new JexlArithmetic(true, MathContext.DECIMAL128, Integer.MIN_VALUE))
                .features(JexlFeatures.createAll())
                .permissions(JexlPermissions.UNRESTRICTED)
                .namespaces(namespaces)
                .debug(false)
                .cache(job.isOneShot() ? 0 : 128)
                .create();
        Function<Row, JexlContext> context = contexts(job, engine);
        if (job.isOneShot()) {
            return text -> row -> engine.createScript(text).execute(context.apply(row));
        }
        return text -> {
            JexlScript compiled = engine.createScript(text);
            return row -> compiled.execute(context.apply(row));
        };
    }

    static String text(Job job, Formula formula) {
        // Only one class can supply the functions that have no prefix.
        return job.workload() == Workload.HOST_FUNCTION ? text(formula).replace("exact", "peer:exact") : text(formula);
    }

    private static String text(Formula formula) {
        return Dialects.withDecimals(formula, Engine.JEXL, "var ", "b");
    }

    private static Function<Row, JexlContext> contexts(Job job, JexlEngine engine) {
        if (job.workload() != Workload.LIBRARY_FUNCTION) {
            return row -> new MapContext(row.map);
        }
        Map<String, JexlScript> library = new HashMap<>();
        for (LibraryFunction function : LibraryFunction.all()) {
            library.put(
                    function.name(),
                    engine.createScript(
                            text(function.body()), function.parameters().split(", ", -1)));
        }
        return row -> new RowAndLibrary(row.map, library);
    }

    private record RowAndLibrary(Map<String, Object> row, Map<String, JexlScript> library) implements JexlContext {
        @Override
        public @Nullable Object get(String name) {
            Object value = row.get(name);
            return value != null ? value : library.get(name);
        }

        @Override
        public boolean has(String name) {
            return get(name) != null;
        }

        @Override
        public void set(String name, Object value) {
            throw new UnsupportedOperationException("The workloads assign only local variables");
        }
    }
}
