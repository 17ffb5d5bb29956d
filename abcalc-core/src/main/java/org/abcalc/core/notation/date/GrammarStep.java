package org.abcalc.core.notation.date;

import java.util.List;
import org.abcalc.core.notation.date.DateFields.Field;

/** A piece of the grammar of dates. It reports every way in which it matches, so that ambiguity is seen. */
@FunctionalInterface
interface GrammarStep {
    /** Receives the index after a match, and the fields found up to there. */
    @FunctionalInterface
    interface Next {
        void accept(int at, DateFields fields);
    }

    void match(DatePhrase phrase, int at, DateFields fields, Next next);

    static GrammarStep sequence(GrammarStep... steps) {
        return sequence(List.of(steps));
    }

    static GrammarStep sequence(List<GrammarStep> steps) {
        GrammarStep first = steps.get(0);
        if (steps.size() == 1) {
            return first;
        }
        GrammarStep rest = sequence(steps.subList(1, steps.size()));
        return (phrase, at, fields, next) ->
                first.match(phrase, at, fields, (end, found) -> rest.match(phrase, end, found, next));
    }

    static GrammarStep anyOf(GrammarStep... steps) {
        return anyOf(List.of(steps));
    }

    static GrammarStep anyOf(List<GrammarStep> steps) {
        return (phrase, at, fields, next) -> {
            for (GrammarStep step : steps) {
                step.match(phrase, at, fields, next);
            }
        };
    }

    static GrammarStep optional(GrammarStep step) {
        return (phrase, at, fields, next) -> {
            step.match(phrase, at, fields, next);
            next.accept(at, fields);
        };
    }

    static GrammarStep set(Field field, int value) {
        return (phrase, at, fields, next) -> next.accept(at, fields.with(field, value));
    }

    /** A whole run of digits. */
    static GrammarStep number(Field field, int fewestDigits, int mostDigits) {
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
    static GrammarStep mark(String marks) {
        return (phrase, at, fields, next) -> {
            int start = phrase.skipGaps(at);
            if (marks.indexOf(phrase.at(start)) >= 0) {
                next.accept(start + 1, fields);
            }
        };
    }

    static GrammarStep word(String word) {
        String key = DatePhrase.key(word);
        return (phrase, at, fields, next) -> {
            int end = phrase.wordEnd(key, at);
            if (end >= 0) {
                next.accept(end, fields);
            }
        };
    }

    /** A word of a table, whose meaning is the value of a field that has none yet. */
    static GrammarStep name(Field field, WordTable<Integer> names) {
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
    static GrammarStep apart(GrammarStep step) {
        return (phrase, at, fields, next) -> {
            if (!phrase.splitsWord(at)) {
                step.match(phrase, at, fields, next);
            }
        };
    }

    /** A word of a table, whatever it means. */
    static GrammarStep anyWord(WordTable<?> words) {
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
