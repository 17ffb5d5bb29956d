package org.abcalc.core.eval;

import org.abcalc.CalculatorException;
import org.abcalc.Value;
import org.abcalc.core.syntax.Span;
import org.abcalc.core.value.Indexing;
import org.abcalc.core.value.ListValue;
import org.abcalc.core.value.Null;

/** The loops. One yields the value of the last round that ran to its end, or null. */
final class LoopNodes {
    private LoopNodes() {}

    /** What both loops do with a round's result. The place is that of the condition or the list. */
    abstract static class Loop extends PlacedNode {
        final Node subject;
        final Node body;
        final int steps;

        /** Whether the loop's value is used, so that a boxed one has to be kept. */
        final boolean yields;

        Loop(Node subject, Node body, int steps, boolean yields, Span place) {
            super(place);
            this.subject = subject;
            this.body = body;
            this.steps = steps;
            this.yields = yields;
        }

        /** Tells whether there is another round, and prepares it. */
        abstract boolean advance(int round, Value items, Frame frame);

        final long repeat(Value items, Frame frame) {
            int mark = frame.mark();
            long last = Packed.NULL;
            Value lastBoxed = Null.VALUE;
            for (int round = 0; advance(round, items, frame); round++) {
                frame.tick(steps);
                long packed = body.get(frame);
                if (!Packed.isSignal(packed)) {
                    last = packed;
                    if (packed == Packed.BOXED && yields) {
                        lastBoxed = frame.result;
                        frame.release(mark);
                        frame.hold(lastBoxed);
                    }
                } else if (packed != Packed.CONTINUE) {
                    if (packed == Packed.RETURN) {
                        frame.release(mark);
                        return packed;
                    }
                    break;
                }
            }
            frame.release(mark);
            return last == Packed.BOXED ? frame.pack(lastBoxed) : last;
        }
    }

    static final class While extends Loop {
        While(Node condition, Node body, int steps, boolean yields, Span place) {
            super(condition, body, steps, yields, place);
        }

        @Override
        boolean advance(int round, Value items, Frame frame) {
            return isTrue(subject.get(frame), frame);
        }

        @Override
        long run(Frame frame) {
            try {
                return repeat(Null.VALUE, frame);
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
        boolean advance(int round, Value items, Frame frame) {
            if (round >= items.size()) {
                return false;
            }
            frame.store(frame.base + slot, frame.pack(((ListValue) items).get(round)));
            return true;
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
                return repeat(items, frame);
            } catch (CalculatorException e) {
                throw here(e);
            } finally {
                frame.release(mark);
            }
        }
    }
}
