package org.abcalc.core.limit;

import java.util.ArrayList;
import java.util.List;
import org.abcalc.Budget;

/**
 * Charges an evaluation for the data that it may have to load, such as a locale's. The price is the same whether or not
 * a cache has the data, since that depends on earlier evaluations.
 */
public final class FirstUses {
    /** A cache of such data must hold this many entries, so that what is paid for once is not loaded over and over. */
    public static final int REMEMBERED = 64;

    /**
     * The price rises to that of loading with this entry. The few that an ordinary formula names are nearly always in the
     * cache, and must not need a high limit.
     */
    private static final int FULL_PRICE_FROM = 20;

    private final List<Object> paid = new ArrayList<>();

    /** A function's call that knows its evaluation. */
    public interface Source {
        /** Returns those of the evaluation. */
        FirstUses firstUses();
    }

    /** Starts with nothing used. */
    public FirstUses() {}

    /** Charges for the data with this key, unless it has been paid for. */
    public synchronized void charge(Object key, long steps, Budget budget) {
        if (paid.contains(key)) {
            return;
        }
        long rank = Math.min(paid.size() + 1, FULL_PRICE_FROM);
        budget.charge(steps * rank / FULL_PRICE_FROM);
        if (paid.size() < REMEMBERED) {
            paid.add(key);
        }
    }

    /** Returns how much has been paid for. */
    public synchronized int count() {
        return paid.size();
    }

    /** Forgets all but the first so many, whose steps have been given back. */
    public synchronized void forgetAfter(int count) {
        paid.subList(Math.min(count, paid.size()), paid.size()).clear();
    }
}
