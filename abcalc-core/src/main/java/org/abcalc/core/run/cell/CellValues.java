package org.abcalc.core.run.cell;

import java.util.Objects;
import org.abcalc.CalculatorException;
import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.abcalc.core.run.Frame;
import org.abcalc.core.run.MemoryCount;
import org.abcalc.core.run.Packed;
import org.abcalc.core.value.Sizes;
import org.jspecify.annotations.Nullable;

/** The values and failures that the cells have so far, as one {@link Scenario} sees them. */
final class CellValues {
    /** What a cell has in the place of a packed value if its object is a failure. No formula ends in this signal. */
    static final long FAILED = Packed.RETURN;

    private static final int WORTH_SHARING = 4096;

    final Scenario original = new Scenario(null, new Scenario.Allowance(), 0);

    /** The scenario that is being worked on. */
    Scenario scenario = original;

    // The cells of the original. Before an input is read, its object may be what the host passed.
    private final long[] packed;
    private final @Nullable Object[] objects;
    /** What each of the original's cells counts for, once one of them has a large value. */
    private long @Nullable [] originalBytes;

    /** How often a large value has gone into a cell that other scenarios may see too, which outdates their sums. */
    private long sharedFills;

    CellValues(@Nullable Object[] given) {
        this.packed = new long[given.length];
        this.objects = given;
    }

    /** Starts to work on a scenario. */
    void enter(Scenario entered) {
        updateSums(entered);
        scenario = entered;
    }

    /** Returns the scenario in which a cell has a value, and all that depends on it has none yet. */
    Scenario with(Scenario from, int cell, Value value, int[][] users, Scenario.Allowance allowance) {
        updateSums(from);
        return from.with(cell, value, users, originalBytes, allowance);
    }

    /**
     * Returns the bytes of the large values that the scenario sees. The original values that it has replaced stay alive
     * too, and count as far as they go beyond a memory limit of their own.
     */
    long bytes(long maxMemory) {
        return scenario.bytes + scenario.bytesOfCopies + Math.max(0, scenario.bytesReplaced - maxMemory);
    }

    private void updateSums(Scenario outdated) {
        if (outdated.sharedFills == sharedFills) {
            return;
        }
        outdated.sharedFills = sharedFills;
        outdated.bytes = 0;
        outdated.bytesReplaced = 0;
        for (int cell = 0; cell < packed.length; cell++) {
            Scenario.Cell changed = outdated.cell(cell);
            long ofOriginal = originalBytes == null ? 0 : originalBytes[cell];
            outdated.bytes += changed == null ? ofOriginal : changed.bytes;
            outdated.bytesReplaced += changed == null ? 0 : ofOriginal;
        }
    }

    /** Returns a cell's packed value, {@link #FAILED}, or {@link Packed#UNSET} if it has neither yet. */
    long packed(int cell) {
        Scenario.Cell changed = scenario.cell(cell);
        return changed == null ? packed[cell] : changed.packed;
    }

    /** Returns the value of a cell that is {@link Packed#BOXED}. */
    Value boxed(int cell) {
        Value value = (Value) object(cell);
        // A formula that passes this value on takes no more memory, whichever scenario has paid for it.
        if (Sizes.of(value) >= WORTH_SHARING && !Sizes.isBorrowed(value)) {
            scenario.noteCounted(value);
        }
        return value;
    }

    private Object object(int cell) {
        Scenario.Cell changed = scenario.cell(cell);
        return Objects.requireNonNull(changed == null ? objects[cell] : changed.object);
    }

    /** Returns the host's object for an input, and asks for it only once. */
    Object input(CellRead read, Frame frame) {
        Object object = objects[read.cell()];
        if (object == null) {
            object = read.fetch().find(frame);
            objects[read.cell()] = object;
        }
        return object;
    }

    /** Tells whether a cell has run into a limit, which holds for this scenario alone. */
    boolean hasHitLimit(int cell) {
        return scenario.unshared(cell) instanceof Failure;
    }

    /** Returns a cell's failure, to be thrown once more. */
    Failure failure(int cell) {
        return ((Failure) (packed(cell) == FAILED ? object(cell) : Objects.requireNonNull(scenario.unshared(cell))))
                .copy();
    }

    /** Gives a cell a packed value and its object, which counts for so many bytes. Returns the packed value. */
    long keep(int cell, long value, @Nullable Object object, long bytes) {
        Scenario.Cell changed = scenario.cell(cell);
        if (changed != null) {
            changed.packed = value;
            changed.object = object;

        } else {
            packed[cell] = value;
            if (object != null) {
                objects[cell] = object;
            }
        }
        if (bytes > 0) {
            addBytes(cell, changed, bytes);
        }
        return value;
    }

    private void addBytes(int cell, Scenario.@Nullable Cell changed, long bytes) {
        if (changed == null) {
            originalBytes = originalBytes == null ? new long[packed.length] : originalBytes;
            originalBytes[cell] = bytes;
        } else {
            changed.bytes = bytes;
        }
        scenario.bytes += bytes;
        if (changed == null || scenario.mayShare(changed)) {
            scenario.sharedFills = ++sharedFills;
        }
    }

    long keepFailure(int cell, Failure failure, long bytes) {
        if (failure.kind() == CalculatorException.Kind.LIMIT) {
            scenario.keepUnshared(cell, failure);
            return FAILED;
        }
        return keep(cell, FAILED, failure, bytes);
    }

    /** Counts a value toward the memory limit for good, and returns the bytes. Cells that share one count it once. */
    long count(Value value, Frame frame) {
        long size = Sizes.of(value);
        if (size <= MemoryCount.NEGLIGIBLE || scenario.hasCounted(value)) {
            return 0;
        }
        frame.retain(size);
        scenario.noteCounted(value);
        return size;
    }
}
