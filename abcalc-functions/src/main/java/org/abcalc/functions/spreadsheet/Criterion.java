package org.abcalc.functions.spreadsheet;

import java.util.List;
import java.util.function.Predicate;
import org.abcalc.Call;
import org.abcalc.Value;
import org.abcalc.core.error.Complaints;
import org.abcalc.core.error.Message;
import org.abcalc.core.notation.Notation;
import org.abcalc.functions.support.Values;
import org.jspecify.annotations.Nullable;

/** A spreadsheet's condition on a cell: a value to equal, or text such as {@code ">4"}, {@code "<>"} or {@code "a*"}. */
final class Criterion implements Predicate<Value> {
    /** The longer signs come first, so that {@code <=} is not read as {@code <}. */
    private static final List<String> SIGNS = List.of("<=", ">=", "<>", "<", ">", "=");

    private static final int STEPS_PER_CRITERION = 40;
    private static final int STEPS_PER_CELL = 6;

    private final Call call;
    private final int index;

    /** The comparison, which is empty if the criterion names none. */
    private final String sign;

    /** What follows the sign, as text. */
    private final Value operand;

    private final WildcardPattern pattern;

    /** The number, boolean, date or period that the operand is. Reading it can be slow, so it waits for a need. */
    private @Nullable Value typed;

    private boolean triedNumber;
    private boolean triedTemporal;

    /** Reads the criterion that an argument is. */
    Criterion(Call call, int index) {
        call.charge(STEPS_PER_CRITERION);
        this.call = call;
        this.index = index;
        // A spreadsheet reads an empty cell as the criterion 0.
        Value given = call.value(index).isNull() ? Value.of(0) : call.value(index);
        String text = Cells.text(call, index, given);
        this.sign = SIGNS.stream().filter(text::startsWith).findFirst().orElse("");
        String rest = text.substring(sign.length());
        this.pattern = new WildcardPattern(rest, call);
        this.operand = Value.of(rest);
        if (!Values.isText(given)) {
            typed = given;
        } else if (rest.equalsIgnoreCase("true") || rest.equalsIgnoreCase("false")) {
            typed = Value.of(rest.equalsIgnoreCase("true"));
        }
    }

    @Override
    public boolean test(Value cell) {
        call.charge(STEPS_PER_CELL);
        if (cell.kind() == Value.Kind.RECORD) {
            throw Complaints.wrongType(call, index - 1, Message.of("criterion.not-flat-list"), cell);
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
        if (Values.isText(cell) && pattern.matches(Values.text(call, cell))) {
            return true;
        }
        Value other = typedFor(cell);
        if (other == null) {
            return false;
        }
        return CellOrder.compare(call, index, CellOrder.facing(call, cell, other), other) == 0;
    }

    private boolean isInOrder(Value cell) {
        Value other = Values.isText(cell) ? numberOrText() : typedFor(cell);
        if (other == null) {
            refuseIfMisspelt(cell);
            return false;
        }
        Value own = CellOrder.facing(call, cell, other);
        if (CellOrder.family(own) != CellOrder.family(other)) {
            refuseIfMisspelt(cell);
            return false;
        }
        int order = CellOrder.compare(call, index, own, other);
        return order == 0 ? sign.endsWith("=") : order < 0 == sign.startsWith("<");
    }

    /** Text is ordered only against an operand that is nothing else. */
    private Value numberOrText() {
        readNumber();
        readTemporal();
        return typed == null ? operand : typed;
    }

    private @Nullable Value typedFor(Value cell) {
        if (cell.kind() == Value.Kind.DATE || cell.kind() == Value.Kind.PERIOD) {
            readNumber();
            readTemporal();
        } else if (Values.isNumeric(cell)
                || (Values.isText(cell) && call.settings().numbersFromText())) {
            readNumber();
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
        boolean temporal = cell.kind() == Value.Kind.DATE || cell.kind() == Value.Kind.PERIOD;
        if (temporal && (typed == null || Values.isNumeric(typed))) {
            throw Complaints.invalid(
                    call, index, Message.of("criterion.not-date").with("text", Values.shortened(text)));
        }
        if (typed == null
                && Values.isNumeric(cell)
                && EnteredText.hasDigit(call, text)
                && text.codePoints().noneMatch(Character::isLetter)) {
            readTemporal();
            if (typed == null) {
                throw Complaints.invalid(
                        call,
                        index,
                        Message.of("criterion.not-number")
                                .with("notation", Notation.of(call.settings()).description())
                                .with("text", Values.shortened(text)));
            }
        }
    }
}
