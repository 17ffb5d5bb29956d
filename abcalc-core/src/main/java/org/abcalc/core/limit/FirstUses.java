package org.abcalc.core.limit;

import java.util.HashSet;
import java.util.Set;
import org.abcalc.Budget;

/**
 * Charges an evaluation for the data that it may have to load, such as a locale's. The price is the same whether or not
 * a cache has the data, since that depends on earlier evaluations.
 */
public final class FirstUses {
    /** A cache of such data must hold this many entries, so that what is paid for once is not loaded over and over. */
    public static final int REMEMBERED = 64;

    /** An everyday formula names a locale or two, and should pass a low step limit. */
    private static final int FREE_USES = 4;

    private final Set<Object> paid = new HashSet<>();

    /** A function's call that knows its evaluation. */
    public interface Source {
        /** Returns those of the evaluation. */
        FirstUses firstUses();
    }

    /** Starts with nothing used. */
    public FirstUses() {}

    /** Charges for the data with this key, unless it is among the first few or has been paid for. */
    public synchronized void charge(Object key, long steps, Budget budget) {
        if (paid.contains(key)) {
            return;
        }
        if (paid.size() >= FREE_USES) {
            budget.charge(steps);
        }
        if (paid.size() < REMEMBERED) {
            paid.add(key);
        }
    }
}
