package org.abcalc.core.notation.date;

import java.util.ArrayList;
import java.util.List;
import org.abcalc.core.notation.locale.Characters;

/** A date or time pattern of the Unicode locale data, such as {@code d 'de' MMMM y}, taken apart. */
record DatePattern(List<Part> parts) {
    /** A run of one pattern letter, or else literal text. */
    record Part(char letter, int width, String literal) {
        boolean isLiteral() {
            return width == 0;
        }

        boolean isAnyOf(String letters) {
            return width > 0 && letters.indexOf(letter) >= 0;
        }

        boolean isMonthName() {
            return isAnyOf("ML") && width > 2;
        }
    }

    /** The letters of the fields that make a date or a time; the others may stand around them. */
    static final String CORE = "yYMLdHhKkms";

    static DatePattern parse(String pattern) {
        List<Part> parts = new ArrayList<>();
        StringBuilder literal = new StringBuilder();
        boolean quoted = false;
        int i = 0;
        while (i < pattern.length()) {
            char c = pattern.charAt(i);
            int start = i++;
            if (pattern.startsWith("''", start)) {
                literal.append(pattern.charAt(i++));
            } else if (c == '\'') {
                quoted = !quoted;
            } else if (quoted || c >= 0x80 || !Character.isLetter(c)) {
                literal.append(c);
            } else {
                while (Characters.at(pattern, i) == c) {
                    i++;
                }
                flush(literal, parts);
                parts.add(new Part(c, i - start, ""));
            }
        }
        flush(literal, parts);
        return new DatePattern(List.copyOf(parts));
    }

    private static void flush(StringBuilder literal, List<Part> parts) {
        if (literal.length() > 0) {
            parts.add(new Part(' ', 0, literal.toString()));
            literal.setLength(0);
        }
    }

    boolean namesMonth() {
        return parts.stream().anyMatch(Part::isMonthName);
    }

    /** The index of the first part with one of these letters, or the number of parts. */
    int first(String letters) {
        int i = 0;
        while (i < parts.size() && !parts.get(i).isAnyOf(letters)) {
            i++;
        }
        return i;
    }

    /** Whether a part lies before or after all the fields of the date or time itself. */
    boolean isOutside(int index) {
        return index < first(CORE) || parts.stream().skip(index).noneMatch(part -> part.isAnyOf(CORE));
    }

    /** The same pattern with the month as a number. */
    DatePattern withMonthNumber() {
        return new DatePattern(parts.stream()
                .map(part -> part.isMonthName() ? new Part('M', 1, "") : part)
                .toList());
    }
}
