package org.abcalc.benchmarks;

import java.util.Locale;
import org.abcalc.Calculator;
import org.abcalc.Expression;
import org.abcalc.Value;

/** ABCalc, with its default limits. */
final class Ours {
    static final Calculator CALCULATOR = Calculator.builder().locale(Locale.US).build();

    private Ours() {}

    static Formula byName(Workload workload, String text) {
        if (workload == Workload.ONE_SHOT) {
            return row -> CALCULATOR.compile(text).evaluate(row.map).asBigDecimal();
        }
        Expression expression = compile(workload, text);
        return isCondition(expression, workload)
                ? row -> expression.evaluate(row.map).asBoolean()
                : row -> expression.evaluate(row.map).asBigDecimal();
    }

    static Formula byPosition(Workload workload, String text) {
        Expression expression = compile(workload, text);
        return isCondition(expression, workload)
                ? row -> expression.apply(row.values).asBoolean()
                : row -> expression.apply(row.values).asBigDecimal();
    }

    private static Expression compile(Workload workload, String text) {
        return CALCULATOR.compile(text, workload.parameters().toArray(new String[0]));
    }

    private static boolean isCondition(Expression expression, Workload workload) {
        return expression.evaluate(workload.rows()[0].map).kind() == Value.Kind.BOOLEAN;
    }
}
