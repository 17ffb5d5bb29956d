package org.abcalc.benchmarks;

import com.ezylang.evalex.Expression;
import com.ezylang.evalex.data.DataAccessorIfc;
import com.ezylang.evalex.data.EvaluationValue;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Lets EvalEx read a row on demand, which is faster than its own way of copying all variables into the expression. */
final class RowAccessor implements DataAccessorIfc {
    private Map<String, Object> row = Map.of();
    private @Nullable Expression owner;

    void read(Map<String, Object> next, Expression expression) {
        row = next;
        owner = expression;
    }

    @Override
    public @Nullable EvaluationValue getData(String name) {
        return owner == null ? null : owner.convertValue(row.get(name));
    }

    @Override
    public void setData(String name, EvaluationValue value) {
        throw new UnsupportedOperationException("The workloads assign nothing");
    }
}
