package org.abcalc.core.notation.date;

import java.util.Locale;
import org.abcalc.core.notation.locale.IcuPresence;
import org.abcalc.core.notation.number.NumberNotation;

/**
 * How one calculator writes dates and periods.
 *
 * @param numbers the notation of the numbers in them, whose locale is also that of dates
 * @param language the language of periods and relative dates
 */
public record DateNotation(NumberNotation numbers, Locale language) {
    /** Reads the text between two {@code #}, or refuses it as a SYNTAX error. */
    public TemporalLiteral read(String body) {
        return TemporalReader.read(this, body);
    }

    /** Spells a date or period so that this notation reads it back. */
    public String format(TemporalLiteral literal) {
        return LocalSpelling.of(this, literal);
    }

    /** Spells a date or period so that every notation reads it back. */
    public static String neutral(TemporalLiteral literal) {
        return NeutralSpelling.of(literal);
    }

    static LocaleDates dates(Locale locale) {
        IcuPresence.require();
        return LocaleDates.of(locale);
    }

    static LanguagePeriods periods(Locale language) {
        IcuPresence.require();
        return LanguagePeriods.of(language);
    }

    Locale locale() {
        return numbers.locale();
    }
}
