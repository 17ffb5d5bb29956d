package org.abcalc.core.flat.code;

import java.util.ArrayList;
import java.util.List;
import org.abcalc.Value;
import org.abcalc.core.host.DataPlace;
import org.abcalc.core.host.HostList;
import org.abcalc.core.host.HostRecord;
import org.abcalc.core.host.HostValues;
import org.abcalc.core.limit.CountedValue;
import org.abcalc.core.operator.Indexing;
import org.abcalc.core.run.Frame;
import org.abcalc.core.run.Node;
import org.abcalc.core.run.call.Argument;
import org.abcalc.core.run.call.JavaCall;
import org.abcalc.core.run.node.Affix;
import org.abcalc.core.run.node.Constant;
import org.abcalc.core.run.node.Fetch;
import org.abcalc.core.run.node.Field;
import org.abcalc.core.run.node.Gathering;
import org.abcalc.core.run.node.Index;
import org.abcalc.core.run.node.Link;
import org.abcalc.core.run.node.UserCall;
import org.abcalc.core.value.Kinds;
import org.abcalc.core.value.ListValue;
import org.abcalc.core.value.Sizes;

/** The instructions for any value. Each calls the code that the tree's node calls, which charges as it does there. */
public final class TreeOps {
    /** At least what the tree counts for an item of a list that it is building, beside the item's own size. */
    public static final int BYTES_PER_ITEM = 128;

    private TreeOps() {}

    /** Adds a node's result to its profile. */
    @Op.Defines(Op.OBSERVE)
    public static void observe(Profile profile, Value value, Attempt attempt) {
        profile.observe(value, attempt);
    }

    /** Asks any inputs for a variable. */
    @Op.Defines(Op.FIND)
    public static Object find(Fetch fetch, Attempt attempt) {
        return fetch.find(attempt.frame());
    }

    /** Converts a host's object that lies at this level. */
    @Op.Defines(Op.VIEW)
    public static Value view(Object object, int level, Attempt attempt) {
        Guard.check(!(object instanceof Replay.Eventful));
        return attempt.result(
                object instanceof CountedValue own && level == 1
                        ? Sizes.settle(own)
                        : HostValues.view(object, level, attempt.frame()));
    }

    /** Does the same as a schema says. */
    @Op.Defines(Op.VIEW_AS)
    public static Value viewAs(Object object, int level, DataPlace place, Attempt attempt) {
        Guard.check(!(object instanceof Replay.Eventful));
        return attempt.result(place.view(
                object instanceof CountedValue own && level == 1 ? Sizes.settle(own) : object, level, attempt.frame()));
    }

    /** Applies a binary operator. */
    @Op.Defines(Op.COMBINE)
    public static Value combine(Link link, Value left, Value right, Attempt attempt) {
        return attempt.result(link.combine(attempt.operand(left), attempt.operand(right), attempt.frame()));
    }

    /** Applies a prefix or postfix operator. */
    @Op.Defines(Op.AFFIX)
    public static Value affix(Affix node, Value operand, Attempt attempt) {
        return attempt.result(node.operator().apply(attempt.operand(operand), node.degree(), attempt.frame()));
    }

    /** Reads a value as a condition. */
    @Op.Defines(Op.IS_TRUE)
    public static long isTrue(Value condition, Attempt attempt) {
        return Kinds.isTrue(condition, attempt.frame()) ? 1 : 0;
    }

    /** Reads a field. */
    @Op.Defines(Op.FIELD)
    public static Value field(Field node, Value holder, Attempt attempt) {
        if (attempt.isOfPart && holder instanceof HostRecord view && !(node.isOptional() && view.noticesMisses())) {
            Value field = view.prepaid(node.name().asString());
            if (field == null) {
                throw Miss.INSTANCE;
            }
            return attempt.result(field);
        }
        return attempt.result(node.readFrom(attempt.operand(holder), attempt.frame()));
    }

    /** Reads an item or a field by a key. */
    @Op.Defines(Op.INDEX)
    public static Value index(Index node, Value whole, Value key, Attempt attempt) {
        return attempt.result(node.readFrom(
                whole instanceof HostList ? whole : attempt.operand(whole), attempt.operand(key), attempt.frame()));
    }

    /** Returns an array for so many arguments or parts. */
    @Op.Defines(Op.NEW_VALUES)
    public static Object newValues(int count) {
        return new Value[count];
    }

    /** Puts a value into such an array. */
    @Op.Defines(Op.PUT)
    public static void put(Value[] values, int index, Value value, Attempt attempt) {
        values[index] = attempt.operand(value);
    }

    /** Puts an argument there, as its parameter takes it. */
    @Op.Defines(Op.FIT)
    public static void fit(Value[] values, Argument argument, Value value, Attempt attempt) {
        values[argument.index()] = attempt.result(argument.fit(attempt.operand(value), attempt.frame()));
    }

    /** Calls a Java function with fitted arguments. */
    @Op.Defines(Op.CALL)
    public static Value call(JavaCall call, Value[] values, Attempt attempt) {
        return attempt.result(call.call(values, attempt.frame()));
    }

    /** Makes a list, a record, a slice or a joined text of its parts. */
    @Op.Defines(Op.GATHER)
    public static Value gather(Gathering node, Value[] values, Attempt attempt) {
        return attempt.result(node.combination().of(values, attempt.frame()));
    }

    /** Has the tree call a {@code fn} that needs nothing but its arguments, and changes nothing. */
    @Op.Defines(Op.CALL_FN)
    public static Value callFn(UserCall call, Value[] values, Attempt attempt) {
        List<Node> arguments = new ArrayList<>(values.length);
        for (Value value : values) {
            Guard.check(!Sizes.isBorrowed(value));
            arguments.add(new Constant(value));
        }
        Frame frame = attempt.frame();
        // Without a gate, the function's own flat program may run.
        frame.gate = null;
        Value result = frame.valueOf(new UserCall(
                call.function(), List.copyOf(arguments), call.libraryMemory(), call.levels(), call.place()));
        Guard.check(frame.gate == null);
        frame.gate = attempt;
        return attempt.result(result);
    }

    /** Returns the items of a list as a Java list, or unless only a list will do, the chars of a string. */
    @Op.Defines(Op.ITEMS)
    public static Object items(Value value, int mustBeList, Attempt attempt) {
        Guard.check(mustBeList == 0 || value instanceof ListValue);
        ListValue items = Indexing.items(value, attempt.frame());
        attempt.result(items);
        return items.asList();
    }

    /** Returns an empty Java list, to keep items in. */
    @Op.Defines(Op.NEW_ITEMS)
    public static Object newItems() {
        return new ArrayList<>();
    }

    /** Adds a value, or a host's object, to such a list. */
    @Op.Defines(Op.KEEP)
    @SuppressWarnings("unchecked") // It comes from newItems.
    public static void keep(Object items, Object item, Attempt attempt) {
        attempt.keeps(BYTES_PER_ITEM + (item instanceof CountedValue value ? Sizes.of(value) : 0));
        ((ArrayList<Object>) items).add(item);
    }

    /** Returns the list of the values that were kept. */
    @Op.Defines(Op.TO_LIST)
    public static Value toList(Object items, Attempt attempt) {
        return attempt.result(ListValue.of(((ArrayList<?>) items).toArray(new Value[0]), attempt.frame()));
    }
}
