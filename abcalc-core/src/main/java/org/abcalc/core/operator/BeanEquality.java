package org.abcalc.core.operator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.abcalc.CalculatorException;
import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.limit.Limits;
import org.abcalc.core.name.Names;
import org.abcalc.core.value.Context;
import org.abcalc.core.value.Copier;
import org.abcalc.core.value.Kinds;
import org.abcalc.core.value.ListValue;
import org.abcalc.core.value.RecordValue;
import org.jspecify.annotations.Nullable;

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

    /** The failure for the first field that could not be compared. It counts only if no other field differs. */
    private @Nullable Failure undecided;

    private BeanEquality(Context context) {
        this.context = context;
    }

    /** Compares two records of which at least one is a bean. */
    static boolean matches(RecordValue left, RecordValue right, Context context) {
        BeanEquality equality = new BeanEquality(context);
        boolean same = equality.same(left, right);
        if (same && equality.undecided != null) {
            throw equality.undecided;
        }
        return same;
    }

    /** Tells whether a failure says that formulas cannot use an object's type. */
    static boolean isUnlisted(CalculatorException failure) {
        return failure.code().equals("host.unlisted-type");
    }

    /** Tells whether a field of two records is the very same object of the host's. */
    @SuppressWarnings("ReferenceEquality") // Nothing else is known of such an object.
    static boolean holdSameObject(RecordValue a, RecordValue b, String name) {
        Object first = a.hostField(name);
        return first != null && first == b.hostField(name);
    }

    /** Adds the field to the failure to read it. */
    static Failure naming(String name, CalculatorException failure) {
        return Failure.type(Failure.messageOf(failure)
                .then(Message.of("advice.compare-fields").with("name", Names.shorten(name))));
    }

    private boolean same(Value first, Value second) {
        Value left = Kinds.byName(first);
        Value right = Kinds.byName(second);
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
            if (!sameField(a, b, name)) {
                return false;
            }
        }
        return true;
    }

    private boolean sameField(RecordValue a, RecordValue b, String name) {
        List<CalculatorException> failures = new ArrayList<>(0);
        Value mine = usable(a, name, failures);
        Value other = usable(b, name, failures);
        if (mine != null || other != null) {
            return mine != null && other != null && same(mine, other);
        }
        Object theirs = undecided == null ? b.hostField(name) : null;
        if (undecided == null && (theirs == null || !a.hasInField(name, theirs))) {
            undecided = naming(name, failures.get(0));
        }
        return true;
    }

    /** Returns a field, or notes the failure and returns null if formulas cannot use its type. */
    private @Nullable Value usable(RecordValue record, String name, List<CalculatorException> failures) {
        try {
            return record.field(name, context);
        } catch (CalculatorException e) {
            if (record.bean() == null) {
                throw e;
            }
            RecordValue.passOverUnusable(e, context);
            failures.add(e);
            return null;
        }
    }

    /** Notes a pair, and tells whether it is new. */
    private boolean meet(Object first, Object second) {
        bytes += BYTES_PER_PAIR;
        Limits.checkSize(bytes, context.settings());
        return met.computeIfAbsent(first, bean -> Collections.newSetFromMap(new IdentityHashMap<>(2)))
                .add(second);
    }
}
