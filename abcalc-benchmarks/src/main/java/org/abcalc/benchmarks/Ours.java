package org.abcalc.benchmarks;

import java.util.Locale;
import org.abcalc.Calculator;
import org.abcalc.Expression;
import org.abcalc.Value;
import org.abcalc.VariableSource;

/** ABCalc, with its default limits. This uses only the API of 0.2.0, which is the baseline. */
final class Ours {
    static final Calculator CALCULATOR = Calculator.builder()
            .locale(Locale.US)
            .function("vatRate", country -> HostFunctions.vatRate(country.asString()))
            .function(
                    "convert", (amount, currency) -> HostFunctions.convert(amount.asBigDecimal(), currency.asString()))
            .function("stock", sku -> HostFunctions.stock(sku.asString()))
            .libraryText(LibraryFunction.libraryText())
            .build();

    private Ours() {}

    static Evaluator byName(Job job, String text) {
        Calculator calculator = calculatorFor(job);
        Expression expression = compile(calculator, job, text);
        Value.Kind kind = resultKind(expression, job);
        if (job.workload() == Workload.DOUBLES) {
            return row -> expression.evaluate(row.map).asDouble();
        }
        if (job.workload() == Workload.VARIABLE_SOURCE) {
            return job.isOneShot()
                    ? row -> read(calculator.compile(text).evaluate((VariableSource) row.map::get), kind)
                    : row -> read(expression.evaluate((VariableSource) row.map::get), kind);
        }
        return job.isOneShot()
                ? row -> read(calculator.compile(text).evaluate(row.map), kind)
                : row -> read(expression.evaluate(row.map), kind);
    }

    static Evaluator byPosition(Job job, String text) {
        Expression expression = compile(CALCULATOR, job, text);
        Value.Kind kind = resultKind(expression, job);
        return row -> read(expression.apply(row.values), kind);
    }

    private static Calculator calculatorFor(Job job) {
        return job.workload() == Workload.NESTED_BEANS
                ? Calculator.builder()
                        .locale(Locale.US)
                        .beans(OrderBean.class, OrderBean.Customer.class, OrderBean.Address.class)
                        .build()
                : CALCULATOR;
    }

    private static Expression compile(Calculator calculator, Job job, String text) {
        return job.workload().group == Workload.Group.DECLARED
                ? calculator.compile(text, job.workload().variables().toArray(new String[0]))
                : calculator.compile(text);
    }

    private static Value.Kind resultKind(Expression expression, Job job) {
        return expression.evaluate(Inputs.rows(job.workload())[0].map).kind();
    }

    private static Object read(Value result, Value.Kind kind) {
        if (kind == Value.Kind.NUMBER) {
            return result.asBigDecimal();
        }
        return kind == Value.Kind.BOOLEAN ? (Object) result.asBoolean() : result.asString();
    }
}
