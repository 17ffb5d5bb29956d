package org.abcalc.core.run;

import java.io.Serializable;
import java.util.List;
import org.abcalc.CalculatorException;
import org.abcalc.Place;
import org.abcalc.Settings;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.error.Span;
import org.abcalc.core.resolve.MemoryLayout;
import org.jspecify.annotations.Nullable;

/**
 * A call of a {@code fn}. The arguments go straight into the slots of the callee's frame.
 *
 * @param function the callee
 * @param arguments the arguments
 * @param prelude what runs before the body, if anything has to
 * @param descent what the call adds to {@link Frame#nesting}
 * @param shallowLevels the levels up to which the call needs no more checks
 * @param place where the call stands
 */
public record UserCall(
        UserFunction function,
        List<Node> arguments,
        @Nullable Node prelude,
        long descent,
        int shallowLevels,
        Span place)
        implements Node {

    private record Site(String function, Place place) implements CalculatorException.CallSite, Serializable {}

    /** Returns the node of a call, with so many levels of nodes between the start of the caller and the callee's body. */
    public static Node of(
            UserFunction function,
            List<Node> arguments,
            boolean entersLibrary,
            int levels,
            Settings settings,
            Span place) {
        int count = arguments.size();
        MemoryLayout pool = entersLibrary ? function.pool : null;
        int poolSize = pool == null ? 0 : pool.size();
        boolean plain =
                poolSize == 0 && count == function.declaration().parameters().size();
        int shallowLevels = Math.min(StackExtension.SAFE_LEVELS, settings.maxCallDepth());
        UserCall call = new UserCall(
                function,
                arguments,
                plain ? null : new Prelude(function, count, poolSize),
                Frame.ONE_CALL + levels,
                shallowLevels,
                place);
        if (count == 1) {
            return new WithOne(arguments.get(0), call);
        }
        return count == 2 ? new WithTwo(arguments.get(0), arguments.get(1), call) : call;
    }

    @Override
    public long run(Frame frame) {
        int base = frame.pushEmpty(function.frameSize);
        try {
            for (int i = 0; i < arguments.size(); i++) {
                frame.store(base + i, arguments.get(i).run(frame));
            }
            return call(base, frame);
        } finally {
            frame.top = base;
        }
    }

    private record WithOne(Node operand, UserCall call) implements Node.Unary {
        @Override
        public long run(Frame frame) {
            return finish(operand.run(frame), frame);
        }

        @Override
        public long finish(long a, Frame frame) {
            int base = frame.push(call.function.frameSize);
            frame.store(base, a);
            return call.call(base, frame);
        }
    }

    private record WithTwo(Node left, Node right, UserCall call) implements Node.Binary {
        @Override
        public long run(Frame frame) {
            long a = left.run(frame);
            return combine(frame.waiting(a, holdsLeft()), a, right.run(frame), frame);
        }

        @Override
        public long combine(@Nullable Object waiting, long a, long b, Frame frame) {
            int base = frame.push(call.function.frameSize);
            frame.store(base + 1, b);
            frame.letGo(waiting);
            frame.store(base, waiting == null ? a : frame.box(waiting));
            return call.call(base, frame);
        }
    }

    /** Runs the function on the slots that start at the base, and frees them. */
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
            if (!isShallow) {
                return StackExtension.run(prelude == null ? function.body : prelude, function.height, frame);
            }
            return prelude == null ? function.body.run(frame) : prelude.run(frame);
        } catch (CalculatorException e) {
            throw leaving(e, frame);
        } finally {
            frame.base = callerBase;
            frame.nesting -= descent;
            frame.top = base;
        }
    }

    private void checkDepth(long nesting, Frame frame) {
        int most = frame.settings().maxCallDepth();
        if (Frame.calls(nesting) > most) {
            throw Failure.limit(Message.of("limit.call-depth").with("limit", most), "maxCallDepth")
                    .at(place);
        }
    }

    private Failure leaving(CalculatorException failure, Frame frame) {
        frame.owe(STEPS_TO_UNWIND * (Frame.stackLevels(descent) + function.height));
        return Failure.from(failure)
                .at(place)
                .outOf(new Site(function.declaration().name().spelling(), place));
    }

    /** What some calls do before the body: open a library's pool, and evaluate defaults. */
    private record Prelude(UserFunction function, int given, int poolSize) implements Node {
        @Override
        public long run(Frame frame) {
            frame.emptyFrom(frame.base + given);
            if (poolSize == 0) {
                return withDefaults(frame);
            }
            Account.Extras state = frame.extras();
            int callerMemory = state.memoryBase;
            frame.charge(poolSize / 16);
            state.memoryBase = frame.pushEmpty(poolSize);
            try {
                return withDefaults(frame);
            } finally {
                state.memoryBase = callerMemory;
            }
        }

        private long withDefaults(Frame frame) {
            for (int i = given; i < function.defaults.size(); i++) {
                frame.store(frame.base + i, function.defaults.get(i).run(frame));
            }
            return function.body.run(frame);
        }
    }
}
