package org.abcalc.core.eval;

import org.abcalc.CalculatorException;
import org.abcalc.Value;
import org.abcalc.core.value.Sizes;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates operations on constants while compiling, within a small budget for the whole text. What fails or does not
 * fit is left for the evaluation, which may never reach it.
 */
final class Folder {
    private static final int SHARE_OF_STEPS = 25;
    private static final int MOST_STEPS = 10_000_000;
    private static final int SHARE_OF_MEMORY = 16;
    private static final int STEPS_PER_FAILURE = 2000;

    private final Rules rules;
    private @Nullable Frame frame;
    private boolean active;
    private long bytes;

    Folder(Rules rules, boolean active) {
        this.rules = rules;
        this.active = active;
    }

    /** Returns the constant that a node with constant operands gives, or else the node. */
    Node fold(Node node) {
        if (!active) {
            return node;
        }
        if (frame == null) {
            frame = Frame.limitedTo(Math.min(rules.settings.maxSteps() / SHARE_OF_STEPS, MOST_STEPS), rules);
        }
        try {
            Value value = node.value(frame);
            long size = Sizes.of(value);
            if (size > Memory.NEGLIGIBLE) {
                if (bytes + size > rules.settings.maxMemory() / SHARE_OF_MEMORY) {
                    return node;
                }
                bytes += size;
            }
            return new Constant(value);
        } catch (CalculatorException e) {
            frame.release(0, 0);
            frame.owe(STEPS_PER_FAILURE);
            active = e.kind() != CalculatorException.Kind.LIMIT;
            return node;
        }
    }

    /** Returns the bytes of the large constants that were made. */
    long bytes() {
        return bytes;
    }
}
