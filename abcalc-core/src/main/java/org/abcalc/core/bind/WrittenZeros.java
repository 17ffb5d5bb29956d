package org.abcalc.core.bind;

import org.abcalc.core.number.Num;
import org.abcalc.core.operator.UnaryOperator;
import org.abcalc.core.syntax.Expr;
import org.abcalc.core.trait.ItemFlow;
import org.abcalc.core.trait.KindKeeping;
import org.abcalc.core.trait.Traits;

/** Finds the literal zeros that count as 0% if all else that decides the kind of a function's result is a percent. */
public final class WrittenZeros {
    private WrittenZeros() {}

    /** Returns how many a call has, as arguments or in lists that are written there. */
    public static int in(Bound.PackCall call) {
        Traits traits = call.function().traits();
        KindKeeping keeping = traits.kindKeeping();
        int deciding =
                keeping != null ? keeping.quantities() : traits.itemFlow() == ItemFlow.AGGREGATES ? KindKeeping.ALL : 0;
        int count = 0;
        for (int i = 0; i < Math.min(deciding, call.arguments().size()); i++) {
            count += count(call.arguments().get(i).value().syntax());
        }
        return count;
    }

    private static int count(Expr expr) {
        if (!(Expr.ungrouped(expr) instanceof Expr.ListOf list)) {
            return isZero(expr) ? 1 : 0;
        }
        int count = 0;
        for (Expr item : list.items()) {
            count += count(item);
        }
        return count;
    }

    /** Tells whether an expression is a literal 0, perhaps with a sign or in brackets. */
    public static boolean isZero(Expr expr) {
        Expr bare = Expr.ungrouped(expr);
        if (bare instanceof Expr.Unary signed) {
            return (signed.operator() == UnaryOperator.NEGATE || signed.operator() == UnaryOperator.PLUS)
                    && isZero(signed.operand());
        }
        return bare instanceof Expr.Literal literal && literal.value() instanceof Num number && number.signum() == 0;
    }
}
