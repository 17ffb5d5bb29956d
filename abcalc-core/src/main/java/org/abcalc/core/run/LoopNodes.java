package org.abcalc.core.run;

import org.abcalc.CalculatorException;
import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Span;
import org.abcalc.core.value.Indexing;
import org.abcalc.core.value.ListValue;
import org.abcalc.core.value.Null;
import org.jspecify.annotations.Nullable;

/**
 * The loops. One gives the value of the last round that ran to its end, or null. It keeps a boxed one only if it {@code
 * yields}, which means that something uses it.
 */
public final class LoopNodes {
    private LoopNodes() {}

    /** {@code while}, whose rounds test the condition themselves. The place is the condition's. */
    public record While(HotSpot round, boolean yields, Span place) implements Node {
        @Override
        public long run(Frame frame) {
            try {
                return repeat(round, null, 0, yields, frame);
            } catch (CalculatorException e) {
                throw Failure.from(e).at(place);
            }
        }
    }

    /** One round of a {@code while}: its condition on the left, and its body on the right. */
    public record Round(Node left, Span place, Node right, int steps) implements Node.Lazy {
        @Override
        public long run(Frame frame) {
            long a = left.run(frame);
            return goesOn(a, frame) ? right.run(frame) : stop(a);
        }

        @Override
        public boolean tests() {
            return true;
        }

        @Override
        public boolean goesOn(long a, Frame frame) {
            boolean holds = frame.isTrue(a, place);
            frame.tick(holds ? steps : 0);
            return holds;
        }

        @Override
        public long stop(long a) {
            return Packed.BREAK;
        }
    }

    /** {@code for}, with the slot of its variable. The place is the list's. */
    public record For(int slot, Node list, HotSpot round, boolean yields, Span place) implements Node {
        @Override
        public long run(Frame frame) {
            long packed = list.run(frame);
            if (packed == Packed.NULL) {
                return packed;
            }
            int mark = frame.mark();
            try {
                ListValue items = Indexing.items(frame.unpack(packed), frame);
                frame.hold(items);
                return repeat(round, items, slot, yields, frame);
            } catch (CalculatorException e) {
                throw Failure.from(e).at(place);
            } finally {
                frame.release(mark);
                frame.slots[frame.base + slot] = Packed.UNSET;
            }
        }
    }

    /** Runs a round for each item or, without a list, until one breaks. */
    private static long repeat(HotSpot round, @Nullable ListValue items, int slot, boolean yields, Frame frame) {
        int mark = frame.mark();
        long result = Packed.NULL;
        Value boxedResult = Null.VALUE;
        for (int next = 0; items == null || next < items.size(); next++) {
            if (items != null) {
                frame.store(frame.base + slot, frame.pack(items.get(next)));
            }
            long packed = round.run(frame);
            if (!Packed.isSignal(packed)) {
                result = packed;
                if (packed == Packed.BOXED && yields) {
                    frame.release(mark);
                    boxedResult = frame.hold(frame.unpack(packed));
                }
            } else if (packed != Packed.CONTINUE) {
                result = packed == Packed.RETURN ? packed : result;
                break;
            }
        }
        frame.release(mark);
        return result == Packed.BOXED ? frame.pack(boxedResult) : result;
    }
}
