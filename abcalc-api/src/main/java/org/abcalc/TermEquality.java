package org.abcalc;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.abcalc.internal.TermForm;
import org.jspecify.annotations.Nullable;

/** Compares two terms. A parameter counts by where it is declared, since printing may have to rename it. */
final class TermEquality {
    // On each side, the locals in scope. Those that are declared in the same place have the same mark.
    private final Map<Object, Object> leftMarks = new HashMap<>(2);
    private final Map<Object, Object> rightMarks = new HashMap<>(2);

    static int hash(TermForm form) {
        int hash = 31 * form.kind().name().hashCode()
                + (form.local() == null ? form.name().hashCode() : 1);
        hash = 31 * hash + Objects.hashCode(form.value()) + form.fieldNames().hashCode();
        return 31 * hash + form.parts().hashCode();
    }

    boolean areAlike(Term left, Term right) {
        TermForm a = left.form;
        TermForm b = right.form;
        if (a.local() != null && b.local() != null) {
            Object mark = leftMarks.get(a.local());
            return Objects.equals(mark, rightMarks.get(b.local()))
                    && (mark != null || a.name().equals(b.name()));
        }
        return left.hashCode() == right.hashCode()
                && a.local() == null
                && b.local() == null
                && a.kind() == b.kind()
                && a.name().equals(b.name())
                && areAlike(a.value(), b.value())
                && a.fieldNames().equals(b.fieldNames())
                && haveLikeParts(a, b);
    }

    /** One moment in two zones is one value, but it shows different hours. */
    private static boolean areAlike(@Nullable Value a, @Nullable Value b) {
        if (a == null || b == null) {
            return a == null && b == null;
        }
        return a.equals(b) && (!a.isZoned() || a.asZonedDateTime().equals(b.asZonedDateTime()));
    }

    private boolean haveLikeParts(TermForm a, TermForm b) {
        List<Term> leftLocals = a.declared();
        List<Term> rightLocals = b.declared();
        if (a.parts().size() != b.parts().size() || leftLocals.size() != rightLocals.size()) {
            return false;
        }
        @Nullable Object[] hidden = new Object[2 * leftLocals.size()];
        for (int i = 0; i < leftLocals.size(); i++) {
            Object mark = new Object();
            hidden[2 * i] = leftMarks.put(leftLocals.get(i).form.local(), mark);
            hidden[2 * i + 1] = rightMarks.put(rightLocals.get(i).form.local(), mark);
        }
        for (int i = 0; i < a.parts().size(); i++) {
            if (!areAlike(a.parts().get(i), b.parts().get(i))) {
                return false;
            }
        }
        for (int i = 0; i < leftLocals.size(); i++) {
            leftMarks.put(leftLocals.get(i).form.local(), hidden[2 * i]);
            rightMarks.put(rightLocals.get(i).form.local(), hidden[2 * i + 1]);
        }
        return true;
    }
}
