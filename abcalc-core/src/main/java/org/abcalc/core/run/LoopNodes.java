package org.abcalc.core.run;

import org.abcalc.CalculatorException;
import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Span;
import org.abcalc.core.operator.Indexing;
import org.abcalc.core.resolve.Uses;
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
                int mark = frame.mark();
                long outcome = Packed.NULL;
                Value boxed = Null.VALUE;
                for (long packed = round.run(frame); packed != Packed.BREAK; packed = round.run(frame)) {
                    if (packed == Packed.RETURN) {
                        outcome = packed;
                        break;
                    }
                    outcome = packed == Packed.CONTINUE ? outcome : packed;
                    if (packed == Packed.BOXED && yields) {
                        frame.release(mark);
                        boxed = frame.hold(frame.unpack(packed));
                    }
                }
                frame.release(mark);
                return outcome == Packed.BOXED ? frame.pack(boxed) : outcome;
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

    /** {@code for}, with the slot and the uses of its variable. The place is the list's. */
    public record For(int slot, Uses uses, Node operand, HotSpot body, boolean yields, Span place)
            implements Node.Loop {
        @Override
        public @Nullable ItemCursor begin(long a, Frame frame) {
            if (a == Packed.NULL) {
                return null;
            }
            try {
                return new ItemCursor(Indexing.items(frame.unpack(a), frame), slot, uses, frame);
            } catch (CalculatorException e) {
                throw failed(e, frame);
            }
        }

        @Override
        public long otherwise(long a, Frame frame) {
            return a;
        }

        @Override
        public boolean take(long result, Object item, ItemCursor cursor, Frame frame) {
            if (result == Packed.BOXED && yields) {
                frame.release(cursor.markOfRounds);
                cursor.latest = frame.hold(frame.unpack(result));
            }
            if (result != Packed.BREAK && result != Packed.CONTINUE) {
                cursor.outcome = result;
            }
            return result != Packed.BREAK && result != Packed.RETURN;
        }

        @Override
        public long end(ItemCursor cursor, Frame frame) {
            return cursor.outcome == Packed.BOXED ? frame.pack(cursor.latest) : cursor.outcome;
        }

        @Override
        public RuntimeException failed(CalculatorException failure, Frame frame) {
            return Failure.from(failure).at(place);
        }
    }
}
