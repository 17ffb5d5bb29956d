package org.abcalc.core.run;

import java.lang.invoke.MethodHandle;
import org.abcalc.core.error.Failure;
import org.jspecify.annotations.Nullable;

/**
 * Has the JIT compile a subtree as one piece once it has run often. The JVM compiles a busy method handle for itself,
 * with all that is bound to it as constants. So it can inline the nodes of a {@link Fusion}, and drop unused branches.
 */
public final class HotSpot implements Node {
    /** A compilation keeps a background thread busy for a while, so it is only for what has run two such rounds. */
    static final int RUNS_PER_ROUND = 25_000;

    /** A part that is busy in just one evaluation may never run again, and until it is compiled a handle is slower. */
    private static final int MOST_ROUNDS = 200;

    /** A new handle runs slowly for a while, and no step pays for that. So one evaluation makes only a few. */
    private static final int MOST_PER_EVALUATION = 4;

    private static final int RUNS_BEFORE_RETRY = 100;

    /** The levels of nodes that the handle's frames take on the stack. */
    public static final int LEVELS = 1;

    /** Until it is compiled, a handle takes several times the stack of its nodes. */
    private static final int DEEPEST_FUSED = 200;

    private final Node body;

    // Threads race on these, which at worst miscounts. Once the count is over, they write nothing.
    private int countdown = RUNS_PER_ROUND;
    private int rounds;
    private int watchedFrame;
    private @Nullable MethodHandle handle;

    /** Watches a model's formula, or the body of a loop, a lambda or a function. */
    public HotSpot(Node body) {
        this.body = body;
    }

    @Override
    public long run(Frame frame) {
        MethodHandle compiled = handle;
        if (compiled == null || Frame.stackLevels(frame.nesting) > DEEPEST_FUSED || frame.extension() != null) {
            if (countdown > 0 && --countdown == 0) {
                countEnded(frame);
            }
            return body.run(frame);
        }
        try {
            return (long) compiled.invokeExact(frame);
        } catch (Throwable e) {
            throw Failure.rethrown(e);
        }
    }

    /** Returns the body for a tree that is fused with it, and gives up its own handle, which others may then have. */
    Node absorbed() {
        countdown = 0;
        handle = null;
        return body;
    }

    /** The count goes round until it ends in another evaluation than the last time. */
    private void countEnded(Frame frame) {
        int identity = System.identityHashCode(frame);
        if (rounds == 0 || (identity == watchedFrame && rounds < MOST_ROUNDS)) {
            rounds++;
            watchedFrame = identity;
            countdown = RUNS_PER_ROUND;
        } else if (frame.extras().handlesMade == MOST_PER_EVALUATION) {
            countdown = RUNS_BEFORE_RETRY;
        } else {
            frame.extras().handlesMade++;
            handle = HandleQuota.grant(() -> Fusion.of(body));
        }
    }
}
