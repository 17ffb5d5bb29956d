package org.abcalc.core.value;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.RandomAccess;
import org.abcalc.Value;
import org.abcalc.core.limit.Limits;
import org.jspecify.annotations.Nullable;

/** A list: the engine's own, or a view of a host's. */
public abstract non-sealed class ListValue extends Composite {
    private static final long serialVersionUID = 1L;

    /** Creates a view of a host's list. */
    protected ListValue() {}

    ListValue(long weight, int depth, boolean borrowed) {
        super(weight, depth, borrowed);
    }

    /** Returns a list of these items, within the limits. It may keep the array. */
    public static ListValue of(Value[] items, Context context) {
        return OwnList.build(items, context);
    }

    /** Returns the item at an index that is in range. */
    public abstract Value get(int index);

    /** Returns the list in the form that can be changed cheaply. */
    OwnList own(Context context) {
        return copy(0, size(), context);
    }

    /** Returns the list with one more item. */
    public final ListValue append(Value item, Context context) {
        return own(context).with(size(), item, context);
    }

    /** Returns the list with the item at an index that is in range replaced. */
    public final ListValue replace(int index, Value item, Context context) {
        return own(context).with(index, item, context);
    }

    /** Returns a copy of the items from {@code start} to before {@code end}. */
    public final ListValue slice(int start, int end, Context context) {
        return copy(start, end, context);
    }

    private OwnList copy(int start, int end, Context context) {
        Limits.checkSize((long) (end - start) * Sizes.LEAST_ITEM, context.settings());
        Value[] items = new Value[end - start];
        long weight = 0;
        for (int i = 0; i < items.length; i++) {
            context.charge(2);
            items[i] = get(start + i);
            weight += Sizes.asItem(items[i]);
            Limits.checkSize(weight, context.settings());
        }
        return OwnList.build(items, context);
    }

    @Override
    final Collection<Value> parts() {
        return asList();
    }

    @Override
    public final Kind kind() {
        return Kind.LIST;
    }

    @Override
    public final List<Value> asList() {
        return new Items();
    }

    @Override
    public final Object toJava() {
        List<@Nullable Object> items = new ArrayList<>(size());
        for (Value item : asList()) {
            items.add(item.toJava());
        }
        return Collections.unmodifiableList(items);
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof ListValue list && size() == list.size() && asList().equals(list.asList());
    }

    @Override
    public final int hashCode() {
        return asList().hashCode();
    }

    private final class Items extends AbstractList<Value> implements RandomAccess {
        @Override
        public Value get(int index) {
            return ListValue.this.get(Objects.checkIndex(index, size()));
        }

        @Override
        public int size() {
            return ListValue.this.size();
        }

        // AbstractList's iterator is shared by all kinds of list, so the JIT cannot inline its calls.
        @Override
        public Iterator<Value> iterator() {
            int size = size();
            return new Iterator<>() {
                private int next;

                @Override
                public boolean hasNext() {
                    return next < size;
                }

                @Override
                public Value next() {
                    if (next >= size) {
                        throw new NoSuchElementException();
                    }
                    return ListValue.this.get(next++);
                }
            };
        }
    }
}
