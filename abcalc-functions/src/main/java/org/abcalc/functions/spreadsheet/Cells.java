package org.abcalc.functions.spreadsheet;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.abcalc.Call;
import org.abcalc.FunctionDefinition;
import org.abcalc.Value;
import org.abcalc.core.error.Complaints;
import org.abcalc.core.error.Message;
import org.abcalc.core.number.Arithmetic;
import org.abcalc.core.number.Digits;
import org.abcalc.core.number.Num;
import org.abcalc.functions.support.Allocations;
import org.abcalc.functions.support.Rounding;
import org.abcalc.functions.support.Values;

/**
 * Reads arguments as a spreadsheet does, which is more lenient than the engine's parameter types: a boolean is a
 * number, a number is text, and a fraction is cut off where a whole number belongs.
 */
final class Cells {
    /** The digits that a spreadsheet shows of a number. */
    private static final int SHOWN_DIGITS = 15;

    private static final int STEPS_PER_CELL = 4;
    private static final int STEPS_TO_UNWIND = 300;
    private static final Num LARGEST_INT = Num.of(Integer.MAX_VALUE);

    private Cells() {}

    /** Ends a body that needs a number and found null, or the empty text that numbersFromText reads as null. */
    private static final class UnknownNumber extends RuntimeException {
        private static final long serialVersionUID = 1L;

        UnknownNumber() {
            super(null, null, false, false);
        }
    }

    /** Returns a body that gives null for a null argument, unless nulls are blanks. */
    static FunctionDefinition.Body unlessNull(FunctionDefinition.Body body) {
        return withNumbers(call -> {
            for (int i = 0; i < call.count(); i++) {
                if (call.has(i) && isUnknown(call, call.value(i))) {
                    return null;
                }
            }
            return body.apply(call);
        });
    }

    /** Returns a body that gives null if an argument that it reads as a number is null. */
    static FunctionDefinition.Body withNumbers(FunctionDefinition.Body body) {
        return call -> {
            try {
                return body.apply(call);
            } catch (UnknownNumber e) {
                call.charge(STEPS_TO_UNWIND);
                return null;
            }
        };
    }

    /** Tells whether a value is a null that makes the result null, rather than an empty cell. */
    static boolean isUnknown(Call call, Value value) {
        return value.isNull() && !call.settings().nullsAsBlanks();
    }

    /** Returns an argument as a number. An empty cell is 0. The body must be one of {@link #withNumbers}. */
    static Num number(Call call, int index) {
        Value value = call.value(index);
        boolean isNumericText = Values.isText(value) && call.settings().numbersFromText();
        if (value.isNull() || (isNumericText && value.size() == 0)) {
            if (!call.settings().nullsAsBlanks()) {
                throw new UnknownNumber();
            }
            return Num.of(0);
        }
        if (value.kind() == Value.Kind.BOOLEAN) {
            return Num.of(value.asBoolean() ? 1 : 0);
        }
        if (isNumericText) {
            return EnteredText.requireNumber(call, index);
        }
        if (!Values.isNumeric(value)) {
            throw Complaints.wrongType(call, index, Message.of("argument.not-number"), value);
        }
        return Values.fraction(call, value);
    }

    /** Returns an argument without its fraction, or the nearest {@code int} to that. */
    static int whole(Call call, int index) {
        Arithmetic m = Arithmetic.of(call);
        Num whole = Rounding.directedToPlaces(number(call, index), 0, RoundingMode.DOWN, m);
        return m.compare(whole.abs(), LARGEST_INT) > 0 ? whole.signum() * Integer.MAX_VALUE : whole.asInt();
    }

    /** Returns an argument that counts something. */
    static int count(Call call, int index) {
        if (number(call, index).signum() < 0) {
            throw Complaints.invalid(call, index, Message.of("argument.negative"));
        }
        return whole(call, index);
    }

    /** Returns an argument that is a position, counted from 1. */
    static int position(Call call, int index) {
        int position = whole(call, index);
        if (position < 1) {
            throw Complaints.invalid(call, index, Message.of("cell.position-below-one"));
        }
        return position;
    }

    /** Returns an argument as a boolean. Any number but 0 is true. */
    static boolean flag(Call call, int index) {
        return number(call, index).signum() != 0;
    }

    /** Returns an argument as text. */
    static String text(Call call, int index) {
        return text(call, index, call.value(index));
    }

    /** Returns an argument, or an item of it, as text. An empty cell is the empty text. */
    static String text(Call call, int index, Value value) {
        return switch (value.kind()) {
            case NULL -> "";
            case STRING, CHAR -> Values.text(call, value);
            case BOOLEAN -> value.asBoolean() ? "TRUE" : "FALSE";
            case NUMBER -> call.toText(shown(call, (Num) value));
            case PERCENT, DATE, PERIOD -> call.toText(value);
            case LIST, RECORD ->
                throw Complaints.wrongType(call, index, Message.of("argument.not-text-or-single-value"), value);
        };
    }

    /** A number whose digits do not end is shown as a spreadsheet shows it. An exact decimal keeps all of its digits. */
    private static Num shown(Call call, Num number) {
        if (number.isExact() && number.isDecimal()) {
            return number;
        }
        call.chargeFor(number);
        return Num.of(Digits.plain(number.toDecimal(SHOWN_DIGITS)));
    }

    /** Returns the cells of an argument: the items of a list and of the lists in it, or else the one value. */
    static List<Value> range(Call call, int index) {
        Value range = call.value(index);
        if (range.kind() != Value.Kind.LIST) {
            return List.of(range);
        }
        for (Value item : range.asList()) {
            call.charge(STEPS_PER_CELL);
            if (item.kind() == Value.Kind.LIST) {
                List<Value> cells = new ArrayList<>();
                flatten(call, range, cells);
                return cells;
            }
        }
        return range.asList();
    }

    private static void flatten(Call call, Value list, List<Value> cells) {
        for (Value item : list.asList()) {
            call.charge(STEPS_PER_CELL);
            if (item.kind() == Value.Kind.LIST) {
                flatten(call, item, cells);
            } else {
                Allocations.list(call, 1);
                cells.add(Allocations.kept(call, list, item));
            }
        }
    }
}
