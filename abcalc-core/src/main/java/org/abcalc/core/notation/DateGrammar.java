package org.abcalc.core.notation;

import static org.abcalc.core.notation.Step.anyOf;
import static org.abcalc.core.notation.Step.anyWord;
import static org.abcalc.core.notation.Step.apart;
import static org.abcalc.core.notation.Step.mark;
import static org.abcalc.core.notation.Step.name;
import static org.abcalc.core.notation.Step.number;
import static org.abcalc.core.notation.Step.optional;
import static org.abcalc.core.notation.Step.sequence;
import static org.abcalc.core.notation.Step.set;
import static org.abcalc.core.notation.Step.word;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.abcalc.core.notation.DateFields.Field;
import org.abcalc.core.notation.DateWords.Order;
import org.jspecify.annotations.Nullable;

/** Reads dates and times of day in one locale's patterns and in the forms common to all. Thread-safe. */
final class DateGrammar {
    private static final Step DAY = number(Field.DAY, 1, 2);
    private static final Step MONTH = number(Field.MONTH, 1, 2);
    private static final Step FULL_YEAR = number(Field.YEAR, 4, 4);
    private static final Step HOUR = number(Field.HOUR, 1, 2);
    private static final Step MINUTE = number(Field.MINUTE, 2, 2);
    private static final Step SECOND = sequence(number(Field.SECOND, 2, 2), optional(DateGrammar::fraction));

    private final DateWords words;
    private final @Nullable OwnCalendar calendar;
    private final Step era;
    private final Step year;
    private final Step ordinalDay;
    private final Step monthName;
    private final Step dateAndTime;
    private final Step timeAlone;

    DateGrammar(DateWords words, @Nullable OwnCalendar calendar) {
        this.words = words;
        this.calendar = calendar;
        era = optional(apart(name(Field.ERA, words.eras)));
        year = sequence(era, number(Field.YEAR, 1, 4));
        ordinalDay = sequence(DAY, optional(anyWord(words.ordinalEndings)));
        monthName = name(Field.MONTH_NAME, words.months);

        Step closing = optional(anyWord(words.closings));
        Step weekday = optional(sequence(name(Field.WEEKDAY, words.weekdays), closing));
        Step date = sequence(weekday, era, dates(), optional(DateGrammar::finalDot), era, weekday);
        Step joint = optional(anyOf(anyWord(words.joints), DateGrammar::dash));
        Step zone = zone();
        Step time = sequence(joint, time(joint, closing), closing);
        Step zonedTime = anyOf(sequence(time, optional(sequence(zone, closing))), sequence(zone, time));
        dateAndTime = anyOf(
                sequence(date, optional(anyOf(sequence(joint, zonedTime), universalTime()))),
                sequence(zonedTime, joint, date));
        timeAlone = time;
    }

    /** The date, or null if the phrase does not have the shape of one. */
    @Nullable
    TemporalLiteral readDate(Phrase phrase) {
        return read(dateAndTime, phrase, false);
    }

    /** As {@link #readDate}, but only if the month is named. */
    @Nullable
    TemporalLiteral readNamedDate(Phrase phrase) {
        return read(dateAndTime, phrase, true);
    }

    /** A time of day as the period since midnight, or null. */
    @Nullable
    TemporalLiteral readTime(Phrase phrase) {
        return read(timeAlone, phrase, false);
    }

    private @Nullable TemporalLiteral read(Step grammar, Phrase phrase, boolean named) {
        List<DateFields> readings = new ArrayList<>();
        grammar.match(phrase, 0, DateFields.NONE, (end, fields) -> {
            if (phrase.endsAt(end) && (!named || fields.has(Field.MONTH_NAME))) {
                readings.add(fields);
            }
        });
        TemporalLiteral found = null;
        Refusal refusal = null;
        for (DateFields fields : readings) {
            TemporalLiteral literal;
            try {
                literal = fields.resolve(calendar);
            } catch (Refusal impossible) {
                refusal = refusal == null ? impossible : refusal;
                continue;
            }
            if (found != null && !found.equals(literal)) {
                throw Refusal.ambiguous(found, literal);
            }
            found = literal;
        }
        if (found == null && refusal != null) {
            throw refusal;
        }
        return found;
    }

    private Step dates() {
        List<Step> forms = compile(words.datePatterns, true);
        Step loose = optional(mark("-./"));
        Step namedYear = sequence(era, number(Field.YEAR, 2, 4));
        forms.add(sequence(DAY, mark("."), MONTH, mark("."), FULL_YEAR, set(Field.DOTTED, 1)));
        forms.add(sequence(ordinalDay, loose, optional(word("of")), monthName, loose, namedYear));
        forms.add(sequence(monthName, loose, ordinalDay, loose, namedYear));
        forms.add(sequence(FULL_YEAR, loose, monthName, loose, ordinalDay));
        for (String separator : List.of("/", "-", ".")) {
            Step mark = mark(separator);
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

    private Step time(Step joint, Step closing) {
        List<Step> forms = compile(words.timePatterns, false);
        forms.add(sequence(HOUR, mark(":"), MINUTE, optional(sequence(mark(":"), SECOND))));
        forms.add(sequence(HOUR, word("h"), optional(MINUTE)));
        Step clock = anyOf(forms);
        Step hourOrClock = anyOf(clock, HOUR);
        return anyOf(
                clock,
                sequence(hourOrClock, closing, name(Field.DAY_PERIOD, words.periodsAfter)),
                sequence(name(Field.DAY_PERIOD, words.periodsBefore), joint, hourOrClock));
    }

    private Step universalTime() {
        return sequence(anyWord(words.universalTime), set(Field.OFFSET_SIGN, 1));
    }

    private Step zone() {
        Step sign =
                anyOf(sequence(mark("+"), set(Field.OFFSET_SIGN, 1)), sequence(mark("-"), set(Field.OFFSET_SIGN, -1)));
        Step seconds = optional(sequence(mark(":"), number(Field.OFFSET_SECOND, 2, 2)));
        Step minutes = optional(sequence(mark(":."), number(Field.OFFSET_MINUTE, 2, 2), seconds));
        Step offset =
                sequence(sign, anyOf(sequence(number(Field.OFFSET_HOUR, 1, 2), minutes), DateGrammar::compactOffset));
        Step utc = universalTime();
        return anyOf(sequence(utc, optional(offset)), sequence(offset, optional(anyWord(words.universalTime))));
    }

    /** Compiles each pattern once, though many differ only in what is not read strictly. */
    private List<Step> compile(Set<DatePattern> patterns, boolean withOuterWords) {
        Map<String, Step> compiled = new LinkedHashMap<>();
        for (DatePattern pattern : patterns) {
            List<Step> steps = new ArrayList<>();
            StringBuilder shape = new StringBuilder();
            for (int i = 0; i < pattern.parts().size(); i++) {
                DatePattern.Part part = pattern.parts().get(i);
                String text = part.literal();
                boolean outside = pattern.isOutside(i);
                if (part.isAnyOf(DatePattern.CORE)) {
                    steps.add(field(part, pattern.namesMonth()));
                    shape.append(part.isMonthName() ? 'N' : part.letter())
                            .append(part.isAnyOf("ms") ? part.width() : 0);
                } else if ((withOuterWords || !outside) && !(Phrase.key(text).isEmpty() && !text.contains("."))) {
                    steps.add(outside || pattern.namesMonth() ? optional(literal(text)) : literal(text));
                    shape.append('\'').append(text.strip()).append('\'');
                }
            }
            compiled.putIfAbsent(shape.toString(), sequence(steps));
        }
        return new ArrayList<>(compiled.values());
    }

    private Step field(DatePattern.Part part, boolean named) {
        return switch (part.letter()) {
            case 'y', 'Y' -> year;
            case 'M', 'L' -> part.isMonthName() ? monthName : MONTH;
            case 'd' -> named ? ordinalDay : DAY;
            case 'm' -> number(Field.MINUTE, part.width(), 2);
            case 's' -> sequence(number(Field.SECOND, part.width(), 2), optional(DateGrammar::fraction));
            default -> HOUR;
        };
    }

    private static Step literal(String text) {
        if (Phrase.key(text).isEmpty()) {
            return mark(".");
        }
        return text.startsWith(".") ? sequence(optional(mark(".")), word(text)) : word(text);
    }

    private static void fraction(Phrase phrase, int at, DateFields fields, Step.Next next) {
        int end = phrase.skipDigits(at + 1);
        if (".,\u066B".indexOf(phrase.at(at)) >= 0 && end > at + 1) {
            next.accept(
                    end, fields.with(Field.NANO, DateFields.nanos(phrase.text().substring(at + 1, end))));
        }
    }

    private static void compactOffset(Phrase phrase, int at, DateFields fields, Step.Next next) {
        int end = phrase.skipDigits(at);
        if (end == at + 3 || end == at + 4) {
            int value = Integer.parseInt(phrase.text(), at, end, 10);
            next.accept(end, fields.with(Field.OFFSET_HOUR, value / 100).with(Field.OFFSET_MINUTE, value % 100));
        }
    }

    /** Not before a digit: "4.3. 17.05.09" lacks a year, and is not 4 March 2017 at 5:09. */
    private static void finalDot(Phrase phrase, int at, DateFields fields, Step.Next next) {
        if (phrase.at(at) == '.' && !phrase.isDigit(at + 1)) {
            next.accept(at + 1, fields);
        }
    }

    /** Only between spaces, as it could be the sign of an offset otherwise. */
    private static void dash(Phrase phrase, int at, DateFields fields, Step.Next next) {
        if (phrase.text().startsWith(" - ", at)) {
            next.accept(at + 2, fields);
        }
    }
}
