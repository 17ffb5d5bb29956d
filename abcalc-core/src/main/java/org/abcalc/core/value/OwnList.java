package org.abcalc.core.value;

import java.util.Arrays;
import org.abcalc.Value;
import org.abcalc.core.limit.Limits;

/**
 * A persistent vector: a tree of 32-way arrays, so that a changed copy shares all but one path with the original. The
 * last leaf stays outside the tree, so that most appends copy only that.
 */
final class OwnList extends ListValue {
    private static final long serialVersionUID = 2L;
    private static final int BITS = 5;
    private static final int WIDTH = 1 << BITS;
    private static final int MASK = WIDTH - 1;
    private static final int STEPS_PER_LEVEL = 5;

    private static final Object[] EMPTY = {};

    private final Object[] root;
    private final Object[] tail;
    private final int shift;
    private final int size;

    private OwnList(Object[] root, int shift, Object[] tail, int size, long weight, int depth, boolean borrowed) {
        super(weight, depth, borrowed);
        this.root = root;
        this.tail = tail;
        this.shift = shift;
        this.size = size;
    }

    static OwnList build(Value[] items, Context context) {
        context.charge(2L * items.length);
        long weight = Sizes.CONTAINER;
        int depth = 1;
        boolean borrowed = false;
        boolean unsettled = false;
        for (Value item : items) {
            weight += Sizes.asItem(item);
            depth = Math.max(depth, Sizes.depth(item) + 1);
            borrowed |= Sizes.isBorrowed(item);
            unsettled |= Sizes.isUnsettled(item);
        }
        Limits.checkSize(weight, context.settings());
        Limits.checkDepth(depth, context.settings());
        OwnList list = arranged(items, weight, depth, borrowed);
        list.unsettled = unsettled;
        return list;
    }

    static OwnList arranged(Value[] items, long weight, int depth, boolean borrowed) {
        if (items.length <= WIDTH) {
            return new OwnList(EMPTY, BITS, items, items.length, weight, depth, borrowed);
        }
        int inTree = (items.length - 1) & ~MASK;
        Object[] level = grouped(items, inTree);
        for (int i = 0; i < level.length; i++) {
            level[i] = ListLeaves.compact((Object[]) level[i]);
        }
        int shift = BITS;
        for (; level.length > WIDTH; shift += BITS) {
            level = grouped(level, level.length);
        }
        Object[] tail = Arrays.copyOfRange(items, inTree, items.length);
        return new OwnList(level, shift, tail, items.length, weight, depth, borrowed);
    }

    private static Object[] grouped(Object[] nodes, int count) {
        Object[] parents = new Object[(count + MASK) / WIDTH];
        for (int i = 0; i < parents.length; i++) {
            parents[i] = Arrays.copyOfRange(nodes, i * WIDTH, Math.min(count, (i + 1) * WIDTH));
        }
        return parents;
    }

    /** Returns the list with an item replaced or, at the index {@link #size()}, added. */
    OwnList with(int index, Value item, Context context) {
        context.charge(STEPS_PER_LEVEL * (size <= WIDTH ? 2L : 2L + shift / BITS));
        boolean adds = index == size;
        long newWeight = bytes() + Sizes.asItem(item) - (adds ? 0 : Sizes.asItem(get(index)));
        Limits.checkSize(newWeight, context.settings());
        int inTree = size - tail.length;
        Object[] newRoot = root;
        int newShift = shift;
        Object[] newTail = tail;
        if (index < inTree) {
            newRoot = put(root, shift, index, 0, item);
        } else if (index - inTree < WIDTH) {
            newTail = put(tail, 0, index, 0, item);
        } else {
            boolean full = inTree == (long) WIDTH << shift;
            newShift += full ? BITS : 0;
            newRoot = put(full ? new Object[] {root} : root, newShift, inTree, BITS, ListLeaves.compact(tail));
            newTail = new Object[] {item};
        }
        OwnList changed = new OwnList(
                newRoot,
                newShift,
                newTail,
                adds ? size + 1 : size,
                newWeight,
                Math.max(depth(), Sizes.depth(item) + 1),
                isBorrowed() || Sizes.isBorrowed(item));
        changed.unsettled = unsettled || Sizes.isUnsettled(item);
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

    /** Copies the path to an index down to a level, and puts an item there, or one level up a leaf. */
    private static Object[] put(Object[] node, int shift, int index, int lastShift, Object part) {
        int at = (index >>> shift) & MASK;
        Object[] copy = Arrays.copyOf(node, Math.max(node.length, at + 1), Object[].class);
        copy[at] = shift == lastShift
                ? part
                : put(at < node.length ? ListLeaves.open(node[at]) : EMPTY, shift - BITS, index, lastShift, part);
        return copy;
    }

    @Override
    public Value get(int index) {
        if (index >= size - tail.length) {
            return (Value) tail[index & MASK];
        }
        Object[] node = root;
        for (int level = shift; level > BITS; level -= BITS) {
            node = (Object[]) node[(index >>> level) & MASK];
        }
        return ListLeaves.get(node[(index >>> BITS) & MASK], index & MASK);
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    OwnList own(Context context) {
        return this;
    }

    private Object writeReplace() {
        return DeepValue.replacing(this);
    }
}
