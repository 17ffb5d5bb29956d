package org.abcalc.core.check;

import java.util.List;
import java.util.function.Predicate;
import org.abcalc.core.operator.UnaryOperator;
import org.abcalc.core.plan.Environment;
import org.abcalc.core.resolve.PackFunction;
import org.abcalc.core.syntax.Expr;
import org.abcalc.core.syntax.Script;

/** A spreadsheet's {@code IF(a, b, "")} and {@code +b} give 0 for an empty b, if they are the whole formula. */
public final class BlankResults {
    private BlankResults() {}

    /** Tells whether a text gives 0 in the place of null. */
    public static boolean becomeZero(Script script, Environment environment, Predicate<String> isDeclared) {
        List<Expr> statements = script.statements();
        if (!environment.settings().nullsAsBlanks() || statements.isEmpty()) {
            return false;
        }
        Expr last = Expr.ungrouped(statements.get(statements.size() - 1));
        return last instanceof Expr.Choice
                || (last instanceof Expr.Unary unary && unary.operator() == UnaryOperator.PLUS)
                || (last instanceof Expr.Invoke call
                        && !isDeclared.test(call.function().key())
                        && environment.function(call.function().key()) instanceof PackFunction function
                        && function.traits().blankResultIsZero());
    }
}
