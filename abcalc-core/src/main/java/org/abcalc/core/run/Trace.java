package org.abcalc.core.run;

import org.abcalc.CalculatorException;
import org.abcalc.Value;
import org.abcalc.core.bind.BoundText;
import org.abcalc.core.error.Source;
import org.abcalc.core.syntax.Expr;
import org.jspecify.annotations.Nullable;

/** Watches an evaluation. A traced text is compiled to a tree of its own, unfolded, so other evaluations pay nothing. */
public interface Trace {
    /** Hears of the text, before any probe is asked for. */
    void begin(BoundText text);

    /** Returns the probe for a sub-expression, or null to leave it unwatched. */
    @Nullable
    Probe probe(Source source, Expr expr);

    /** Hears what becomes of one sub-expression. */
    interface Probe {
        /** Its evaluation begins. If nothing else is heard, it ended in a jump. */
        void entered();

        /** It gave a value, which may be a view of a host's object. */
        void produced(Value value);

        /** It failed. */
        void failed(CalculatorException failure);
    }

    /** Reports a node's evaluations to a probe. */
    record Watched(Node inner, Probe probe) implements Node {
        @Override
        public long run(Frame frame) {
            probe.entered();
            long packed;
            try {
                packed = inner.run(frame);
            } catch (CalculatorException e) {
                probe.failed(e);
                throw e;
            }
            if (!Packed.isSignal(packed)) {
                probe.produced(frame.unpack(packed));
            }
            return packed;
        }
    }
}
