package org.abcalc.core.flat.code;

import java.lang.invoke.MethodHandle;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.Map;
import org.abcalc.Value;
import org.abcalc.core.host.DataText;
import org.abcalc.core.host.Expected;
import org.abcalc.core.host.HostList;
import org.abcalc.core.host.HostMaps;
import org.abcalc.core.host.HostRecord;
import org.abcalc.core.host.HostTypes;
import org.abcalc.core.limit.CountedValue;
import org.abcalc.core.number.Digits;
import org.abcalc.core.number.Num;
import org.abcalc.core.number.SmallDecimal;
import org.abcalc.core.value.Bool;
import org.abcalc.core.value.Kinds;
import org.abcalc.core.value.Null;
import org.abcalc.core.value.Percent;
import org.abcalc.core.value.Text;
import org.jspecify.annotations.Nullable;

/** What one node has given while it was observed.  It only ever widens, so a program that is made meanwhile at worst misses. */
public final class Profile {
    /** The kinds of value that a register can hold without an object of the engine's. */
    public enum Seen {
        /** A decimal whose digits fit a {@code long}. */
        DECIMAL,
        /** A percent of such an amount. */
        PERCENT,
        /** True or false. */
        TRUTH,
        /** A short string. */
        TEXT,
        /** A local date without a time. */
        DAY,
        /** A host's plain map, or its Java record or bean. */
        HOLDER,
        /** A host's plain list. */
        LIST,
        /** Anything else, or several of these. */
        OTHER
    }

    /** What the values that were not null had in common. */
    public @Nullable Seen seen;

    /** Whether a value was null. */
    public boolean wasNull;

    /** Whether an operand was null. */
    public boolean metNull;

    /** Whether all values but null were numbers of up to 38 digits, and whether one was approximate. */
    public boolean wasOnlyWideNumbers = true, wasApproximate;

    /** The most places of a decimal. */
    public int scale;

    /** The greatest magnitude of a decimal. */
    public double largest;

    /** The level of a holder or a list among the host's objects. */
    public int level;

    /** The class of a holder that is no map. */
    public @Nullable Class<?> type;

    /** What a schema demands of a holder or a list. */
    public Expected expected = Expected.ANY;

    /** Whether the host had a text that a schema made into something else. */
    public boolean wasParsed;

    /** What reads the fields of that class. */
    public Map<String, SimpleImmutableEntry<Class<?>, MethodHandle>> accessors = Map.of();

    /** Whether the host's object took the general conversion. */
    public boolean wasConverted;

    /** Whether the host lacked the name in its exact spelling. */
    public boolean wasSearched;

    /** Whether a holder or a list has to be the tree's view of it, since more than its parts are used. */
    public boolean needsView;

    /** Creates the profile of a node that has not run. */
    public Profile() {}

    /** Tells whether the node has given anything. */
    public synchronized boolean isEmpty() {
        return seen == null && !wasNull;
    }

    synchronized void observe(Value value, Attempt attempt) {
        metNull |= attempt.metNull;
        attempt.metNull = false;
        int asked = attempt.count - attempt.observedAnswers;
        if (asked > 0) {
            Object answer = attempt.answers[attempt.observedAnswers];
            wasSearched |= answer == HostMaps.NO_FIELD || answer instanceof Replay.Eventful;
            wasConverted |= asked > (value instanceof HostList ? 2 : 1) || !isTakenAsItIs(answer, value);
            wasParsed |= answer instanceof String && !(value instanceof Text);
            attempt.observedAnswers = attempt.count;
        }

        if (value instanceof Null) {
            wasNull = true;
        } else {
            wasOnlyWideNumbers &= value instanceof Num number && number.isWide();
            wasApproximate |= value instanceof Num && !value.isExact();
            Seen now = measure(value, attempt.frame().types());
            seen = seen == null || seen == now ? now : Seen.OTHER;
        }
    }

    private static boolean isTakenAsItIs(@Nullable Object answer, Value value) {
        if (!(value instanceof Text)) {
            if (answer instanceof String text) {
                return DataText.quickly(text, value.kind()) != null;
            }
            if (answer instanceof Text) {
                return false;
            }
        }
        if (answer instanceof BigDecimal decimal) {
            return decimal.getClass() == BigDecimal.class
                    && (Math.abs(decimal.scale()) < Digits.IN_LONG
                            || (!(value instanceof SmallDecimal)
                                    && decimal.unscaledValue().bitLength() < 2 * Long.SIZE - 2));
        }
        return answer == null
                || answer instanceof CountedValue
                || answer instanceof Integer
                || answer instanceof Long
                || answer instanceof Double
                || answer instanceof Boolean
                || answer instanceof String
                || answer instanceof Enum<?>
                || answer instanceof LocalDate
                || HostOps.isPlainList(answer)
                || (value instanceof HostRecord view && view.source() == answer);
    }

    private Seen measure(Value value, HostTypes types) {
        if ((value instanceof Percent percent ? percent.amount() : value) instanceof SmallDecimal number) {
            scale = Math.max(scale, number.scale());
            largest = Math.max(largest, Math.abs((double) number.unscaled()) / (double) Digits.tenTo(number.scale()));
            return value instanceof Percent ? Seen.PERCENT : Seen.DECIMAL;
        } else if (value instanceof Bool) {
            return Seen.TRUTH;
        } else if (value instanceof Text text && text.isShort()) {
            return Seen.TEXT;
        } else if (Kinds.isDay(value)) {
            return Seen.DAY;
        } else if (value instanceof HostList list && HostOps.isPlainList(list.source())) {
            return isAlike(list.level(), null, list.expected()) ? Seen.LIST : Seen.OTHER;
        } else if (value instanceof HostRecord view && view.isMap()) {
            return HostOps.isPlainMap(view.source()) && isAlike(view.level(), null, view.expected())
                    ? Seen.HOLDER
                    : Seen.OTHER;
        } else if (value instanceof HostRecord view
                && mayKeep(view.source().getClass(), types)
                && isAlike(view.level(), view.source().getClass(), view.expected())) {
            accessors = view.accessors();
            return Seen.HOLDER;
        }
        return Seen.OTHER;
    }

    private boolean isAlike(int itsLevel, @Nullable Class<?> itsType, Expected itsDemands) {
        if (seen == null) {
            level = itsLevel;
            type = itsType;
            expected = itsDemands;
        }
        return level == itsLevel && type == itsType && expected.equals(itsDemands);
    }

    /** A formula that lives on must not keep a class loader alive that the engine or its calculator would not. */
    private static boolean mayKeep(Class<?> held, HostTypes types) {
        for (ClassLoader own = Profile.class.getClassLoader(); own != null; own = own.getParent()) {
            if (own.equals(held.getClassLoader())) {
                return true;
            }
        }
        return types.names(held);
    }
}
