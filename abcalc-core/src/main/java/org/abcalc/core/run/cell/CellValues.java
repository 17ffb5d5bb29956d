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

    final Scenario original = new Scenario(null, new Scenario.Allowance());

    /** The scenario that is being worked on. */
    Scenario scenario = original;

    // The cells of the original. Before an input is read, its object may be what the host passed.
    private final long[] packed;
    private final @Nullable Object[] objects;
    private long bytesOfOriginal;

    CellValues(@Nullable Object[] given) {
        this.packed = new long[given.length];
        this.objects = given;
    }

    /** Returns the bytes of the large values that the scenario sees. */
    long bytes() {
        return bytesOfOriginal + scenario.bytes;
    }

    /** Returns a cell's packed value, {@link #FAILED}, or {@link Packed#UNSET} if it has neither yet. */
    long packed(int cell) {
        Scenario.Cell changed = scenario.cell(cell);
        return changed == null ? packed[cell] : changed.packed;
    }

    /** Returns the value of a cell that is {@link Packed#BOXED}. */
    Value boxed(int cell) {
        return (Value) object(cell);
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
            changed.bytes = bytes;
            scenario.bytes += bytes;
        } else {
            packed[cell] = value;
            if (object != null) {
                objects[cell] = object;
                bytesOfOriginal += bytes;
            }
        }
        return value;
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
