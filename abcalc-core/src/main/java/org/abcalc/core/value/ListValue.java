package org.abcalc.core.value;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.abcalc.Value;
import org.jspecify.annotations.Nullable;

/** A list: the engine's own, or a view of a host's. */
public abstract sealed class ListValue extends Composite permits OwnList, HostList {
    private static final long serialVersionUID = 1L;

    ListValue() {}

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
    abstract OwnList own(Context context);

    /** Returns the list with one more item. */
    public final ListValue append(Value item, Context context) {
        return own(context).with(size(), item, context);
    }

    /** Returns a copy of the items from {@code start} to before {@code end}. */
    final OwnList copy(int start, int end, Context context) {
        Sizes.check((long) (end - start) * Sizes.LEAST_ITEM, context);
        Value[] items = new Value[end - start];
        long weight = 0;
        for (int i = 0; i < items.length; i++) {
            context.charge(2);
            items[i] = get(start + i);
            weight += Sizes.asItem(items[i]);
            Sizes.check(weight, context);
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
    }
}
