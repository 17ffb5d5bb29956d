package org.abcalc.core.run.call;

import org.abcalc.CalculatorException;
import org.abcalc.core.error.Failure;
import org.abcalc.core.run.Frame;
import org.abcalc.core.run.Node;

/** A call with many arguments. It reserves bytes for them, since each alone may be too small to be counted. */
public record WideCall(JavaCall call, long bytes) implements Node {
    /** A call with more arguments than this is wide. */
    public static final int FEW_ARGUMENTS = 8;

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
