package org.abcalc.core.eval;

import java.io.Serializable;
import java.util.Arrays;
import org.abcalc.CalculatorException;
import org.abcalc.Place;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Span;
import org.abcalc.core.resolve.MemoryLayout;
import org.jspecify.annotations.Nullable;

/** A call of a {@code fn}. The arguments go straight into the slots of the callee's frame. */
final class UserCall extends PlacedNode {
    private final UserFunction function;
    private final Node[] arguments;
    private final @Nullable Node onlyArgument;
    private final @Nullable Node entry;

    /** What the call adds to {@link Frame#nesting}. */
    private final long descent;

    /** Up to so many levels, the call needs no more checks, and no entry. */
    private final int shallowLevels;

    private record Site(String function, Place place) implements CalculatorException.CallSite, Serializable {}

    /** @param levels the levels of nodes between the start of the calling function and the callee's body */
    UserCall(UserFunction function, Node[] arguments, boolean entersLibrary, int levels, Rules rules, Span place) {
        super(place);
        boolean plain = !entersLibrary
                && arguments.length == function.declaration.parameters().size();
        this.function = function;
        this.arguments = arguments;
        this.onlyArgument = arguments.length == 1 ? arguments[0] : null;
        this.entry = plain ? null : new Entry(function, arguments.length, entersLibrary);
        this.descent = Frame.ONE_CALL + levels;
        this.shallowLevels = plain ? Math.min(StackExtension.SAFE_LEVELS, rules.maxCallDepth) : 0;
    }

    @Override
    long run(Frame frame) {
        int base = frame.push(function.frameSize);
        try {
            if (onlyArgument instanceof SlotNodes.Difference countdown) {
                frame.store(base, countdown.run(frame));
            } else if (onlyArgument != null) {
                frame.store(base, onlyArgument.get(frame));
            } else {
                for (int i = 0; i < arguments.length; i++) {
                    frame.store(base + i, arguments[i].get(frame));
                }
            }
            return call(base, frame);
        } finally {
            frame.top = base;
        }
    }

    private long call(int base, Frame frame) {
        int callerBase = frame.base;
        long nesting = frame.nesting + descent;
        // Each call takes a level, so with few levels there are few calls too.
        boolean isShallow = Frame.stackLevels(nesting) + function.height <= shallowLevels;
        if (!isShallow) {
            checkDepth(nesting, frame);
        }
        frame.base = base;
        frame.nesting = nesting;
        try {
            frame.tick(function.steps);
            return isShallow ? function.body.run(frame) : enter(frame);
        } catch (CalculatorException e) {
            frame.owe(STEPS_TO_UNWIND * (Frame.stackLevels(descent) + function.height));
            throw here(e).outOf(new Site(function.declaration.name().spelling(), place));
        } finally {
            frame.base = callerBase;
            frame.nesting -= descent;
        }
    }

    private void checkDepth(long nesting, Frame frame) {
        int most = frame.rules.maxCallDepth;
        if (Frame.calls(nesting) > most) {
            throw Failure.limit("Calls are nested too deeply", most + " calls", "maxCallDepth")
                    .at(place);
        }
    }

    private long enter(Frame frame) {
        Node start = entry == null ? function.body : entry;
        return Frame.stackLevels(frame.nesting) + function.height <= StackExtension.SAFE_LEVELS
                ? start.run(frame)
                : StackExtension.run(start, function.height, frame);
    }

    /** What some calls do before the body: open a library's pool, and evaluate defaults. */
    private static final class Entry extends Node {
        private final UserFunction function;
        private final int given;
        private final boolean entersLibrary;

        Entry(UserFunction function, int given, boolean entersLibrary) {
            this.function = function;
            this.given = given;
            this.entersLibrary = entersLibrary;
        }

        @Override
        long run(Frame frame) {
            MemoryLayout pool = function.pool;
            if (!entersLibrary || pool == null || pool.size() == 0) {
                return withDefaults(frame);
            }
            Frame.Extras state = frame.extras();
            int callerMemory = state.memoryBase;
            frame.charge(pool.size() / 16);
            state.memoryBase = frame.push(pool.size());
            Arrays.fill(frame.slots, state.memoryBase, frame.top, Packed.UNSET);
            try {
                return withDefaults(frame);
            } finally {
                state.memoryBase = callerMemory;
            }
        }

        private long withDefaults(Frame frame) {
            for (int i = given; i < function.defaults.length; i++) {
                long packed = function.defaults[i].get(frame);
                frame.store(frame.base + i, packed);
            }
            return function.body.get(frame);
        }
    }
}
