package org.abcalc.core.run.node;

import org.abcalc.core.bind.StackLevels;
import org.abcalc.core.run.Frame;
import org.abcalc.core.run.Node;
import org.abcalc.core.run.Packed;
import org.abcalc.core.run.ThrownJump;

/**
 * {@code break}, {@code continue} or {@code return}. As a statement it gives its signal. Inside an operand it has to
 * throw it, and a {@link Landing} catches it.
 *
 * @param signal the {@link Packed} signal
 * @param value what a {@code return} gives
 * @param isThrown whether it stands inside an operand
 * @param level the {@link StackLevels} above it
 */
public record Jump(long signal, Node value, boolean isThrown, int level) implements Node {
    private static final int STEPS_TO_THROW = 500;

    @Override
    public long run(Frame frame) {
        frame.returned = value.run(frame);
        if (isThrown) {
            frame.charge(STEPS_TO_THROW + STEPS_TO_UNWIND * level);
            throw new ThrownJump(signal, frame.unpack(frame.returned));
        }
        return signal;
    }

    /** Turns the thrown signals of a loop, or of a function, back into given ones. */
    public record Landing(Node inner, boolean isForReturn) implements Node {
        @Override
        public long run(Frame frame) {
            int mark = frame.mark();
            long reserved = frame.reserved();
            try {
                return inner.run(frame);
            } catch (ThrownJump jump) {
                if ((jump.signal == Packed.RETURN) != isForReturn) {
                    throw jump;
                }
                frame.release(mark, reserved);
                frame.returned = frame.pack(jump.value);
                return jump.signal;
            }
        }
    }

    /** The body of a function, a lambda or a text that has an early {@code return}. */
    public record Returning(Node body) implements Node {
        @Override
        public long run(Frame frame) {
            long result = body.run(frame);
            return result == Packed.RETURN ? frame.returned : result;
        }
    }
}
