package org.abcalc.core.bind;

import java.util.List;
import java.util.function.Supplier;
import org.abcalc.FunctionInfo;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Source;
import org.abcalc.core.syntax.Expr;
import org.abcalc.core.syntax.Script;

/**
 * A text with all that it means.
 *
 * @param script its syntax
 * @param body its only statement, or the block of them all
 * @param height the most {@link StackLevels} that the body takes
 * @param blankIsZero whether it gives 0 in the place of null, as a spreadsheet's {@code IF(a, b, "")} does for an empty b
 * @param memory the variables that it shares with its functions
 * @param functions the functions that it declares, and then those of its session or model that it reaches
 * @param repeated the declarations of a name that is declared already
 * @param forbidden the refusals of the syntax that the calculator does not allow
 * @param called the functions of packs and libraries that it or those functions call
 * @param binder what made it, and knows which functions the text can call
 * @param isBroken whether it has syntax errors
 * @param treeBytes about how much memory it takes to compile it
 */
public record BoundText(
        Script script,
        Bound body,
        int height,
        boolean blankIsZero,
        MemoryLayout memory,
        List<BoundFunction> functions,
        List<Repeated> repeated,
        List<Failure> forbidden,
        List<FunctionInfo> called,
        Binder binder,
        boolean isBroken,
        long treeBytes) {
    /** Returns the text. */
    public Source source() {
        return script.source();
    }

    /** Returns its statements as a block that stands from one offset to another, also if there is only one. */
    public Bound.Block asBlock(int start, int end) {
        List<Expr> statements = script.statements();
        return new Bound.Block(
                statements.size() == 1 ? List.of(body) : body.parts(), new Expr.Block(statements, start, end));
    }

    /** Fails if it has syntax that the calculator does not allow. */
    public void refuseForbidden() {
        if (!forbidden.isEmpty()) {
            throw forbidden.get(0);
        }
    }

    /** Returns the functions that it declares. */
    public List<BoundFunction> ownFunctions() {
        return functions.subList(0, script.functions().size());
    }

    /** The second declaration of a name, and why it keeps the text from compiling. */
    public record Repeated(BoundFunction function, Supplier<Failure> refusal) {}
}
