package org.abcalc.benchmarks;

import com.googlecode.aviator.AviatorEvaluator;
import com.googlecode.aviator.AviatorEvaluatorInstance;
import com.googlecode.aviator.EvalMode;
import com.googlecode.aviator.Expression;
import com.googlecode.aviator.Options;
import com.googlecode.aviator.runtime.function.AbstractFunction;
import com.googlecode.aviator.runtime.function.FunctionUtils;
import com.googlecode.aviator.runtime.type.AviatorObject;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;

/** Aviator in its decimal mode: compiled to bytecode, or interpreted. */
final class AviatorPeer {
    private AviatorPeer() {}

    static FormulaCompiler compiler(Job job, boolean interprets) {
        AviatorEvaluatorInstance engine =
                AviatorEvaluator.newInstance(interprets ? EvalMode.INTERPRETER : EvalMode.ASM);
        engine.setOption(Options.ALWAYS_PARSE_FLOATING_POINT_NUMBER_INTO_DECIMAL, true);
        engine.setOption(
                Options.ALWAYS_PARSE_INTEGRAL_NUMBER_INTO_DECIMAL, job.workload() == Workload.MIXED || job.isService());
        addFunctions(engine);
        if (job.workload() == Workload.LIBRARY_FUNCTION) {
            for (LibraryFunction function : LibraryFunction.all()) {
                engine.defineFunction(
                        function.name(),
                        "lambda(%s) -> %s end".formatted(function.parameters(), text(function.body())));
            }
        }
        if (job.isOneShot()) {
            return text -> row -> engine.compile(text, false).execute(row.map);
        }
        return text -> {
            Expression compiled = engine.compile(text, false);
            return row -> compiled.execute(row.map);
        };
    }

    static String text(Formula formula) {
        return Dialects.javaLike(formula, Engine.AVIATOR, "let ")
                .replace("exactAbs", "math.abs")
                .replace("null", "nil");
    }

    /** Adds them as objects, which Aviator calls without reflection. */
    private static void addFunctions(AviatorEvaluatorInstance engine) {
        List.of(
                        new Binary(
                                "exactRound",
                                (x, places) -> PeerFunctions.exactRound((Number) x, ((Number) places).intValue())),
                        new Binary("exactMin", (a, b) -> PeerFunctions.exactMin((Number) a, (Number) b)),
                        new Binary("exactMax", (a, b) -> PeerFunctions.exactMax((Number) a, (Number) b)),
                        new Binary("daysBetween", (a, b) -> PeerFunctions.daysBetween((LocalDate) a, (LocalDate) b)),
                        new Binary("plusDays", (date, days) -> ((LocalDate) date).plusDays((Long) days)),
                        new Binary(
                                "convert",
                                (amount, currency) -> HostFunctions.convert((BigDecimal) amount, (String) currency)),
                        new Unary("lower", text -> ((String) text).toLowerCase(Locale.ROOT)),
                        new Unary("vatRate", country -> HostFunctions.vatRate((String) country)),
                        new Unary("stock", sku -> HostFunctions.stock((String) sku)))
                .forEach(engine::addFunction);
    }

    private static final class Unary extends AbstractFunction {
        private static final long serialVersionUID = 1L;

        private final String name;
        private final transient UnaryOperator<Object> body;

        Unary(String name, UnaryOperator<Object> body) {
            this.name = name;
            this.body = body;
        }

        @Override
        public String getName() {
            return name;
        }

        @Override
        public AviatorObject call(Map<String, Object> env, AviatorObject a) {
            return FunctionUtils.wrapReturn(body.apply(a.getValue(env)));
        }
    }

    private static final class Binary extends AbstractFunction {
        private static final long serialVersionUID = 1L;

        private final String name;
        private final transient BinaryOperator<Object> body;

        Binary(String name, BinaryOperator<Object> body) {
            this.name = name;
            this.body = body;
        }

        @Override
        public String getName() {
            return name;
        }

        @Override
        public AviatorObject call(Map<String, Object> env, AviatorObject a, AviatorObject b) {
            return FunctionUtils.wrapReturn(body.apply(a.getValue(env), b.getValue(env)));
        }
    }
}
