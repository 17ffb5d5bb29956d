package org.abcalc.functions.spreadsheet;

import java.util.List;
import org.abcalc.Call;
import org.abcalc.Value;
import org.abcalc.core.error.Complaints;
import org.abcalc.core.error.Message;
import org.abcalc.functions.support.Values;
import org.jspecify.annotations.Nullable;

/** A search for a call's first argument among the keys in its second. Keys of another kind are passed over. */
final class Lookup {
    private static final int STEPS_PER_KEY = 6;

    private final Call call;
    private final Value wanted;
    private final List<Value> keys;
    private final @Nullable WildcardPattern pattern;

    /** The wanted value as it compares with numbers. It is read once, and only if a key is a number. */
    private @Nullable Value wantedAmongNumbers;

    Lookup(Call call, boolean withWildcards) {
        this.call = call;
        this.wanted = call.value(0);
        this.keys = call.asList(1);
        if (wanted.kind() == Value.Kind.LIST || wanted.kind() == Value.Kind.RECORD) {
            throw Complaints.wrongType(call, 0, Message.of("argument.not-single-value"), wanted);
        }
        this.pattern =
                withWildcards && Values.isText(wanted) ? new WildcardPattern(Values.text(call, wanted), call) : null;
    }

    /** Returns the wanted value for a message. */
    String wanted() {
        return wanted.isNull() ? "null" : Values.quoted(Cells.text(call, 0));
    }

    /**
     * Returns the index of the first key that equals the wanted value, or -1. A side of -1 or 1 settles for the nearest
     * key below or above it.
     */
    int nearest(int side, boolean backwards) {
        int best = -1;
        Value bestKey = wanted;
        for (int step = 0; step < keys.size(); step++) {
            int at = backwards ? keys.size() - 1 - step : step;
            Value key = key(at);
            if (key == null) {
                continue;
            }
            int order = order(key);
            if (order == 0) {
                return at;
            }
            if (order == side && (best < 0 || side * CellOrder.compare(call, 1, key, bestKey) < 0)) {
                best = at;
                bestKey = key;
            }
        }
        return best;
    }

    /**
     * Returns the index of the last key that is not beyond the wanted value in a rising (1) or falling (-1) list, or -1.
     * Where disorder would make a spreadsheet's binary search give a chance result, it fails.
     */
    int lastInOrder(int direction) {
        int last = -1;
        boolean passed = false;
        for (int at = 0; at < keys.size(); at++) {
            Value key = key(at);
            if (key == null) {
                continue;
            }
            if (order(key) == direction) {
                passed = true;
            } else if (passed) {
                throw Complaints.invalid(
                        call, 1, direction > 0 ? Message.of("lookup.not-rising") : Message.of("lookup.not-falling"));
            } else {
                last = at;
            }
        }
        return last;
    }

    /** Returns a key, or null if it cannot be compared with the wanted value. */
    private @Nullable Value key(int at) {
        call.charge(STEPS_PER_KEY);
        Value key = CellOrder.facing(call, keys.get(at), wanted);
        if (key.kind() == Value.Kind.LIST || key.kind() == Value.Kind.RECORD) {
            throw Complaints.wrongType(call, 1, Message.of("lookup.not-flat-list"), key);
        }
        return CellOrder.family(key) == CellOrder.family(wantedBeside(key)) ? key : null;
    }

    private Value wantedBeside(Value key) {
        if (!Values.isNumeric(key)) {
            return wanted;
        }
        if (wantedAmongNumbers == null) {
            wantedAmongNumbers = CellOrder.facing(call, wanted, key);
        }
        return wantedAmongNumbers;
    }

    private int order(Value key) {
        if (pattern != null && Values.isText(key)) {
            return pattern.matches(Values.text(call, key)) ? 0 : 1;
        }
        return Integer.signum(CellOrder.compare(call, 1, key, wantedBeside(key)));
    }
}
