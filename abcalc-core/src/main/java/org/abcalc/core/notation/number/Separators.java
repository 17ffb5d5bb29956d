package org.abcalc.core.notation.number;

import java.util.List;
import org.abcalc.core.notation.locale.Characters;

/**
 * How the digits of a number are divided.
 *
 * @param decimals every decimal separator that is read; the first is the one written
 * @param groups likewise for group separators; may be empty
 * @param groupings every pattern of group sizes that is read; the first is the one written
 */
public record Separators(String decimals, String groups, List<Grouping> groupings) {
    /** The size of the group next to the decimal separator, and of those before it. */
    record Grouping(int last, int others) {
        static final Grouping THREES = new Grouping(3, 3);
    }

    boolean isDecimal(int c) {
        return decimals.indexOf(c) >= 0;
    }

    /** Tells whether a character separates groups of digits. */
    public boolean isGroup(int c) {
        for (int i = 0; i < groups.length(); i++) {
            if (alike(groups.charAt(i), c)) {
                return true;
            }
        }
        return false;
    }

    /** Whether two characters serve as the same group separator. */
    static boolean alike(int a, int b) {
        return a == b
                || (Characters.isBlank(a) && Characters.isBlank(b))
                || (Characters.isApostrophe(a) && Characters.isApostrophe(b));
    }

    /** These separators with other decimal ones, which then no longer separate groups. */
    Separators withDecimals(String newDecimals) {
        StringBuilder kept = new StringBuilder();
        for (int i = 0; i < groups.length(); i++) {
            char group = groups.charAt(i);
            if (!alike(group, newDecimals.charAt(0)) && newDecimals.indexOf(group) < 0) {
                kept.append(group);
            }
        }
        return new Separators(newDecimals, kept.toString(), groupings);
    }
}
