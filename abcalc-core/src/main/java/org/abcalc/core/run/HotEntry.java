package org.abcalc.core.run;

import java.lang.invoke.MethodHandle;
import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.jspecify.annotations.Nullable;

/** Does for a whole evaluation what a {@link HotSpot} does for a part of one. */
final class HotEntry {
    private static final int RUNS_BEFORE_FUSING = 2 * HotSpot.RUNS_PER_ROUND;

    final Entry entry;

    // Threads race on these, which at worst miscounts. Once the count is over, they write nothing.
    private int countdown = RUNS_BEFORE_FUSING;
    private @Nullable MethodHandle handle;

    HotEntry(Entry entry) {
        this.entry = entry;
    }

    Value run(RunSettings run, @Nullable Object variables) {
        MethodHandle compiled = handle;
        if (compiled == null) {
            if (countdown > 0 && --countdown == 0) {
                handle = HandleQuota.grant(() -> Fusion.ofEntry(entry));
            }
            return entry.run(run, variables);
        }
        try {
            return (Value) compiled.invokeExact(run, variables);
        } catch (Throwable e) {
            throw Failure.rethrown(e);
        }
    }
}
