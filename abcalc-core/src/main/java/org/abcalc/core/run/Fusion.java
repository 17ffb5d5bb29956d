package org.abcalc.core.run;

import static java.lang.invoke.MethodHandles.dropArguments;
import static java.lang.invoke.MethodHandles.foldArguments;
import static java.lang.invoke.MethodHandles.guardWithTest;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/**
 * Chains the steps of a tree's nodes into one method handle. It holds no meaning of its own: it calls the methods that
 * the nodes' {@code run} calls, in the same order.
 *
 * <p>Binding a handle to the root alone would not do. The JIT inlines no method that it has already compiled into long
 * code, and that soon happens to any {@code run} which calls other nodes.
 */
final class Fusion {
    /** Beyond so many nodes, the JIT would stop inlining anyway. The others just run. */
    private static final int MOST_NODES = 80;

    private static final int DEEPEST = 16;

    private static final MethodHandle RUN = step(Node.class, "run");
    private static final MethodHandle FINISH = step(Node.Unary.class, "finish");
    private static final MethodHandle WAITING = step(Node.Binary.class, "waiting");
    private static final MethodHandle COMBINE = step(Node.Binary.class, "combine");
    private static final MethodHandle GOES_ON = step(Node.Lazy.class, "goesOn");
    private static final MethodHandle STOP = dropArguments(step(Node.Lazy.class, "stop"), 2, Frame.class);
    private static final MethodHandle COMBINE_LAZILY = step(Node.Lazy.class, "combine");
    private static final MethodHandle HOLDS = step(ControlNodes.Choice.class, "holds");
    private static final MethodHandle FIND = step(VariableNodes.Fetch.class, "find");
    private static final MethodHandle TAKE = step(VariableNodes.Fetch.class, "take");
    private static final MethodHandle FIT = step(Argument.class, "fit");
    private static final MethodHandle CALL = step(JavaCall.class, "call");

    private int nodes;

    private Fusion() {}

    /** Returns a handle that takes a frame, and does what the node's {@code run} does. */
    static MethodHandle of(Node root) {
        return new Fusion().fuse(root, 0);
    }

    private MethodHandle fuse(Node node, int depth) {
        if (++nodes > MOST_NODES || depth > DEEPEST) {
            return RUN.bindTo(node);
        }
        int below = depth + 1;
        if (node instanceof Node.Unary unary) {
            return foldArguments(FINISH.bindTo(node), fuse(unary.operand(), below));
        }
        if (node instanceof Node.Binary binary) {
            MethodHandle left = fuse(binary.left(), below);
            MethodHandle rest = foldArguments(COMBINE.bindTo(node), 2, fuse(binary.right(), below));
            return foldArguments(foldArguments(rest, WAITING.bindTo(node)), left);
        }
        if (node instanceof Node.Lazy lazy) {
            MethodHandle left = fuse(lazy.left(), below);
            MethodHandle rest = foldArguments(COMBINE_LAZILY.bindTo(node), 1, fuse(lazy.right(), below));
            return foldArguments(guardWithTest(GOES_ON.bindTo(node), rest, STOP.bindTo(node)), left);
        }
        if (node instanceof ControlNodes.Choice choice) {
            MethodHandle test = foldArguments(HOLDS.bindTo(node), fuse(choice.condition(), below));
            return guardWithTest(test, fuse(choice.then(), below), fuse(choice.otherwise(), below));
        }
        if (node instanceof VariableNodes.Fetch) {
            return foldArguments(TAKE.bindTo(node), FIND.bindTo(node));
        }
        if (node instanceof Sequence sequence && sequence.nodes().size() < MOST_NODES) {
            return fuse(sequence.asPairs(), depth);
        }
        return node instanceof JavaCall call && call.count() <= JavaCall.IN_FIELDS
                ? fuseCall(call, below)
                : RUN.bindTo(node);
    }

    private MethodHandle fuseCall(JavaCall call, int depth) {
        MethodHandle handle = MethodHandles.insertArguments(CALL.bindTo(call), JavaCall.IN_FIELDS, (Object) null);
        @Nullable Argument[] arguments = {call.first(), call.second(), call.third()};
        // The argument that is folded in last runs first.
        for (int i = arguments.length - 1; i >= 0; i--) {
            Argument argument = arguments[i];
            handle = argument == null
                    ? MethodHandles.insertArguments(handle, i, (Object) null)
                    : foldArguments(handle, i, foldArguments(FIT.bindTo(argument), fuse(argument.node(), depth)));
        }
        return handle;
    }

    private static MethodHandle step(Class<?> type, String name) {
        try {
            for (Method method : type.getDeclaredMethods()) {
                if (method.getName().equals(name)) {
                    return MethodHandles.lookup().unreflect(method);
                }
            }
            throw new NoSuchMethodException(name);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("A shrinker has renamed the engine's methods", e);
        }
    }
}
