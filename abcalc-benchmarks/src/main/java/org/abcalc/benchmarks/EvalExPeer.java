package org.abcalc.benchmarks;

import com.ezylang.evalex.Expression;
import com.ezylang.evalex.config.ExpressionConfiguration;
import com.ezylang.evalex.data.EvaluationValue;
import com.ezylang.evalex.functions.AbstractFunction;
import com.ezylang.evalex.functions.FunctionParameter;
import com.ezylang.evalex.parser.Token;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.function.Function;

/** EvalEx at 34 digits, reading the row on demand. */
final class EvalExPeer {
    private EvalExPeer() {}

    static String text(Formula formula) {
        return formula.dialects().getOrDefault(Engine.EVALEX, Dialects.withSymbols(formula.text()));
    }

    static FormulaCompiler compiler(Job job) {
        // ROUND takes its mode from the MathContext.
        ExpressionConfiguration rounding = settings(new MathContext(34, RoundingMode.HALF_UP));
        ExpressionConfiguration usual = settings(MathContext.DECIMAL128);
        return text -> {
            ExpressionConfiguration settings = text.contains("Round") ? rounding : usual;
            if (job.isOneShot()) {
                return row -> evaluate(new Expression(text, settings), row);
            }
            Expression compiled = new Expression(text, settings);
            return row -> evaluate(compiled, row);
        };
    }

    private static ExpressionConfiguration settings(MathContext digits) {
        ExpressionConfiguration settings = ExpressionConfiguration.builder()
                .mathContext(digits)
                .stripTrailingZeros(false)
                .zoneId(ZoneOffset.UTC)
                .dataAccessorSupplier(RowAccessor::new)
                .build();
        Map.of(
                        "vatRate", new HostFunction(values -> HostFunctions.vatRate(values[0].getStringValue())),
                        "stock", new HostFunction(values -> HostFunctions.stock(values[0].getStringValue())),
                        "convert",
                                new HostFunction(values ->
                                        HostFunctions.convert(values[0].getNumberValue(), values[1].getStringValue())))
                .forEach(settings.getFunctionDictionary()::addFunction);
        return settings;
    }

    private static Object evaluate(Expression expression, Row row) throws Exception {
        ((RowAccessor) expression.getDataAccessor()).read(row.map, expression);
        return expression.evaluate().getValue();
    }

    @FunctionParameter(name = "values", isVarArg = true)
    private static final class HostFunction extends AbstractFunction {
        private final Function<EvaluationValue[], Object> body;

        HostFunction(Function<EvaluationValue[], Object> body) {
            this.body = body;
        }

        @Override
        public EvaluationValue evaluate(Expression expression, Token token, EvaluationValue... values) {
            return expression.convertValue(body.apply(values));
        }
    }
}
