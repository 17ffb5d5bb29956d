package org.abcalc.functions.spreadsheet;

import org.abcalc.Call;
import org.abcalc.core.limit.Costs;
import org.abcalc.core.notation.Notation;
import org.abcalc.core.number.Arithmetic;
import org.abcalc.core.number.Num;
import org.abcalc.functions.support.Allocations;

/** The digits of a rounded number, and the calculator's separators. As in a spreadsheet, the digits are 0 to 9. */
final class NumberSpelling {
    private static final int STEPS_PER_NUMBER = 100;
    private static final int STEPS_PER_DIGIT = 12;

    private final Call call;
    private final Notation notation;

    /** A rounded number. The whole part has no leading zero, so it may be empty. */
    record Rounded(boolean negative, String whole, String fraction) {}

    NumberSpelling(Call call) {
        call.charge(STEPS_PER_NUMBER);
        this.call = call;
        this.notation = Notation.of(call.settings());
    }

    /** Rounds as Round does, and fills the fraction with zeros up to the places. */
    Rounded round(Num x, int places) {
        Arithmetic m = Arithmetic.of(call);
        int shown = Math.max(places, 0);
        m.checkDigits(shown);
        Num rounded = m.round(x, places, call.settings().rounding());
        call.charge(Costs.conversion(rounded.plainBits()));
        String plain = rounded.abs().asBigDecimal().toPlainString();
        call.charge((long) STEPS_PER_DIGIT * (plain.length() + shown));
        Allocations.text(call, 3L * (plain.length() + shown));
        int point = plain.indexOf('.');
        String whole = point < 0 ? plain : plain.substring(0, point);
        String fraction = point < 0 ? "" : plain.substring(point + 1);
        return new Rounded(
                rounded.signum() < 0, whole.equals("0") ? "" : whole, fraction + "0".repeat(shown - fraction.length()));
    }

    /** Returns digits with group separators among them. */
    String grouped(String digits) {
        StringBuilder grouped = new StringBuilder();
        int next = 0;
        // The notation writes its own digits, one for each of these.
        String local = notation.formatNumber(digits, true);
        int zero = notation.formatNumber("0", true).codePointAt(0);
        for (int at = 0; at < local.length(); at = local.offsetByCodePoints(at, 1)) {
            int c = local.codePointAt(at);
            grouped.appendCodePoint(c == zero + digits.charAt(next) - '0' ? digits.charAt(next++) : c);
        }
        return grouped.toString();
    }

    char decimalSeparator() {
        return notation.formatNumber("0.5", false).charAt(1);
    }

    /** Returns the group separator, or the digit 0 if the notation has none. */
    char groupSeparator() {
        return (char)
                grouped("0000000").chars().filter(c -> c != '0').findFirst().orElse('0');
    }

    Notation notation() {
        return notation;
    }
}
