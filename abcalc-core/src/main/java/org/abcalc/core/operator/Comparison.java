package org.abcalc.core.operator;

import java.time.Duration;
import org.abcalc.CalculatorException;
import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.limit.Costs;
import org.abcalc.core.number.Num;
import org.abcalc.core.value.Bool;
import org.abcalc.core.value.Context;
import org.abcalc.core.value.DateValue;
import org.abcalc.core.value.Kinds;
import org.abcalc.core.value.ListValue;
import org.abcalc.core.value.Null;
import org.abcalc.core.value.PeriodValue;
import org.abcalc.core.value.RecordValue;
import org.abcalc.core.value.Text;
import org.abcalc.core.value.TextSearch;

/** Equality, order and membership. */
public final class Comparison {
    private static final int STEPS = 4;

    private Comparison() {}

    /** The operator {@code =}, for which unlike kinds are an error. */
    static boolean equal(Value first, Value second, Context context) {
        Value left = Kinds.byName(first);
        Value right = Kinds.byName(second);
        if (!areAlike(left, right) && !(left instanceof Null) && !(right instanceof Null)) {
            return MixedComparison.equal(left, right, context);
        }
        return areSame(left, right, context);
    }

    private static boolean areAlike(Value left, Value right) {
        return left.getClass() == right.getClass()
                || (Kinds.numeric(left) != null && Kinds.numeric(right) != null)
                || (Kinds.isText(left) && Kinds.isText(right))
                || left.kind() == right.kind();
    }

    /** Tells whether two values are equal, as one step of a search. Those of unlike kinds are not. */
    public static boolean matches(Value left, Value right, Context context) {
        context.charge(STEPS);
        return areSame(left, right, context);
    }

    private static boolean areSame(Value first, Value second, Context context) {
        Value left = Kinds.byName(first);
        Value right = Kinds.byName(second);
        if (Kinds.isText(left) && Kinds.isText(right)) {
            Text a = Text.of(left);
            Text b = Text.of(right);
            return a.chars() == b.chars() && a.read(context).equals(b.flat(context));
        }
        if (!areAlike(left, right)) {
            return MixedComparison.matches(left, right, context);
        }
        if (left instanceof ListValue a && right instanceof ListValue b) {
            return listsMatch(a, b, context);
        }
        if (left instanceof RecordValue a && right instanceof RecordValue b) {
            return (a.bean() == null && b.bean() == null)
                    ? recordsMatch(a, b, context)
                    : BeanEquality.matches(a, b, context);
        }
        return (left instanceof Bool || left instanceof Null) ? left.equals(right) : order(left, right, context) == 0;
    }

    private static boolean listsMatch(ListValue a, ListValue b, Context context) {
        if (a.size() != b.size()) {
            return false;
        }
        for (int i = 0; i < a.size(); i++) {
            if (!matches(a.get(i), b.get(i), context)) {
                return false;
            }
        }
        return true;
    }

    private static boolean recordsMatch(RecordValue a, RecordValue b, Context context) {
        if (a.size() != b.size()) {
            return false;
        }
        for (String name : a.names()) {
            context.charge(STEPS + name.length() / 8);
            Value mine;
            Value other;
            try {
                other = b.find(name, context);
                if (other == null) {
                    return false;
                }
                mine = a.field(name, context);
            } catch (CalculatorException e) {
                if (!BeanEquality.isUnlisted(e)) {
                    throw e;
                }
                RecordValue.passOverUnusable(e, context);
                if (BeanEquality.holdSameObject(a, b, name)) {
                    continue;
                }
                throw BeanEquality.naming(name, e);
            }
            if (!matches(mine, other, context)) {
                return false;
            }
        }
        return true;
    }

    /** Orders two numbers, texts, dates or periods. */
    public static int order(Value left, Value right, Context context) {
        if (left instanceof DateValue first && right instanceof DateValue second) {
            context.charge(Kinds.isDay(first) && Kinds.isDay(second) ? 0 : 4L * STEPS);
            return first.isZoned() || second.isZoned()
                    ? DateArithmetic.between(second, first, context).compareTo(Duration.ZERO)
                    : Integer.signum(first.asLocalDateTime().compareTo(second.asLocalDateTime()));
        }
        Num a = Kinds.numeric(left);
        Num b = Kinds.numeric(right);
        if (a != null && b != null) {
            return context.arithmetic().compare(a, b);
        }
        if (Kinds.isText(left) && Kinds.isText(right)) {
            return byCodePoint(Text.of(left).flat(context), Text.of(right).flat(context), context);
        }
        context.charge(4L * STEPS);

        if (left instanceof PeriodValue first && right instanceof PeriodValue second) {
            return first.length().compareTo(second.length());
        }
        Value one = Kinds.byName(left);
        Value other = Kinds.byName(right);
        return Kinds.isText(one) && Kinds.isText(other)
                ? order(one, other, context)
                : MixedComparison.order(left, right, context);
    }

    // String.compareTo goes by UTF-16 unit, which puts emoji before U+FFFD.
    private static int byCodePoint(String a, String b, Context context) {
        int shorter = Math.min(a.length(), b.length());
        int i = 0;
        while (i < shorter && a.charAt(i) == b.charAt(i)) {
            i++;
        }
        context.charge(STEPS + i / 4);
        return i == shorter
                ? Integer.compare(a.length(), b.length())
                : Integer.compare(rank(a.charAt(i)), rank(b.charAt(i)));
    }

    private static int rank(char unit) {
        return Character.isSurrogate(unit) ? unit + Character.MIN_SUPPLEMENTARY_CODE_POINT : unit;
    }

    /** The operator {@code in}: an item of a list, a part of a text, or a field's name. */
    static Value contains(Value container, Value sought, Context context) {
        Value item = Kinds.byName(sought);
        if (container instanceof ListValue list) {
            int stepsPerItem = list.size() <= Costs.FEW_ITEMS ? 0 : STEPS;
            for (int i = 0; i < list.size(); i++) {
                context.charge(stepsPerItem);
                if (areSame(item, list.get(i), context)) {
                    return Bool.TRUE;
                }
            }
            return Bool.FALSE;
        }
        if (container instanceof Null || item instanceof Null) {
            return Null.VALUE;
        }
        if (container instanceof RecordValue record && (item instanceof Num || Kinds.isText(item))) {
            return Bool.of(record.find(Indexing.fieldName(item, false, context), context) != null);
        }
        if (Kinds.isText(item) && Kinds.isText(container)) {
            String part = Text.of(item).read(context);
            return Bool.of(TextSearch.indexOf(Text.of(container).read(context), part, context) >= 0);
        }
        throw Failure.type(Message.of("operator.in").with("item", item.kind()).with("container", container.kind()));
    }
}
