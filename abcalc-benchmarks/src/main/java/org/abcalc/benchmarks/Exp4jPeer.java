package org.abcalc.benchmarks;

import java.util.Objects;
import java.util.stream.Stream;
import net.objecthunter.exp4j.Expression;
import net.objecthunter.exp4j.ExpressionBuilder;

/** exp4j, which computes in doubles. */
final class Exp4jPeer {
    private Exp4jPeer() {}

    static String text(Formula formula) {
        return Objects.requireNonNull(formula.dialects().get(Engine.EXP4J));
    }

    static Evaluator prepare(Job job, String text) {
        String[] declared = job.workload().variables().toArray(new String[0]);
        Expression compiled = build(text, declared);
        String[] names = Stream.of(declared)
                .filter(compiled.getVariableNames()::contains)
                .toArray(String[]::new);
        return job.isOneShot()
                ? row -> evaluate(build(text, names), names, row)
                : row -> evaluate(compiled, names, row);
    }

    private static Expression build(String text, String[] names) {
        return new ExpressionBuilder(text).variables(names).build();
    }

    private static double evaluate(Expression expression, String[] names, Row row) {
        for (String name : names) {
            expression.setVariable(name, ((Number) Objects.requireNonNull(row.map.get(name))).doubleValue());
        }
        return expression.evaluate();
    }
}
