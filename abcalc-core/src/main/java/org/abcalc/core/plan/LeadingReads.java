package org.abcalc.core.plan;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.abcalc.core.operator.Operator;
import org.abcalc.core.resolve.PackFunction;
import org.abcalc.core.run.CellRead;
import org.abcalc.core.syntax.Expr;
import org.abcalc.core.syntax.Script;

/**
 * Finds the cells that a formula reads before it does anything that could fail or be noticed, such as {@code rate} and
 * {@code balance} in {@code Round(rate * balance; 2) - fee}. Those can be settled beforehand, without recursion.
 */
final class LeadingReads {
    private static final Set<Operator> READ_BOTH_SIDES = EnumSet.of(
            Operator.ADD,
            Operator.SUBTRACT,
            Operator.MULTIPLY,
            Operator.DIVIDE,
            Operator.LESS,
            Operator.LESS_OR_EQUAL,
            Operator.GREATER,
            Operator.GREATER_OR_EQUAL);

    private final List<CellRead> reads;
    private final Compilation compilation;
    private final Script script;
    private int count;

    private LeadingReads(List<CellRead> reads, Compilation compilation, Script script) {
        this.reads = reads;
        this.compilation = compilation;
        this.script = script;
    }

    /** Returns the first of a formula's reads, which are in the order of its text. */
    static List<CellRead> of(Expr first, List<CellRead> reads, Compilation compilation, Script script) {
        LeadingReads leading = new LeadingReads(reads, compilation, script);
        leading.onlyReads(first);
        return List.copyOf(reads.subList(0, leading.count));
    }

    /** Counts the reads that an expression begins with, and tells whether it does nothing else. */
    private boolean onlyReads(Expr expr) {
        if (expr instanceof Expr.Name name) {
            boolean isCell = count < reads.size()
                    && reads.get(count).place().equals(script.source().span(name));
            count += isCell ? 1 : 0;
            return isCell;
        }
        if (expr instanceof Expr.Group group) {
            return onlyReads(group.inner());
        }
        if (expr instanceof Expr.Chain chain) {
            Expr.Link link = chain.links().get(0);
            if (onlyReads(chain.first()) && READ_BOTH_SIDES.contains(link.operator())) {
                onlyReads(link.operand());
            }
        } else if (expr instanceof Expr.Unary unary) {
            onlyReads(unary.operand());
        } else if (expr instanceof Expr.Index index) {
            onlyReads(index.target());
        } else if (expr instanceof Expr.Choice choice) {
            onlyReads(choice.branches().get(0).condition());
        } else if (expr instanceof Expr.Invoke call && beginsWithFirstArgument(call)) {
            onlyReads(call.arguments().get(0));
        }
        return expr instanceof Expr.Literal;
    }

    private boolean beginsWithFirstArgument(Expr.Invoke call) {
        String key = call.function().key();
        if (call.arguments().isEmpty()) {
            return false;
        }
        // A fn evaluates all its arguments, so it does not matter whether one hides the pack's function.
        return !(compilation.environment().function(key) instanceof PackFunction function)
                || (!function.parameters().isEmpty() && !function.parameterAt(0).isLazy());
    }
}
