package org.abcalc.core.notation.date;

import static org.abcalc.core.notation.date.GrammarStep.anyOf;
import static org.abcalc.core.notation.date.GrammarStep.anyWord;
import static org.abcalc.core.notation.date.GrammarStep.apart;
import static org.abcalc.core.notation.date.GrammarStep.mark;
import static org.abcalc.core.notation.date.GrammarStep.name;
import static org.abcalc.core.notation.date.GrammarStep.number;
import static org.abcalc.core.notation.date.GrammarStep.optional;
import static org.abcalc.core.notation.date.GrammarStep.sequence;
import static org.abcalc.core.notation.date.GrammarStep.set;
import static org.abcalc.core.notation.date.GrammarStep.word;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.abcalc.core.notation.date.DateFields.Field;
import org.abcalc.core.notation.date.DateWords.Order;
import org.jspecify.annotations.Nullable;

/** Reads dates and times of day in one locale's patterns and in the forms common to all. Thread-safe. */
final class DateGrammar {
    private static final GrammarStep DAY = number(Field.DAY, 1, 2);
    private static final GrammarStep MONTH = number(Field.MONTH, 1, 2);
    private static final GrammarStep FULL_YEAR = number(Field.YEAR, 4, 4);
    private static final GrammarStep HOUR = number(Field.HOUR, 1, 2);
    private static final GrammarStep MINUTE = number(Field.MINUTE, 2, 2);
    private static final GrammarStep SECOND = sequence(number(Field.SECOND, 2, 2), optional(DateGrammar::fraction));

    private final DateWords words;
    private final @Nullable LocaleCalendar calendar;
    private final GrammarStep era;
    private final GrammarStep year;
    private final GrammarStep ordinalDay;
    private final GrammarStep monthName;
    private final GrammarStep dateAndTime;
    private final GrammarStep timeAlone;

    DateGrammar(DateWords words, @Nullable LocaleCalendar calendar) {
        this.words = words;
        this.calendar = calendar;
        era = optional(apart(name(Field.ERA, words.eras)));
        year = sequence(era, number(Field.YEAR, 1, 4));
        ordinalDay = sequence(DAY, optional(anyWord(words.ordinalEndings)));
        monthName = name(Field.MONTH_NAME, words.months);

        GrammarStep closing = optional(anyWord(words.closings));
        GrammarStep weekday = optional(sequence(name(Field.WEEKDAY, words.weekdays), closing));
        GrammarStep date = sequence(weekday, era, dates(), optional(DateGrammar::finalDot), era, weekday);
        GrammarStep joint = optional(anyOf(anyWord(words.joints), DateGrammar::dash));
        GrammarStep zone = zone();
        GrammarStep time = sequence(joint, time(joint, closing), closing);
        GrammarStep zonedTime = anyOf(sequence(time, optional(sequence(zone, closing))), sequence(zone, time));
        dateAndTime = anyOf(
                sequence(date, optional(anyOf(sequence(joint, zonedTime), universalTime()))),
                sequence(zonedTime, joint, date));
        timeAlone = time;
    }

    /** The date, or null if the phrase does not have the shape of one. */
    @Nullable
    TemporalLiteral readDate(DatePhrase phrase) {
        return read(dateAndTime, phrase, false);
    }

    /** As {@link #readDate}, but only if the month is named. */
    @Nullable
    TemporalLiteral readNamedDate(DatePhrase phrase) {
        return read(dateAndTime, phrase, true);
    }

    /** A time of day as the period since midnight, or null. */
    @Nullable
    TemporalLiteral readTime(DatePhrase phrase) {
        return read(timeAlone, phrase, false);
    }

    private @Nullable TemporalLiteral read(GrammarStep grammar, DatePhrase phrase, boolean named) {
        List<DateFields> readings = new ArrayList<>();
        grammar.match(phrase, 0, DateFields.NONE, (end, fields) -> {
            if (phrase.endsAt(end) && (!named || fields.has(Field.MONTH_NAME))) {
                readings.add(fields);
            }
        });
        TemporalLiteral found = null;
        DateRefusal refusal = null;
        for (DateFields fields : readings) {
            TemporalLiteral literal;
            try {
                literal = fields.resolve(calendar);
            } catch (DateRefusal impossible) {
                refusal = refusal == null ? impossible : refusal;
                continue;
            }
            if (found != null && !found.equals(literal)) {
                throw DateRefusal.ambiguous(found, literal);
            }
            found = literal;
        }
        if (found == null && refusal != null) {
            throw refusal;
        }
        return found;
    }

    private GrammarStep dates() {
        List<GrammarStep> forms = compile(words.datePatterns, true);
        GrammarStep loose = optional(mark("-./"));
        GrammarStep namedYear = sequence(era, number(Field.YEAR, 2, 4));
        forms.add(sequence(DAY, mark("."), MONTH, mark("."), FULL_YEAR, set(Field.DOTTED, 1)));
        forms.add(sequence(ordinalDay, loose, optional(word("of")), monthName, loose, namedYear));
        forms.add(sequence(monthName, loose, ordinalDay, loose, namedYear));
        forms.add(sequence(FULL_YEAR, loose, monthName, loose, ordinalDay));
        for (String separator : List.of("/", "-", ".")) {
            GrammarStep mark = mark(separator);
            forms.add(sequence(FULL_YEAR, mark, MONTH, mark, DAY));
            boolean dot = separator.equals(".");
            boolean open = words.order == Order.OPEN && !dot;
            if (words.order == Order.DAY_FIRST || open) {
                // With dots and a full year it is D.M.YYYY, above.
                forms.add(sequence(DAY, mark, MONTH, mark, open ? FULL_YEAR : dot ? number(Field.YEAR, 2, 2) : year));
            }
            if ((words.order == Order.MONTH_FIRST && !dot) || open) {
                forms.add(sequence(MONTH, mark, DAY, mark, open ? FULL_YEAR : year));
            }
        }
        return anyOf(forms);
    }

    private GrammarStep time(GrammarStep joint, GrammarStep closing) {
        List<GrammarStep> forms = compile(words.timePatterns, false);
        forms.add(sequence(HOUR, mark(":"), MINUTE, optional(sequence(mark(":"), SECOND))));
        forms.add(sequence(HOUR, word("h"), optional(MINUTE)));
        GrammarStep clock = anyOf(forms);
        GrammarStep hourOrClock = anyOf(clock, HOUR);
        return anyOf(
                clock,
                sequence(hourOrClock, closing, name(Field.DAY_PERIOD, words.periodsAfter)),
                sequence(name(Field.DAY_PERIOD, words.periodsBefore), joint, hourOrClock));
    }

    private GrammarStep universalTime() {
        return sequence(anyWord(words.universalTime), set(Field.OFFSET_SIGN, 1));
    }

    private GrammarStep zone() {
        GrammarStep sign =
                anyOf(sequence(mark("+"), set(Field.OFFSET_SIGN, 1)), sequence(mark("-"), set(Field.OFFSET_SIGN, -1)));
        GrammarStep seconds = optional(sequence(mark(":"), number(Field.OFFSET_SECOND, 2, 2)));
        GrammarStep minutes = optional(sequence(mark(":."), number(Field.OFFSET_MINUTE, 2, 2), seconds));
        GrammarStep offset = sequence(
                DateGrammar::spacingOfSign,
                sign,
                anyOf(sequence(number(Field.OFFSET_HOUR, 1, 2), minutes), DateGrammar::compactOffset));
        GrammarStep utc = universalTime();
        return anyOf(
                sequence(utc, set(Field.OFFSET_CERTAIN, 1), optional(offset)),
                sequence(offset, optional(anyWord(words.universalTime))));
    }

    /** Compiles each pattern once, though many differ only in what is not read strictly. */
    private List<GrammarStep> compile(Set<DatePattern> patterns, boolean withOuterWords) {
        Map<String, GrammarStep> compiled = new LinkedHashMap<>();
        for (DatePattern pattern : patterns) {
            List<GrammarStep> steps = new ArrayList<>();
            StringBuilder shape = new StringBuilder();
            for (int i = 0; i < pattern.parts().size(); i++) {
                DatePattern.Part part = pattern.parts().get(i);
                String text = part.literal();
                boolean outside = pattern.isOutside(i);
                if (part.isAnyOf(DatePattern.CORE)) {
                    steps.add(field(part, pattern.namesMonth()));
                    shape.append(part.isMonthName() ? 'N' : part.letter())
                            .append(part.isAnyOf("ms") ? part.width() : 0);
                } else if ((withOuterWords || !outside)
                        && !(DatePhrase.key(text).isEmpty() && !text.contains("."))) {
                    steps.add(outside || pattern.namesMonth() ? optional(literal(text)) : literal(text));
                    shape.append('\'').append(text.strip()).append('\'');
                }
            }
            compiled.putIfAbsent(shape.toString(), sequence(steps));
        }
        return new ArrayList<>(compiled.values());
    }

    private GrammarStep field(DatePattern.Part part, boolean named) {
        return switch (part.letter()) {
            case 'y', 'Y' -> year;
            case 'M', 'L' -> part.isMonthName() ? monthName : MONTH;
            case 'd' -> named ? ordinalDay : DAY;
            case 'm' -> number(Field.MINUTE, part.width(), 2);
            case 's' -> sequence(number(Field.SECOND, part.width(), 2), optional(DateGrammar::fraction));
            default -> HOUR;
        };
    }

    private static GrammarStep literal(String text) {
        if (DatePhrase.key(text).isEmpty()) {
            return mark(".");
        }
        return text.startsWith(".") ? sequence(optional(mark(".")), word(text)) : word(text);
    }

    private static void fraction(DatePhrase phrase, int at, DateFields fields, GrammarStep.Next next) {
        int end = phrase.skipDigits(at + 1);
        if (".,\u066B".indexOf(phrase.at(at)) >= 0 && end > at + 1) {
            next.accept(
                    end, fields.with(Field.NANO, DateFields.nanos(phrase.text().substring(at + 1, end))));
        }
    }

    private static void spacingOfSign(DatePhrase phrase, int at, DateFields fields, GrammarStep.Next next) {
        int sign = phrase.skipGaps(at);
        boolean isSpaced = phrase.at(sign - 1) == ' ' && phrase.at(sign + 1) == ' ';
        next.accept(at, isSpaced ? fields.with(Field.OFFSET_SPACED, 1) : fields);
    }

    private static void compactOffset(DatePhrase phrase, int at, DateFields fields, GrammarStep.Next next) {
        int end = phrase.skipDigits(at);
        if (end == at + 3 || end == at + 4) {
            int value = Integer.parseInt(phrase.text(), at, end, 10);
            next.accept(end, fields.with(Field.OFFSET_HOUR, value / 100).with(Field.OFFSET_MINUTE, value % 100));
        }
    }

    /** Not before a digit: "4.3. 17.05.09" lacks a year, and is not 4 March 2017 at 5:09. */
    private static void finalDot(DatePhrase phrase, int at, DateFields fields, GrammarStep.Next next) {
        if (phrase.at(at) == '.' && !phrase.isDigit(at + 1)) {
            next.accept(at + 1, fields);
        }
    }

    /** Only between spaces, as it could be the sign of an offset otherwise. */
    private static void dash(DatePhrase phrase, int at, DateFields fields, GrammarStep.Next next) {
        if (phrase.text().startsWith(" - ", at)) {
            next.accept(at + 2, fields);
        }
    }
}
