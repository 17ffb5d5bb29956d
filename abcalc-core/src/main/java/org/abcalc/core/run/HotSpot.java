package org.abcalc.core.run;

import java.lang.invoke.MethodHandle;
import org.abcalc.core.error.Failure;

/** Has the JIT compile a part of an evaluation as one piece once it has run often. */
public final class HotSpot extends Heat implements Node {
    /** The levels of nodes that the handle's frames take on the stack. */
    public static final int LEVELS = 1;

    /** A part that is busy in just one evaluation may never run again. */
    private static final int MOST_ROUNDS = 200;

    /** A new handle runs slowly for a while, and no step pays for that. So one evaluation makes only a few. */
    private static final int MOST_PER_EVALUATION = 4;

    private static final int RUNS_BEFORE_RETRY = 100;

    /** Until it is compiled, a handle takes several times the stack of its nodes. */
    private static final int DEEPEST_FUSED = 200;

    private final Node body;
    private int rounds;
    private int watchedFrame;

    /** Watches a model's formula, or the body of a loop, a lambda or a function. */
    public HotSpot(Node body) {
        super(RUNS_PER_ROUND);
        this.body = body;
    }

    @Override
    public long run(Frame frame) {
        MethodHandle fused = handle;
        if (fused != null && isShallow(frame)) {
            return invoke(fused, frame);
        }
        MethodHandle tried = candidate;
        if (tried != null && isShallow(frame)) {
            return takeTurn(tried, frame);
        }
        if (countEnds()) {
            countEnded(frame);
        }
        return body.run(frame);
    }

    private static boolean isShallow(Frame frame) {
        return Frame.stackLevels(frame.nesting) <= DEEPEST_FUSED && frame.extension() == null;
    }

    private long takeTurn(MethodHandle tried, Frame frame) {
        int turn = nextTurn();
        long started = startTiming(turn);
        long result = isTurnOfHandle(turn) ? invoke(tried, frame) : body.run(frame);
        endTiming(turn, started);
        return result;
    }

    private static long invoke(MethodHandle fused, Frame frame) {
        try {
            return (long) fused.invokeExact(frame);
        } catch (Throwable e) {
            throw Failure.rethrown(e);
        }
    }

    /** Returns the body, for a tree that is fused with it. */
    Node body() {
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
            candidate = HandleQuota.grant(() -> Fusion.of(body));
        }
    }
}
