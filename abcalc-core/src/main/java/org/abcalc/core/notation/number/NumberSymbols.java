package org.abcalc.core.notation.number;

import java.util.List;
import java.util.Locale;
import org.abcalc.core.notation.locale.IcuPresence;
import org.abcalc.core.notation.number.Separators.Grouping;
import org.jspecify.annotations.Nullable;

/**
 * What a locale writes numbers with.
 *
 * @param separators those of every number
 * @param money those of money, in the few locales where they contradict the others
 * @param zeros the zero of each set of digits that is read; the first is the one written
 * @param minus the minus sign, with its direction marks
 * @param percent the pattern of a percent, with {@code #} for the number
 * @param negativePercent the same for a negative one
 * @param minusAfterMoney whether a negative sum ends in its minus
 */
public record NumberSymbols(
        Separators separators,
        @Nullable Separators money,
        String zeros,
        String minus,
        String percent,
        String negativePercent,
        boolean minusAfterMoney) {

    /** The symbols of en-US and the root locale, which are known without ICU. */
    static final NumberSymbols NEUTRAL =
            new NumberSymbols(new Separators(".", ",", List.of(Grouping.THREES)), null, "0", "-", "#%", "-#%", false);

    static boolean areBuiltIn(Locale locale) {
        // Plain English is what Java makes of the C locale, which most servers have.
        return locale.equals(Locale.US) || locale.equals(Locale.ENGLISH) || locale.equals(Locale.ROOT);
    }

    static NumberSymbols of(Locale locale) {
        if (areBuiltIn(locale)) {
            return NEUTRAL;
        }
        IcuPresence.require();
        return IcuNumbers.symbols(locale);
    }

    /** The value of a digit, or -1. */
    int digit(int c) {
        for (int i = 0; i < zeros.length(); ) {
            int zero = zeros.codePointAt(i);
            if (c >= zero && c <= zero + 9) {
                return c - zero;
            }
            i += Character.charCount(zero);
        }
        return -1;
    }

    /** These symbols with the host's separators, which hold for money too. */
    NumberSymbols with(Separators chosen) {
        return new NumberSymbols(chosen, null, zeros, minus, percent, negativePercent, minusAfterMoney);
    }

    /** Spells the result of {@code toPlainString()} with the locale's digits, sign and groups. */
    String spell(String plain) {
        return plain.startsWith("-") ? minus + spellMagnitude(plain.substring(1)) : spellMagnitude(plain);
    }

    String spellPercent(String plain) {
        return plain.startsWith("-")
                ? negativePercent.replace("#", spellMagnitude(plain.substring(1)))
                : percent.replace("#", spellMagnitude(plain));
    }

    private String spellMagnitude(String plain) {
        int point = plain.indexOf('.');
        int whole = point < 0 ? plain.length() : point;
        int zero = zeros.codePointAt(0);
        Grouping sizes = separators.groupings().get(0);
        boolean grouped = !separators.groups().isEmpty();
        StringBuilder out = new StringBuilder(plain.length() * 3 / 2);
        for (int i = 0; i < plain.length(); i++) {
            int beforeLast = whole - i - sizes.last();
            if (grouped && i > 0 && beforeLast >= 0 && beforeLast % sizes.others() == 0) {
                out.append(separators.groups().charAt(0));
            }
            out.appendCodePoint(i == point ? separators.decimals().charAt(0) : zero + plain.charAt(i) - '0');
        }
        return out.toString();
    }
}
