package org.abcalc.core.run;

import java.lang.invoke.MethodHandle;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import org.abcalc.core.error.Failure;
import org.jspecify.annotations.Nullable;

/**
 * Has the JIT compile a subtree as one piece once it has run often. The JVM compiles a busy method handle for itself,
 * with all that is bound to it as constants. So it can inline the nodes of a {@link Fusion}, and drop unused branches.
 */
public final class HotSpot implements Node {
    /** A compilation takes milliseconds, so it waits until about as much time has gone into running. */
    private static final int RUNS_OF_FORMULA = 30_000;

    private static final int RUNS_OF_PART = 100_000;

    /** The levels of nodes that the handle's frames take on the stack. */
    public static final int LEVELS = 1;

    private final Node body;

    // Threads race on these two, which at worst miscounts. Once the count is over, they write nothing.
    private int countdown;
    private @Nullable MethodHandle handle;

    private HotSpot(Node body, int runs) {
        this.body = body;
        this.countdown = runs;
    }

    /** Watches the root of a formula. */
    public static HotSpot ofFormula(Node root) {
        return new HotSpot(root, RUNS_OF_FORMULA);
    }

    /** Watches the body of a loop, a lambda or a function, which may run many times in one evaluation. */
    public static HotSpot ofPart(Node body) {
        return new HotSpot(body, RUNS_OF_PART);
    }

    @Override
    public long run(Frame frame) {
        MethodHandle compiled = handle;
        if (compiled == null) {
            if (countdown > 0 && --countdown == 0) {
                handle = Handles.grant(body);
            }
            return body.run(frame);
        }
        try {
            return (long) compiled.invokeExact(frame);
        } catch (Throwable e) {
            throw Failure.rethrown(e);
        }
    }

    /** Bounds the number of handles in the JVM. Thousands of compiled trees overflow the processor's code cache. */
    private static final class Handles {
        private static final int MOST = 512;
        private static final List<WeakReference<MethodHandle>> GRANTED = new ArrayList<>();

        static synchronized @Nullable MethodHandle grant(Node body) {
            GRANTED.removeIf(granted -> granted.refersTo(null));
            if (GRANTED.size() >= MOST) {
                return null;
            }
            try {
                MethodHandle handle = Fusion.of(body);
                GRANTED.add(new WeakReference<>(handle));
                return handle;
            } catch (LinkageError | StackOverflowError leavesTheTreeAsItIs) {
                return null;
            }
        }
    }
}
