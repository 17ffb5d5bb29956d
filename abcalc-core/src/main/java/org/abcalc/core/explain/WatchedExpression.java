package org.abcalc.core.explain;

import java.util.ArrayList;
import java.util.List;
import org.abcalc.CalculatorException;
import org.abcalc.Value;
import org.abcalc.core.bind.Local;
import org.abcalc.core.error.Source;
import org.abcalc.core.run.Trace;
import org.abcalc.core.syntax.Expr;
import org.abcalc.core.value.Sizes;
import org.jspecify.annotations.Nullable;

/** A sub-expression under watch, with what became of it the last time. */
final class WatchedExpression implements Trace.Probe {
    final Source source;
    final Expr expr;
    final List<WatchedExpression> parts = new ArrayList<>(0);
    boolean lacksParts;

    /** For a call of a {@code fn}, the function's body. */
    @Nullable
    WatchedExpression body;

    /** For a call of {@code Any} or {@code All}, what finds the item that decided. */
    @Nullable
    DecidingItem search;

    /** For a local name, or a field of one, that name. */
    @Nullable
    Local localRead;

    long evaluations;

    /** When its last evaluation began and ended, on the budget's clock. */
    long enteredAt;

    long leftAt;

    @Nullable
    Value value;

    @Nullable
    CalculatorException failure;

    /** Whether it gave a value that was not kept. */
    boolean wasTooLarge;

    private final ExplanationBudget budget;
    private long bytes;

    WatchedExpression(Source source, Expr expr, ExplanationBudget budget) {
        this.source = source;
        this.expr = expr;
        this.budget = budget;
    }

    @Override
    public void entered() {
        if (search != null) {
            search.begin(leftAt == Long.MAX_VALUE);
        }
        evaluations++;
        enteredAt = budget.tick();
        leftAt = Long.MAX_VALUE;
        forget();
    }

    @Override
    public void produced(Value result) {
        wasTooLarge = !keeps(Sizes.of(result));
        value = wasTooLarge ? null : result;
    }

    @Override
    public void failed(CalculatorException e) {
        failure = keeps(ExplanationBudget.bytesOf(e)) ? e : ExplanationBudget.shortened(e);
    }

    // A recursion ends several evaluations in a row, so each end replaces the one before.
    private boolean keeps(long size) {
        forget();
        leftAt = budget.tick();
        boolean fits = budget.take(size);
        bytes = fits ? size : 0;
        return fits;
    }

    private void forget() {
        budget.release(bytes);
        bytes = 0;
        value = null;
        failure = null;
        wasTooLarge = false;
    }
}
