package org.abcalc.core.notation;

import java.util.Currency;
import java.util.Locale;
import java.util.Optional;
import org.abcalc.Settings;
import org.abcalc.core.notation.date.DateNotation;
import org.abcalc.core.notation.date.TemporalLiteral;
import org.abcalc.core.notation.locale.Characters;
import org.abcalc.core.notation.number.NumberNotation;

/** How one calculator writes numbers and money, and with those numbers its dates and periods. It is immutable. */
public final class Notation extends NumberNotation {
    private final Locale language;

    Notation(Locale locale, Locale language, String decimal, String secondDecimal, String group, String currency) {
        super(locale, decimal, secondDecimal, group, currency);
        this.language = language;
    }

    /** Returns the notation that these settings describe. */
    public static Notation of(Settings settings) {
        Optional<Currency> currency = settings.currency();
        return new Notation(
                settings.locale(),
                settings.language(),
                text(settings.decimalSeparator()),
                text(settings.secondDecimalSeparator()),
                text(settings.groupSeparator()),
                currency.isPresent() ? currency.get().getCurrencyCode() : "");
    }

    /** Returns a locale's plain notation, with its own language and no overrides. */
    public static Notation of(Locale locale) {
        return new Notation(locale, locale, "", "", "", "");
    }

    private static String text(Optional<Character> separator) {
        return separator.isPresent() ? separator.get().toString() : "";
    }

    /** Returns another locale's plain notation, with its own language and no overrides. */
    public Notation forLocale(Locale other) {
        return of(other);
    }

    /** Tells whether a character is any kind of space or line break. */
    public static boolean isSpace(int codePoint) {
        return Characters.isSpace(codePoint);
    }

    /** Tells whether a character is a direction mark, a byte-order mark or a zero-width space. */
    public static boolean isIgnorable(int codePoint) {
        return Characters.isIgnorable(codePoint);
    }

    /** Reads the text between two {@code #}, or refuses it as a SYNTAX error. */
    public TemporalLiteral readTemporal(String body) {
        return new DateNotation(this, language).read(body);
    }

    /** Spells a date or period, without the {@code #}, so that this notation reads it back. */
    public String formatTemporal(TemporalLiteral literal) {
        return new DateNotation(this, language).format(literal);
    }

    /** Spells a date or period, without the {@code #}, so that every notation reads it back. */
    public static String neutral(TemporalLiteral literal) {
        return DateNotation.neutral(literal);
    }
}
