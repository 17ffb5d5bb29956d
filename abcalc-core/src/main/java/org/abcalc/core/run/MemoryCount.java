package org.abcalc.core.run;

import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.abcalc.CalculatorException;
import org.abcalc.Value;
import org.abcalc.core.limit.Limits;
import org.abcalc.core.value.Null;
import org.abcalc.core.value.Sizes;

/**
 * Keeps what an evaluation holds within the memory limit. All that is stored or held adds to an estimate; only when
 * that passes the limit is there a count of what is still alive.
 */
public final class MemoryCount {
    /** Values below this are not tracked: the limits on slots and nesting bound how many there can be. */
    public static final int NEGLIGIBLE = 256;

    /** Values from this size on count once, however many variables share them. */
    private static final int SHARED = 4096;

    private static final Value[] NOTHING = {};

    private final Frame frame;
    private final long limit;
    private Value[] held = NOTHING;
    private int heldCount;
    private long estimate;

    /** Bytes that running functions have reserved. */
    long reserved;

    /** Bytes that stay to the end: those of the slots, and of what is kept outside the frame. */
    private long slotBytes;

    MemoryCount(Frame frame) {
        this.frame = frame;
        this.limit = frame.settings().maxMemory();
    }

    /** Counts a value that was put into a slot. */
    void stored(long bytes) {
        estimate += bytes;
        if (estimate > limit) {
            count();
        }
    }

    void reserve(long bytes) {
        if (bytes > limit - reserved) {
            throw Limits.tooLarge(frame.settings());
        }
        reserved += bytes;
        stored(bytes);
    }

    /** Counts what was kept before this count began. */
    void assume(long bytes) {
        slotBytes += bytes;
        estimate += bytes;
    }

    /** Counts a value that is kept outside the frame. One that does not fit leaves no trace. */
    void retain(long bytes) {
        try {
            addSlots(bytes);
        } catch (CalculatorException e) {
            assume(-bytes);
            throw e;
        }
    }

    void addSlots(long bytes) {
        slotBytes += bytes;
        stored(bytes);
    }

    /** Counts a value that waits, on the Java stack, for the rest of its expression. */
    void hold(Value value, long bytes) {
        if (heldCount == held.length) {
            held = Arrays.copyOf(held, 2 * heldCount + 8);
        }
        held[heldCount++] = value;
        stored(bytes);
    }

    boolean isFarFromLimit() {
        return estimate <= limit / 2;
    }

    int heldCount() {
        return heldCount;
    }

    void release(int count) {
        if (count < heldCount) {
            Arrays.fill(held, count, heldCount, null);
            heldCount = count;
        }
    }

    private void count() {
        Value[] values = frame.values;

        Set<Value> seen = Collections.newSetFromMap(new IdentityHashMap<>(4));
        long bytes = reserved + slotBytes;
        for (int i = 0; i < values.length; i++) {
            if (i < frame.top && frame.slots[i] == Packed.BOXED) {
                bytes += sizeOnce(values[i], seen);
            } else {
                // What is not counted must not stay alive either.
                values[i] = Null.VALUE;
            }
        }
        for (int i = 0; i < heldCount; i++) {
            bytes += sizeOnce(held[i], seen);
        }
        estimate = bytes;
        // With half of the memory free, the next count is so far off that this one needs no charge.
        frame.charge(isFarFromLimit() ? 0 : 20L + frame.top + 2L * heldCount + 10L * seen.size());
        if (bytes > limit) {
            throw Limits.tooLarge(frame.settings());
        }
    }

    private static long sizeOnce(Value value, Set<Value> seen) {
        long bytes = Sizes.of(value);
        if (bytes < SHARED) {
            return bytes;
        }

        return seen.add(value) ? bytes : 0;
    }
}
