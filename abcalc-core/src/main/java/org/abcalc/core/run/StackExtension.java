package org.abcalc.core.run;

import java.util.Objects;
import java.util.function.Supplier;
import org.abcalc.Budget;
import org.abcalc.FunctionDefinition;
import org.jspecify.annotations.Nullable;

/**
 * Goes on with a deep recursion on a helper thread with a large stack, so that the call depth limit holds whatever stack
 * the caller's thread has. That thread waits meanwhile, and runs all of the host's code, which may depend on its locks and
 * thread-locals.
 */
final class StackExtension {
    /** The levels of nodes that are safe on a stack of 512 KB, at about 330 bytes each when interpreted. */
    static final int SAFE_LEVELS = 600;

    static final int STEPS_TO_HAND_OVER = 2000;

    // A loop right at the limit would start a thread per call, so each extension moves the limit up a little.
    private static final int LEVELS_GAINED = 16;
    private static final int MOST_GAINS = 16;

    private static final int LEVELS = 20_000;
    private static final long STACK_BYTES = 16L << 20;
    private static final int STEPS_TO_START = 40_000;

    final Mailbox caller;
    final Mailbox helper;
    private final int levelLimit;

    private StackExtension(Mailbox caller, Mailbox helper, int levels) {
        this.caller = caller;
        this.helper = helper;
        this.levelLimit = levels + LEVELS;
    }

    /** The root of a text that is too tall for the caller's stack. */
    record Tall(Node root, int height) implements Node {
        @Override
        public long run(Frame frame) {
            return StackExtension.run(root, height, frame);
        }
    }

    /** Evaluates a node of this height, on another thread if this one's stack may not hold it. */
    static long run(Node node, int height, Frame frame) {
        Account.Extras state = frame.extras();
        StackExtension outer = state.extension;
        int levels = Frame.stackLevels(frame.nesting);
        int limit = outer == null
                ? SAFE_LEVELS + LEVELS_GAINED * Math.min(state.extensionsMade, MOST_GAINS)
                : outer.levelLimit;
        if (levels + height <= limit) {
            return node.run(frame);
        }
        frame.charge(STEPS_TO_START);
        state.extensionsMade++;
        Mailbox here = outer == null ? Mailbox.ofCurrentThread() : outer.helper;
        Mailbox helper = Mailbox.ofNewThread("abcalc-deep-recursion", STACK_BYTES);
        state.extension = new StackExtension(outer == null ? here : outer.caller, helper, levels);
        frame.meter().watch(state.extension.caller.owner());
        try {
            return here.ask(helper, () -> node.run(frame));
        } finally {
            state.extension = outer;
            if (outer == null) {
                frame.meter().watch(null);
            }
        }
    }

    boolean isOnCallerThread() {
        return caller.owner().equals(Thread.currentThread());
    }

    /** Runs the host's code, from the helper thread. */
    <T extends @Nullable Object> T onCallerThread(Supplier<T> hostCode, Budget budget) {
        budget.charge(STEPS_TO_HAND_OVER);
        return helper.ask(caller, hostCode);
    }

    /** Runs the body of a host's function, from the helper thread. */
    static @Nullable Object call(FunctionDefinition.Body body, RelayedInvocation call, Frame frame) {
        StackExtension extension = Objects.requireNonNull(frame.extension());
        frame.charge(STEPS_TO_HAND_OVER);
        return extension.helper.ask(extension.caller, body, call);
    }
}
