package org.abcalc.benchmarks;

import java.lang.reflect.Method;
import java.util.Objects;
import org.springframework.expression.spel.standard.SpelExpression;
import org.springframework.expression.spel.standard.SpelExpressionParser;
import org.springframework.expression.spel.support.MapAccessor;
import org.springframework.expression.spel.support.StandardEvaluationContext;

/** SpEL, compiled to bytecode where its compiler can do that. It takes no {@code BigDecimal} arithmetic. */
final class SpelPeer {
    private SpelPeer() {}

    static String text(Formula formula) {
        String text = Dialects.javaLike(formula, Engine.SPEL, "");
        for (Method method : PeerFunctions.METHODS) {
            text = text.replace(method.getName() + "(", "#" + method.getName() + "(");
        }
        return text;
    }

    static FormulaCompiler compiler(Job job) {
        SpelExpressionParser parser = new SpelExpressionParser();
        StandardEvaluationContext context = new StandardEvaluationContext();
        context.addPropertyAccessor(new MapAccessor());
        PeerFunctions.METHODS.forEach(method -> context.registerFunction(method.getName(), method));
        if (job.isOneShot()) {
            return text -> row -> Objects.requireNonNull(parser.parseRaw(text).getValue(context, row.map));
        }
        return text -> {
            SpelExpression expression = parser.parseRaw(text);
            // A service's formulas all compute with decimals, so trying would only cost time.
            if (!job.isService()) {
                tryToCompile(expression, job, context);
            }
            return row -> Objects.requireNonNull(expression.getValue(context, row.map));
        };
    }

    private static void tryToCompile(SpelExpression expression, Job job, StandardEvaluationContext context) {
        // The compiler needs the types that each branch has given.
        for (Row row : Inputs.rows(job.workload())) {
            expression.getValue(context, row.map);
        }
        expression.compileExpression();
    }
}
