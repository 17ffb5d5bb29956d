package org.abcalc.core.run;

import static java.lang.invoke.MethodHandles.dropArguments;
import static java.lang.invoke.MethodHandles.foldArguments;
import static java.lang.invoke.MethodHandles.guardWithTest;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.Map;
import org.abcalc.Value;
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
    private static final MethodHandle ATTEMPT_UNARY = step(Node.Unary.class, "attempt");
    private static final MethodHandle FINISH = step(Node.Unary.class, "finish");
    private static final MethodHandle RESULT = step(Fusion.class, "result");
    private static final MethodHandle HELD_RESULT = step(Fusion.class, "heldResult");
    private static final MethodHandle ATTEMPT_BINARY =
            dropArguments(step(Node.Binary.class, "attempt"), 1, Value.class);
    private static final MethodHandle COMBINE = step(Node.Binary.class, "combine");
    private static final MethodHandle GOES_ON = step(Node.Lazy.class, "goesOn");
    private static final MethodHandle STOP = dropArguments(step(Node.Lazy.class, "stop"), 2, Frame.class);
    private static final MethodHandle COMBINE_LAZILY = step(Node.Lazy.class, "combine");
    private static final MethodHandle HOLDS = step(ControlNodes.Choice.class, "holds");
    private static final MethodHandle ASK = step(VariableNodes.Fetch.class, "ask");
    private static final MethodHandle ASK_OTHERS = step(VariableNodes.Fetch.class, "askOthers");
    private static final MethodHandle FINISH_FETCH = step(VariableNodes.Fetch.class, "finish");
    private static final MethodHandle KEEP = step(VariableNodes.Fetch.class, "keep");
    private static final MethodHandle ATTEMPT_FIT = step(Argument.class, "attempt");
    private static final MethodHandle FINISH_FIT = step(Argument.class, "finish");
    private static final MethodHandle START_PATH = step(FieldPath.class, "start");
    private static final MethodHandle FINISH_PATH = step(FieldPath.class, "finish");
    private static final MethodHandle FROM_HASH_MAP = step(FieldPath.Field.class, "fromHashMap");
    private static final MethodHandle FROM_KNOWN_CLASS = step(FieldPath.Field.class, "fromKnownClass");
    private static final MethodHandle FROM_ANYTHING = step(FieldPath.Field.class, "fromAnything");
    private static final MethodHandle PACK = conversion("packPlain");
    private static final MethodHandle BOX = conversion("boxPlain");
    private static final MethodHandle PACK_LONG = conversion("packLong");
    private static final MethodHandle IS_BOXED = step(Fusion.class, "isBoxed");
    private static final Map<Class<?>, MethodHandle> HAS_FAILED = Map.of(
            long.class,
            step(Fusion.class, "isUnset"),
            Value.class,
            step(Fusion.class, "isNull"),
            Object.class,
            step(Fusion.class, "isNotAsked"));
    private static final MethodHandle NO_VALUE =
            MethodHandles.empty(MethodType.methodType(Value.class, long.class, Frame.class));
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
            return foldArguments(orElse(ATTEMPT_UNARY.bindTo(node), FINISH.bindTo(node)), fuse(unary.operand(), below));
        }
        if (node instanceof Node.Binary binary) {
            MethodHandle left = fuse(binary.left(), below);
            MethodHandle rest = foldArguments(
                    orElse(ATTEMPT_BINARY.bindTo(node), COMBINE.bindTo(node)), 2, fuse(binary.right(), below));
            MethodHandle waiting = guardWithTest(IS_BOXED, binary.holdsLeft() ? HELD_RESULT : RESULT, NO_VALUE);
            return foldArguments(foldArguments(rest, waiting), left);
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
        if (node instanceof VariableNodes.Fetch fetch) {
            MethodHandle ask = orElse(ASK.bindTo(node), ASK_OTHERS.bindTo(node));
            MethodHandle read = foldArguments(converting(FINISH_FETCH.bindTo(node)), ask);
            return fetch.variable().mayBeReadAgain() ? foldArguments(KEEP.bindTo(node), read) : read;
        }
        if (node instanceof FieldPath path) {
            return fusePath(path, below);
        }
        if (node instanceof Sequence sequence && sequence.nodes().size() < MOST_NODES) {
            return fuse(sequence.asPairs(), depth);
        }
        return node instanceof JavaCall call && call.count() <= JavaCall.IN_FIELDS
                ? fuseCall(call, below)
                : RUN.bindTo(node);
    }

    private MethodHandle fusePath(FieldPath path, int depth) {
        MethodHandle holder = foldArguments(START_PATH.bindTo(path), fuse(path.operand(), depth));
        for (FieldPath.Field field : path.fields()) {
            MethodHandle other = orElse(FROM_KNOWN_CLASS.bindTo(field), FROM_ANYTHING.bindTo(field));
            holder = foldArguments(orElse(FROM_HASH_MAP.bindTo(field), other), holder);
            nodes++;
        }
        return foldArguments(converting(FINISH_PATH.bindTo(path)), holder);
    }

    /** Tries the quick conversions of a host's object before the step that can do any. */
    private static MethodHandle converting(MethodHandle any) {
        return orElse(PACK, orElse(BOX, orElse(PACK_LONG, any)));
    }

    private MethodHandle fuseCall(JavaCall call, int depth) {
        MethodHandle handle = MethodHandles.insertArguments(CALL.bindTo(call), JavaCall.IN_FIELDS, (Object) null);
        @Nullable Argument[] arguments = {call.first(), call.second(), call.third()};
        // The argument that is folded in last runs first.
        for (int i = arguments.length - 1; i >= 0; i--) {
            Argument argument = arguments[i];
            handle = argument == null
                    ? MethodHandles.insertArguments(handle, i, (Object) null)
                    : foldArguments(
                            handle,
                            i,
                            foldArguments(
                                    orElse(ATTEMPT_FIT.bindTo(argument), FINISH_FIT.bindTo(argument)),
                                    fuse(argument.node(), depth)));
        }
        return handle;
    }

    /** Takes the result of an attempt if it has one. The JIT leaves the other step out where that was never needed. */
    private static MethodHandle orElse(MethodHandle attempt, MethodHandle otherwise) {
        Class<?> result = attempt.type().returnType();
        MethodHandle done =
                dropArguments(MethodHandles.identity(result), 1, attempt.type().parameterList());
        return foldArguments(guardWithTest(HAS_FAILED.get(result), dropArguments(otherwise, 0, result), done), attempt);
    }

    private static MethodHandle conversion(String name) {
        return MethodHandles.permuteArguments(
                step(Frame.class, name), MethodType.methodType(long.class, Object.class, Frame.class), 1, 0);
    }

    static Value result(long boxed, Frame frame) {
        return frame.result;
    }

    static Value heldResult(long boxed, Frame frame) {
        return frame.hold(frame.result);
    }

    static boolean isBoxed(long packed) {
        return packed == Packed.BOXED;
    }

    static boolean isUnset(long packed) {
        return packed == Packed.UNSET;
    }

    static boolean isNotAsked(@Nullable Object answer) {
        return answer == HostVariables.NOT_ASKED;
    }

    static boolean isNull(@Nullable Value value) {
        return value == null;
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
