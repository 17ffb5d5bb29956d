package org.abcalc.functions.spreadsheet;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.abcalc.CalculatorException;
import org.abcalc.Call;
import org.abcalc.Value;
import org.abcalc.core.error.Complaints;
import org.abcalc.core.error.Message;
import org.abcalc.core.notation.Notation;
import org.abcalc.core.number.Num;
import org.abcalc.core.value.Kinds;
import org.abcalc.functions.support.Values;
import org.jspecify.annotations.Nullable;

/** A spreadsheet's condition on a cell: a value to equal, or text such as {@code ">4"}, {@code "<>"} or {@code "a*"}. */
final class Criterion implements Predicate<Value> {
    /** The spellings of the signs. The longer ones come first, so that {@code <=} is not read as {@code <}. */
    private static final List<String> SIGNS =
            List.of("<=", ">=", "<>", "!=", "==", "<", ">", "=", "≤", "≦", "⩽", "≥", "≧", "⩾", "≠");

    /** What the signs mean that formulas have and spreadsheets lack. */
    private static final Map<String, String> OWN_SIGNS =
            Map.of("!=", "<>", "==", "=", "≤", "<=", "≦", "<=", "⩽", "<=", "≥", ">=", "≧", ">=", "⩾", ">=", "≠", "<>");

    /** Beside dates, a whole number between these is meant as a year, and not as a day in 1905. */
    private static final Num FIRST_YEAR = Num.of(1900);

    private static final Num LAST_YEAR = Num.of(2200);

    private static final int STEPS_PER_CRITERION = 40;
    private static final int STEPS_PER_CELL = 6;
    private static final int STEPS_PER_FRACTION = 60;

    private final Call call;
    private final int index;

    /** The comparison, which is empty if the criterion names none. */
    private final String sign;

    /** What follows the sign, as text. */
    private final Value operand;

    private final WildcardPattern pattern;

    /** A label such as "≥65" still finds the cells that hold it. Null unless the sign is one of our own. */
    private final @Nullable WildcardPattern label;

    private final List<Value> cells;
    private final boolean isText;
    private final boolean mayBeTemporal;

    /** The number, boolean, date or period that the operand is. Reading it can be slow, so it waits for a need. */
    private @Nullable Value typed;

    private boolean triedNumber;
    private boolean triedTemporal;
    private boolean checkedNotation;

    /** Reads the criterion that an argument is, for testing these cells. */
    Criterion(Call call, int index, List<Value> cells) {
        call.charge(STEPS_PER_CRITERION);
        this.call = call;
        this.index = index;
        // A spreadsheet reads an empty cell as the criterion 0.
        Value given = call.value(index).isNull() ? Value.of(0) : Kinds.byName(call.value(index));
        String text = Cells.text(call, index, given);
        String written = SIGNS.stream().filter(text::startsWith).findFirst().orElse("");
        this.sign = OWN_SIGNS.getOrDefault(written, written);
        this.label =
                sign.equals(written) ? null : new WildcardPattern(text.substring(written.equals("==") ? 1 : 0), call);
        this.cells = cells;
        this.isText = Values.isText(given);
        String rest = text.substring(written.length());
        this.pattern = new WildcardPattern(rest, call);
        this.operand = Value.of(rest);
        this.mayBeTemporal = EnteredText.mayBeDateOrTime(rest);
        if (!isText) {
            typed = given;
        } else if (rest.equalsIgnoreCase("true") || rest.equalsIgnoreCase("false")) {
            typed = Value.of(rest.equalsIgnoreCase("true"));
        }
    }

    @Override
    public boolean test(Value item) {
        Value cell = Kinds.byName(item);
        call.charge(STEPS_PER_CELL);
        if (cell.kind() == Value.Kind.RECORD) {
            throw Complaints.wrongType(call, index - 1, Message.of("criterion.not-flat-list"), cell);
        }
        if (label != null && Values.isText(cell) && label.matches(Values.text(call, cell))) {
            return true;
        }
        return switch (sign) {
            case "", "=" -> isEqual(cell);
            case "<>" -> !isEqual(cell);
            default -> isInOrder(cell);
        };
    }

    private boolean isEqual(Value cell) {
        if (operand.size() == 0) {
            // "=" and "<>" ask for an empty cell, and "" also takes the empty text.
            return cell.isNull() || (sign.isEmpty() && Values.isText(cell) && cell.size() == 0);
        }
        if (matchesAsText(cell)) {
            return true;
        }
        Value other = typedFor(cell);
        if (other == null) {
            refuseIfOtherNotation(cell);
            return false;
        }
        Integer order = order(cell, other);
        return order != null && order == 0;
    }

    private boolean matchesAsText(Value cell) {
        return Values.isText(cell)
                && call.value(index).kind() != Value.Kind.BOOLEAN
                && pattern.matches(Values.text(call, cell));
    }

    private boolean isInOrder(Value cell) {
        Value other = Values.isText(cell) ? numberOrText() : typedFor(cell);
        Integer order = other == null || isYearBeside(cell, other) ? null : order(cell, other);
        if (order == null) {
            refuseIfMisspelt(cell);
            return false;
        }
        return order == 0 ? sign.endsWith("=") : order < 0 == sign.startsWith("<");
    }

    private static boolean isYearBeside(Value cell, Value other) {
        return cell.kind() == Value.Kind.DATE
                && other instanceof Num number
                && number.isWhole()
                && number.compareTo(FIRST_YEAR) >= 0
                && number.compareTo(LAST_YEAR) <= 0;
    }

    /** Returns how a cell compares with the operand, or null if they are of unlike kinds. */
    private @Nullable Integer order(Value cell, Value other) {
        Value own = CellOrder.facing(call, cell, other);
        boolean staysPeriod =
                isText && other.kind() == Value.Kind.PERIOD && !EnteredText.hasSerial(other, operand.asString());
        Value limit = staysPeriod || Values.isText(other) ? other : CellOrder.facing(call, other, own);
        if (CellOrder.family(own) != CellOrder.family(limit)) {
            return null;
        }
        return CellOrder.compare(call, index, asWritten(own), asWritten(limit));
    }

    /** Text holds a fraction only to the calculator's precision, so that is how far one is compared with it. */
    private Value asWritten(Value value) {
        if (!isText || !Values.isNumeric(value)) {
            return value;
        }
        Num number = Values.fraction(call, value);
        if (number.isDecimal()) {
            return number;
        }
        call.charge(STEPS_PER_FRACTION);
        call.chargeFor(number);
        return Num.of(number.toDecimal(call.settings().precision()));
    }

    /** Text is ordered only against an operand that is nothing else. */
    private Value numberOrText() {
        readNumber();
        readTemporal();
        return typed == null ? operand : typed;
    }

    private @Nullable Value typedFor(Value cell) {
        if (CellOrder.isTemporal(cell)) {
            readNumber();
            readTemporal();
        } else if (Values.isNumeric(cell)
                || (Values.isText(cell) && call.settings().numbersFromText())) {
            readNumber();
            if (mayBeTemporal) {
                readTemporal();
            }
        }
        return typed;
    }

    private void readNumber() {
        if (typed == null && !triedNumber) {
            triedNumber = true;
            typed = EnteredText.number(call, operand.asString());
        }
    }

    private void readTemporal() {
        if (typed == null && !triedTemporal) {
            triedTemporal = true;
            typed = EnteredText.temporal(call, operand.asString());
        }
    }

    /** A limit that was meant as a number or date, but is none here, would silently match nothing. */
    private void refuseIfMisspelt(Value cell) {
        String text = operand.asString();
        if (CellOrder.isTemporal(cell) && (typed == null || Values.isNumeric(typed))) {
            throw Complaints.invalid(
                    call, index, Message.of("criterion.not-date").with("text", Values.shortened(text)));
        }
        if (typed == null
                && Values.isNumeric(cell)
                && EnteredText.hasDigit(call, text)
                && text.codePoints().noneMatch(Character::isLetter)) {
            readTemporal();
            if (typed == null) {
                throw notANumber();
            }
        }
    }

    /** So would "1.5" in German, or "=>2". Either may be a label, though, if a cell holds it as text. */
    private void refuseIfOtherNotation(Value cell) {
        if (checkedNotation || !Values.isNumeric(cell)) {
            return;
        }
        checkedNotation = true;
        String text = operand.asString();
        boolean swapped = sign.equals("=") && (text.startsWith("<") || text.startsWith(">"));
        if (EnteredText.hasDigit(call, text)
                && text.codePoints().noneMatch(Character::isLetter)
                && EnteredText.isNumberElsewhere(call, text.substring(swapped ? 1 : 0))) {
            call.charge((long) STEPS_PER_CELL * cells.size());
            if (cells.stream().noneMatch(this::matchesAsText)) {
                throw notANumber();
            }
        }
    }

    private CalculatorException notANumber() {
        return Complaints.invalid(
                call,
                index,
                Message.of("criterion.not-number")
                        .with("notation", Notation.of(call.settings()).description())
                        .with("text", Values.shortened(operand.asString())));
    }
}
