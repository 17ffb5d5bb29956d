package org.abcalc.core.check;

import java.util.List;
import java.util.Optional;
import org.abcalc.Value;
import org.abcalc.ValueType;

/** The kinds that an expression may have, as the bits of an {@code int}. */
public final class KindSet {
    /** Of what never yields a value, such as {@code break}. */
    static final int NONE = 0;

    private static final List<Value.Kind> KINDS = List.of(Value.Kind.values());

    /** Of what may yield anything. */
    public static final int ANY = (1 << KINDS.size()) - 1;

    static final int NULL = of(Value.Kind.NULL);
    static final int NUMBER = of(Value.Kind.NUMBER);
    static final int PERCENT = of(Value.Kind.PERCENT);
    static final int BOOLEAN = of(Value.Kind.BOOLEAN);
    static final int CHAR = of(Value.Kind.CHAR);
    static final int STRING = of(Value.Kind.STRING);
    static final int DATE = of(Value.Kind.DATE);
    static final int PERIOD = of(Value.Kind.PERIOD);
    static final int LIST = of(Value.Kind.LIST);
    static final int RECORD = of(Value.Kind.RECORD);

    private KindSet() {}

    @SuppressWarnings("EnumOrdinal") // A set lasts only for one check.
    static int of(Value.Kind kind) {
        return 1 << kind.ordinal();
    }

    /** Returns the kinds that a function of this result type gives. */
    static int givenAs(ValueType type) {
        return switch (type) {
            case ANY -> ANY;
            case NUMBER, INTEGER -> NUMBER;
            case NUMBERS -> NUMBER | LIST;
            default -> of(Value.Kind.valueOf(type.name()));
        };
    }

    /** Returns the kinds that a parameter of this type may take. */
    static int takenAs(ValueType type) {
        int standIns = switch (type) {
            case NUMBER, INTEGER, NUMBERS, PERCENT -> NUMBER | PERCENT;
            case BOOLEAN -> NUMBER | PERCENT;
            case CHAR, STRING -> CHAR | STRING;
            default -> NONE;
        };
        return givenAs(type) | standIns | NULL;
    }

    static boolean has(int set, int anyOf) {
        return (set & anyOf) != 0;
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
