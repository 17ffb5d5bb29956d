package org.abcalc.benchmarks;

import com.ezylang.evalex.config.ExpressionConfiguration;
import com.googlecode.aviator.AviatorEvaluator;
import com.googlecode.aviator.AviatorEvaluatorInstance;
import com.googlecode.aviator.EvalMode;
import com.googlecode.aviator.Options;
import com.googlecode.aviator.runtime.function.AbstractFunction;
import com.googlecode.aviator.runtime.type.AviatorDecimal;
import com.googlecode.aviator.runtime.type.AviatorObject;
import java.io.Serializable;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BinaryOperator;
import net.objecthunter.exp4j.ExpressionBuilder;
import org.apache.commons.jexl3.JexlArithmetic;
import org.apache.commons.jexl3.JexlBuilder;
import org.apache.commons.jexl3.JexlEngine;
import org.apache.commons.jexl3.JexlFeatures;
import org.apache.commons.jexl3.JexlScript;
import org.apache.commons.jexl3.MapContext;
import org.apache.commons.jexl3.introspection.JexlPermissions;
import org.mvel2.MVEL;
import org.mvel2.ParserContext;
import org.mvel2.optimizers.OptimizerFactory;
import org.springframework.expression.spel.standard.SpelExpressionParser;
import org.springframework.expression.spel.support.MapAccessor;
import org.springframework.expression.spel.support.SimpleEvaluationContext;

/** The other engines, each at the fastest settings under which it stays exact, if it can. */
final class Peers {
    private Peers() {}

    static Formula mvel(Workload workload, String ours) {
        String text = switch (workload) {
            case LOAN -> "p * r / (1.0B - exactPow(1.0B + r, -360))";
            case LOOP -> "long t = 0; long i = 1; while (i <= n) { t += i * i; i += 1; } t";
            case FIB -> "def fib(k) { k < 2 ? k : fib(k - 1) + fib(k - 2) }; fib(depth)";
            // A minus before a name goes through a double.
            default -> Dialects.withSuffix(Dialects.javaLike(ours).replaceAll("(^|>= )-([a-z]+)", "$1(0 - $2)"), "B");
        };
        // The bytecode optimizer fails on a call that has a decimal literal as an argument.
        OptimizerFactory.setDefaultOptimizer(
                workload == Workload.MIXED ? OptimizerFactory.SAFE_REFLECTIVE : OptimizerFactory.DYNAMIC);
        if (workload == Workload.ONE_SHOT) {
            return row -> MVEL.eval(text, row.map);
        }
        ParserContext context = new ParserContext();
        for (Method method : PeerFunctions.class.getMethods()) {
            if (method.getName().startsWith("exact")) {
                context.addImport(method.getName(), method);
            }
        }
        Serializable compiled = MVEL.compileExpression(text, context);
        boolean declares = workload == Workload.LOOP || workload == Workload.FIB;
        return row -> MVEL.executeExpression(compiled, declares ? new HashMap<>(row.map) : row.map);
    }

    static Formula aviator(Workload workload, String ours) {
        boolean oneShot = workload == Workload.ONE_SHOT;
        AviatorEvaluatorInstance engine = AviatorEvaluator.newInstance(oneShot ? EvalMode.INTERPRETER : EvalMode.ASM);
        engine.setOption(Options.ALWAYS_PARSE_FLOATING_POINT_NUMBER_INTO_DECIMAL, true);
        engine.setOption(Options.ALWAYS_PARSE_INTEGRAL_NUMBER_INTO_DECIMAL, workload == Workload.MIXED);
        engine.addFunction(new AviatorFunction("exactRound", PeerFunctions::exactRound));
        engine.addFunction(new AviatorFunction("exactMin", PeerFunctions::exactMin));
        engine.addFunction(new AviatorFunction("exactMax", PeerFunctions::exactMax));
        String text = switch (workload) {
            case LOAN -> "p * r / (1 - (1 + r) ** -360)";
            case SCIENCE -> "math.sqrt(x*x + y*y) + math.sin(x) * math.pow(2.718281828459045, -y)";
            case LOOP -> "let t = 0; let i = 1; while i <= n { t = t + i * i; i = i + 1; } return t;";
            case FIB -> "fn fib(k) { k < 2 ? k : fib(k - 1) + fib(k - 2) } fib(depth)";
            default -> Dialects.javaLike(ours).replace("exactAbs", "math.abs");
        };
        if (oneShot) {
            return row -> engine.compile(text, false).execute(row.map);
        }
        com.googlecode.aviator.Expression compiled = engine.compile(text, false);
        return row -> compiled.execute(row.map);
    }

    static Formula jexl(Workload workload, String ours) {
        Map<String, Object> namespaces = new HashMap<>();
        namespaces.put(null, PeerFunctions.class);
        JexlEngine engine = new JexlBuilder()
                .arithmetic(new JexlArithmetic(true, MathContext.DECIMAL128, Integer.MIN_VALUE))
                .features(JexlFeatures.createAll())
                .permissions(JexlPermissions.UNRESTRICTED)
                .namespaces(namespaces)
                .debug(false)
                .cache(workload == Workload.ONE_SHOT ? 0 : 128)
                .create();
        String text = switch (workload) {
            case LOAN -> "p * r / (1b - exactPow(1b + r, -360))";
            case LOOP -> "var t = 0; var i = 1; while (i <= n) { t += i * i; i += 1; } t";
            case FIB -> "function fib(k) { k < 2 ? k : fib(k - 1) + fib(k - 2) } fib(depth)";
            default -> Dialects.withSuffix(Dialects.javaLike(ours), "b");
        };
        if (workload == Workload.ONE_SHOT) {
            return row -> engine.createExpression(text).evaluate(new MapContext(row.map));
        }
        JexlScript compiled = engine.createScript(text);
        return row -> compiled.execute(new MapContext(row.map));
    }

    static Formula evalEx(Workload workload, String ours) {
        // ROUND takes its mode from the MathContext.
        MathContext digits =
                workload == Workload.MIXED ? new MathContext(34, RoundingMode.HALF_UP) : MathContext.DECIMAL128;
        ExpressionConfiguration settings = ExpressionConfiguration.builder()
                .mathContext(digits)
                .stripTrailingZeros(false)
                .dataAccessorSupplier(RowAccessor::new)
                .build();
        String text = workload == Workload.SCIENCE
                ? "SQRT(x*x + y*y) + SINR(x) * E ^ (-y)"
                : ours.replace(';', ',').replace("^ -360", "^ (-360)");
        if (workload == Workload.ONE_SHOT) {
            return row -> evaluate(new com.ezylang.evalex.Expression(text, settings), row);
        }
        com.ezylang.evalex.Expression compiled = new com.ezylang.evalex.Expression(text, settings);
        return row -> evaluate(compiled, row);
    }

    private static Object evaluate(com.ezylang.evalex.Expression expression, Row row) throws Exception {
        ((RowAccessor) expression.getDataAccessor()).read(row.map, expression);
        return expression.evaluate().getValue();
    }

    static Formula spel(Workload workload, String ours) {
        SpelExpressionParser parser = new SpelExpressionParser();
        SimpleEvaluationContext context =
                SimpleEvaluationContext.forPropertyAccessors(new MapAccessor()).build();
        String text = workload == Workload.LOAN ? "p * r / (1 - (1 + r) / (1 + r) ^ 361)" : ours;
        if (workload == Workload.ONE_SHOT) {
            return row -> value(parser.parseExpression(text), context, row);
        }
        org.springframework.expression.Expression compiled = parser.parseExpression(text);
        return row -> value(compiled, context, row);
    }

    private static Object value(
            org.springframework.expression.Expression expression, SimpleEvaluationContext context, Row row) {
        return Objects.requireNonNull(expression.getValue(context, row.map));
    }

    static Formula exp4j(Workload workload, String ours) {
        List<String> names = workload.parameters();
        String text = ours.toLowerCase(Locale.ROOT);
        if (workload == Workload.ONE_SHOT) {
            return row -> inDoubles(buildExp4j(text, names), names, row);
        }
        net.objecthunter.exp4j.Expression compiled = buildExp4j(text, names);
        return row -> inDoubles(compiled, names, row);
    }

    private static net.objecthunter.exp4j.Expression buildExp4j(String text, List<String> names) {
        return new ExpressionBuilder(text)
                .variables(names.toArray(new String[0]))
                .build();
    }

    private static double inDoubles(net.objecthunter.exp4j.Expression expression, List<String> names, Row row) {
        for (int i = 0; i < names.size(); i++) {
            expression.setVariable(names.get(i), ((BigDecimal) row.values[i]).doubleValue());
        }
        return expression.evaluate();
    }

    private static final class AviatorFunction extends AbstractFunction {
        private static final long serialVersionUID = 1L;

        private final String name;
        private final transient BinaryOperator<BigDecimal> body;

        AviatorFunction(String name, BinaryOperator<BigDecimal> body) {
            this.name = name;
            this.body = body;
        }

        @Override
        public String getName() {
            return name;
        }

        @Override
        public AviatorObject call(Map<String, Object> env, AviatorObject a, AviatorObject b) {
            return AviatorDecimal.valueOf(body.apply((BigDecimal) a.getValue(env), (BigDecimal) b.getValue(env)));
        }
    }
}
