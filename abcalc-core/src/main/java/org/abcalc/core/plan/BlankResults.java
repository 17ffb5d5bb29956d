package org.abcalc.core.plan;

import java.util.List;
import java.util.Set;
import org.abcalc.Settings;
import org.abcalc.core.syntax.Expr;
import org.abcalc.core.syntax.Script;
import org.abcalc.core.value.UnaryOperator;

/** A spreadsheet's {@code IF(a, b, "")} and {@code +b} give 0 for an empty b, if they are the whole formula. */
public final class BlankResults {
    private static final Set<String> CHOOSING = Set.of("iff", "ifs", "switch", "choose", "iferror");

    private BlankResults() {}

    /** Tells whether a text gives 0 in the place of null. */
    public static boolean becomeZero(Script script, Settings settings) {
        List<Expr> statements = script.statements();
        if (!settings.nullsAsBlanks() || statements.isEmpty()) {
            return false;
        }
        Expr last = Expr.ungrouped(statements.get(statements.size() - 1));
        return last instanceof Expr.Choice
                || (last instanceof Expr.Unary unary && unary.operator() == UnaryOperator.PLUS)
                || (last instanceof Expr.Invoke call
                        && CHOOSING.contains(call.function().key()));
    }
}
