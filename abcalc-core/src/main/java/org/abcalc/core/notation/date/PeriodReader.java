package org.abcalc.core.notation.date;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.abcalc.CalculatorException;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.notation.date.PeriodWords.Form;
import org.abcalc.core.notation.date.PeriodWords.Forms;
import org.abcalc.core.notation.date.PeriodWords.Frame;
import org.abcalc.core.notation.date.PeriodWords.Sense;
import org.abcalc.core.notation.number.NumberLiteral;
import org.abcalc.core.notation.number.NumberNotation;
import org.jspecify.annotations.Nullable;

/** Reads one period or relative date that is written in words, in every way that the words allow. */
final class PeriodReader {
    /** Far more than a phrase with each unit once needs, unless most of its words have several meanings. */
    private static final int MOST_STEPS = 100;

    private static final int LARGEST_EXPONENT = 300;

    private record Count(BigDecimal value, int end) {}

    /** An amount, where it ends, and whether its word has just the case and dot that the language prints. */
    private record Part(PeriodAmount amount, int end, boolean exact) {}

    private record Reading(List<Part> parts, @Nullable Sense sense) {
        boolean descends() {
            for (int i = 1; i < parts.size(); i++) {
                if (unit(i - 1).compareTo(unit(i)) > 0) {
                    return false;
                }
            }
            return true;
        }

        /** Whether this is the likelier meaning: by its spelling, or since its units are closer together. */
        boolean beats(Reading other) {
            if (descends() != other.descends()) {
                return descends();
            }
            long spelling = exactParts() - other.exactParts();
            // "m" is a month beside years and a minute beside seconds.
            boolean monthOrMinute = has(PeriodUnit.MONTH) != other.has(PeriodUnit.MONTH)
                    && has(PeriodUnit.MINUTE) != other.has(PeriodUnit.MINUTE);
            int closeness = monthOrMinute ? other.spread() - spread() : 0;
            return spelling >= 0 && closeness >= 0 && spelling + closeness > 0;
        }

        private PeriodUnit unit(int index) {
            return parts.get(index).amount().unit();
        }

        private boolean has(PeriodUnit unit) {
            return parts.stream().anyMatch(part -> part.amount().unit() == unit);
        }

        private long exactParts() {
            return parts.stream().filter(Part::exact).count();
        }

        private int spread() {
            return Math.abs(unit(0).compareTo(unit(parts.size() - 1)));
        }
    }

    private final NumberNotation notation;
    private final PeriodWords words;
    private final DatePhrase phrase;
    private final List<Reading> readings = new ArrayList<>();
    private int steps;

    PeriodReader(NumberNotation notation, PeriodWords words, DatePhrase phrase) {
        this.notation = notation;
        this.words = words;
        this.phrase = phrase;
    }

    /** Returns null if the phrase is not made of these words. */
    @Nullable
    TemporalLiteral read() {
        List<TemporalLiteral> named =
                phrase.countNumbers() > 0 ? null : words.namedDays.get(DatePhrase.key(phrase.text()));
        if (named != null) {
            if (named.size() > 1) {
                throw DateRefusal.ambiguous(named.get(0), named.get(1));
            }
            return named.get(0);
        }
        readParts(0, List.of(), false, null);
        for (Sense sense : List.of(Sense.PAST, Sense.FUTURE)) {
            for (Part part : parts(words.phrases.getOrDefault(sense, words.units), 0, false)) {
                if (isEnd(part.end())) {
                    readings.add(new Reading(List.of(part), sense));
                }
            }
        }
        if (readings.isEmpty()) {
            for (Frame frame : words.frames) {
                int start = wordEnd(frame.prefix(), 0);
                if (start >= 0 && (frame.suffix().isEmpty() || endsLike(frame.suffix()))) {
                    readParts(start, List.of(), false, frame);
                }
            }
        }
        return readings.isEmpty() ? null : likeliest();
    }

    private boolean isEnd(int at) {
        return phrase.endsAt(phrase.at(at) == '.' ? at + 1 : at);
    }

    private boolean endsLike(String key) {
        return phrase.text().lastIndexOf(key.charAt(key.length() - 1))
                >= phrase.text().length() - 2;
    }

    private TemporalLiteral likeliest() {
        Reading best = readings.get(0);
        for (Reading reading : readings) {
            best = reading.beats(best) ? reading : best;
        }
        TemporalLiteral value = value(best);
        for (Reading other : readings) {
            boolean excluded = other.equals(best) || (best.sense() == other.sense() && best.beats(other));
            if (!excluded && !value(other).equals(value)) {
                throw DateRefusal.ambiguous(value, value(other));
            }
        }
        return value;
    }

    private static TemporalLiteral value(Reading reading) {
        TemporalLiteral.Span span =
                PeriodAmount.sum(reading.parts().stream().map(Part::amount).toList());
        if (reading.sense() == null) {
            return span;
        }
        return switch (reading.sense()) {
            case PAST ->
                new TemporalLiteral.FromNow(-span.months(), span.duration().negated());
            case FUTURE -> new TemporalLiteral.FromNow(span.months(), span.duration());
            case BEFORE_TODAY -> new TemporalLiteral.FromToday(-wholeDays(span));
            case AFTER_TODAY -> new TemporalLiteral.FromToday(wholeDays(span));
        };
    }

    private static int wholeDays(TemporalLiteral.Span span) {
        long days = span.duration().toDays();
        if (span.months() != 0
                || !span.duration().equals(Duration.ofDays(days))
                || Math.abs(days) > Integer.MAX_VALUE) {
            throw new DateRefusal(Message.of("date.not-whole-days"));
        }
        return (int) days;
    }

    /** Reads the remaining parts. A sign holds until the next one. */
    private void readParts(int from, List<Part> before, boolean wasNegative, @Nullable Frame frame) {
        if (++steps > MOST_STEPS) {
            throw new DateRefusal(Message.of("date.ambiguous-units"));
        }
        int at = phrase.skipGaps(from);
        boolean signed = phrase.at(at) == '-' || phrase.at(at) == '+';
        boolean negative = signed ? phrase.at(at) == '-' : wasNegative;
        int start = signed ? at + 1 : at;
        List<Part> found = parts(words.units, start, negative);
        if (frame != null) {
            parts(words.inflected, start, negative).forEach(part -> keep(found, part));
        }
        if (found.isEmpty() && !signed) {
            addMinutesOfClock(found, before, from, negative);
        }
        for (Part part : found) {
            List<Part> parts = followedBy(before, part);
            if (parts.stream().map(each -> each.amount().unit()).distinct().count() < parts.size()) {
                continue;
            }
            int end = frame == null ? part.end() : wordEnd(frame.suffix(), part.end());
            if (end >= 0 && isEnd(end)) {
                readings.add(new Reading(parts, frame == null ? null : frame.sense()));
                continue;
            }
            readParts(part.end(), parts, negative, frame);
            for (WordTable.Entry<Boolean> conjunction : words.conjunctions.candidates(phrase, part.end())) {
                int next = wordEnd(conjunction.key(), part.end());
                if (next >= 0) {
                    readParts(next, parts, negative, frame);
                }
            }
        }
    }

    /** The minutes in {@code 37h30} need no unit. */
    private void addMinutesOfClock(List<Part> found, List<Part> before, int from, boolean negative) {
        int start = phrase.at(from) == ' ' ? from + 1 : from;
        int end = phrase.skipDigits(start);
        if (before.isEmpty() || end != start + 2 || phrase.at(start) > '5') {
            return;
        }
        Part hours = before.get(before.size() - 1);
        if (isLetter(hours, PeriodUnit.HOUR, 'h') && hours.amount().count().scale() == 0) {
            BigDecimal minutes = new BigDecimal(phrase.text().substring(start, end));
            found.add(new Part(new PeriodAmount(negative ? minutes.negate() : minutes, PeriodUnit.MINUTE), end, true));
        }
    }

    /** Adds a part. The letter m is months straight after years, and before weeks or days unless it follows hours. */
    private List<Part> followedBy(List<Part> before, Part part) {
        List<Part> parts = new ArrayList<>(before);
        int last = before.size() - 1;
        PeriodUnit unit = part.amount().unit();
        if ((unit == PeriodUnit.WEEK || unit == PeriodUnit.DAY)
                && last >= 0
                && !hasUnit(before, last - 1, PeriodUnit.HOUR)) {
            parts.set(last, withLetterMAsMonths(before.get(last)));
        }
        parts.add(hasUnit(before, last, PeriodUnit.YEAR) ? withLetterMAsMonths(part) : part);
        return parts;
    }

    private static boolean hasUnit(List<Part> parts, int index, PeriodUnit unit) {
        return index >= 0 && parts.get(index).amount().unit() == unit;
    }

    private Part withLetterMAsMonths(Part part) {
        return isLetter(part, PeriodUnit.MINUTE, 'm')
                ? new Part(new PeriodAmount(part.amount().count(), PeriodUnit.MONTH), part.end(), part.exact())
                : part;
    }

    /** Tells whether a part has this unit, written as this letter alone. */
    private boolean isLetter(Part part, PeriodUnit unit, char letter) {
        int last = part.end() - (phrase.at(part.end() - 1) == '.' ? 2 : 1);
        return part.amount().unit() == unit
                && phrase.at(last) == letter
                && (phrase.isDigit(last - 1) || phrase.at(last - 1) == ' ');
    }

    /** Every amount that can start at an index. */
    private List<Part> parts(Forms forms, int at, boolean negative) {
        List<Part> found = new ArrayList<>();
        Count leading = count(at);
        if (leading != null) {
            for (WordTable.Entry<Form> entry : forms.numberFirst.candidates(phrase, leading.end())) {
                addPart(found, entry.meaning(), leading, negative);
            }
        }
        for (WordTable.Entry<Form> entry : forms.wordFirst.candidates(phrase, at)) {
            int end = wordEnd(entry.key(), at);
            if (end >= 0) {
                int implied = entry.meaning().impliedCount();
                Count count = implied < 0 ? count(end) : new Count(BigDecimal.valueOf(implied), end);
                if (count != null) {
                    addPart(found, entry.meaning(), count, negative);
                }
            }
        }
        return found;
    }

    private void addPart(List<Part> found, Form form, Count count, boolean negative) {
        int end = wordEnd(form.suffix(), count.end());
        if (end >= 0) {
            int start = Math.min(end, phrase.skipGaps(count.end()));
            boolean exact =
                    end - start == form.spelling().length() && phrase.cased().startsWith(form.spelling(), start);
            keep(
                    found,
                    new Part(
                            new PeriodAmount(negative ? count.value().negate() : count.value(), form.unit()),
                            end,
                            exact));
        }
    }

    /** Adds a part, unless the same one was found through another form. */
    private static void keep(List<Part> found, Part part) {
        if (!found.contains(new Part(part.amount(), part.end(), true))) {
            found.remove(new Part(part.amount(), part.end(), false));
            found.add(part);
        }
    }

    private int wordEnd(String key, int at) {
        int end = phrase.wordEnd(key, at);
        return end < 0 || phrase.splitsWord(end) ? -1 : end;
    }

    /** A number in the calculator's notation, or with a decimal point where that cannot mean anything else. */
    private @Nullable Count count(int from) {
        int start = phrase.skipGaps(from);
        if (phrase.at(start - 1) == ',' && (start < 2 || " +-".indexOf(phrase.at(start - 2)) >= 0)) {
            // ",5" could be a half or a five.
            return null;
        }
        int whole = phrase.skipDigits(start);
        int end = phrase.at(whole) == '.' && phrase.isDigit(whole + 1) ? phrase.skipDigits(whole + 1) : whole;
        if (end == start) {
            return null;
        }
        Count neutral = new Count(new BigDecimal(phrase.text().substring(start, end)), end);
        boolean continues = phrase.at(end) == '_' || (notation.maySeparate(phrase.at(end)) && phrase.isDigit(end + 1));
        if (!continues && (end - whole != 4 || isNeutralSeconds(start, end))) {
            return neutral;
        }
        try {
            NumberLiteral literal = notation.scanNumber(phrase.text(), start, true);
            return Math.abs(literal.scale()) > LARGEST_EXPONENT
                            || notation.groupedExponent(phrase.text(), start, literal) != null
                    ? null
                    : new Count(new BigDecimal(new BigInteger(literal.digits()), (int) literal.scale()), literal.end());
        } catch (CalculatorException notInThisNotation) {
            if (!Failure.isRecoverable(notInThisNotation)) {
                throw notInThisNotation;
            }
            return continues ? null : neutral;
        }
    }

    /** The neutral spelling "1.125 seconds" must read back even where a dot separates groups. */
    private boolean isNeutralSeconds(int start, int end) {
        if (end - start > "59.999".length()
                || phrase.at(start) == '0'
                || phrase.at(end - 1) == '0'
                || !phrase.text().startsWith(" seconds", end)) {
            return false;
        }
        // English with such dots is the exception: it prints a thousand seconds just so.
        if (phrase.countNumbers() == 2
                && notation.locale().getLanguage().equals("en")
                && notation.symbols().separators().isGroup('.')) {
            throw new DateRefusal(Message.of("date.ambiguous-dot"));
        }
        return true;
    }
}
