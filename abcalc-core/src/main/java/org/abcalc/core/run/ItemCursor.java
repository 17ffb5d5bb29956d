package org.abcalc.core.run;

import java.util.Objects;
import org.abcalc.Value;
import org.abcalc.core.host.HostList;
import org.abcalc.core.limit.CountedValue;
import org.abcalc.core.resolve.Uses;
import org.abcalc.core.value.ListValue;
import org.abcalc.core.value.Null;
import org.abcalc.core.value.Sizes;
import org.jspecify.annotations.Nullable;

/** One pass of a {@link Node.Loop} over a list. It puts the items into a slot in turn, and holds what the loop gathers. */
public final class ItemCursor {
    private static final Value[] NOTHING = {};

    final int size;

    /** The mark for releasing what the rounds hold. */
    final int markOfRounds;

    /** The packed result so far, and its value if it is boxed. */
    long outcome = Packed.NULL;

    Value latest = Null.VALUE;

    /** The values that the loop has gathered, and their number. */
    Value[] gathered = NOTHING;

    int count;

    private final ListValue list;
    private final @Nullable HostList host;
    private final int slot;

    // What was held and reserved when the pass began.
    private final int mark;
    private final long reserved;

    /** The mark for the slot of a record that goes there unconverted, or {@link Packed#UNSET} if none may. */
    private final long holder;

    /** Starts before the first item, and holds the list. The uses are those of the name that the slot has. */
    ItemCursor(ListValue list, int slot, Uses uses, Frame frame) {
        this.mark = frame.mark();
        this.reserved = frame.reserved();
        this.size = list.size();
        this.list = list;
        this.host = list instanceof HostList view ? view : null;
        this.slot = frame.base + slot;
        this.holder =
                host != null && uses.areOnlyFields() && FieldPath.canStartAt(host.itemLevel(), frame.run.maxNesting)
                        ? Packed.holder(host.itemLevel())
                        : Packed.UNSET;
        frame.hold(list);
        this.markOfRounds = frame.mark();
    }

    /** Puts an item into the slot, and returns it as it is there. */
    Object enter(int index, Frame frame) {
        Object item = isIndexed() && frame.extension() == null ? readIndexed(index, frame) : read(index);
        return isHolder(item) ? putHolder(item, frame) : put(item, frame);
    }

    boolean isIndexed() {
        return host != null && host.isIndexed();
    }

    @Nullable
    Object readIndexed(int index, Frame frame) {
        frame.tick(HostList.STEPS_PER_ITEM);
        return Objects.requireNonNull(host).atIndex(index);
    }

    @Nullable
    Object read(int index) {
        return host == null ? list.get(index) : host.unconverted(index);
    }

    boolean isHolder(@Nullable Object item) {
        return holder != Packed.UNSET && host != null && host.isKnownRecord(item);
    }

    Object putHolder(@Nullable Object item, Frame frame) {
        frame.references[slot] = Objects.requireNonNull(item);
        frame.slots[slot] = holder;
        return item;
    }

    Object put(@Nullable Object item, Frame frame) {
        Value value = toValue(item);
        frame.store(slot, value);
        return value;
    }

    /** Returns the value of the item that has just been entered. A path may have converted a record in its slot. */
    Value entered(Object item, Frame frame) {
        if (item instanceof CountedValue value) {
            return value;
        }
        return toValue(frame.references[slot]);
    }

    private Value toValue(@Nullable Object item) {
        return host == null ? (Value) Objects.requireNonNull(item) : host.convert(item);
    }

    boolean isBorrowed() {
        return Sizes.isBorrowed(list);
    }

    /** Empties the slot, and ends all holds and reservations of the pass. */
    void close(Frame frame) {
        frame.slots[slot] = Packed.UNSET;
        frame.release(mark, reserved);
    }
}
