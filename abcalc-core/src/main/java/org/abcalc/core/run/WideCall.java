package org.abcalc.core.run;

import org.abcalc.CalculatorException;
import org.abcalc.core.error.Failure;

/** Reserves room for the arguments of a call that has many, since each alone may be too small to be counted. */
public record WideCall(JavaCall call, long bytes) implements Node {
    private static final int FEW_ARGUMENTS = 8;
    private static final int BYTES_PER_READ_ARGUMENT = 32;

    /** Returns the call itself, unless it has many arguments. */
    public static Node around(JavaCall call) {
        if (call.count() <= FEW_ARGUMENTS) {
            return call;
        }
        long bytes = 0;
        for (Argument argument : call.arguments()) {
            Node node = argument.node();
            boolean isRead = node instanceof Constant || VariableNodes.readsName(node);
            bytes += isRead ? BYTES_PER_READ_ARGUMENT : MemoryCount.NEGLIGIBLE;
        }
        return new WideCall(call, bytes);
    }

    @Override
    public long run(Frame frame) {
        long reserved = frame.reserved();
        try {
            frame.reserve(bytes);
            return call.run(frame);
        } catch (CalculatorException e) {
            throw Failure.from(e).at(call.place());
        } finally {
            frame.release(frame.mark(), reserved);
        }
    }
}
