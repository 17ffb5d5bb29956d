package org.abcalc.core.flat.compile;

import java.util.Objects;
import org.abcalc.Value;
import org.abcalc.core.flat.code.Profile;
import org.abcalc.core.value.Null;
import org.jspecify.annotations.Nullable;

/**
 * A value as a flat program has it. With registers that mean nothing, it is the shape that several values share.
 *
 * @param kind what its registers hold
 * @param scale the places of a decimal or of a percent's amount
 * @param register its digits, its truth, a fraction's top, or its reference
 * @param second a fraction's bottom, or a list's size
 * @param presence the truth that it is not null, or {@link #ALWAYS}; the other registers of a null hold zeros
 * @param origin the profile that tells the class and level of a holder, of a list or of kept items, or
 *     whether a wide number may be approximate
 * @param constant the value, if that is known
 */
record Operand(
        Kind kind,
        int scale,
        int register,
        int second,
        int presence,
        @Nullable Profile origin,
        @Nullable Value constant) {
    /** Stands for a truth that needs no register. */
    static final int ALWAYS = -1;

    static final Operand NULL = new Operand(Kind.NULL, 0, 0, 0, ALWAYS, null, Null.VALUE);

    enum Kind {
        DECIMAL,
        /** A quotient of two {@code long}s, unreduced, whose bottom is positive. */
        FRACTION,
        PERCENT,
        TRUTH,
        TEXT,
        DAY,
        /** A number of up to 38 digits, as an object. */
        WIDE,
        /** A host's map, Java record or bean, unconverted. */
        HOLDER,
        /** A host's list, unconverted. */
        LIST,
        /** The holders that a filter has kept, in a Java list. */
        KEPT,
        /** Any value, as an object. */
        VALUE,
        NULL;

        boolean isReference() {
            return !isNumber() && this != PERCENT && this != TRUTH;
        }

        boolean isNumber() {
            return this == DECIMAL || this == FRACTION;
        }

        /** Tells whether it is a small value that needs no object of ours. */
        boolean isScalar() {
            return !isReference() || this == TEXT || this == DAY;
        }

        boolean hasSecond() {
            return this == FRACTION || this == LIST || this == KEPT;
        }
    }

    static Operand of(Kind kind, int register) {
        return scaled(kind, register, 0);
    }

    static Operand scaled(Kind kind, int register, int scale) {
        return new Operand(kind, scale, register, 0, ALWAYS, null, null);
    }

    static Operand decimal(int digits, int scale) {
        return scaled(Kind.DECIMAL, digits, scale);
    }

    static Operand fraction(int top, int bottom) {
        return new Operand(Kind.FRACTION, 0, top, bottom, ALWAYS, null, null);
    }

    static Operand ofHost(Kind kind, int register, int size, Profile origin) {
        return new Operand(kind, 0, register, size, ALWAYS, origin, null);
    }

    Profile knownOrigin() {
        return Objects.requireNonNull(origin);
    }

    boolean isNullable() {
        return presence != ALWAYS;
    }

    /** Tells whether it is of a kind, and never null. */
    boolean is(Kind wanted) {
        return kind == wanted && !isNullable();
    }

    boolean isNumber() {
        return is(Kind.DECIMAL) || is(Kind.FRACTION);
    }

    boolean isWhole() {
        return is(Kind.DECIMAL) && scale == 0;
    }

    Operand withPresence(int truth) {
        return new Operand(kind, scale, register, second, truth, origin, null);
    }

    Operand known(Value value) {
        return new Operand(kind, scale, register, second, presence, origin, value);
    }

    /** Returns the narrowest shape that holds this value and another. */
    Operand or(Operand other) {
        if (kind == Kind.NULL || other.kind == Kind.NULL) {
            Operand present = kind == Kind.NULL ? other : this;
            return present.kind == Kind.VALUE || present.kind == Kind.NULL ? present : present.withPresence(0);
        }
        boolean areNumbers = kind.isNumber() && other.kind.isNumber();
        if (kind == other.kind ? origin != other.origin : !areNumbers) {
            return of(Kind.VALUE, 0);
        }
        Kind common = kind == other.kind ? kind : Kind.FRACTION;
        int places = common == Kind.FRACTION ? 0 : Math.max(scale, other.scale);
        return new Operand(common, places, 0, 0, isNullable() || other.isNullable() ? 0 : ALWAYS, origin, null);
    }

    boolean hasShapeOf(Operand other) {
        return kind == other.kind
                && scale == other.scale
                && isNullable() == other.isNullable()
                && origin == other.origin;
    }
}
