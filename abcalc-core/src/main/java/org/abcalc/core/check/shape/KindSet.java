package org.abcalc.core.check.shape;

import java.util.List;
import java.util.Optional;
import org.abcalc.Value;
import org.abcalc.ValueType;

/** The kinds that an expression may have, as the bits of an {@code int}. */
public final class KindSet {
    /** Of what never yields a value, such as {@code break}. */
    public static final int NONE = 0;

    private static final List<Value.Kind> KINDS = List.of(Value.Kind.values());

    /** Of what may yield anything. */
    public static final int ANY = (1 << KINDS.size()) - 1;

    /** Only null. */
    public static final int NULL = of(Value.Kind.NULL);
    /** Only numbers. */
    public static final int NUMBER = of(Value.Kind.NUMBER);
    /** Only percents. */
    public static final int PERCENT = of(Value.Kind.PERCENT);
    /** Only booleans. */
    public static final int BOOLEAN = of(Value.Kind.BOOLEAN);
    /** Only chars. */
    public static final int CHAR = of(Value.Kind.CHAR);
    /** Only strings. */
    public static final int STRING = of(Value.Kind.STRING);
    /** Only dates. */
    public static final int DATE = of(Value.Kind.DATE);
    /** Only periods. */
    public static final int PERIOD = of(Value.Kind.PERIOD);
    /** Only lists. */
    public static final int LIST = of(Value.Kind.LIST);
    /** Only records. */
    public static final int RECORD = of(Value.Kind.RECORD);

    /** Strings and chars. */
    public static final int TEXT = STRING | CHAR;

    /** Numbers and percents. */
    public static final int NUMERIC = NUMBER | PERCENT;

    private KindSet() {}

    /** Returns the set of one kind. */
    @SuppressWarnings("EnumOrdinal") // A set lasts only for one check.
    public static int of(Value.Kind kind) {
        return 1 << kind.ordinal();
    }

    /** Returns the kinds that a function of this result type gives. */
    public static int givenAs(ValueType type) {
        return switch (type) {
            case ANY -> ANY;
            case NUMBER, INTEGER -> NUMBER;
            case NUMBERS -> NUMBER | LIST;
            default -> of(Value.Kind.valueOf(type.name()));
        };
    }

    /** Returns the kinds that a parameter of this type may take. */
    public static int takenAs(ValueType type) {
        int standIns = switch (type) {
            case NUMBER, INTEGER, NUMBERS, PERCENT, BOOLEAN -> NUMERIC;
            case CHAR, STRING -> TEXT;
            default -> NONE;
        };
        return givenAs(type) | standIns | NULL;
    }

    /** Tells whether a set has any of some kinds. */
    public static boolean has(int set, int anyOf) {
        return (set & anyOf) != 0;
    }

    /** Tells whether a set has some of the wanted kinds, and no other but null. */
    public static boolean isOnly(int set, int wanted) {
        return has(set, wanted) && !has(set, ~(wanted | NULL));
    }

    /** Returns the kinds in a set. */
    public static List<Value.Kind> members(int set) {
        return KINDS.stream().filter(kind -> has(set, of(kind))).toList();
    }

    /** Returns the one kind of a set, apart from null. */
    public static Optional<Value.Kind> single(int set) {
        int kinds = set == NULL ? set : set & ~NULL;
        return Integer.bitCount(kinds) == 1
                ? Optional.of(KINDS.get(Integer.numberOfTrailingZeros(kinds)))
                : Optional.empty();
    }
}
