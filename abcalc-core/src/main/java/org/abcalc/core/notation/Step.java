package org.abcalc.core.notation;

import java.util.List;
import org.abcalc.core.notation.DateFields.Field;

/** A piece of the grammar of dates. It reports every way in which it matches, so that ambiguity is seen. */
@FunctionalInterface
interface Step {
    /** Receives the index after a match, and the fields found up to there. */
    @FunctionalInterface
    interface Next {
        void accept(int at, DateFields fields);
    }

    void match(Phrase phrase, int at, DateFields fields, Next next);

    static Step sequence(Step... steps) {
        return sequence(List.of(steps));
    }

    static Step sequence(List<Step> steps) {
        Step first = steps.get(0);
        if (steps.size() == 1) {
            return first;
        }
        Step rest = sequence(steps.subList(1, steps.size()));
        return (phrase, at, fields, next) ->
                first.match(phrase, at, fields, (end, found) -> rest.match(phrase, end, found, next));
    }

    static Step anyOf(Step... steps) {
        return anyOf(List.of(steps));
    }

    static Step anyOf(List<Step> steps) {
        return (phrase, at, fields, next) -> {
            for (Step step : steps) {
                step.match(phrase, at, fields, next);
            }
        };
    }

    static Step optional(Step step) {
        return (phrase, at, fields, next) -> {
            step.match(phrase, at, fields, next);
            next.accept(at, fields);
        };
    }

    static Step set(Field field, int value) {
        return (phrase, at, fields, next) -> next.accept(at, fields.with(field, value));
    }

    /** A whole run of digits. */
    static Step number(Field field, int fewestDigits, int mostDigits) {
        return (phrase, at, fields, next) -> {
            int start = phrase.skipGaps(at);
            int end = phrase.skipDigits(start);
            if (end - start >= fewestDigits && end - start <= mostDigits) {
                DateFields found = fields.with(field, Integer.parseInt(phrase.text(), start, end, 10));
                next.accept(end, field == Field.YEAR ? found.with(Field.YEAR_DIGITS, end - start) : found);
            }
        };
    }

    /** One of some punctuation marks. */
    static Step mark(String marks) {
        return (phrase, at, fields, next) -> {
            int start = phrase.skipGaps(at);
            if (marks.indexOf(phrase.at(start)) >= 0) {
                next.accept(start + 1, fields);
            }
        };
    }

    static Step word(String word) {
        String key = Phrase.key(word);
        return (phrase, at, fields, next) -> {
            int end = phrase.wordEnd(key, at);
            if (end >= 0) {
                next.accept(end, fields);
            }
        };
    }

    /** A word of a table, whose meaning is the value of a field that has none yet. */
    static Step name(Field field, WordTable<Integer> names) {
        return (phrase, at, fields, next) -> {
            for (WordTable.Entry<Integer> entry : names.candidates(phrase, at)) {
                int end = phrase.wordEnd(entry.key(), at);
                if (end >= 0 && !fields.has(field)) {
                    next.accept(end, fields.with(field, entry.meaning()));
                }
            }
        };
    }

    /** A step that does not start inside a word: Czech "července" is not "červen" CE. */
    static Step apart(Step step) {
        return (phrase, at, fields, next) -> {
            if (!phrase.splitsWord(at)) {
                step.match(phrase, at, fields, next);
            }
        };
    }

    /** A word of a table, whatever it means. */
    static Step anyWord(WordTable<?> words) {
        return (phrase, at, fields, next) -> {
            for (WordTable.Entry<?> entry : words.candidates(phrase, at)) {
                int end = phrase.wordEnd(entry.key(), at);
                if (end >= 0) {
                    next.accept(end, fields);
                }
            }
        };
    }
}
