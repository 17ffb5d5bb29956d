package org.abcalc.core.notation.number;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.abcalc.core.notation.locale.Characters;
import org.abcalc.core.notation.locale.IcuPresence;

/** The spellings of one currency: its code and its symbols. */
final class CurrencySigns {
    private static final CurrencySigns DOLLAR = new CurrencySigns(List.of("USD", "$"));
    private static final CurrencySigns DOLLAR_OR_UNKNOWN = new CurrencySigns(List.of("XXX", "¤", "USD", "$"));
    private static final CurrencySigns NONE = new CurrencySigns(List.of());
    /** More than any sign takes, with its marks. */
    private static final int LONGEST = 16;

    private final List<String> signs = new ArrayList<>();
    private final List<String> abbreviations;

    CurrencySigns(List<String> spellings) {
        this(spellings, List.of());
    }

    /** An abbreviation such as Rs counts only where it cannot be a variable: with a dot, or a space from the digits. */
    CurrencySigns(List<String> spellings, List<String> abbreviations) {
        this.abbreviations = abbreviations.stream()
                .map(word -> word.toLowerCase(Locale.ROOT))
                .toList();
        for (String spelling : spellings) {
            StringBuilder folded = new StringBuilder();
            for (int i = 0; i < spelling.length(); ) {
                int c = spelling.codePointAt(i);
                if (!Characters.isIgnorable(c)) {
                    folded.appendCodePoint(fold(c));
                }
                i += Character.charCount(c);
            }
            String sign = folded.toString().trim();
            if (!sign.isEmpty() && !signs.contains(sign)) {
                signs.add(sign);
            }
        }
    }

    /** The signs of a currency in a locale; an empty code means the locale's own. */
    static CurrencySigns of(Locale locale, String code) {
        if (locale.equals(Locale.US) && (code.isEmpty() || code.equals("USD"))) {
            return DOLLAR;
        }
        if (locale.equals(Locale.ENGLISH) && code.isEmpty()) {
            return DOLLAR_OR_UNKNOWN;
        }
        if (locale.equals(Locale.ROOT) && code.isEmpty()) {
            return NONE;
        }
        IcuPresence.require();
        return IcuNumbers.signs(locale, code);
    }

    /** The signs, without letter case. */
    List<String> spellings() {
        return List.copyOf(signs);
    }

    /** The end of the longest sign that starts at an index, or -1. */
    int end(String text, int at) {
        int longest = -1;
        for (String sign : signs) {
            longest = Math.max(longest, end(sign, text, at));
        }
        for (String word : abbreviations) {
            int end = end(word, text, at);
            if (end >= 0 && text.startsWith(".", end) && !Characters.isWordPart(Characters.at(text, end + 1))) {
                longest = Math.max(longest, end + 1);
            } else if (end >= 0 && (isSpacedFromDigit(text, end, 1) || isSpacedFromDigit(text, at - 1, -1))) {
                longest = Math.max(longest, end);
            }
        }
        return longest;
    }

    private static boolean isSpacedFromDigit(String text, int space, int step) {
        int digit = space + step;
        return digit >= 0
                && digit < text.length()
                && Characters.isBlank(text.charAt(space))
                && Character.isDigit(text.charAt(digit));
    }

    /** Whether a sign, which is not the tail of a name, ends at an index. */
    boolean endsAt(String text, int end) {
        for (int at = end - 1; at >= 0 && at >= end - LONGEST; at--) {
            boolean inName = at > 0 && Character.isLetter(text.charAt(at - 1)) && Character.isLetter(text.charAt(at));
            if (!inName && end(text, at) == end) {
                return true;
            }
        }
        return false;
    }

    private static int end(String sign, String text, int at) {
        int i = at;
        int previous = -1;
        for (int s = 0; s < sign.length(); s += Character.charCount(previous)) {
            int wanted = sign.codePointAt(s);
            if (wanted != ' ') {
                boolean gap = previous == ' ' || previous == '.';
                while (s > 0 && i < text.length() && i - at < LONGEST && isFiller(text.charAt(i), gap)) {
                    i++;
                }
                int found = Characters.at(text, i);
                if (found < 0 || fold(found) != wanted) {
                    return -1;
                }
                i += Character.charCount(found);
            }
            previous = wanted;
        }
        int next = Characters.at(text, i);
        return Characters.isWordPart(previous) && (Characters.isWordPart(next) || next == '_') ? -1 : i;
    }

    private static boolean isFiller(char c, boolean gap) {
        return Characters.isIgnorable(c) || (gap && Characters.isBlank(c));
    }

    private static int fold(int c) {
        return switch (c) {
            case '￥' -> '¥';
            case '￦' -> '₩';
            case '￡' -> '£';
            case '＄' -> '$';
            default -> Characters.isBlank(c) ? ' ' : Characters.fold(c);
        };
    }
}
