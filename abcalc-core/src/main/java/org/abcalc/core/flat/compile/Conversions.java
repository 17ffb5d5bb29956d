package org.abcalc.core.flat.compile;

import java.time.LocalDate;
import org.abcalc.Value;
import org.abcalc.core.flat.code.Op;
import org.abcalc.core.flat.code.Profile;
import org.abcalc.core.flat.code.Profile.Seen;
import org.abcalc.core.flat.compile.Operand.Kind;
import org.abcalc.core.host.DataPlace;
import org.abcalc.core.host.Expected;
import org.abcalc.core.number.Digits;
import org.abcalc.core.number.Num;
import org.abcalc.core.number.SmallDecimal;
import org.abcalc.core.value.Bool;
import org.abcalc.core.value.Kinds;
import org.abcalc.core.value.Null;
import org.abcalc.core.value.Percent;
import org.abcalc.core.value.Sizes;
import org.abcalc.core.value.Text;
import org.jspecify.annotations.Nullable;

/** Moves values between objects and typed registers, and from one shape to another. */
final class Conversions {
    private final Flattener flat;
    private final Assembly code;

    Conversions(Flattener flat) {
        this.flat = flat;
        this.code = flat.code;
    }

    Operand constant(Value value) {
        flat.largestConstant = Math.max(flat.largestConstant, Sizes.of(value));
        return value instanceof Null ? Operand.NULL : registersOf(value).known(value);
    }

    private Operand registersOf(Value value) {
        if (value instanceof SmallDecimal number) {
            return Operand.decimal(
                    code.number(number.canonical().unscaled()),
                    number.canonical().scale());
        } else if (value instanceof Num number && number.isSmall()) {
            return Operand.fraction(
                    code.number(number.numerator().longValue()),
                    code.number(number.denominator().longValue()));
        } else if (value instanceof Percent percent
                && percent.fraction() instanceof SmallDecimal
                && percent.amount() instanceof SmallDecimal amount
                && amount.scale() <= Numbers.PLACES_OF_AMOUNT) {
            return Operand.scaled(Kind.PERCENT, code.number(amount.unscaled()), amount.scale());
        } else if (value instanceof Bool) {
            return Operand.of(Kind.TRUTH, code.number(value.asBoolean() ? 1 : 0));
        } else if (value instanceof Text text && text.isShort()) {
            return Operand.of(Kind.TEXT, code.constant(text.asString()));
        } else if (Kinds.isDay(value)) {
            return Operand.of(Kind.DAY, code.constant(value.asLocalDate()));
        }
        return Operand.of(Kind.VALUE, code.constant(value));
    }

    /** Returns the reference to an operand's value as an object. */
    int toValue(Operand operand) {
        if (operand.constant() != null) {
            return operand.kind() == Kind.VALUE ? operand.register() : code.constant(operand.constant());
        }
        int register = operand.register();
        int value = switch (operand.kind()) {
            case DECIMAL -> code.toReference(Op.OF_DECIMAL, register, operand.scale());
            case FRACTION -> code.toReference(Op.OF_FRACTION, register, operand.second(), flat.settings.precision());
            case PERCENT -> code.toReference(Op.OF_PERCENT, register, operand.scale());
            case TRUTH -> code.toReference(Op.OF_TRUTH, register);
            case TEXT -> code.toReference(Op.OF_TEXT, register);
            case DAY -> code.toReference(Op.OF_DAY, register);
            case VALUE, WIDE -> register;
            case NULL -> code.constant(Null.VALUE);
            case HOLDER, LIST, KEPT -> {
                // A view remembers what it has asked, so there has to be just one, as in the tree.
                operand.knownOrigin().needsView = true;
                throw new Detour.Restart();
            }
        };
        return operand.isNullable()
                ? code.toReference(Op.SELECT_REFERENCE, operand.presence(), value, code.constant(Null.VALUE))
                : value;
    }

    /** Takes a host's object that lies at a level. */
    Operand take(int object, Profile profile, int level) {
        boolean isContainer = profile.seen == Seen.HOLDER || profile.seen == Seen.LIST;
        if (flat.isObserving()
                || profile.wasConverted
                || !(fitsRegisters(profile) || flat.wide.suit(profile))
                || (isContainer && (profile.level != level || !profile.expected.isAny()))) {
            return flat.result(profile, code.toReference(Op.VIEW, object, level));
        }
        return guard(object, profile, false);
    }

    /**
     * Takes a host's object of which a schema may demand something.
     *
     * @param around the profile of the holder or the list that it lies in, or null for a variable
     */
    Operand takeAs(DataPlace place, int object, Profile profile, @Nullable Profile around) {
        Expected expected = place.expected();
        int level = around == null ? 1 : around.level + 1;
        if (expected.isAny()) {
            return take(object, profile, level);
        }
        if (flat.isObserving()
                || profile.wasConverted
                || !fitsRegisters(profile)
                || !follows(profile, expected, level)) {
            if (around != null && expected.isContainer()) {
                // A view knows its path, which only the view around it can give it.
                around.needsView = true;
                throw new Detour.Restart();
            }
            return flat.result(profile, code.toReference(Op.VIEW_AS, object, level, code.constant(place)));
        }
        boolean readsText = (profile.wasParsed && expected.parsesText())
                || !expected.texts().isEmpty();
        return guard(
                readsText ? code.toReference(Op.CONFORM, object, code.constant(expected)) : object, profile, false);
    }

    /** Tells whether all that passes a profile's guard is of the declared kind. A function may meet several schemas. */
    private static boolean follows(Profile profile, Expected expected, int level) {
        Seen seen = profile.seen;
        return seen == null
                || switch (seen) {
                    case DECIMAL -> expected.kind() == Value.Kind.NUMBER;
                    case PERCENT -> expected.kind() == Value.Kind.PERCENT;
                    case TRUTH -> expected.kind() == Value.Kind.BOOLEAN;
                    case TEXT -> expected.kind() == Value.Kind.STRING;
                    case DAY -> expected.kind() == Value.Kind.DATE;
                    case HOLDER, LIST -> profile.expected.equals(expected) && profile.level == level;
                    case OTHER -> false;
                };
    }

    /** Takes a value into the registers that its profile suggests. */
    Operand narrow(int value, Profile profile) {
        return (fitsRegisters(profile) || flat.wide.suit(profile)) && profile.seen != Seen.LIST
                ? guard(value, profile, true)
                : Operand.of(Kind.VALUE, value);
    }

    static boolean fitsRegisters(Profile profile) {
        return profile.seen != Seen.OTHER
                && !profile.needsView
                && profile.largest * (double) Digits.tenTo(profile.scale) < Assembly.LARGEST
                && (profile.seen != Seen.PERCENT || profile.scale <= Numbers.PLACES_OF_AMOUNT);
    }

    static boolean isAlwaysDecimal(Profile profile) {
        return profile.seen == Seen.DECIMAL && !profile.wasNull && fitsRegisters(profile);
    }

    private Operand guard(int object, Profile profile, boolean isValue) {
        if (!profile.wasNull) {
            return guardPresent(object, profile, isValue);
        }
        return Junction.choose(
                flat,
                code.toNumber(Op.IS_PRESENT, object),
                false,
                () -> guardPresent(object, profile, isValue),
                () -> Operand.NULL);
    }

    private Operand guardPresent(int object, Profile profile, boolean isValue) {
        Seen seen = profile.seen;
        if (seen == null) {
            throw flat.miss();
        }
        if (!fitsRegisters(profile) && flat.wide.suit(profile)) {
            return flat.wide.take(object, profile);
        }
        return switch (seen) {
            case DECIMAL -> digits(Kind.DECIMAL, object, profile);
            case PERCENT -> digits(Kind.PERCENT, code.toReference(Op.AMOUNT, object), profile);
            case TRUTH -> Operand.of(Kind.TRUTH, code.convert(Op.TRUTH, Op.TRUTH_ENTRY, false, object, 0));
            case TEXT ->
                Operand.of(
                        Kind.TEXT,
                        code.convert(
                                Op.TEXT,
                                Op.TEXT_ENTRY,
                                true,
                                object,
                                code.constant(flat.request.run().types())));
            case DAY -> Operand.of(Kind.DAY, code.toReference(Op.DAY, object));
            case HOLDER ->
                holder(
                        isValue
                                ? code.toReference(Op.SOURCE, object, profile.level, code.constant(profile.expected))
                                : object,
                        profile);
            case LIST -> list(object, profile);
            // Another thread is still observing.
            case OTHER -> throw flat.miss();
        };
    }

    private Operand digits(Kind kind, int object, Profile profile) {
        int scale = Math.min(profile.scale, kind == Kind.PERCENT ? Numbers.PLACES_OF_AMOUNT : Digits.IN_LONG);
        int digits = code.convert(Op.NUMBER, Op.NUMBER_ENTRY, false, object, scale);
        return Operand.scaled(kind, code.expect(digits, profile.largest * (double) Digits.tenTo(scale)), scale);
    }

    private Operand holder(int object, Profile profile) {
        if (profile.type == null) {
            code.add(Op.AS_MAP, object, object);
        } else {
            code.add(Op.AS_CLASS, object, object, code.constant(profile.type));
        }
        return Operand.ofHost(Kind.HOLDER, object, 0, profile);
    }

    private Operand list(int object, Profile profile) {
        int size = code.toNumber(Op.SIZE, code.add(Op.AS_LIST, object, object));
        if (flat.logs()) {
            code.effect(Op.LOG, code.toReference(Op.OF_INT, size));
        }
        return Operand.ofHost(Kind.LIST, object, size, profile);
    }

    /** Takes a packed value that a slot or a cell has just given. */
    Operand unpack(int packed, Profile profile) {
        if (flat.isObserving() || !isAlwaysDecimal(profile)) {
            return flat.result(profile, code.toReference(Op.UNPACK_VALUE, packed));
        }
        int scale = profile.scale;
        return Operand.decimal(
                code.expect(code.toNumber(Op.UNPACK, packed, scale), profile.largest * (double) Digits.tenTo(scale)),
                scale);
    }

    /** Returns an operand that is not null, with a guard if it could be. One that has been null here stays as it is. */
    Operand present(Operand operand, Profile user) {
        if (!operand.isNullable() || user.metNull) {
            return operand;
        }
        code.effect(Op.REQUIRE, operand.presence());
        return operand.withPresence(Operand.ALWAYS);
    }

    /** Returns the truth that an operand is not null. */
    int isPresent(Operand operand) {
        if (operand.kind() == Kind.VALUE) {
            return code.toNumber(Op.IS_PRESENT, operand.register());
        }
        return operand.isNullable() ? operand.presence() : code.number(operand.kind() == Kind.NULL ? 0 : 1);
    }

    /** Reads an operand as a condition. */
    int isTrue(Operand operand) {
        return switch (operand.kind()) {
            case TRUTH -> operand.register();
            case NULL -> code.number(0);
            case DECIMAL, FRACTION, PERCENT -> code.not(code.toNumber(Op.EQUAL, operand.register(), code.number(0)));
            default -> code.toNumber(Op.IS_TRUE, toValue(operand));
        };
    }

    /** Returns an operand in a shape that holds it. */
    Operand widen(Operand operand, Operand shape) {
        if (shape.kind() == Kind.VALUE) {
            return Operand.of(Kind.VALUE, toValue(operand));
        }
        if (operand.kind() == Kind.NULL) {
            return empty(shape);
        }
        Operand wide = operand;
        if (shape.kind() == Kind.FRACTION) {
            wide = flat.numbers.asFraction(operand);
        } else if (shape.scale() > operand.scale()) {
            wide = Operand.scaled(shape.kind(), flat.numbers.digitsAt(shape.scale(), operand), shape.scale());
        }
        return shape.isNullable() ? wide.withPresence(isPresent(operand)) : wide;
    }

    /** Returns what the registers of a shape hold in the place of a null, or of no value at all. */
    Operand empty(Operand shape) {
        Object filler = shape.kind() == Kind.TEXT ? "" : shape.kind() == Kind.DAY ? LocalDate.EPOCH : Null.VALUE;
        int register = shape.kind().isReference() ? code.constant(filler) : code.number(0);
        return new Operand(
                shape.kind(),
                shape.scale(),
                register,
                code.number(1),
                shape.isNullable() ? code.number(0) : Operand.ALWAYS,
                shape.origin(),
                null);
    }

    /** Returns the first operand if a truth holds, and otherwise the second. It takes no branch. */
    Operand select(int truth, Operand first, Operand second) {
        Operand shape = first.or(second);
        if (shape.kind() == Kind.NULL) {
            return shape;
        }
        Operand a = widen(first, shape);
        Operand b = widen(second, shape);
        int register = shape.kind().isReference()
                ? code.toReference(Op.SELECT_REFERENCE, truth, a.register(), b.register())
                : select(truth, a.register(), b.register());
        return new Operand(
                shape.kind(),
                shape.scale(),
                register,
                shape.kind().hasSecond() ? select(truth, a.second(), b.second()) : 0,
                shape.isNullable() ? select(truth, a.presence(), b.presence()) : Operand.ALWAYS,
                shape.origin(),
                null);
    }

    private int select(int truth, int a, int b) {
        return a == b ? a : code.expect(code.toNumber(Op.SELECT, truth, a, b), Math.max(code.bound(a), code.bound(b)));
    }
}
