package org.abcalc.core.notation.date;

import java.lang.Character.UnicodeScript;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.abcalc.core.notation.locale.Characters;
import org.jspecify.annotations.Nullable;

/**
 * The words around the number in a phrase that ICU printed.
 *
 * @param impliedCount the count of a phrase without digits, which is then all prefix; otherwise -1
 */
record PeriodTemplate(String prefix, String suffix, int impliedCount) {
    private static final Pattern NUMBER = Pattern.compile("[0-9]+(?:[^0-9][0-9]{2,3})*(?:[.,\u066B][0-9])?");
    /** Scripts that put no spaces between words. */
    private static final Set<UnicodeScript> UNSPACED = Set.of(
            UnicodeScript.HAN, UnicodeScript.THAI, UnicodeScript.LAO, UnicodeScript.KHMER, UnicodeScript.MYANMAR);

    static PeriodTemplate of(String printed, double count) {
        Matcher number = NUMBER.matcher(printed);
        return number.find()
                ? new PeriodTemplate(printed.substring(0, number.start()), printed.substring(number.end()), -1)
                : new PeriodTemplate(printed, "", (int) count);
    }

    /** The whole words that all of these start with, and those that they end with. */
    static PeriodTemplate sharedBy(List<PeriodTemplate> templates) {
        String prefix = templates.get(0).prefix;
        String suffix = templates.get(0).suffix;
        for (PeriodTemplate other : templates) {
            while (!other.prefix.startsWith(prefix) || !isWordEdge(other.prefix, prefix.length())) {
                prefix = prefix.substring(0, prefix.length() - 1);
            }
            while (!other.suffix.endsWith(suffix)
                    || !isWordEdge(other.suffix, other.suffix.length() - suffix.length())) {
                suffix = suffix.substring(1);
            }
        }
        return new PeriodTemplate(prefix, suffix, -1);
    }

    private static boolean isWordEdge(String text, int index) {
        return index == 0
                || index == text.length()
                || Characters.isSpace(text.charAt(index - 1))
                || Characters.isSpace(text.charAt(index))
                || UNSPACED.contains(UnicodeScript.of(text.charAt(index)));
    }

    /** This template without the words of a frame, or null if it does not have them. */
    @Nullable
    PeriodTemplate without(PeriodTemplate frame) {
        if (!prefix.startsWith(frame.prefix) || !suffix.endsWith(frame.suffix)) {
            return null;
        }
        return new PeriodTemplate(
                prefix.substring(frame.prefix.length()),
                suffix.substring(0, suffix.length() - frame.suffix.length()),
                impliedCount);
    }

    boolean isEnglishLetter(PeriodUnit unit) {
        return prefix.isEmpty()
                && DatePhrase.key(suffix).equals(unit.englishName().substring(0, 1));
    }

    boolean isSigned() {
        String key = DatePhrase.key(prefix);
        return key.equals("-") || key.equals("+");
    }

    void addTo(PeriodWords.Forms forms, PeriodUnit unit) {
        forms.add(unit, prefix, suffix, impliedCount);
    }

    String fill(String number) {
        return impliedCount < 0 ? prefix + number + suffix : prefix;
    }
}
