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

    static Evaluator prepare(Job job, Formula formula) {
        SpelExpressionParser parser = new SpelExpressionParser();
        StandardEvaluationContext context = new StandardEvaluationContext();
        context.addPropertyAccessor(new MapAccessor());
        String written = Dialects.javaLike(formula, Engine.SPEL, "");
        for (Method method : PeerFunctions.methods()) {
            context.registerFunction(method.getName(), method);
            written = written.replace(method.getName() + "(", "#" + method.getName() + "(");
        }
        String text = written;
        if (job.isOneShot()) {
            return row -> Objects.requireNonNull(parser.parseRaw(text).getValue(context, row.map));
        }
        SpelExpression expression = parser.parseRaw(text);
        // The compiler needs the types that each branch has given.
        for (Row row : Inputs.rows(job.workload())) {
            expression.getValue(context, row.map);
        }
        expression.compileExpression();
        return row -> Objects.requireNonNull(expression.getValue(context, row.map));
    }
}
