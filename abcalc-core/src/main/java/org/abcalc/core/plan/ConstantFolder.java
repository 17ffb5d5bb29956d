package org.abcalc.core.plan;

import org.abcalc.CalculatorException;
import org.abcalc.Value;
import org.abcalc.core.input.MapInputs;
import org.abcalc.core.run.Frame;
import org.abcalc.core.run.MemoryCount;
import org.abcalc.core.run.Node;
import org.abcalc.core.run.RunSettings;
import org.abcalc.core.run.node.Constant;
import org.abcalc.core.value.Copier;
import org.abcalc.core.value.Sizes;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates operations on constants while compiling, within a small budget for the whole text. What fails or does not
 * fit is left for the evaluation, which may never reach it.
 */
final class ConstantFolder {
    private static final int SHARE_OF_STEPS = 25;
    private static final int MOST_STEPS = 10_000_000;
    private static final int SHARE_OF_MEMORY = 16;
    private static final int STEPS_PER_FAILURE = 2000;

    private final RunSettings run;
    private @Nullable Frame frame;
    private boolean active;
    private long bytes;

    /** Creates the folder of one text. One that is not active folds nothing. */
    ConstantFolder(RunSettings run, boolean active) {
        this.run = run;
        this.active = active;
    }

    /** Returns the constant that a node with constant operands gives, or else the node. */
    Node fold(Node node) {
        if (!active) {
            return node;
        }
        if (frame == null) {
            frame = new Frame(run, 0, MapInputs.NONE);
            frame.restart(Math.min(run.settings().maxSteps() / SHARE_OF_STEPS, MOST_STEPS), 0, 0);
        }
        try {
            Value value = Copier.detach(frame.valueOf(node), frame);
            long size = Sizes.of(value);
            if (size > MemoryCount.NEGLIGIBLE) {
                if (bytes + size > run.settings().maxMemory() / SHARE_OF_MEMORY) {
                    return node;
                }
                bytes += size;
            }
            return new Constant(Sizes.settle(value));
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
