package org.abcalc.core.operator;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.abcalc.Value;
import org.abcalc.core.limit.Limits;
import org.abcalc.core.name.Names;
import org.abcalc.core.value.Context;
import org.abcalc.core.value.Copier;
import org.abcalc.core.value.ListValue;
import org.abcalc.core.value.RecordValue;

/**
 * Compares beans field by field, up to the first difference. Beans may refer back to each other, so a pair that is met
 * again counts as equal: if it is not, the first meeting finds that out.
 */
final class BeanEquality {
    private static final int STEPS_PER_PAIR = 60;
    private static final int BYTES_PER_PAIR = 128;

    private final Context context;
    private final IdentityHashMap<Object, Set<Object>> met = new IdentityHashMap<>();
    private long bytes;

    private BeanEquality(Context context) {
        this.context = context;
    }

    /** Compares two records of which at least one is a bean. */
    static boolean matches(RecordValue left, RecordValue right, Context context) {
        return new BeanEquality(context).same(left, right);
    }

    private boolean same(Value left, Value right) {
        if (left instanceof RecordValue a && right instanceof RecordValue b) {
            return sameRecords(a, b);
        }
        if (!(left instanceof ListValue a && right instanceof ListValue b)) {
            return Comparison.matches(left, right, context);
        }
        boolean same = a.size() == b.size();
        for (int i = 0; same && i < a.size(); i++) {
            same = same(a.get(i), b.get(i));
        }
        return same;
    }

    @SuppressWarnings("ReferenceEquality") // The very same object needs no comparing.
    private boolean sameRecords(RecordValue a, RecordValue b) {
        context.charge(STEPS_PER_PAIR);
        Object first = a.bean();
        Object second = b.bean();
        if ((first == null) != (second == null)) {
            // A bean equals its own copy, which lacks what leads back.
            return Comparison.matches(Copier.detach(a, context), Copier.detach(b, context), context);
        }
        if (first != null && second != null && (first == second || !meet(first, second))) {
            return true;
        }
        if (a.size() != b.size()) {
            return false;
        }
        for (String name : a.names()) {
            if (!b.names().contains(name) && Names.find(name, b.names(), context) == null) {
                return false;
            }
            Value mine = a.fieldIfUsable(name, context);
            Value other = b.fieldIfUsable(name, context);
            if ((mine == null || other == null) ? mine != other : !same(mine, other)) {
                return false;
            }
        }
        return true;
    }

    /** Notes a pair, and tells whether it is new. */
    private boolean meet(Object first, Object second) {
        bytes += BYTES_PER_PAIR;
        Limits.checkSize(bytes, context.settings());
        return met.computeIfAbsent(first, bean -> Collections.newSetFromMap(new IdentityHashMap<>(2)))
                .add(second);
    }
}
