package org.abcalc.core.run.deep;

import org.abcalc.core.run.Frame;
import org.abcalc.core.run.Node;
import org.jspecify.annotations.Nullable;

/**
 * The threads that one evaluation goes on in. A platform thread is helped by platform threads with large stacks. A virtual
 * thread is helped by virtual ones where that can be. Their stacks are small, so several stand in for one large helper.
 */
final class Helpers {
    private static final String NAME = "abcalc-deep-recursion";
    private static final long STACK_BYTES = 16L << 20;
    private static final int UNBOUNDED = Integer.MAX_VALUE;

    /** One stand-in is free for so many of the steps that an evaluation may take, which is more than it has use for. */
    private static final int STEPS_PER_FREE_STAND_IN = 1000;

    final Mailbox caller = Mailbox.ofCurrentThread();

    /** The thread that runs the deepest nodes: the latest helper, or without one the caller's. */
    Mailbox deepest = caller;

    private final Frame frame;
    private final boolean isCallerVirtual = VirtualThreads.isVirtual(caller.owner());
    private @Nullable Boolean canBeVirtual;
    private boolean hasPlace;
    private long standIns;

    /** If the deepest thread is a virtual helper: the most levels that it holds, and how often that has been raised. */
    private int room = UNBOUNDED;

    private int gains;

    Helpers(Frame frame) {
        this.frame = frame;
    }

    /**
     * Runs a node in a new helper. Only the caller's own helper may be virtual, since the stack of such a thread lies in
     * the heap.
     */
    long runInNew(Node node, int height) {
        return runIn(isCallerVirtual && deepest.equals(caller), node, height);
    }

    /** Runs a node that the latest helper would hold if it had a large stack. */
    long runInLatest(Node node, int height) {
        if (frame.levels + height <= room) {
            return node.run(frame);
        }
        // Stand-ins cost nothing, so that a formula passes or fails on any thread. Only a loop that keeps starting them
        // pays.
        if (++standIns > frame.settings().maxSteps() / STEPS_PER_FREE_STAND_IN) {
            frame.charge(StackExtension.STEPS_TO_HAND_OVER);
        }
        if (gains < StackExtension.MOST_GAINS) {
            gains++;
            room += StackExtension.LEVELS_GAINED;
        }
        return runIn(true, node, height);
    }

    private long runIn(boolean prefersVirtual, Node node, int height) {
        boolean isVirtual = prefersVirtual && height <= StackExtension.SAFE_LEVELS && canBeVirtual();
        Mailbox helper = Mailbox.ofNewThread(
                NAME, isVirtual ? VirtualThreads::create : work -> new Thread(null, work, NAME, STACK_BYTES, false));
        Mailbox outer = deepest;
        int outerRoom = room;
        int outerGains = gains;
        boolean takesPlace = isCallerVirtual && !isVirtual && !hasPlace;
        if (takesPlace) {
            HelperPlaces.take(frame.meter());
            hasPlace = true;
        }
        deepest = helper;
        room = isVirtual ? frame.levels + StackExtension.SAFE_LEVELS : UNBOUNDED;
        gains = 0;
        try {
            return outer.ask(helper, () -> node.run(frame));
        } finally {
            deepest = outer;
            room = outerRoom;
            gains = outerGains;
            if (takesPlace) {
                hasPlace = false;
                HelperPlaces.leave();
            }
        }
    }

    private boolean canBeVirtual() {
        if (canBeVirtual == null) {
            canBeVirtual = VirtualThreads.canHelp();
        }
        return canBeVirtual;
    }
}
