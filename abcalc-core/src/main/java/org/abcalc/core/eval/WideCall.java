package org.abcalc.core.eval;

import org.abcalc.CalculatorException;
import org.abcalc.core.error.Span;

/** Reserves room for the arguments of a call that has many, since each alone may be too small to be counted. */
final class WideCall extends PlacedNode {
    static final int FEW_ARGUMENTS = 8;
    private static final int BYTES_PER_READ_ARGUMENT = 32;

    private final Node call;
    private final long bytes;

    WideCall(Node call, PackCall.Argument[] arguments, Span place) {
        super(place);
        this.call = call;
        long sum = 0;
        for (PackCall.Argument argument : arguments) {
            boolean isRead = argument.node instanceof Constant || argument.node instanceof VariableNodes.Cell;
            sum += isRead ? BYTES_PER_READ_ARGUMENT : Memory.NEGLIGIBLE;
        }
        this.bytes = sum;
    }

    @Override
    long run(Frame frame) {
        long reserved = frame.reserved();
        try {
            frame.reserve(bytes);
            return call.run(frame);
        } catch (CalculatorException e) {
            throw here(e);
        } finally {
            frame.release(frame.mark(), reserved);
        }
    }
}
