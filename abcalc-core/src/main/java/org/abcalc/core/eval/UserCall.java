package org.abcalc.core.eval;

import java.io.Serializable;
import java.util.Arrays;
import org.abcalc.CalculatorException;
import org.abcalc.Place;
import org.abcalc.core.math.Failure;
import org.abcalc.core.resolve.MemoryLayout;
import org.abcalc.core.syntax.Span;

/** A call of a {@code fn}. The arguments go straight into the slots of the callee's frame. */
final class UserCall extends PlacedNode {
    private final UserFunction function;
    private final Node[] arguments;
    private final Node entry;

    /** The levels of nodes between the start of the calling function and the callee's body. */
    private final int levels;

    private final boolean plain;

    private record Site(String function, Place place) implements CalculatorException.CallSite, Serializable {}

    UserCall(UserFunction function, Node[] arguments, boolean entersLibrary, int levels, Span place) {
        super(place);
        this.function = function;
        this.arguments = arguments;
        this.levels = levels;
        this.entry = new Entry(function, arguments.length, entersLibrary);
        this.plain = !entersLibrary
                && arguments.length == function.declaration.parameters().size();
    }

    @Override
    long run(Frame frame) {
        int base = frame.push(function.frameSize);
        try {
            if (arguments.length == 1) {
                frame.store(base, arguments[0].get(frame));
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
        int depth = frame.callDepth;
        int stackLevels = frame.stackLevels;
        if (depth >= frame.rules.maxCallDepth) {
            throw Failure.limit("Calls are nested too deeply", depth + " calls", "maxCallDepth")
                    .at(place);
        }
        frame.base = base;
        frame.callDepth = depth + 1;
        frame.stackLevels = stackLevels + levels;
        try {
            frame.tick(function.steps);
            Node start = plain ? function.body : entry;
            return stackLevels + levels + function.height <= StackExtension.SAFE_LEVELS
                    ? start.run(frame)
                    : StackExtension.run(start, function.height, frame);
        } catch (CalculatorException e) {
            frame.owe(STEPS_TO_UNWIND * (levels + function.height));
            throw here(e).outOf(new Site(function.declaration.name().spelling(), place));
        } finally {
            frame.base = callerBase;
            frame.callDepth = depth;
            frame.stackLevels = stackLevels;
        }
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
