package org.abcalc.functions.spreadsheet;

import java.util.Arrays;
import java.util.List;
import org.abcalc.Call;
import org.abcalc.Value;
import org.abcalc.core.error.Complaints;
import org.abcalc.core.error.Message;
import org.abcalc.functions.support.Values;

/** How lookups and criteria compare cells: text without regard to case, and values of unlike kinds never as equal. */
final class CellOrder {
    private static final int STEPS_PER_COMPARISON = 8;
    private static final int STEPS_PER_CHAR = 3;
    private static final int STEPS_PER_BASE_LETTER = 12;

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

    /** Tells whether a value is a date or a period, which has a serial number. */
    static boolean isTemporal(Value value) {
        return value.kind() == Value.Kind.DATE || value.kind() == Value.Kind.PERIOD;
    }

    /**
     * Returns a cell as it compares with another value. Beside a number, a date or a time is its serial number. Under
     * numbersFromText, text beside any of these is the number, date or time in it.
     */
    static Value facing(Call call, Value cell, Value other) {
        Value read = cell;
        if (Values.isText(cell)
                && call.settings().numbersFromText()
                && (Values.isNumeric(other) || isTemporal(other))) {
            Value entered = EnteredText.numberDateOrTime(call, Values.text(call, cell));
            read = entered == null ? cell : entered;
        }
        return isTemporal(read) && Values.isNumeric(other) ? SerialDates.serial(call, read) : read;
    }

    /** Orders two single values that are not null as a spreadsheet sorts them: numbers, then text, then booleans. */
    static int compareAcrossKinds(Call call, int index, Value a, Value b) {
        Value first = facing(call, a, b);
        Value second = facing(call, b, first);
        first = facing(call, first, second);
        return family(first) == family(second)
                ? compare(call, index, first, second)
                : compareKinds(call, first, second);
    }

    /** Does the same for values that face each other already, and are still of unlike kinds. */
    static int compareKinds(Call call, Value a, Value b) {
        return rank(a) != rank(b)
                ? Integer.compare(rank(a), rank(b))
                : call.compare(SerialDates.serial(call, a), SerialDates.serial(call, b));
    }

    private static int rank(Value value) {
        return value.kind() == Value.Kind.BOOLEAN ? 2 : Values.isText(value) ? 1 : 0;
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
                boolean plain = BaseLetters.of(fold(first)) == null && BaseLetters.of(fold(second)) == null;
                int order = plain ? 0 : compareBaseLetters(call, a, i, b, j);
                // An accent decides only between texts that are otherwise the same.
                return order != 0 ? order : Integer.compare(fold(first), fold(second));
            }
            i += Character.charCount(first);
            j += Character.charCount(second);
        }
        return Integer.compare(a.length() - i, b.length() - j);
    }

    private static int compareBaseLetters(Call call, String a, int fromA, String b, int fromB) {
        call.charge(STEPS_PER_BASE_LETTER * ((long) a.length() - fromA + b.length() - fromB));
        return Arrays.compare(BaseLetters.of(a, fromA), BaseLetters.of(b, fromB));
    }

    private static int compareRows(Call call, int index, List<Value> a, List<Value> b) {
        int order = Integer.compare(a.size(), b.size());
        for (int i = 0; order == 0 && i < a.size(); i++) {
            order = compare(call, index, a.get(i), b.get(i));
        }
        return order;
    }
}
