package org.abcalc.core.syntax.lexer;

import org.abcalc.core.name.Names;
import org.abcalc.core.notation.Notation;

/** The signs that word processors and East Asian keyboards put in place of the plain ones. */
final class PastedSigns {
    private static final int FULL_WIDTH_SHIFT = '！' - '!';

    private PastedSigns() {}

    /**
     * Returns the text with plain signs, each at the offset of the one that it replaces. Quotes stay, since what is in
     * a string is taken from the text as written. Names stay too: a host may have both {@code ｘ} and {@code x}.
     */
    static String plain(String text, Notation notation) {
        char[] chars = text.toCharArray();
        boolean inName = false;
        boolean inNumber = false;
        int at = 0;
        while (at < chars.length) {
            int c = text.codePointAt(at);
            int sign = c < 0x80 || isQuote(c) || notation.maySeparate(c) ? c : plain(c);
            boolean isPart = Names.isPart(sign);
            inName = isPart && (inName || (!inNumber && Names.isStart(sign)));
            inNumber = isPart && !inName;
            if (sign != c && !(inName && Names.isPart(c))) {
                chars[at] = (char) sign;
            }
            at += Character.charCount(c);
        }
        return new String(chars);
    }

    /** Returns the sign that a pasted one stands for, and any other character as it is. */
    static int plain(int c) {
        return switch (c) {
            case '‐', '‑', '‒', '–', '—', '―', '﹣' -> '-';
            case '·', '•', '∗', '✕', '⨯' -> '*';
            case '⁄', '∕' -> '/';
            case '≦', '⩽' -> '≤';
            case '≧', '⩾' -> '≥';
            case '؛' -> ';';
            default -> narrow(c);
        };
    }

    /** Returns the ASCII character for a full-width form, and any other as it is. */
    static int narrow(int c) {
        return c >= '！' && c <= '～' ? c - FULL_WIDTH_SHIFT : c;
    }

    /** Returns a word without its full-width forms. */
    static String narrow(String word) {
        char[] chars = word.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            chars[i] = (char) narrow(chars[i]);
        }
        return new String(chars);
    }

    static boolean isQuote(int c) {
        return quote(c) != 0;
    }

    /** Returns the plain quote that a character is or stands for, or 0. */
    static char quote(int c) {
        return switch (c) {
            case '"', '“', '”', '„', '‟', '＂' -> '"';
            case '\'', '‘', '’', '‚', '‛', '＇' -> '\'';
            case '`', '｀' -> '`';
            default -> 0;
        };
    }

    /** Returns the value of a superscript digit, or -1. */
    static int superscript(int c) {
        return "⁰¹²³⁴⁵⁶⁷⁸⁹".indexOf(c);
    }
}
