package org.abcalc.core.run.cell;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.abcalc.core.run.Packed;
import org.jspecify.annotations.Nullable;

/**
 * One version of a model's values: the original ones, or those after some changes. It has cells of its own only for
 * what the changes affect, and shares them with the scenarios that are made from it. So whichever scenario runs a
 * formula first does it for all in which it has the same value. Only a {@link CellEvaluator} changes it, under its lock.
 */
public final class Scenario {
    private static final int PAGE_BITS = 6;
    private static final int PAGE_MASK = (1 << PAGE_BITS) - 1;

    /** The cells that differ from the original's, in pages so that a change copies little. Null in the original. */
    final @Nullable Cell @Nullable [] @Nullable [] pages;

    final Allowance allowance;

    /** How many changes lie between the original and this. */
    private final int generation;

    private boolean hasChildren;

    /** The bytes of the large values that it sees, and of the original's that it has replaced. */
    long bytes;

    long bytesReplaced;

    /** The count that {@link CellValues} had when those two sums were last right. */
    long sharedFills;

    /** The bytes of the copies that the host was given. They go when this scenario goes, so no other inherits them. */
    long bytesOfCopies;

    // Most scenarios need none of these.
    private @Nullable Map<Integer, Object> unshared;
    private @Nullable Set<Value> counted;

    /** A value that differs from the original's, or will once it is known. */
    static final class Cell {
        long packed;

        @Nullable
        Object object;

        boolean isGiven;
        long bytes;

        /** That of the scenario which made it. */
        int generation;
    }

    /** The work and time that one or more scenarios have spent. */
    public static final class Allowance {
        long steps;
        long nanos;
    }

    Scenario(@Nullable Cell @Nullable [] @Nullable [] pages, Allowance allowance, int generation) {
        this.pages = pages;
        this.generation = generation;
        this.allowance = allowance;
    }

    @Nullable
    Cell cell(int index) {
        @Nullable Cell[] page = pages == null ? null : pages[index >>> PAGE_BITS];
        return page == null ? null : page[index & PAGE_MASK];
    }

    /** Returns the scenario in which a cell has a value, and all that depends on it has none yet. */
    Scenario with(int index, Value value, int[][] users, long @Nullable [] originalBytes, Allowance allowance) {
        Scenario next = new Scenario(
                pages == null ? new Cell[(users.length >>> PAGE_BITS) + 1][] : pages.clone(),
                allowance,
                generation + 1);
        hasChildren = true;
        next.bytes = bytes;
        next.bytesReplaced = bytesReplaced;
        next.sharedFills = sharedFills;
        Cell given = next.renew(index, this, originalBytes);
        given.packed = Packed.of(value);
        given.object = value;
        given.isGiven = true;
        int[] waiting = {index, 0, 0, 0};
        for (int count = 1; count > 0; ) {
            for (int user : users[waiting[--count]]) {
                if (next.mayRenew(user, this)) {
                    next.renew(user, this, originalBytes);
                    waiting = count < waiting.length ? waiting : Arrays.copyOf(waiting, 2 * count);
                    waiting[count++] = user;
                }
            }
        }
        return next;
    }

    /** A cell is renewed only once, and a value that was given depends on nothing. */
    @SuppressWarnings("ReferenceEquality") // A cell is shared until it is renewed.
    private boolean mayRenew(int index, Scenario parent) {
        Cell cell = cell(index);
        return cell == null || (cell == parent.cell(index) && !cell.isGiven);
    }

    /** Tells whether another scenario may see one of its cells too. */
    boolean mayShare(Cell cell) {
        return hasChildren || cell.generation != generation;
    }

    private Cell renew(int index, Scenario parent, long @Nullable [] originalBytes) {
        @Nullable Cell[] @Nullable [] table = Objects.requireNonNull(pages);
        int number = index >>> PAGE_BITS;
        @Nullable Cell[] page = table[number];
        if (page == null) {
            page = new Cell[PAGE_MASK + 1];
        } else if (parent.pages != null && page == parent.pages[number]) {
            page = page.clone();
        }
        table[number] = page;
        Cell old = page[index & PAGE_MASK];
        if (old != null) {
            bytes -= old.bytes;
        } else if (originalBytes != null) {
            bytes -= originalBytes[index];
            bytesReplaced += originalBytes[index];
        }
        Cell cell = new Cell();
        cell.generation = generation;
        page[index & PAGE_MASK] = cell;
        return cell;
    }

    /**
     * Returns what holds for this scenario alone: a cell's LIMIT failure, since another scenario has another budget, or
     * the copy of its value that the host was given.
     */
    @Nullable
    Object unshared(int index) {
        return unshared == null ? null : unshared.get(index);
    }

    void keepUnshared(int index, Object outcome) {
        if (unshared == null) {
            unshared = new HashMap<>();
        }
        unshared.put(index, outcome);
    }

    void forgetLimitFailures() {
        if (unshared != null) {
            unshared.values().removeIf(Failure.class::isInstance);
        }
    }

    /** Tells whether this very value is counted toward the memory limit already. */
    boolean hasCounted(Value value) {
        return counted != null && counted.contains(value);
    }

    void noteCounted(Value value) {
        if (counted == null) {
            counted = Collections.newSetFromMap(new IdentityHashMap<>());
        }
        counted.add(value);
    }
}
