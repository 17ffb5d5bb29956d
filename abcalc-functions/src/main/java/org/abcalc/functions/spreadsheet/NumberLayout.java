package org.abcalc.functions.spreadsheet;

import java.util.ArrayList;
import java.util.List;
import org.abcalc.core.notation.Notation;
import org.abcalc.functions.spreadsheet.FormatCode.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * What the separators of a number's code say.
 *
 * @param whole the placeholders and text before the decimal separator
 * @param fraction those after it, or null if there is none
 * @param grouped whether the whole part is written in groups
 * @param thousands how often the number is divided by 1000, once for each group separator after the last placeholder
 *     of the whole part or of all
 */
record NumberLayout(List<Symbol> whole, @Nullable List<Symbol> fraction, boolean grouped, int thousands) {
    private static final int GROUP = 3;

    /** Reads symbols with these separators. Returns null if they make no sense so, as "0,00" does in English. */
    static @Nullable NumberLayout read(List<Symbol> symbols, char decimal, char group) {
        List<Symbol> whole = new ArrayList<>();
        List<Symbol> fraction = null;
        boolean grouped = false;
        int thousands = 0;
        int last = symbols.size() - 1;
        while (last >= 0 && !symbols.get(last).isPlaceholder()) {
            last--;
        }
        boolean afterDigit = false;
        for (int at = 0; at < symbols.size(); at++) {
            Symbol symbol = symbols.get(at);
            int following = placeholdersAfter(symbols, at);
            boolean groups = afterDigit && isSeparator(symbol, group);
            if (isSeparator(symbol, decimal) && (following > 0 || (afterDigit && fraction == null))) {
                if (fraction != null
                        || (following > 0 && hasZeroAfterHash(symbols.subList(at + 1, at + 1 + following)))) {
                    return null;
                }
                fraction = new ArrayList<>();
            } else if (groups
                    && fraction == null
                    && (endsInFullGroup(symbols, at, group) || isShortGroup(symbols, at))) {
                grouped = true;
            } else if (groups
                    && (at > last || (fraction == null && endsWholePart(symbols, at, decimal)))
                    && (symbol.is(",") || symbol.is("."))) {
                thousands++;
            } else if (following > 0 && (symbol.is(".") || (afterDigit && symbol.is(",")))) {
                return null;
            } else {
                (fraction == null ? whole : fraction).add(symbol);
                afterDigit = symbol.isPlaceholder();
            }
        }
        return new NumberLayout(whole, fraction, grouped, thousands);
    }

    private static boolean isSeparator(Symbol symbol, char separator) {
        if (symbol.quoted() || symbol.isPlaceholder()) {
            return false;
        }
        char c = symbol.text().charAt(0);
        // A keyboard has only the plain space and the plain apostrophe.
        return c == separator
                || (Notation.isSpace(c) && Notation.isSpace(separator))
                || ("'’".indexOf(c) >= 0 && "'’".indexOf(separator) >= 0);
    }

    private static int placeholdersAfter(List<Symbol> symbols, int at) {
        int count = 0;
        while (at + count + 1 < symbols.size() && symbols.get(at + count + 1).isPlaceholder()) {
            count++;
        }
        return count;
    }

    /** Inner groups may be shorter, as India's are, but the last has three digits. */
    private static boolean endsInFullGroup(List<Symbol> symbols, int at, char group) {
        int size = placeholdersAfter(symbols, at);
        int next = at + size + 1;
        return size == GROUP
                || (size == GROUP - 1
                        && next < symbols.size()
                        && isSeparator(symbols.get(next), group)
                        && endsInFullGroup(symbols, next, group));
    }

    /** Digits such as "##0" are a group, and never a fraction. */
    private static boolean hasZeroAfterHash(List<Symbol> placeholders) {
        return placeholders.get(0).is("#")
                && placeholders.get(placeholders.size() - 1).is("0");
    }

    /** Tells whether a comma is that of "#,#" or "#,#0". In "0,0" or "#,##" it may be meant as a decimal one. */
    private static boolean isShortGroup(List<Symbol> symbols, int at) {
        int size = placeholdersAfter(symbols, at);
        return symbols.get(at).is(",")
                && symbols.get(at - 1).is("#")
                && size > 0
                && symbols.get(at + 1).is("#")
                && (size == 1 || (size == 2 && symbols.get(at + 2).is("0")));
    }

    /** Tells whether only more of the same separator stand between one and the decimal separator. */
    private static boolean endsWholePart(List<Symbol> symbols, int at, char decimal) {
        int next = at + 1;
        while (next < symbols.size() && symbols.get(next).equals(symbols.get(at))) {
            next++;
        }
        return next < symbols.size() && isSeparator(symbols.get(next), decimal);
    }
}
