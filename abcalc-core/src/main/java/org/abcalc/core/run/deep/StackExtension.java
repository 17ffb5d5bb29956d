package org.abcalc.core.run.deep;

import java.util.function.Supplier;
import org.abcalc.Call;
import org.abcalc.FunctionDefinition;
import org.abcalc.core.bind.StackLevels;
import org.abcalc.core.host.HostValues;
import org.abcalc.core.run.Frame;
import org.abcalc.core.run.HostGate;
import org.abcalc.core.run.Node;
import org.abcalc.core.run.call.Invocation;
import org.jspecify.annotations.Nullable;

/**
 * Goes on with a deep recursion in a helper thread with a large stack, so that the call depth limit holds whatever stack
 * the caller's thread has. That thread waits meanwhile, and runs all of the host's code, which may depend on its locks
 * and thread-locals.
 */
public final class StackExtension implements HostGate {
    /** The {@link StackLevels} that are safe on a stack of 512 KB. */
    public static final int SAFE_LEVELS = 600;

    static final int STEPS_TO_HAND_OVER = 2000;

    // A loop right at the limit would start a thread per call, so each thread moves the limit up a little.
    private static final int LEVELS_GAINED = 16;
    private static final int MOST_GAINS = 16;

    private static final int LEVELS_OF_HELPER = 20_000;
    private static final long STACK_BYTES = 16L << 20;
    private static final int STEPS_TO_START = 40_000;

    final Mailbox caller = Mailbox.ofCurrentThread();

    /** The thread that runs the deepest nodes: the latest helper, or without one the caller's. */
    Mailbox deepest = caller;

    private final Frame frame;
    private int threadsStarted;

    /** The most levels that the deepest thread holds, counted from the start of the evaluation. */
    private int limit = SAFE_LEVELS;

    private StackExtension(Frame frame) {
        this.frame = frame;
    }

    /** The root of a text that is too tall for the caller's stack. */
    public record Tall(Node root, int height) implements Node {
        @Override
        public long run(Frame frame) {
            return StackExtension.run(root, height, frame);
        }
    }

    /** Runs a node of this height, in another thread if this one's stack may not hold it. */
    public static long run(Node node, int height, Frame frame) {
        if (frame.levels + height <= SAFE_LEVELS) {
            return node.run(frame);
        }
        StackExtension extension = frame.gate instanceof StackExtension known ? known : new StackExtension(frame);
        frame.gate = extension;
        return frame.levels + height <= extension.limit ? node.run(frame) : extension.runInNewThread(node);
    }

    private long runInNewThread(Node node) {
        frame.charge(STEPS_TO_START);
        threadsStarted++;
        Mailbox outer = deepest;
        int outerLimit = limit;
        deepest = Mailbox.ofNewThread("abcalc-deep-recursion", STACK_BYTES);
        limit = frame.levels + LEVELS_OF_HELPER;
        frame.meter().watch(caller.owner());
        try {
            return outer.ask(deepest, () -> node.run(frame));
        } finally {
            deepest = outer;
            limit = outerLimit;
            if (outer.equals(caller)) {
                limit = SAFE_LEVELS + LEVELS_GAINED * Math.min(threadsStarted, MOST_GAINS);
                frame.meter().watch(null);
            }
        }
    }

    private boolean isOnCallerThread() {
        return caller.owner().equals(Thread.currentThread());
    }

    @Override
    public <T extends @Nullable Object> T ask(Object asked, Supplier<T> code) {
        if (isOnCallerThread() || HostValues.runsNoHostCode(asked)) {
            return code.get();
        }
        frame.charge(STEPS_TO_HAND_OVER);
        return deepest.ask(caller, code);
    }

    @Override
    public @Nullable Object call(FunctionDefinition.Body body, Call call) throws Exception {
        if (isOnCallerThread()) {
            return body.apply(call);
        }
        frame.charge(STEPS_TO_HAND_OVER);
        return deepest.ask(caller, body, new RelayedInvocation((Invocation) call, caller, deepest));
    }
}
