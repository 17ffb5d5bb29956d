package org.abcalc.core.notation.date;

import java.text.Normalizer;
import org.abcalc.core.notation.locale.Characters;

/**
 * The text of a date or period without the differences that mean nothing: letter case, digit shapes, direction marks,
 * and the kinds of space, dash and apostrophe. ICU's words go through the same, so the two can be compared.
 */
final class DatePhrase {
    /** Punctuation that may stand between any two parts, or be left out. */
    private static final String GAPS = " ,;()[]#\u060C\u2E41\u3001\u104A\u1363";

    private final String cased;
    private final String text;
    private int furthest;

    DatePhrase(String raw) {
        String composed = isAscii(raw) ? raw : Normalizer.normalize(raw, Normalizer.Form.NFC);
        StringBuilder kept = new StringBuilder(composed.length());
        StringBuilder folded = new StringBuilder(composed.length());
        boolean spaced = false;
        for (int i = 0; i < composed.length(); i += Character.charCount(composed.codePointAt(i))) {
            int c = plain(composed.codePointAt(i));
            if (c == ' ') {
                spaced = kept.length() > 0;
            } else if (c >= 0) {
                if (spaced) {
                    kept.append(' ');
                    folded.append(' ');
                }
                spaced = false;
                kept.appendCodePoint(c);
                folded.appendCodePoint(Characters.fold(c));
            }
        }
        cased = kept.toString();
        text = folded.toString();
    }

    private static boolean isAscii(String raw) {
        for (int i = 0; i < raw.length(); i++) {
            if (raw.charAt(i) >= 0x80) {
                return false;
            }
        }
        return true;
    }

    /** The plainest form of a character, or -1 to drop it. */
    private static int plain(int c) {
        if (Characters.isSpace(c)) {
            return ' ';
        }
        if (c < 0x80) {
            return c;
        }
        if (Characters.isIgnorable(c)) {
            return -1;
        }
        if (Character.isDigit(c)) {
            return '0' + Character.digit(c, 10);
        }
        return switch (c) {
            case 0xAD, 0x200C, 0x200D -> -1;
            case 0x2010, 0x2011, 0x2013, Characters.MINUS -> '-';
            case '’', '‘', 'ʼ', 'ʻ', 0x5F3 -> '\'';
            default -> c >= '！' && c <= '～' ? c - '！' + '!' : c;
        };
    }

    /** The form in which a word is looked for: without gaps and dots. */
    static String key(String word) {
        String text = new DatePhrase(word).text;
        StringBuilder key = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            if (!isGapOrDot(text.charAt(i))) {
                key.append(text.charAt(i));
            }
        }
        return key.toString();
    }

    private static boolean isGapOrDot(int c) {
        return c == '.' || GAPS.indexOf(c) >= 0;
    }

    String text() {
        return text;
    }

    /** The text with its letter case, index for index. */
    String cased() {
        return cased;
    }

    /** The character at an index, or -1 outside the text. */
    int at(int index) {
        return index >= 0 && index < text.length() ? text.charAt(index) : -1;
    }

    boolean isDigit(int index) {
        return Characters.isAsciiDigit(at(index));
    }

    int skipDigits(int index) {
        int i = index;
        while (isDigit(i)) {
            i++;
        }
        return i;
    }

    /** Skips to the next part, and notes that a reading got this far. */
    int skipGaps(int index) {
        int i = index;
        while (i < text.length() && GAPS.indexOf(text.charAt(i)) >= 0) {
            i++;
        }
        furthest = Math.max(furthest, i);
        return i;
    }

    boolean endsAt(int index) {
        return skipGaps(index) == text.length();
    }

    /** The end of a word and its dot, if it is the next part; or -1. An empty key is always found. */
    int wordEnd(String key, int index) {
        if (key.isEmpty()) {
            return index;
        }
        int i = skipGaps(index);
        for (int k = 0; k < key.length(); k++) {
            boolean inNumber = k > 0 && isDigit(i - 1) && Characters.isAsciiDigit(key.charAt(k));
            while (k > 0 && !inNumber && isGapOrDot(at(i))) {
                i++;
            }
            if (at(i++) != key.charAt(k)) {
                return -1;
            }
        }
        if (isDigit(i - 1) && isDigit(i)) {
            return -1;
        }
        return at(i) == '.' ? i + 1 : i;
    }

    /** Whether an index lies between two Latin letters. */
    boolean splitsWord(int index) {
        return at(index - 1) >= 'a' && at(index - 1) <= 'z' && at(index) >= 'a' && at(index) <= 'z';
    }

    int countNumbers() {
        int count = 0;
        for (int i = 0; i < text.length(); i++) {
            count += isDigit(i) && !isDigit(i - 1) ? 1 : 0;
        }
        return count;
    }

    boolean hasLetters() {
        for (int i = 0; i < text.length(); i++) {
            if (Character.isLetter(text.codePointAt(i))) {
                return true;
            }
        }
        return false;
    }

    /** The text from the word that no reading got past. */
    String unread() {
        int start = furthest;
        while (splitsWord(start)) {
            start--;
        }
        return cased.substring(start);
    }
}
