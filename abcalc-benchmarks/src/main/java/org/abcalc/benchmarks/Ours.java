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
            return row -> toJava(CALCULATOR.compile(text).evaluate(row.map));
        }
        Expression expression = compile(workload, text);
        return row -> toJava(expression.evaluate(row.map));
    }

    static Formula byPosition(Workload workload, String text) {
        Expression expression = compile(workload, text);
        return row -> toJava(expression.apply(row.values));
    }

    private static Expression compile(Workload workload, String text) {
        return CALCULATOR.compile(text, workload.parameters().toArray(new String[0]));
    }

    private static Object toJava(Value value) {
        return value.kind() == Value.Kind.BOOLEAN ? (Object) value.asBoolean() : value.asBigDecimal();
    }
}
