package org.abcalc.core.eval;

import org.abcalc.CalculatorException;

/** Reports a node's evaluations to a probe. */
final class TracedNode extends Node {
    private final Node inner;
    private final Trace.Probe probe;

    TracedNode(Node inner, Trace.Probe probe) {
        this.inner = inner;
        this.probe = probe;
    }

    @Override
    long run(Frame frame) {
        probe.entered();
        long packed;
        try {
            packed = inner.get(frame);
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
