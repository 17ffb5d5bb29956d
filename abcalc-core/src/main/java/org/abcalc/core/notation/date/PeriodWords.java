package org.abcalc.core.notation.date;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The words that periods and relative dates are written with. It is filled once, and only read after that. */
final class PeriodWords {
    /** What the parts of a period are counted from, and in which direction. */
    enum Sense {
        PAST,
        FUTURE,
        BEFORE_TODAY,
        AFTER_TODAY
    }

    /**
     * One way to write so many of a unit.
     *
     * @param suffix the key of the words after the number
     * @param spelling those words as they are printed, for telling German "M" from English "m"
     * @param impliedCount the count of a form without digits, such as an Arabic dual; otherwise -1
     */
    record Form(PeriodUnit unit, String suffix, String spelling, int impliedCount) {}

    /** Forms, found by their first word. */
    static final class Forms {
        final WordTable<Form> wordFirst = new WordTable<>();
        final WordTable<Form> numberFirst = new WordTable<>();

        void add(PeriodUnit unit, String prefix, String suffix, int impliedCount) {
            Form form = new Form(unit, DatePhrase.key(suffix), suffix.strip(), impliedCount);
            if (DatePhrase.key(prefix).isEmpty()) {
                numberFirst.add(suffix, form);
            } else {
                wordFirst.add(prefix, form);
            }
        }
    }

    /** The keys of the words around a period that make it a date: "vor …", "… ago". */
    record Frame(String prefix, String suffix, Sense sense) {}

    /** English without its abbreviations, which mean other things in some languages. */
    static final PeriodWords SPELLED_OUT = new PeriodWords().addEnglish(false);

    static final PeriodWords ENGLISH = new PeriodWords().addEnglish(true);

    final Forms units = new Forms();
    /** Whole relative phrases of one unit. */
    final Map<Sense, Forms> phrases = Map.of(Sense.PAST, new Forms(), Sense.FUTURE, new Forms());

    final Set<Frame> frames = new LinkedHashSet<>();
    /** The forms that units take only inside a frame: "Tagen". */
    final Forms inflected = new Forms();

    final WordTable<Boolean> conjunctions = new WordTable<>();
    final Map<String, List<TemporalLiteral>> namedDays = new HashMap<>();

    void addNamedDay(String name, TemporalLiteral meaning) {
        List<TemporalLiteral> meanings = namedDays.computeIfAbsent(DatePhrase.key(name), key -> new ArrayList<>());
        if (!meanings.contains(meaning)) {
            meanings.add(meaning);
        }
    }

    PeriodWords addEnglish(boolean abbreviations) {
        for (PeriodUnit unit : PeriodUnit.values()) {
            List<String> names = new ArrayList<>(List.of(unit.englishName()));
            if (abbreviations) {
                names.addAll(unit.englishAbbreviations());
            }
            for (String name : names) {
                units.add(unit, "", name, -1);
                // "ms" is not the plural of "m".
                if (!name.equals("m") && !name.endsWith("s")) {
                    units.add(unit, "", name + "s", -1);
                }
            }
        }
        addFrames(Sense.PAST, List.of("before", "earlier"), List.of("ago", "before", "earlier", "before now"));
        addFrames(Sense.FUTURE, List.of("in", "after", "later"), List.of("later", "after", "from now", "after now"));
        addFrames(Sense.BEFORE_TODAY, List.of(), List.of("before today"));
        addFrames(Sense.AFTER_TODAY, List.of(), List.of("after today", "from today"));
        conjunctions.add("and", true);
        addNamedDay("now", TemporalReader.NOW);
        List<String> days = List.of("day before yesterday", "yesterday", "today", "tomorrow", "day after tomorrow");
        for (int i = 0; i < days.size(); i++) {
            addNamedDay(days.get(i), new TemporalLiteral.FromToday(i - 2));
            addNamedDay(days.get(i).replace("day ", "the day "), new TemporalLiteral.FromToday(i - 2));
        }
        return this;
    }

    private void addFrames(Sense sense, List<String> prefixes, List<String> suffixes) {
        prefixes.forEach(word -> frames.add(new Frame(DatePhrase.key(word), "", sense)));
        suffixes.forEach(word -> frames.add(new Frame("", DatePhrase.key(word), sense)));
    }
}
