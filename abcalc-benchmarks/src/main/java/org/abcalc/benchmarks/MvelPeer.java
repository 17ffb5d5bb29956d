package org.abcalc.benchmarks;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.regex.Pattern;
import org.mvel2.MVEL;
import org.mvel2.ParserContext;
import org.mvel2.integration.VariableResolverFactory;
import org.mvel2.integration.impl.MapVariableResolverFactory;
import org.mvel2.optimizers.OptimizerFactory;

/** MVEL. The row is its context object, which it reads faster than a map of variables. */
final class MvelPeer {
    /** The bytecode optimizer fails on a call that has a decimal literal among its arguments. */
    private static final Pattern DECIMAL_IN_CALL = Pattern.compile("\\w\\(([^()]|\\([^()]*\\))*(\\([^()]*)?\\dB");

    private MvelPeer() {}

    static Evaluator prepare(Job job, String text) throws Exception {
        Workload workload = job.workload();
        boolean assigns = text.contains(";");
        if (job.isOneShot()) {
            VariableResolverFactory functions = library();
            PeerFunctions.METHODS.forEach(method -> functions.createVariable(method.getName(), method));
            return row -> MVEL.eval(text, row.map, assigns ? scopeIn(functions) : functions);
        }
        boolean callsLibrary = workload == Workload.LIBRARY_FUNCTION;
        OptimizerFactory.setDefaultOptimizer(
                callsLibrary
                                || workload == Workload.MIXED
                                || DECIMAL_IN_CALL.matcher(text).find()
                        ? OptimizerFactory.SAFE_REFLECTIVE
                        : "ASM");
        Serializable compiled = compile(text);
        VariableResolverFactory shared = callsLibrary ? library() : new MapVariableResolverFactory(new HashMap<>());
        Evaluator evaluator = assigns
                ? row -> MVEL.executeExpression(compiled, row.map, new HashMap<String, Object>())
                : row -> MVEL.executeExpression(compiled, row.map, shared);
        // The optimizer is a global setting, which each branch reads when it first runs.
        for (Row row : Arrays.copyOf(Inputs.rows(workload), workload == Workload.FIB ? 1 : Inputs.ROWS)) {
            evaluator.evaluate(row);
        }
        return evaluator;
    }

    /** All of a service's formulas have one optimizer, so they need not run before the setting changes. */
    static FormulaCompiler serviceCompiler(boolean isReflective) {
        OptimizerFactory.setDefaultOptimizer(isReflective ? OptimizerFactory.SAFE_REFLECTIVE : "ASM");
        VariableResolverFactory shared = new MapVariableResolverFactory(new HashMap<>());
        return text -> {
            Serializable compiled = MVEL.compileExpression(text);
            return row -> MVEL.executeExpression(compiled, row.map, shared);
        };
    }

    static String text(Formula formula) {
        // A minus before a name goes through a double.
        return Dialects.withDecimals(formula, Engine.MVEL, "", "B").replaceAll("(^|>= )-([a-z]+)", "$1(0.0B - $2)");
    }

    private static Serializable compile(String text) {
        ParserContext context = new ParserContext();
        PeerFunctions.METHODS.forEach(method -> context.addImport(method.getName(), method));
        return MVEL.compileExpression(text, context);
    }

    private static VariableResolverFactory library() {
        VariableResolverFactory functions = new MapVariableResolverFactory(new HashMap<>());
        for (LibraryFunction function : LibraryFunction.all()) {
            String declaration =
                    "def %s(%s) { %s }".formatted(function.name(), function.parameters(), text(function.body()));
            MVEL.executeExpression(compile(declaration), functions);
        }
        return functions;
    }

    private static VariableResolverFactory scopeIn(VariableResolverFactory outer) {
        return new MapVariableResolverFactory(new HashMap<>(), outer);
    }
}
