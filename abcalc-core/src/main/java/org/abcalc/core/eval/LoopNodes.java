package org.abcalc.core.eval;

import org.abcalc.CalculatorException;
import org.abcalc.Value;
import org.abcalc.core.error.Span;
import org.abcalc.core.value.Indexing;
import org.abcalc.core.value.ListValue;
import org.abcalc.core.value.Null;
import org.jspecify.annotations.Nullable;

/** The loops. One yields the value of the last round that ran to its end, or null. */
final class LoopNodes {
    private LoopNodes() {}

    /** What both loops do in a round. The place is that of the condition or the list. */
    abstract static class Loop extends PlacedNode {
        final Node subject;

        // Of a known class, so that the JIT inlines it.
        private final ControlNodes.Block body;
        private final int steps;

        /** Whether the loop's value is used, so that a boxed one has to be kept. */
        private final boolean yields;

        Loop(Node subject, Node body, int steps, boolean yields, Span place) {
            super(place);
            this.subject = subject;
            this.body = body instanceof ControlNodes.Block block ? block : new ControlNodes.Block(body);
            this.steps = steps;
            this.yields = yields;
        }

        /** Runs the loop over the items or, without any, while the subject is true. */
        final long repeat(@Nullable ListValue items, int slot, Frame frame) {
            int mark = frame.mark();
            long result = Packed.NULL;
            Value boxedResult = Null.VALUE;
            int next = 0;
            while (items == null ? holds(subject, frame) : next < items.size()) {
                if (items != null) {
                    frame.store(frame.base + slot, frame.pack(items.get(next++)));
                }
                frame.tick(steps);
                long packed = body.run(frame);
                if (!Packed.isSignal(packed)) {
                    result = packed;
                    if (packed == Packed.BOXED && yields) {
                        boxedResult = frame.result;
                        frame.release(mark);
                        frame.hold(boxedResult);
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

    static final class While extends Loop {
        While(Node condition, Node body, int steps, boolean yields, Span place) {
            super(condition, body, steps, yields, place);
        }

        @Override
        long run(Frame frame) {
            try {
                return repeat(null, 0, frame);
            } catch (CalculatorException e) {
                throw here(e);
            }
        }
    }

    static final class For extends Loop {
        private final int slot;

        For(int slot, Node items, Node body, int steps, boolean yields, Span place) {
            super(items, body, steps, yields, place);
            this.slot = slot;
        }

        @Override
        long run(Frame frame) {
            Value value = subject.value(frame);
            if (value instanceof Null) {
                return Packed.NULL;
            }
            int mark = frame.mark();
            try {
                ListValue items = Indexing.items(value, frame);
                frame.hold(items);
                return repeat(items, slot, frame);
            } catch (CalculatorException e) {
                throw here(e);
            } finally {
                frame.release(mark);
            }
        }
    }
}
