package org.abcalc.core.syntax.lexer;

import org.abcalc.core.name.Names;
import org.abcalc.core.notation.Notation;
import org.jspecify.annotations.Nullable;

/**
 * A currency before a number.
 *
 * @param currencyEnd the index after the currency
 * @param minus the index of a minus between the two, or -1
 * @param number the index of the number
 * @param mayBeVariable whether the text also reads as a variable, as {@code R5} and {@code usd -5} do
 */
record LeadingCurrency(int currencyEnd, int minus, int number, boolean mayBeVariable) {
    /** Returns the money that starts here, if any does. */
    static @Nullable LeadingCurrency at(String text, int start, Notation notation) {
        int currencyEnd = notation.currencyEnd(text, start);
        if (currencyEnd < 0) {
            return null;
        }
        int next = Blanks.skipInLine(text, currencyEnd);
        int minus = next < text.length() && notation.isMinus(text.charAt(next)) ? next : -1;
        int number = minus < 0 ? next : Blanks.skipInLine(text, minus + 1);
        // After a name, a comma is more likely to separate than to start a number.
        if (number == text.length() || !notation.startsNumber(text, number, !Names.isPart(text.charAt(number - 1)))) {
            return null;
        }
        int endOfName = Names.end(text, start);
        if (endOfName > currencyEnd) {
            return isAmount(text, currencyEnd, endOfName) ? new LeadingCurrency(currencyEnd, -1, number, true) : null;
        }
        boolean endsInSlash = currencyEnd == endOfName + 1 && text.charAt(endOfName) == '/';
        return new LeadingCurrency(currencyEnd, minus, number, endsInSlash || (endOfName == currencyEnd && minus >= 0));
    }

    /** Returns the index of the minus in {@code € 5,00-} if the locale writes it so and it subtracts nothing, or -1. */
    int finalMinus(String text, Notation notation) {
        if (minus >= 0 || !notation.hasMinusAfterMoney()) {
            return -1;
        }
        int end = notation.scanNumber(text, number, true).end();
        if (end == text.length() || !notation.isMinus(text.charAt(end))) {
            return -1;
        }
        int next = end + 1;
        while (next < text.length() && Blanks.isBlank(text.charAt(next))) {
            next++;
        }
        if (next == text.length()) {
            return end;
        }
        char c = text.charAt(next);
        boolean spaced = next > end + 1;
        boolean separates = c == ',' && !notation.startsNumber(text, next, true);
        boolean ends = separates || ")]};:?*×∙/÷<>=≤≥≠".indexOf(c) >= 0;
        return ends || (spaced && (c == '+' || notation.isMinus(c))) ? end : -1;
    }

    /** Tells whether the rest of a name such as {@code R5} is digits, and the name is not called or has a field. */
    private static boolean isAmount(String text, int start, int end) {
        for (int i = start; i < end; i += Character.charCount(text.codePointAt(i))) {
            if (!Character.isDigit(text.codePointAt(i)) && text.charAt(i) != '_') {
                return false;
            }
        }
        boolean hasField = text.startsWith(".", end) && end + 1 < text.length() && Names.isStart(text.charAt(end + 1));
        return !hasField && !text.startsWith("(", end) && !text.startsWith("[", end);
    }
}
