package org.abcalc.core.plan;

import java.util.List;
import org.abcalc.core.bind.Bound;
import org.abcalc.core.run.cell.CellRead;
import org.jspecify.annotations.Nullable;

/**
 * Finds the cells that a formula reads before it does anything that could fail or be noticed, such as {@code rate} and
 * {@code balance} in {@code Round(rate * balance; 2) - fee}. Those can be settled beforehand, without recursion.
 */
final class LeadingReads {
    private final List<CellRead> reads;
    private int count;

    private LeadingReads(List<CellRead> reads) {
        this.reads = reads;
    }

    /** Returns the first of a formula's reads, which are in the order of its text. */
    static List<CellRead> of(Bound body, List<CellRead> reads) {
        LeadingReads leading = new LeadingReads(reads);
        leading.onlyReads(body);
        return List.copyOf(reads.subList(0, leading.count));
    }

    /** Counts the reads that a node begins with, and tells whether it does nothing else. */
    private boolean onlyReads(Bound bound) {
        if (bound instanceof Bound.VariableName name) {
            boolean isCell = count < reads.size() && reads.get(count).variable().equals(name.variable());
            count += isCell ? 1 : 0;
            return isCell;
        }
        if (bound instanceof Bound.Group group) {
            return onlyReads(group.inner());
        }
        if (bound instanceof Bound.Chain chain) {
            if (onlyReads(chain.operands().get(0))) {
                onlyReads(chain.operands().get(1));
            }
        } else {
            Bound first = firstToRun(bound);
            if (first != null) {
                onlyReads(first);
            }
        }
        return bound instanceof Bound.Constant;
    }

    private static @Nullable Bound firstToRun(Bound bound) {
        if (bound instanceof Bound.Logic logic) {
            return logic.operands().get(0);
        } else if (bound instanceof Bound.FirstPresent chain) {
            return chain.operands().get(0);
        } else if (bound instanceof Bound.Ampersands chain) {
            return chain.operands().get(0);
        } else if (bound instanceof Bound.Unary unary) {
            return unary.operand();
        } else if (bound instanceof Bound.Index index) {
            return index.target();
        } else if (bound instanceof Bound.Choice choice) {
            return choice.branches().get(0).condition();
        } else if (bound instanceof Bound.Block block && !block.statements().isEmpty()) {
            return block.statements().get(0);
        } else if (bound instanceof Bound.FnCall call && !call.values().isEmpty()) {
            return call.values().get(0);
        } else if (bound instanceof Bound.PackCall call && !call.arguments().isEmpty()) {
            return call.function().parameterAt(0).isLazy()
                    ? null
                    : call.arguments().get(0).value();
        }
        return null;
    }
}
