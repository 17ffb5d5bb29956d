package org.abcalc.core.run;

import java.util.Objects;
import org.abcalc.core.error.Span;
import org.abcalc.core.resolve.Variable;

/**
 * Reads a cell of a model: the value of another formula, which runs now if it has not yet, or that of an input.
 *
 * @param cell the cell's index
 * @param levels the levels of nodes between the start of the running function and this one
 * @param variable the name
 * @param host what finds it if it is an input
 * @param place where the name stands
 */
public record CellRead(int cell, int levels, Variable variable, HostVariables host, Span place) implements Node {
    @Override
    public long run(Frame frame) {
        // A map stands behind the evaluator only if some input was not found in it at once.
        Object cells = frame.variables instanceof CellEvaluator ? frame.variables : HostVariables.inputs(frame);
        return ((CellEvaluator) Objects.requireNonNull(cells)).read(this);
    }

    /** A variable that a formula assigns. Until then it has the cell's value, and the cell never changes. */
    public record Shadowed(VariableNodes.Slot slot, CellRead cell) implements Node {
        @Override
        public long run(Frame frame) {
            long packed = slot.run(frame);
            return packed == Packed.UNSET ? cell.run(frame) : packed;
        }
    }
}
