package org.abcalc.functions.support;

import org.abcalc.Budget;
import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.value.Sizes;

/** Announces the work and memory of a list or string that is about to be built. */
public final class Allocations {
    private static final int BYTES_PER_SLOT = 8;
    private static final int STEPS_PER_SLOT = 3;
    // A builder and the string made from it are alive together.
    private static final int BYTES_PER_CHAR = 3;
    private static final int LONGEST = 1 << 30;

    private Allocations() {}

    /** Announces a list of values that exist already, and returns its length. */
    public static int list(Budget budget, long items) {
        return list(budget, items, 0);
    }

    /** Announces a list of new values of about this size each, and returns its length. */
    public static int list(Budget budget, long items, long bytesEach) {
        long count = Math.min(items, Integer.MAX_VALUE);
        budget.reserve(count * (BYTES_PER_SLOT + bytesEach));
        budget.charge(count * (STEPS_PER_SLOT + bytesEach / BYTES_PER_SLOT));
        return possible(count);
    }

    /** Announces that an item of a list will be kept. That of a host's list was made when it was read. */
    public static Value kept(Budget budget, Value list, Value item) {
        if (Sizes.isBorrowed(list)) {
            budget.reserve(Sizes.of(item));
        }
        return item;
    }

    /** Announces a string, and returns its length. */
    public static int text(Budget budget, long chars) {
        budget.reserve(Math.min(chars, Long.MAX_VALUE / 4) * BYTES_PER_CHAR);
        budget.charge(chars / 2 + 1);
        return possible(chars);
    }

    private static int possible(long length) {
        if (length >= LONGEST) {
            throw Failure.limit(Message.of("result.too-long"));
        }
        return (int) length;
    }
}
