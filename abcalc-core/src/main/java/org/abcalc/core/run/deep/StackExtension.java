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
    static final int LEVELS_GAINED = 16;
    static final int MOST_GAINS = 16;

    private static final int LEVELS_OF_HELPER = 20_000;

    private static final int STEPS_TO_START = 40_000;

    private final Frame frame;
    private final Helpers helpers;
    private final Mailbox caller;
    private int threadsStarted;

    /** The most levels that the deepest thread holds, counted from the start of the evaluation. */
    private int limit = SAFE_LEVELS;

    private StackExtension(Frame frame) {
        this.frame = frame;
        this.helpers = new Helpers(frame);
        this.caller = helpers.caller;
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
        return frame.levels + height <= extension.limit
                ? extension.helpers.runInLatest(node, height)
                : extension.runInNewThread(node, height);
    }

    private long runInNewThread(Node node, int height) {
        frame.charge(STEPS_TO_START);
        threadsStarted++;
        boolean isFirst = helpers.deepest.equals(caller);
        int outerLimit = limit;

        limit = frame.levels + LEVELS_OF_HELPER;
        frame.meter().watch(caller.owner());
        try {
            return helpers.runInNew(node, height);
        } finally {

            limit = outerLimit;
            if (isFirst) {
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
        return helpers.deepest.ask(caller, code);
    }

    @Override
    public @Nullable Object call(FunctionDefinition.Body body, Call call) throws Exception {
        if (isOnCallerThread()) {
            return body.apply(call);
        }
        frame.charge(STEPS_TO_HAND_OVER);
        Mailbox deepest = helpers.deepest;
        return deepest.ask(caller, body, new RelayedInvocation((Invocation) call, caller, deepest));
    }
}
