package org.abcalc.core.run;

import java.lang.invoke.MethodHandle;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Bounds the number of fused trees in the JVM. Thousands of compiled trees overflow the processor's code cache. */
final class HandleQuota {
    private static final int MOST = 256;
    private static final List<WeakReference<MethodHandle>> GRANTED = new ArrayList<>();

    private HandleQuota() {}

    /** Returns the handle, or null if the tree has to stay as it is. */
    static synchronized @Nullable MethodHandle grant(Supplier<MethodHandle> fusion) {
        GRANTED.removeIf(granted -> granted.refersTo(null));
        if (GRANTED.size() >= MOST) {
            return null;
        }
        try {
            MethodHandle handle = fusion.get();
            GRANTED.add(new WeakReference<>(handle));
            return handle;
        } catch (LinkageError | StackOverflowError leavesTheTreeAsItIs) {
            return null;
        }
    }
}
