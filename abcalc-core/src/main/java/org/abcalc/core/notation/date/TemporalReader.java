package org.abcalc.core.notation.date;

import java.time.Duration;
import java.time.LocalDate;
import java.util.Locale;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.notation.date.DateWords.Order;
import org.abcalc.core.notation.locale.Characters;
import org.jspecify.annotations.Nullable;

/** Reads one date or period, trying first the forms that need no locale data. */
final class TemporalReader {
    static final TemporalLiteral NOW = new TemporalLiteral.FromNow(0, Duration.ZERO);

    /** Several times the longest date that any locale prints; it bounds all the work on one literal. */
    private static final int LONGEST = 400;

    private static final TemporalLiteral EXAMPLE =
            new TemporalLiteral.Local(LocalDate.of(2020, 12, 15).atStartOfDay());

    /** Built on first use, which ISO dates never come to. */
    private static final class English {
        static final DateGrammar ANY_LOCALE = new DateGrammar(new DateWords(Order.UNKNOWN).addEnglish(), null);
        static final DateGrammar ROOT = new DateGrammar(new DateWords(Order.OPEN).addEnglish(), null);

        private English() {}
    }

    private final DateNotation notation;
    private final DatePhrase phrase;
    private final boolean neutralLocale;

    private TemporalReader(DateNotation notation, String body) {
        if (body.length() > LONGEST) {
            throw new DateRefusal(Message.of("date.too-long").with("limit", LONGEST));
        }
        this.notation = notation;
        this.phrase = new DatePhrase(body);
        this.neutralLocale = notation.locale().getLanguage().isEmpty();
    }

    static TemporalLiteral read(DateNotation notation, String body) {
        try {
            return new TemporalReader(notation, body).literal();
        } catch (DateRefusal refusal) {
            throw Failure.syntax(
                    refusal.message.with("text", Characters.shorten(body)).then(examples(notation)));
        }
    }

    /** Whether a text reads as just this literal. */
    static boolean readsAs(DateNotation notation, String body, TemporalLiteral literal) {
        try {
            return new TemporalReader(notation, body).literal().equals(literal);
        } catch (DateRefusal refusal) {
            return false;
        }
    }

    static boolean isEnglish(Locale locale) {
        return locale.getLanguage().isEmpty() || locale.getLanguage().equals("en");
    }

    private static Message examples(DateNotation notation) {
        String own = notation.format(EXAMPLE);
        String iso = NeutralSpelling.of(EXAMPLE);
        Message examples = own.equals(iso)
                ? Message.of("date.example")
                : Message.of("date.examples").with("iso", iso);
        return examples.with("notation", notation.numbers().name())
                .with("date", own)
                .with("period", notation.format(new TemporalLiteral.Span(0, Duration.ofHours(77))));
    }

    private TemporalLiteral literal() {
        if (phrase.text().isEmpty()) {
            throw new DateRefusal(Message.of("date.empty"));
        }
        TemporalLiteral found = FixedForms.read(phrase.text());
        found = found != null ? found : RegionSuffix.read(phrase.text());
        found = found != null ? found : withoutLocaleData();
        found = found != null ? found : withLocaleData();
        if (found == null) {
            throw new DateRefusal(
                    phrase.unread().codePoints().noneMatch(Character::isLetter)
                            ? Message.of("date.incomplete")
                            : Message.of("date.not-understood").with("part", Characters.shorten(phrase.unread())));
        }
        return found;
    }

    private @Nullable TemporalLiteral withoutLocaleData() {
        boolean englishWords = isEnglish(notation.language());
        boolean letters = phrase.hasLetters();
        TemporalLiteral found = letters ? period(englishWords ? PeriodWords.ENGLISH : PeriodWords.SPELLED_OUT) : null;
        if (found == null && letters && (englishWords || phrase.text().contains(":"))) {
            found = English.ANY_LOCALE.readTime(phrase);
        }
        if (found != null || !mayBeDate()) {
            return found;
        }
        if (neutralLocale) {
            return English.ROOT.readDate(phrase);
        }
        return !letters || isEnglish(notation.locale()) ? dateOfEveryLocale() : null;
    }

    /** A date that the locale could not give another meaning, nor save from being refused. */
    private @Nullable TemporalLiteral dateOfEveryLocale() {
        TemporalLiteral found;
        try {
            found = English.ANY_LOCALE.readDate(phrase);
        } catch (DateRefusal maybeInTheLocalesCalendar) {
            return null;
        }
        int year = 0;
        if (found instanceof TemporalLiteral.Local local) {
            year = local.value().getYear();
        } else if (found instanceof TemporalLiteral.Zoned zoned) {
            year = zoned.value().getYear();
        }
        return DateFields.isAlwaysGregorian(year) || notation.locale().equals(Locale.US) ? found : null;
    }

    private @Nullable TemporalLiteral withLocaleData() {
        Locale language = notation.language();
        // Dates come first: 2021年3月4日 is also a list of years, months and days.
        TemporalLiteral found =
                !neutralLocale && mayBeDate() ? dates().grammar().readDate(phrase) : null;
        boolean otherLanguage = !isEnglish(language) && !language.equals(notation.locale());
        if (found == null && otherLanguage && mayBeDate()) {
            found = DateNotation.dates(language).grammar().readNamedDate(phrase);
        }
        if (found == null && !language.getLanguage().isEmpty()) {
            found = period(DateNotation.periods(language).words());
        }
        if (found != null || neutralLocale || phrase.countNumbers() == 0) {
            return found;
        }
        found = dates().grammar().readTime(phrase);
        found = found != null ? found : dates().widerGrammar().readDate(phrase);
        return found != null ? found : dates().widerGrammar().readTime(phrase);
    }

    private boolean mayBeDate() {
        return phrase.countNumbers() >= 2;
    }

    private LocaleDates dates() {
        return DateNotation.dates(notation.locale());
    }

    private @Nullable TemporalLiteral period(PeriodWords words) {
        return new PeriodReader(notation.numbers(), words, phrase).read();
    }
}
