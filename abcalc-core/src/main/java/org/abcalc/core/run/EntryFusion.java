package org.abcalc.core.run;

import static java.lang.invoke.MethodHandles.dropArguments;
import static java.lang.invoke.MethodHandles.foldArguments;
import static org.abcalc.core.run.Steps.orElse;
import static org.abcalc.core.run.Steps.when;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;

/** The part of {@link Fusion} for the start and the end of an evaluation. */
final class EntryFusion {
    private EntryFusion() {}

    /** Returns a handle that does what the entry's {@code run} does. */
    static MethodHandle of(Entry entry) {
        MethodHandle pay = MethodHandles.insertArguments(Steps.of(Account.class, "tick"), 1, entry.steps());
        MethodHandle start = when(
                Steps.of(Account.class, "hasTimeout"),
                Steps.of(Account.class, "startClock"),
                MethodHandles.empty(pay.type()));
        MethodHandle begin = foldArguments(pay, start).asType(MethodType.methodType(void.class, Frame.class));
        // The step that is folded in last runs first.
        MethodHandle inFrame = foldArguments(foldArguments(close(), Fusion.of(entry.body())), begin);
        return MethodHandles.filterReturnValue(open(entry), inFrame);
    }

    /** The arrays are made before the frame, or the JIT could not do without them. */
    private static MethodHandle open(Entry entry) {
        MethodHandle slots = MethodHandles.insertArguments(Steps.of(Frame.class, "newSlots"), 0, entry.room());
        MethodHandle references =
                MethodHandles.insertArguments(Steps.of(Frame.class, "newReferences"), 0, entry.room());
        return foldArguments(
                foldArguments(MethodHandles.insertArguments(Steps.newFrame(), 2, entry.size()), slots), references);
    }

    private static MethodHandle close() {
        MethodHandle boxed = orElse(Steps.of(Entry.class, "smallResult"), Steps.of(Entry.class, "deliver"));
        MethodHandle other = dropArguments(Steps.of(Packed.class, "toValue"), 1, Frame.class);
        return when(
                Steps.of(Packed.class, "isNumber"),
                Steps.of(Packed.class, "toNumber"),
                when(Steps.of(Fusion.class, "isBoxed"), dropArguments(boxed, 0, long.class), other));
    }
}
