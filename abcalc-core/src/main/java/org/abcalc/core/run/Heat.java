package org.abcalc.core.run;

import java.lang.invoke.MethodHandle;
import org.jspecify.annotations.Nullable;

/**
 * Decides when a tree is fused, and when its handle takes over.
 *
 * <p>The JVM compiles a busy method handle for itself, with all that is bound to it as constants. Until it has, which may
 * take seconds, the handle is many times slower than the tree. So the handle first gets only a share of the runs, and a
 * few runs of each are timed. It takes over once it is no slower.
 *
 * <p>Threads race on the counts, which at worst miscounts. Once the matter is settled, they write nothing.
 */
abstract class Heat {
    /** A compilation keeps a background thread busy for a while, so it is only for what has run two such rounds. */
    static final int RUNS_PER_ROUND = 25_000;

    /** The JIT looks at a handle after each so many runs, and compiles it after a few looks. */
    private static final int TURNS_OF_HANDLE = 1024;

    private static final int TURNS = 16 * TURNS_OF_HANDLE;
    private static final int TIMED_TURNS = 16;
    private static final int MOST_TRIALS = 10_000;
    private static final long NOT_TIMED = Long.MIN_VALUE;

    /** The handle, once it has taken over. */
    @Nullable
    MethodHandle handle;

    /** The handle while it is on trial. */
    @Nullable
    MethodHandle candidate;

    /** The runs until the next look at whether to fuse, or 0 if there is none. */
    int countdown;

    private int turn;
    private int trials;
    private long bestOfHandle = Long.MAX_VALUE;
    private long bestOfTree = Long.MAX_VALUE;

    Heat(int countdown) {
        this.countdown = countdown;
    }

    /** Counts a run of the tree, and tells whether that was the last of the countdown. */
    final boolean countEnds() {
        return countdown > 0 && --countdown == 0;
    }

    /** Returns the number of this run within the trial. */
    final int nextTurn() {
        int next = turn;
        turn = next >= TURNS ? 0 : next + 1;
        return next;
    }

    static boolean isTurnOfHandle(int turn) {
        return turn < TURNS_OF_HANDLE;
    }

    static long startTiming(int turn) {
        return turn >= TURNS_OF_HANDLE - TIMED_TURNS && turn < TURNS_OF_HANDLE + TIMED_TURNS
                ? System.nanoTime()
                : NOT_TIMED;
    }

    /** Notes how long a turn took. Only the best times count, since any run may be held up. */
    final void endTiming(int ended, long started) {
        if (started == NOT_TIMED) {
            return;
        }
        long nanos = System.nanoTime() - started;
        if (isTurnOfHandle(ended)) {
            bestOfHandle = Math.min(bestOfHandle, nanos);
        } else {
            bestOfTree = Math.min(bestOfTree, nanos);
        }
        if (ended == TURNS_OF_HANDLE + TIMED_TURNS - 1) {
            judge();
        }
    }

    private void judge() {
        MethodHandle tried = candidate;
        if (tried != null && bestOfHandle <= bestOfTree) {
            handle = tried;
            candidate = null;
        } else if (++trials >= MOST_TRIALS) {
            candidate = null;
        }
        bestOfHandle = Long.MAX_VALUE;
        bestOfTree = Long.MAX_VALUE;
    }
}
