package org.abcalc.core.run;

import static java.lang.invoke.MethodHandles.dropArguments;
import static java.lang.invoke.MethodHandles.foldArguments;
import static java.lang.invoke.MethodHandles.permuteArguments;
import static org.abcalc.core.run.Steps.on;
import static org.abcalc.core.run.Steps.when;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.abcalc.CalculatorException;

/** The part of {@link Fusion} for loops over a list. */
final class LoopFusion {
    private LoopFusion() {}

    static MethodHandle of(Node.Loop loop, Fusion fusion) {
        MethodHandle operand = fusion.fuse(loop.operand());
        MethodHandle rounds = MethodHandles.insertArguments(
                Steps.of(LoopFusion.class, "repeat"),
                0,
                loop,
                round(loop, fusion.fuse(loop.body().body())));
        MethodHandle rest = when(
                Steps.of(Steps.class, "isNull").asType(MethodType.methodType(boolean.class, ItemCursor.class)),
                dropArguments(on(loop, "otherwise"), 0, ItemCursor.class),
                dropArguments(rounds, 1, long.class));
        return foldArguments(foldArguments(rest, on(loop, "begin")), operand);
    }

    /** Returns a handle of a cursor, an index and a frame, which tells whether the loop goes on. */
    private static MethodHandle round(Node.Loop loop, MethodHandle body) {
        MethodHandle read = when(step("isIndexed"), step("readIndexed"), dropArguments(step("read"), 2, Frame.class));
        MethodHandle put = when(step("isHolder"), step("putHolder"), step("put"));
        // Both have the item, the cursor and the frame as their parameters.
        MethodHandle take = foldArguments(on(loop, "take"), dropArguments(body, 0, Object.class, ItemCursor.class));
        put = permuteArguments(put, take.type().changeReturnType(Object.class), 1, 0, 2);
        MethodHandle rest = foldArguments(dropArguments(take, 1, Object.class), put);
        return foldArguments(dropArguments(rest, 2, int.class), read);
    }

    private static MethodHandle step(String name) {
        return Steps.of(ItemCursor.class, name);
    }

    static long repeat(Node.Loop loop, MethodHandle round, ItemCursor cursor, Frame frame) throws Throwable {
        try {
            int index = 0;
            while (index < cursor.size && (boolean) round.invokeExact(cursor, index, frame)) {
                index++;
            }
            return loop.end(cursor, frame);
        } catch (CalculatorException e) {
            throw loop.failed(e, frame);
        } finally {
            cursor.close(frame);
        }
    }
}
