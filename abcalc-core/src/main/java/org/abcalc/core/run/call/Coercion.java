package org.abcalc.core.run.call;

import java.util.ArrayList;
import java.util.List;
import org.abcalc.Value;
import org.abcalc.ValueType;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.name.Names;
import org.abcalc.core.number.Num;
import org.abcalc.core.number.SmallDecimal;
import org.abcalc.core.operator.StandIns;
import org.abcalc.core.resolve.Misuse;
import org.abcalc.core.run.Frame;
import org.abcalc.core.value.Char;
import org.abcalc.core.value.DateValue;
import org.abcalc.core.value.Kinds;
import org.abcalc.core.value.ListValue;
import org.abcalc.core.value.Null;
import org.abcalc.core.value.NumericText;
import org.abcalc.core.value.Percent;
import org.abcalc.core.value.PeriodValue;
import org.abcalc.core.value.Sizes;
import org.abcalc.core.value.Text;
import org.jspecify.annotations.Nullable;

/** Checks an argument against its parameter's type, and converts the kinds that may stand for another. */
final class Coercion {
    private Coercion() {}

    /** Tells whether a value is of the type already, so that there is nothing to check or charge for. */
    static boolean fitsAsItIs(Value value, ValueType type) {
        if (type == ValueType.ANY) {
            return true;
        }
        if (type == ValueType.STRING) {
            return value instanceof Text text && text.isShort();
        }
        if (type == ValueType.INTEGER) {
            return value instanceof SmallDecimal number && number.scale() == 0;
        }
        return (type == ValueType.NUMBER && value instanceof Num)
                || (type == ValueType.DATE && value instanceof DateValue)
                || (type == ValueType.LIST && value instanceof ListValue);
    }

    static Value fit(Value given, Argument argument, Frame frame) {
        Value value = StandIns.areAllowed(frame.settings()) ? standIn(given, argument, frame) : given;
        if (argument.type() == ValueType.NUMBERS && !(value instanceof Null)) {
            return numbers(value, argument, frame);
        }
        Value fitted = isKept(value, argument) ? value : convert(value, argument.type(), frame);
        if (fitted == null) {
            throw mismatch(argument, value);
        }
        if (argument.type() == ValueType.INTEGER
                && fitted instanceof Num number
                && !frame.arithmetic().isWhole(number)) {
            throw Failure.value(argument.function().complaint(argument.index(), Message.of("argument.not-whole")))
                    .at(argument.place());
        }
        return fitted;
    }

    /** Returns what text or null stands for, where the settings let it. */
    private static Value standIn(Value given, Argument argument, Frame frame) {
        Value value = switch (argument.type()) {
            case NUMBER, INTEGER, PERCENT, NUMBERS -> fromText(given, argument, frame);
            default -> given;
        };
        if (!StandIns.isBlank(value, frame) || argument.acceptsNull()) {
            return value;
        }
        return switch (argument.type()) {
            case NUMBER, INTEGER, PERCENT, BOOLEAN -> Num.of(0);
            case STRING -> new Text("");
            case NUMBERS -> ListValue.of(new Value[] {value}, frame);
            default -> value;
        };
    }

    private static Value fromText(Value value, Argument argument, Frame frame) {
        Value number = NumericText.counts(value, frame) ? NumericText.read(value, frame) : value;
        if (number == null) {
            Message requirement = Message.of("argument.not-numeric-text")
                    .with("notation", frame.notation().description())
                    .with("text", Names.shorten(value.asString()));
            throw Failure.value(argument.function().complaint(argument.index(), requirement))
                    .at(argument.place());
        }
        return number;
    }

    /** Returns the value as one of the type, or null if it cannot stand for one. */
    static @Nullable Value convert(Value value, ValueType type, Frame frame) {
        if (value instanceof Null) {
            return value;
        }
        return switch (type) {
            case ANY, NUMBERS -> value;
            case NUMBER, INTEGER -> Kinds.numeric(value);
            case PERCENT ->
                value instanceof Num number
                        ? Percent.ofFraction(number, frame.arithmetic())
                        : only(Value.Kind.PERCENT, value);
            case BOOLEAN -> Kinds.truth(value);
            case CHAR ->
                Kinds.isText(value) && Text.of(value).count(frame) == 1
                        ? new Char(value.asString().codePointAt(0))
                        : null;
            case STRING -> Kinds.isText(Kinds.byName(value)) ? read(Text.of(value), frame) : null;
            case DATE -> only(Value.Kind.DATE, value);
            case PERIOD -> only(Value.Kind.PERIOD, value);
            case LIST -> only(Value.Kind.LIST, value);
            case RECORD -> only(Value.Kind.RECORD, value);
        };
    }

    private static @Nullable Value only(Value.Kind kind, Value value) {
        return value.kind() == kind ? value : null;
    }

    private static Text read(Text text, Frame frame) {
        text.read(frame);
        return text;
    }

    private static Value numbers(Value value, Argument argument, Frame frame) {
        Value single = quantity(value, argument);
        if (single != null && argument.function().parameterAt(argument.index()).isRest()) {
            return single;
        }
        if (value instanceof ListValue list && !Sizes.isBorrowed(list) && holdsOnlyNumbers(list, frame)) {
            return list;
        }
        List<Value> flat = new ArrayList<>();
        long reserved = frame.reserved();
        boolean hasNull = flatten(value, flat, argument, frame);
        frame.release(frame.mark(), reserved);
        return hasNull ? Null.VALUE : ListValue.of(flat.toArray(new Value[0]), frame);
    }

    private static boolean holdsOnlyNumbers(ListValue list, Frame frame) {
        frame.charge(list.size());
        for (int i = 0; i < list.size(); i++) {
            if (!(list.get(i) instanceof Num)) {
                return false;
            }
        }
        return true;
    }

    /** Returns whether there was a null. */
    private static boolean flatten(Value value, List<Value> flat, Argument argument, Frame frame) {
        frame.charge(4);
        if (value instanceof ListValue list) {
            boolean hasNull = false;
            for (int i = 0; i < list.size(); i++) {
                hasNull |= flatten(list.get(i), flat, argument, frame);
            }
            return hasNull;
        }
        Value item = value instanceof Num ? value : fromText(value, argument, frame);
        boolean isBlank = StandIns.isBlank(item, frame);
        Value number = isBlank ? argument.function().blankInList() : quantity(item, argument);
        if (number != null) {
            frame.reserve(Sizes.of(number));
            flat.add(number);
        } else if (!(item instanceof Null)) {
            throw mismatch(argument, item);
        }
        return number == null && !isBlank;
    }

    /** Returns a value as the function takes it in a number's place, or null if it cannot stand there. */
    private static @Nullable Value quantity(Value value, Argument argument) {
        return isKept(value, argument) ? value : Kinds.numeric(value);
    }

    private static boolean isKept(Value value, Argument argument) {
        return (value instanceof Percent || value instanceof PeriodValue)
                && argument.function().keeps(argument.index(), value.kind());
    }

    private static Failure mismatch(Argument argument, Value found) {
        Message expected = Misuse.inWords(argument.type());
        return Failure.type(argument.function().mismatch(argument.index(), expected, found.kind()))
                .at(argument.place());
    }
}
