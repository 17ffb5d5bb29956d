package org.abcalc.functions.spreadsheet;

import java.util.List;
import org.abcalc.Call;
import org.abcalc.Value;
import org.abcalc.core.error.Complaints;
import org.abcalc.core.error.Message;
import org.abcalc.core.number.Num;
import org.abcalc.functions.support.Values;

/** How lookups and criteria compare cells: text without regard to case, and values of unlike kinds never as equal. */
final class CellOrder {
    private static final int STEPS_PER_COMPARISON = 8;
    private static final int STEPS_PER_CHAR = 3;

    private CellOrder() {}

    /** Returns the one code point that stands for all cases of a letter, in every locale alike. */
    static int fold(int codePoint) {
        return Character.toLowerCase(Character.toUpperCase(codePoint));
    }

    /** Returns the kind within which a value can be compared. */
    static Value.Kind family(Value value) {
        return switch (value.kind()) {
            case PERCENT -> Value.Kind.NUMBER;
            case CHAR -> Value.Kind.STRING;
            default -> value.kind();
        };
    }

    /** Returns a cell as it compares with another value: under numbersFromText, text beside a number is a number. */
    static Value facing(Call call, Value cell, Value other) {
        if (call.settings().numbersFromText() && Values.isText(cell) && Values.isNumeric(other)) {
            Num number = EnteredText.number(call, Values.text(call, cell));
            return number == null ? cell : number;
        }
        return cell;
    }

    /** Orders any two values but records, which it refuses as parts of an argument. */
    static int compare(Call call, int index, Value a, Value b) {
        call.charge(STEPS_PER_COMPARISON);
        if (family(a) != family(b)) {
            return family(a).compareTo(family(b));
        }
        return switch (a.kind()) {
            case NULL -> 0;
            case BOOLEAN -> Boolean.compare(a.asBoolean(), b.asBoolean());
            case STRING, CHAR -> compareTexts(call, Values.text(call, a), Values.text(call, b));
            case NUMBER, PERCENT, DATE, PERIOD -> call.compare(a, b);
            case LIST -> compareRows(call, index, a.asList(), b.asList());
            case RECORD ->
                throw Complaints.wrongType(call, index, Message.of("argument.not-single-values-or-lists"), a);
        };
    }

    private static int compareTexts(Call call, String a, String b) {
        call.charge((long) STEPS_PER_CHAR * Math.min(a.length(), b.length()));
        int i = 0;
        int j = 0;
        while (i < a.length() && j < b.length()) {
            int first = a.codePointAt(i);
            int second = b.codePointAt(j);
            if (first != second && fold(first) != fold(second)) {
                return Integer.compare(fold(first), fold(second));
            }
            i += Character.charCount(first);
            j += Character.charCount(second);
        }
        return Integer.compare(a.length() - i, b.length() - j);
    }

    private static int compareRows(Call call, int index, List<Value> a, List<Value> b) {
        int order = Integer.compare(a.size(), b.size());
        for (int i = 0; order == 0 && i < a.size(); i++) {
            order = compare(call, index, a.get(i), b.get(i));
        }
        return order;
    }
}
