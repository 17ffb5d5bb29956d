package org.abcalc.core.value;

import java.util.Arrays;
import org.abcalc.Value;

/** A persistent vector: a tree of 32-way arrays, so that a changed copy shares all but one path with the original. */
final class OwnList extends ListValue {
    private static final long serialVersionUID = 1L;
    private static final int BITS = 5;
    private static final int WIDTH = 1 << BITS;
    private static final int MASK = WIDTH - 1;
    private static final int STEPS_PER_LEVEL = 5;

    private final Object[] root;
    private final int shift;
    private final int size;

    private OwnList(Object[] root, int shift, int size, long weight, int depth, boolean borrowed) {
        super(weight, depth, borrowed);
        this.root = root;
        this.shift = shift;
        this.size = size;
    }

    static OwnList build(Value[] items, Context context) {
        context.charge(2L * items.length);
        long weight = Sizes.CONTAINER;
        int depth = 1;
        boolean borrowed = false;
        for (Value item : items) {
            weight += Sizes.asItem(item);
            depth = Math.max(depth, Sizes.depth(item) + 1);
            borrowed |= Sizes.isBorrowed(item);
        }
        Sizes.check(weight, context);
        Sizes.checkDepth(depth, context);
        Object[] level = items;
        int shift = 0;
        while (level.length > WIDTH) {
            Object[] parents = new Object[(level.length + MASK) / WIDTH];
            for (int i = 0; i < parents.length; i++) {
                parents[i] = Arrays.copyOfRange(level, i * WIDTH, Math.min(level.length, (i + 1) * WIDTH));
            }
            level = parents;
            shift += BITS;
        }
        return new OwnList(level, shift, items.length, weight, depth, borrowed);
    }

    /** Returns the list with an item replaced or, at the index {@link #size()}, added. */
    OwnList with(int index, Value item, Context context) {
        context.charge(STEPS_PER_LEVEL * (2L + shift / BITS));
        boolean adds = index == size;
        long newWeight = weight() + Sizes.asItem(item) - (adds ? 0 : Sizes.asItem(get(index)));
        Sizes.check(newWeight, context);
        boolean full = adds && size == (long) WIDTH << shift;
        int newShift = full ? shift + BITS : shift;
        OwnList changed = new OwnList(
                put(full ? new Object[] {root} : root, newShift, index, item),
                newShift,
                adds ? size + 1 : size,
                newWeight,
                Math.max(depth(), Sizes.depth(item) + 1),
                isBorrowed() || Sizes.isBorrowed(item));
        // The depth is not lowered when a deep item is replaced, so count again before refusing.
        return changed.depth() > context.settings().maxNesting() ? changed.recounted(context) : changed;
    }

    private OwnList recounted(Context context) {
        Value[] items = new Value[size];
        for (int i = 0; i < size; i++) {
            Value item = get(i);
            items[i] = item instanceof OwnList list ? list.recounted(context) : item;
        }
        return build(items, context);
    }

    private static Object[] put(Object[] node, int shift, int index, Value item) {
        int at = (index >>> shift) & MASK;
        Object[] copy = Arrays.copyOf(node, Math.max(node.length, at + 1), Object[].class);
        copy[at] = shift == 0
                ? item
                : put(at < node.length ? (Object[]) node[at] : new Object[0], shift - BITS, index, item);
        return copy;
    }

    @Override
    public Value get(int index) {
        Object[] node = root;
        for (int level = shift; level > 0; level -= BITS) {
            node = (Object[]) node[(index >>> level) & MASK];
        }
        return (Value) node[index & MASK];
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    OwnList own(Context context) {
        return this;
    }
}
