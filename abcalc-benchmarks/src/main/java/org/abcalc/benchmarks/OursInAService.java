package org.abcalc.benchmarks;

import java.util.Locale;
import org.abcalc.Calculator;
import org.abcalc.Expression;

/** ABCalc with its default limits, and without the functions of {@link Ours}, which a new JVM would have to compile. */
final class OursInAService {
    private OursInAService() {}

    static FormulaCompiler compiler() {
        Calculator calculator = Calculator.builder().locale(Locale.US).build();
        return text -> {
            Expression expression = calculator.compile(text);
            return row -> expression.evaluate(row.map).asBigDecimal();
        };
    }
}
