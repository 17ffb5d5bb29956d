package org.abcalc.core.flat.compile;

import org.abcalc.core.run.Node;

/** A node that stands for its body, and may run a flat program in its place. */
public interface Region extends Node {
    /** Returns the original nodes. */
    Node body();
}
