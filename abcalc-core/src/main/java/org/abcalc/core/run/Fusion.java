package org.abcalc.core.run;

import static java.lang.invoke.MethodHandles.dropArguments;
import static java.lang.invoke.MethodHandles.foldArguments;
import static org.abcalc.core.run.Steps.on;
import static org.abcalc.core.run.Steps.orElse;
import static org.abcalc.core.run.Steps.when;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Chains the steps of a tree's nodes into one method handle. It holds no meaning of its own: it calls the methods that
 * the nodes' {@code run} calls, in the same order. A fused tree never runs during a {@link StackExtension}, so the tests
 * for that are left out.
 *
 * <p>Binding a handle to the root alone would not do. The JIT inlines no method that it has already compiled into long
 * code, and that soon happens to any {@code run} which calls other nodes.
 */
final class Fusion {
    /** Beyond so many nodes, the JIT would stop inlining anyway. The others just run. */
    private static final int MOST_NODES = 80;

    private static final int DEEPEST = 16;

    private static final MethodHandle IS_BOXED = Steps.of(Fusion.class, "isBoxed");

    private static final MethodHandle BOXED = Steps.of(Fusion.class, "boxed");

    private int nodes;
    private int depth;

    private Fusion() {}

    /** Returns a handle that takes a frame, and does what the node's {@code run} does. */
    static MethodHandle of(Node root) {
        return new Fusion().fuse(root);
    }

    MethodHandle fuse(Node node) {
        if (++nodes > MOST_NODES || depth > DEEPEST) {
            return on(node, "run");
        }
        depth++;
        MethodHandle fused = byShape(node);
        depth--;
        return fused;
    }

    private MethodHandle byShape(Node node) {
        if (node instanceof VariableNodes.Assign assignment) {
            MethodHandle counts = dropArguments(Steps.of(Frame.class, "isResultLarge"), 0, long.class);
            MethodHandle boxed = when(counts, on(node, "finish"), on(assignment.slot(), "keepBoxed"));
            return foldArguments(when(IS_BOXED, boxed, on(node, "attempt")), fuse(assignment.operand()));
        }
        if (node instanceof Node.Unary unary) {
            MethodHandle onObject = MethodHandles.filterReturnValue(BOXED, on(node, "attemptBoxed"));
            return foldArguments(
                    orElse(on(node, "attempt"), attempting(onObject, on(node, "finish"))), fuse(unary.operand()));
        }
        if (node instanceof Node.Binary binary) {
            return binary(binary);
        }
        if (node instanceof Node.Lazy lazy) {
            MethodHandle left = fuse(lazy.left());
            MethodHandle both = orElse(on(node, "attempt"), on(node, "combine"));
            MethodHandle rest = foldArguments(both, 1, fuse(lazy.right()));
            MethodHandle stop = dropArguments(on(node, "stop"), 1, Frame.class);
            return foldArguments(when(lazy.tests() ? test(on(node, "goesOn")) : on(node, "goesOn"), rest, stop), left);
        }
        if (node instanceof Node.Loop loop) {
            return LoopFusion.of(loop, this);
        }
        if (node instanceof ControlNodes.Choice choice) {
            MethodHandle holds = foldArguments(test(on(node, "holds")), fuse(choice.condition()));
            return when(holds, fuse(choice.then()), fuse(choice.otherwise()));
        }
        if (node instanceof Sequence sequence && sequence.nodes().size() < MOST_NODES) {
            return byShape(sequence.asPairs());
        }
        if (node instanceof Fetch fetch) {
            return HostFusion.fetch(fetch);
        }
        if (node instanceof FieldPath path) {
            nodes += path.fields().size();
            return HostFusion.path(path, this);
        }
        if (node instanceof FastCall call) {
            return CallFusion.fast(call, this);
        }
        return node instanceof JavaCall call && call.count() <= JavaCall.IN_FIELDS
                ? CallFusion.general(call, this)
                : on(node, "run");
    }

    private MethodHandle binary(Node.Binary node) {
        MethodHandle left = fuse(node.left());
        MethodHandle attempt = MethodHandles.filterArguments(
                MethodHandles.collectArguments(on(node, "attemptBoxed"), 2, BOXED),
                5,
                Steps.of(Fusion.class, "settings"));
        MethodHandle combine = on(node, "combine");
        MethodHandle onObjects = attempting(
                MethodHandles.permuteArguments(
                        attempt, combine.type().changeReturnType(Object.class), 0, 1, 2, 3, 2, 3),
                combine);
        MethodHandle both = orElse(dropArguments(on(node, "attempt"), 0, Object.class), onObjects);
        MethodHandle object = Steps.of(Fusion.class, "result");
        if (node.holdsLeft()) {
            object = when(Steps.of(Frame.class, "isResultLarge"), Steps.of(Frame.class, "holdResult"), object);
        }
        MethodHandle none = MethodHandles.empty(MethodType.methodType(Object.class, long.class, Frame.class));
        MethodHandle waiting = when(IS_BOXED, dropArguments(object, 0, long.class), none);
        return foldArguments(foldArguments(foldArguments(both, 2, fuse(node.right())), waiting), left);
    }

    /** Packs what an attempt on boxed operands has made, or takes the step for any. The frame is the last parameter. */
    private static MethodHandle attempting(MethodHandle attempt, MethodHandle any) {
        List<Class<?>> parameters = any.type().parameterList();
        MethodHandle pack =
                dropArguments(Steps.of(Fusion.class, "packAttempted"), 1, parameters.subList(0, parameters.size() - 1));
        MethodHandle otherwise = dropArguments(any, 0, Object.class);
        return foldArguments(when(Steps.of(Steps.class, "isNull"), otherwise, pack), attempt);
    }

    /** Gives each boolean a branch of its own, in which the test of a condition comes down to a constant. */
    private static MethodHandle test(MethodHandle test) {
        MethodHandle known = test;
        for (long truth : new long[] {Packed.FALSE, Packed.TRUE}) {
            known = when(
                    MethodHandles.insertArguments(Steps.of(Fusion.class, "areSame"), 1, truth),
                    dropArguments(MethodHandles.insertArguments(test, 0, truth), 0, long.class),
                    known);
        }
        return known;
    }

    static Object result(Frame frame) {
        return frame.result;
    }

    static @Nullable Object boxed(long packed, Frame frame) {
        return frame.boxed(packed);
    }

    static long packAttempted(Object made, Frame frame) {
        return frame.packAttempted(made);
    }

    static RunSettings settings(Frame frame) {
        return frame.run;
    }

    static boolean isBoxed(long packed) {
        return packed == Packed.BOXED;
    }

    static boolean areSame(long a, long b) {
        return a == b;
    }
}
