package org.abcalc.functions.spreadsheet;

import static org.abcalc.ValueType.ANY;
import static org.abcalc.ValueType.NUMBER;
import static org.abcalc.ValueType.STRING;
import static org.abcalc.core.trait.Traits.traits;
import static org.abcalc.functions.spreadsheet.Cells.unlessNull;
import static org.abcalc.functions.support.Declarations.pure;

import java.util.List;
import java.util.Map;
import org.abcalc.Call;
import org.abcalc.FunctionDefinition;
import org.abcalc.Value;
import org.abcalc.core.number.Num;
import org.abcalc.core.trait.Trial;
import org.abcalc.functions.support.Values;
import org.jspecify.annotations.Nullable;

/** From numbers and dates to text, and back. */
final class CellFormatFunctions {
    private CellFormatFunctions() {}

    static List<FunctionDefinition> all() {
        return List.of(
                pure(
                                "Text",
                                STRING,
                                "A number, date or period by a spreadsheet's [format code](spreadsheets.md#format-codes).")
                        .parameter("x", ANY)
                        .parameter("code", ANY)
                        .example("Text(1234.5; \"#,##0.00\")", "\"1,234.50\"")
                        .example("Text(#2024-03-10#; \"d mmm yyyy\")", "\"10 Mar 2024\"")
                        .body(traits().tried(Trial.with(Map.of(0, 1))).code(unlessNull(CellFormatFunctions::text))),
                pure("Fixed", STRING, "A number with exactly so many places, and in groups unless that is turned off.")
                        .parameter("x", ANY)
                        .optional("places", ANY, 2)
                        .optional("noGroups", ANY, false)
                        .example("Fixed(1234.567; 1)", "\"1,234.6\"")
                        .body(unlessNull(CellFormatFunctions::fixed)),
                pure("Value", NUMBER, "The number in a text; for a date or a time of day, its serial number.")
                        .parameter("text", ANY)
                        .example("Value(\"$1,000\")", "1000")
                        .body(unlessNull(CellFormatFunctions::value)));
    }

    private static String text(Call call) {
        FormatCode code = FormatCode.read(call, Cells.text(call, 1));
        Num number = code.isForTextAlone() ? null : asNumber(call);
        return number == null ? code.formatText(Cells.text(call, 0)) : code.format(number);
    }

    private static String fixed(Call call) {
        NumberSpelling spelling = new NumberSpelling(call);
        NumberSpelling.Rounded x = spelling.round(Cells.number(call, 0), Cells.whole(call, 1));
        String whole = x.whole().isEmpty() ? "0" : x.whole();
        return (x.negative() ? "-" : "")
                + (Cells.flag(call, 2) ? whole : spelling.grouped(whole))
                + (x.fraction().isEmpty() ? "" : spelling.decimalSeparator() + x.fraction());
    }

    private static Num value(Call call) {
        Num number = asNumber(call);
        if (number == null) {
            throw EnteredText.notANumber(call, 0, Cells.text(call, 0));
        }
        return number;
    }

    /** Returns the first argument as the number that a spreadsheet would hold for it, or null if there is none. */
    private static @Nullable Num asNumber(Call call) {
        Value x = call.value(0);
        return switch (x.kind()) {
            case NULL, NUMBER, PERCENT -> Cells.number(call, 0);
            case DATE, PERIOD -> SerialDates.serial(call, x);
            case STRING, CHAR -> EnteredText.numberOrSerial(call, Values.text(call, x));
            case BOOLEAN, LIST, RECORD -> null;
        };
    }
}
