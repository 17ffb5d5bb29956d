package org.abcalc.core.notation.date;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.abcalc.core.notation.date.PeriodWords.Sense;
import org.jspecify.annotations.Nullable;

/** Spells dates in a notation's locale and periods in its language, wherever that reads back. */
final class LocalSpelling {
    private LocalSpelling() {}

    static String of(DateNotation notation, TemporalLiteral literal) {
        String own = spell(notation, literal);
        // Toki Pona marks numbers with #, which would end the literal.
        if (own != null && own.indexOf('#') < 0 && TemporalReader.readsAs(notation, own, literal)) {
            return own;
        }
        return NeutralSpelling.of(literal);
    }

    private static @Nullable String spell(DateNotation notation, TemporalLiteral literal) {
        Locale locale = notation.locale();
        boolean neutral = locale.getLanguage().isEmpty();
        if (literal instanceof TemporalLiteral.Local local) {
            return neutral
                    ? null
                    : DateNotation.dates(locale)
                            .writer()
                            .write(local.value(), null, notation.numbers().symbols());
        }
        if (literal instanceof TemporalLiteral.Zoned zoned) {
            return neutral
                    ? null
                    : DateNotation.dates(locale)
                            .writer()
                            .write(
                                    zoned.value().toLocalDateTime(),
                                    zoned.value().getOffset(),
                                    notation.numbers().symbols());
        }
        if (TemporalReader.isEnglish(notation.language())) {
            // Changes just the decimal separator of the seconds.
            return notation.numbers().formatNumber(NeutralSpelling.of(literal), false);
        }
        LanguagePeriods language = DateNotation.periods(notation.language());
        if (literal instanceof TemporalLiteral.Span span) {
            return period(notation, language, PeriodAmount.split(span.months(), span.duration()));
        }
        if (literal instanceof TemporalLiteral.FromNow moment && !literal.equals(TemporalReader.NOW)) {
            // ICU has phrases for one unit only, and joining them would break the grammar of many languages.
            List<PeriodAmount> parts = PeriodAmount.split(moment.months(), moment.duration());
            Sense sense = parts.get(0).count().signum() < 0 ? Sense.PAST : Sense.FUTURE;
            return parts.size() == 1 ? language.spell(parts.get(0), sense, notation.numbers()) : null;
        }
        return language.dayName(literal);
    }

    private static @Nullable String period(DateNotation notation, LanguagePeriods language, List<PeriodAmount> parts) {
        StringJoiner out = new StringJoiner(" ");
        for (int i = 0; i < parts.size(); i++) {
            String part = language.spell(parts.get(i), null, notation.numbers());
            if (part == null) {
                return null;
            }
            out.add(PeriodAmount.sign(parts, i) + part);
        }
        return out.toString();
    }
}
