package org.abcalc.core.run.node;

import org.abcalc.Value;
import org.abcalc.core.run.Frame;
import org.abcalc.core.run.Packed;
import org.abcalc.core.value.Null;

/** What a loop gives if it ends now. It keeps a value that is an object only if the loop's value is used. */
final class LoopOutcome {
    private final boolean isUsed;
    private final Frame frame;
    private final int mark;
    private long packed = Packed.NULL;
    private Value boxed = Null.VALUE;

    LoopOutcome(boolean isUsed, Frame frame) {
        this.isUsed = isUsed;
        this.frame = frame;
        this.mark = frame.mark();
    }

    /** Takes what a round has just given, and tells whether the loop goes on. */
    boolean take(long result) {
        if (result == Packed.BOXED && isUsed) {
            frame.release(mark);
            boxed = frame.hold(frame.unpack(result));
        }
        if (result != Packed.BREAK && result != Packed.CONTINUE) {
            packed = result;
        }
        return result != Packed.BREAK && result != Packed.RETURN;
    }

    /** Returns the loop's value, or the signal of a {@code return} in it. */
    long end() {
        frame.release(mark);
        return packed == Packed.BOXED ? frame.pack(boxed) : packed;
    }
}
