package org.abcalc.core.explain;

import java.util.Map;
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

    /** Returns a value that does not depend on the host's objects, or null if that is too large or cannot be read. */
    @Nullable
    Value own(Value value, Environment environment) {
        if (!Sizes.isBorrowed(value)) {
            return value;
        }
        try {
            return take(measure(value, MOST_BYTES_EACH)) ? Copier.detach(value, environment.newContext()) : null;
        } catch (CalculatorException unreadable) {
            return null;
        }
    }

    /** Adds up a view's size, and stops once that is more than there is room for. */
    private static long measure(Value value, long room) {
        if (!Sizes.isBorrowed(value)) {
            return Sizes.of(value);
        }
        if (value instanceof RecordValue record && record.bean() != null) {
            // To show a bean would run getters that the formula did not, and these may load from a database.
            return room + 1;
        }
        long size = BYTES_PER_VIEW + (long) BYTES_PER_PART * value.size();
        if (value instanceof ListValue list) {
            for (int i = 0; size <= room && i < list.size(); i++) {
                size += measure(list.get(i), room - size);
            }
        } else if (size <= room) {
            for (Map.Entry<String, Value> field : value.asMap().entrySet()) {
                size += size > room ? 0 : field.getKey().length() + measure(field.getValue(), room - size);
            }
        }
        return size;
    }
}
