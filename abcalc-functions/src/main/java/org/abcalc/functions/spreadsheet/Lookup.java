package org.abcalc.functions.spreadsheet;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.abcalc.Call;
import org.abcalc.Value;
import org.abcalc.core.error.Complaints;
import org.abcalc.core.error.Message;
import org.abcalc.core.number.Num;
import org.abcalc.core.value.Kinds;
import org.abcalc.functions.support.NotFound;
import org.abcalc.functions.support.Values;
import org.jspecify.annotations.Nullable;

/** A search for a call's first argument among keys from its second. A blank is sought as 0, and is never found. */
final class Lookup {
    private static final int STEPS_PER_KEY = 6;

    private final Call call;
    private final Value wanted;
    private final List<Value> keys;
    private final @Nullable WildcardPattern pattern;

    /** The wanted value as it compares with each kind of key. It is read once, and only if there is such a key. */
    private final Map<Value.Kind, Value> wantedAmong = new EnumMap<>(Value.Kind.class);

    Lookup(Call call, List<Value> keys, boolean withWildcards) {
        this.call = call;
        this.wanted = call.value(0).isNull() ? Num.of(0) : Kinds.byName(call.value(0));
        this.keys = keys;
        if (wanted.kind() == Value.Kind.LIST || wanted.kind() == Value.Kind.RECORD) {
            throw Complaints.wrongType(call, 0, Message.of("argument.not-single-value"), wanted);
        }
        this.pattern =
                withWildcards && Values.isText(wanted) ? new WildcardPattern(Values.text(call, wanted), call) : null;
    }

    /** Returns the wanted value for a message. */
    String wanted() {
        return Values.quoted(Cells.text(call, 0, wanted));
    }

    /** Returns the index that a search found, or fails in the name of a function if that is -1. */
    int required(int found, String function) {
        if (found < 0) {
            throw NotFound.failure(
                    Message.of("lookup.no-match").with("function", function).with("wanted", wanted()));
        }
        return found;
    }

    /** Returns the index of the first key that equals the wanted value, or -1. */
    int equal() {
        return nearest(0, 1);
    }

    /**
     * Returns the index of the first key that equals the wanted value, or -1. A side of -1 or 1 settles for the nearest
     * key below or above it, of any kind. A negative direction starts at the end, and 2 stands for a binary search.
     */
    int nearest(int side, int direction) {
        // A binary search ends right beside the place where the wanted value would be.
        boolean takesLast = direction == 2 && side < 0;
        int best = -1;
        Value bestKey = wanted;
        for (int step = 0; step < keys.size(); step++) {
            int at = direction < 0 ? keys.size() - 1 - step : step;
            Value key = key(at);
            if (key.isNull() || (side == 0 && !isOfWantedKind(key))) {
                continue;
            }
            int order = order(key);
            if (order == 0) {
                return at;
            }
            if (order == side) {
                int gain = best < 0 ? 1 : -side * CellOrder.compareAcrossKinds(call, 1, key, bestKey);
                if (gain > 0 || (gain == 0 && takesLast)) {
                    best = at;
                    bestKey = key;
                }
            }
        }
        return best;
    }

    /**
     * Returns the index of the last key that is not beyond the wanted value in a rising (1) or falling (-1) list, or
     * -1. Keys of another kind are passed over. Where disorder would make a spreadsheet's binary search give a chance
     * result, it fails with the complaint.
     */
    int lastInOrder(int direction, Message complaint) {
        int last = -1;
        boolean passed = false;
        for (int at = 0; at < keys.size(); at++) {
            Value key = key(at);
            if (!isOfWantedKind(key)) {
                continue;
            }
            if (order(key) == direction) {
                passed = true;
            } else if (passed) {
                throw Complaints.invalid(call, 1, complaint);
            } else {
                last = at;
            }
        }
        return last;
    }

    private Value key(int at) {
        call.charge(STEPS_PER_KEY);
        Value key = CellOrder.facing(call, Kinds.byName(keys.get(at)), wanted);
        if (key.kind() == Value.Kind.LIST || key.kind() == Value.Kind.RECORD) {
            throw Complaints.wrongType(call, 1, Message.of("lookup.not-flat-list"), key);
        }
        // Text that is sought among dates may hold a serial number.
        return CellOrder.isTemporal(key) ? CellOrder.facing(call, key, wantedBeside(key)) : key;
    }

    private boolean isOfWantedKind(Value key) {
        return CellOrder.family(key) == CellOrder.family(wantedBeside(key));
    }

    private Value wantedBeside(Value key) {
        return key.kind() == wanted.kind()
                ? wanted
                : wantedAmong.computeIfAbsent(key.kind(), kind -> CellOrder.facing(call, wanted, key));
    }

    private int order(Value key) {
        if (pattern != null && Values.isText(key)) {
            return pattern.matches(Values.text(call, key)) ? 0 : 1;
        }
        Value other = wantedBeside(key);
        return Integer.signum(
                isOfWantedKind(key)
                        ? CellOrder.compare(call, 1, key, other)
                        : CellOrder.compareKinds(call, key, other));
    }
}
