package org.abcalc.core.run;

import java.lang.invoke.MethodHandle;
import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.jspecify.annotations.Nullable;

/** Has the JIT compile a whole evaluation as one piece once it has run often. */
final class HotEntry extends Heat {
    final Entry entry;

    HotEntry(Entry entry) {
        super(2 * RUNS_PER_ROUND);
        this.entry = entry;
    }

    Value run(RunSettings run, @Nullable Object variables) {
        MethodHandle fused = handle;
        return fused == null ? runAndCount(run, variables) : invoke(fused, run, variables);
    }

    private Value runAndCount(RunSettings run, @Nullable Object variables) {
        MethodHandle tried = candidate;
        if (tried == null) {
            if (countEnds()) {
                candidate = HandleQuota.grant(() -> EntryFusion.of(entry));
            }
            return entry.run(run, variables);
        }
        int turn = nextTurn();
        long started = startTiming(turn);
        Value result = isTurnOfHandle(turn) ? invoke(tried, run, variables) : entry.run(run, variables);
        endTiming(turn, started);
        return result;
    }

    private static Value invoke(MethodHandle fused, RunSettings run, @Nullable Object variables) {
        try {
            return (Value) fused.invokeExact(run, variables);
        } catch (Throwable e) {
            throw Failure.rethrown(e);
        }
    }
}
