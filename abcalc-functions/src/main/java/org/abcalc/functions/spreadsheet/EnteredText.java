package org.abcalc.functions.spreadsheet;

import java.time.Period;
import java.util.Locale;
import java.util.stream.Stream;
import org.abcalc.CalculatorException;
import org.abcalc.Call;
import org.abcalc.Value;
import org.abcalc.core.error.Complaints;
import org.abcalc.core.error.Message;
import org.abcalc.core.notation.Notation;
import org.abcalc.core.notation.date.TemporalLiteral;
import org.abcalc.core.number.Arithmetic;
import org.abcalc.core.number.Num;
import org.abcalc.core.value.NumericText;
import org.abcalc.functions.support.Spaces;
import org.abcalc.functions.support.Values;
import org.jspecify.annotations.Nullable;

/** Finds the number, date or period that a text would become if it were typed into a cell. */
final class EnteredText {
    private static final int STEPS_PER_SCAN = 10;
    private static final int STEPS_PER_DATE = 1500;
    private static final int STEPS_PER_DATE_CHAR = 150;
    private static final int STEPS_PER_BAD_DATE = 20_000;
    private static final int LONGEST_DATE = 400;

    private EnteredText() {}

    /** Returns the number in a text argument, or fails. */
    static Num requireNumber(Call call, int index) {
        String text = Cells.text(call, index);
        Num number = number(call, text);
        if (number == null) {
            throw notANumber(call, index, text);
        }
        return number;
    }

    /** Returns the failure for text that is not a number. */
    static CalculatorException notANumber(Call call, int index, String text) {

        return Complaints.invalid(
                call,
                index,
                Message.of("cell.not-number-text")
                        .with("notation", Notation.of(call.settings()).description())
                        .with("text", Values.shortened(text)));
    }

    /** Returns the number that a text is in the calculator's notation, or null. */
    static @Nullable Num number(Call call, String text) {
        return NumericText.numberOrNull(text, Notation.of(call.settings()), Arithmetic.of(call));
    }

    /** Returns the date or period that a text is, or null. A date such as "today" is none, as it would not stay put. */
    static @Nullable Value temporal(Call call, String text) {
        if (text.length() > LONGEST_DATE || !hasDigit(call, text)) {
            return null;
        }
        call.charge(STEPS_PER_DATE + (long) STEPS_PER_DATE_CHAR * text.length());
        try {
            TemporalLiteral literal = Notation.of(call.settings()).readTemporal(Spaces.trim(text));
            if (literal instanceof TemporalLiteral.Local local) {
                return Value.of(local.value());
            }
            if (literal instanceof TemporalLiteral.Zoned zoned) {
                return Value.of(zoned.value());
            }
            return literal instanceof TemporalLiteral.Span span
                    ? call.add(Period.ofMonths(Math.toIntExact(span.months())), span.duration())
                    : null;
        } catch (CalculatorException e) {
            if (e.kind() != CalculatorException.Kind.SYNTAX) {
                throw e;
            }
            call.charge(STEPS_PER_BAD_DATE);
            return null;
        }
    }

    /** Returns the number in a text, or the serial number of the date or time of day in it, or null. */
    static @Nullable Num numberOrSerial(Call call, String text) {
        Num number = number(call, text);
        if (number != null) {
            return number;
        }
        Value temporal = temporal(call, text);
        return temporal != null && hasSerial(temporal, text) ? SerialDates.serial(call, temporal) : null;
    }

    /** A spreadsheet reads "1:30" as a time, but "3 days" is only text to it. */
    static boolean hasSerial(Value temporal, String text) {
        return temporal.kind() == Value.Kind.DATE || text.indexOf(':') >= 0;
    }

    /** Returns the number, date or time of day that a cell holds as text, or null. */
    static @Nullable Value numberDateOrTime(Call call, String text) {
        Num number = number(call, text);
        if (number != null || !mayBeDateOrTime(text)) {
            return number;
        }
        Value temporal = temporal(call, text);
        return temporal != null && hasSerial(temporal, text) ? temporal : null;
    }

    /** Spares a column of codes such as "A-17" the cost of being refused as dates. */
    static boolean mayBeDateOrTime(String text) {
        int numbers = 0;
        boolean spaced = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            numbers += Character.isDigit(c) && (i == 0 || !Character.isDigit(text.charAt(i - 1))) ? 1 : 0;
            spaced |= c == ':' || Notation.isSpace(c);
        }
        return numbers > 2 || (numbers == 2 && (spaced || Character.isDigit(text.charAt(0))));
    }

    /** Tells whether a text is a number with the separators of one of the common notations. */
    static boolean isNumberElsewhere(Call call, String text) {
        return Stream.of("en-US", "de-DE", "fr-FR", "de-CH", "en-IN")
                .anyMatch(tag ->
                        NumericText.numberOrNull(text, Notation.of(Locale.forLanguageTag(tag)), Arithmetic.of(call))
                                != null);
    }

    /** Tells whether a text has a digit, without which it is no number and no date. */
    static boolean hasDigit(Call call, String text) {
        call.charge(STEPS_PER_SCAN + (long) text.length());
        return text.codePoints().anyMatch(Character::isDigit);
    }
}
