package org.abcalc.core.notation.date;

import com.ibm.icu.text.DisplayContext;
import com.ibm.icu.text.MeasureFormat;
import com.ibm.icu.text.MeasureFormat.FormatWidth;
import com.ibm.icu.text.PluralRules;
import com.ibm.icu.text.RelativeDateTimeFormatter;
import com.ibm.icu.text.RelativeDateTimeFormatter.AbsoluteUnit;
import com.ibm.icu.text.RelativeDateTimeFormatter.Direction;
import com.ibm.icu.text.RelativeDateTimeFormatter.RelativeDateTimeUnit;
import com.ibm.icu.text.RelativeDateTimeFormatter.Style;
import com.ibm.icu.util.Measure;
import com.ibm.icu.util.MeasureUnit;
import com.ibm.icu.util.ULocale;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.abcalc.core.notation.date.PeriodWords.Frame;
import org.abcalc.core.notation.date.PeriodWords.Sense;
import org.abcalc.core.notation.locale.IcuLocales;
import org.abcalc.core.notation.locale.LocaleCache;
import org.abcalc.core.notation.number.NumberNotation;
import org.jspecify.annotations.Nullable;

/**
 * One language's words for periods and relative dates. ICU has no public table of them, so this prints a sample of
 * each plural form and takes the words around the number.
 */
final class LanguagePeriods {
    /** Says which template is meant; the sense is null for a plain period. */
    private record Use(PeriodUnit unit, @Nullable Sense sense, String plural) {}

    private static final LocaleCache<Locale, LanguagePeriods> CACHE = new LocaleCache<>(128, LanguagePeriods::new);
    private static final List<Double> COUNTS =
            List.of(1d, 2d, 0d, 3d, 4d, 5d, 6d, 7d, 10d, 11d, 20d, 21d, 100d, 1e6, 1.5, 0.5, 0.1, 2.5);
    private static final Map<PeriodUnit, MeasureUnit> MEASURES = Map.of(
            PeriodUnit.YEAR, MeasureUnit.YEAR,
            PeriodUnit.MONTH, MeasureUnit.MONTH,
            PeriodUnit.WEEK, MeasureUnit.WEEK,
            PeriodUnit.DAY, MeasureUnit.DAY,
            PeriodUnit.HOUR, MeasureUnit.HOUR,
            PeriodUnit.MINUTE, MeasureUnit.MINUTE,
            PeriodUnit.SECOND, MeasureUnit.SECOND,
            PeriodUnit.MILLISECOND, MeasureUnit.MILLISECOND);
    private static final List<PeriodUnit> RELATIVE_UNITS = List.of(
            PeriodUnit.YEAR,
            PeriodUnit.MONTH,
            PeriodUnit.WEEK,
            PeriodUnit.DAY,
            PeriodUnit.HOUR,
            PeriodUnit.MINUTE,
            PeriodUnit.SECOND);
    private static final List<Direction> DAYS =
            List.of(Direction.LAST_2, Direction.LAST, Direction.THIS, Direction.NEXT, Direction.NEXT_2);

    /** What people write in a language, although ICU does not print it. */
    private static final Map<String, Map<String, PeriodUnit>> CUSTOMARY_UNITS = Map.of(
            "fr",
            Map.of(
                    "année", PeriodUnit.YEAR,
                    "années", PeriodUnit.YEAR,
                    "journée", PeriodUnit.DAY,
                    "journées", PeriodUnit.DAY,
                    "mn", PeriodUnit.MINUTE));

    private final PeriodWords words = new PeriodWords().addEnglish(true);
    private final Map<Use, PeriodTemplate> fullTemplates = new HashMap<>();
    private final Map<TemporalLiteral, String> dayNames = new HashMap<>();
    private final ULocale locale;
    private final PluralRules plurals;
    private final List<Double> counts = new ArrayList<>();

    private LanguagePeriods(Locale language) {
        locale = IcuLocales.of(language).setKeywordValue("numbers", "latn");
        plurals = PluralRules.forLocale(locale);
        Set<String> seen = new HashSet<>();
        for (double count : COUNTS) {
            if (seen.add(plurals.select(count)) || count == 2) {
                counts.add(count);
            }
        }
        List.of(FormatWidth.WIDE, FormatWidth.SHORT, FormatWidth.NARROW).forEach(this::addUnits);
        CUSTOMARY_UNITS
                .getOrDefault(locale.getLanguage(), Map.of())
                .forEach((word, unit) -> words.units.add(unit, "", word, -1));
        for (Style style : List.of(Style.LONG, Style.SHORT, Style.NARROW)) {
            RelativeDateTimeFormatter format =
                    RelativeDateTimeFormatter.getInstance(locale, null, style, DisplayContext.CAPITALIZATION_NONE);
            addPhrases(format, Sense.PAST, style == Style.LONG);
            addPhrases(format, Sense.FUTURE, style == Style.LONG);
            addDay(format.format(Direction.PLAIN, AbsoluteUnit.NOW), TemporalReader.NOW);
            for (int i = 0; i < DAYS.size(); i++) {
                addDay(format.format(DAYS.get(i), AbsoluteUnit.DAY), new TemporalLiteral.FromToday(i - 2));
            }
        }
    }

    static LanguagePeriods of(Locale language) {
        return CACHE.get(IcuLocales.essential(language));
    }

    PeriodWords words() {
        return words;
    }

    /** The language's word for now, today or a day near it; null if it has none. */
    @Nullable
    String dayName(TemporalLiteral literal) {
        return dayNames.get(literal);
    }

    /** Spells the size of an amount in full, as a period or, with a sense, as a relative date; or returns null. */
    @Nullable
    String spell(PeriodAmount amount, @Nullable Sense sense, NumberNotation notation) {
        double count = amount.count().abs().doubleValue();
        PeriodTemplate template = fullTemplates.get(new Use(amount.unit(), sense, plurals.select(count)));
        return template == null
                ? null
                : template.fill(notation.formatNumber(amount.count().abs().toPlainString(), true));
    }

    private void addUnits(FormatWidth width) {
        MeasureFormat format = MeasureFormat.getInstance(locale, width);
        List<Measure> list = new ArrayList<>();
        for (PeriodUnit unit : PeriodUnit.values()) {
            MeasureUnit measured = MEASURES.get(unit);
            if (measured == null) {
                continue;
            }
            for (double count : counts) {
                PeriodTemplate template = PeriodTemplate.of(format.format(new Measure(count, measured)), count);
                template.addTo(words.units, unit);
                // For a language that has no words ICU gives "5 m", and English is clearer than that.
                if (width == FormatWidth.WIDE && !template.isEnglishLetter(unit)) {
                    fullTemplates.putIfAbsent(new Use(unit, null, plurals.select(count)), template);
                }
            }
            if (list.size() < 4) {
                list.add(new Measure(5, measured));
            }
        }
        addConjunctions(format, list);
        addConjunctions(format, list.subList(0, 2));
    }

    private void addConjunctions(MeasureFormat format, List<Measure> list) {
        String printed = format.formatMeasures(list.toArray(new Measure[0]));
        int from = 0;
        for (Measure measure : list) {
            String item = format.format(measure);
            int at = printed.indexOf(item, from);
            if (at < 0) {
                return;
            }
            words.conjunctions.add(printed.substring(from, at), true);
            from = at + item.length();
        }
    }

    private void addPhrases(RelativeDateTimeFormatter format, Sense sense, boolean full) {
        Map<Use, PeriodTemplate> templates = new HashMap<>();
        for (PeriodUnit unit : RELATIVE_UNITS) {
            for (double count : counts) {
                String printed = format.formatNumeric(
                        sense == Sense.PAST ? -count : count, RelativeDateTimeUnit.valueOf(unit.name()));
                PeriodTemplate template = PeriodTemplate.of(printed, count);
                if (!full && hasOtherSenseInFull(template, unit, sense)) {
                    continue;
                }
                // "-2 d" is a negative period. Where it is also the only way to say "2 days ago", keeping both
                // meanings gets it refused.
                if (full || !template.isSigned()) {
                    template.addTo(Objects.requireNonNull(words.phrases.get(sense)), unit);
                }
                if (!template.isSigned()) {
                    templates.putIfAbsent(new Use(unit, sense, plurals.select(count)), template);
                }
            }
        }
        if (full) {
            fullTemplates.putAll(templates);
        }
        addFrame(templates, sense);
    }

    /** Finds slips in the data, such as an abbreviated "3 months ago" that is really the phrase for "in 3 months". */
    private boolean hasOtherSenseInFull(PeriodTemplate template, PeriodUnit unit, Sense sense) {
        return fullTemplates.entrySet().stream()
                .anyMatch(full -> full.getKey().unit() == unit
                        && full.getKey().sense() != sense
                        && full.getValue().equals(template));
    }

    /** What the phrases of all units share marks the direction, and so can frame a period of several parts. */
    private void addFrame(Map<Use, PeriodTemplate> templates, Sense sense) {
        List<PeriodTemplate> samples = RELATIVE_UNITS.stream()
                .map(unit -> templates.get(new Use(unit, sense, plurals.select(5))))
                .filter(Objects::nonNull)
                .toList();
        if (samples.size() < RELATIVE_UNITS.size()) {
            return;
        }
        PeriodTemplate shared = PeriodTemplate.sharedBy(samples);
        Frame frame = new Frame(DatePhrase.key(shared.prefix()), DatePhrase.key(shared.suffix()), sense);
        if (!frame.prefix().isEmpty() || !frame.suffix().isEmpty()) {
            words.frames.add(frame);
            templates.forEach((use, template) -> {
                PeriodTemplate inner = template.without(shared);
                if (inner != null) {
                    inner.addTo(words.inflected, use.unit());
                }
            });
        }
    }

    private void addDay(@Nullable String name, TemporalLiteral meaning) {
        if (name != null) {
            words.addNamedDay(name, meaning);
            dayNames.putIfAbsent(meaning, name);
        }
    }
}
