package org.abcalc.core.explain;

import org.abcalc.CalculatorException;
import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.abcalc.core.plan.Environment;
import org.abcalc.core.value.Copier;
import org.abcalc.core.value.Excerpt;
import org.abcalc.core.value.ListValue;
import org.abcalc.core.value.RecordValue;
import org.abcalc.core.value.Sizes;
import org.jspecify.annotations.Nullable;

/** Bounds the values and failures that one explanation keeps, and tells the order of its events. */
final class ExplanationBudget {
    private static final long MOST_BYTES = 8 << 20;
    private static final long MOST_BYTES_EACH = 64 << 10;
    private static final int BYTES_PER_VIEW = 64;
    private static final int BYTES_PER_PART = 16;
    private static final int BYTES_PER_CALL = 40;

    private long bytes;
    private long clock;

    long tick() {
        return ++clock;
    }

    /** Counts so many bytes as kept, unless they are too many. */
    boolean take(long size) {
        boolean fits = size <= MOST_BYTES_EACH && bytes + size <= MOST_BYTES;
        bytes += fits ? size : 0;
        return fits;
    }

    void release(long size) {
        bytes -= size;
    }

    static long bytesOf(CalculatorException failure) {
        return Failure.messageOf(failure).estimatedBytes()
                + (long) BYTES_PER_CALL * failure.callChain().size();
    }

    static Failure shortened(CalculatorException failure) {
        Failure copy = new Failure(failure.kind(), Failure.messageOf(failure).withTexts(Excerpt::ofMessage), null);
        failure.place().ifPresent(copy::at);
        return copy;
    }

    /**
     * Returns a copy of a value to show below the root, or null if it is too large, cannot be read, or is or holds a
     * record. A record may have fields that the formula never read, which must not get into a log.
     */
    @Nullable
    Value shown(Value value, Environment environment) {
        if (!Sizes.isBorrowed(value)) {
            return Sizes.of(value) > MOST_BYTES_EACH || holdsRecord(value) ? null : value;
        }
        try {
            return take(measure(value, MOST_BYTES_EACH)) ? Copier.detach(value, environment.newContext()) : null;
        } catch (CalculatorException unreadable) {
            return null;
        }
    }

    private static boolean holdsRecord(Value value) {
        return value instanceof RecordValue
                || (value instanceof ListValue && value.asList().stream().anyMatch(ExplanationBudget::holdsRecord));
    }

    /** Adds up a view's size, and stops once that is more than there is room for. There is no room for a record. */
    private static long measure(Value value, long room) {
        if (!(value instanceof ListValue list) || !Sizes.isBorrowed(value)) {
            return holdsRecord(value) ? room + 1 : Sizes.of(value);
        }
        long size = BYTES_PER_VIEW + (long) BYTES_PER_PART * list.size();
        for (int i = 0; size <= room && i < list.size(); i++) {
            size += measure(list.get(i), room - size);
        }
        return size;
    }
}
