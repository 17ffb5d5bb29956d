package org.abcalc.functions.conversion;

import static org.abcalc.ValueType.INTEGER;
import static org.abcalc.ValueType.STRING;
import static org.abcalc.functions.support.Arguments.whole;
import static org.abcalc.functions.support.Declarations.pure;
import static org.abcalc.functions.support.Values.within;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import org.abcalc.Call;
import org.abcalc.FunctionDefinition;
import org.abcalc.core.error.Complaints;
import org.abcalc.core.error.Message;
import org.abcalc.core.limit.Costs;
import org.abcalc.core.notation.Notation;
import org.abcalc.core.number.Arithmetic;
import org.abcalc.core.number.Digits;
import org.abcalc.core.number.Num;
import org.abcalc.functions.support.Allocations;
import org.abcalc.functions.support.Spaces;
import org.abcalc.functions.support.Values;

/** Whole numbers in other bases and in Roman numerals. */
final class NumeralFunctions {
    private static final int LARGEST_ROMAN = 3999;
    private static final int LONGEST_ROMAN = 15;
    private static final int STEPS_PER_ROMAN = 50;
    private static final int STEPS_PER_DIGIT = 6;
    private static final List<String> ROMAN_SIGNS =
            List.of("M", "CM", "D", "CD", "C", "XC", "L", "XL", "X", "IX", "V", "IV", "I");
    private static final int[] ROMAN_VALUES = {1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1};

    private NumeralFunctions() {}

    static List<FunctionDefinition> all() {
        return List.of(
                literal("ToHex", "a hexadecimal", 16, "0x1A"),
                literal("ToOct", "an octal", 8, "0o32"),
                literal("ToBin", "a binary", 2, "0b11010"),
                pure("ToBase", STRING, "The digits of a whole number in a base from 2 to 36.")
                        .parameter("n", INTEGER)
                        .parameter("base", INTEGER)
                        .example("ToBase(1295; 36)", "\"ZZ\"")
                        .body(call -> spell(call, base(call), "")),
                pure("FromBase", INTEGER, "The whole number that digits stand for in a base from 2 to 36.")
                        .parameter("text", STRING)
                        .parameter("base", INTEGER)
                        .example("FromBase(\"ff\"; 16)", "255")
                        .body(call -> read(call, call.asString(0), base(call))),
                pure("ToRoman", STRING, "The Roman numeral of a number from 1 to 3999.")
                        .parameter("n", INTEGER)
                        .example("ToRoman(1994)", "\"MCMXCIV\"")
                        .body(call -> roman(call, within(call, 0, 1, LARGEST_ROMAN))),
                pure("FromRoman", INTEGER, "The number of a Roman numeral in its standard form, in any letter case.")
                        .parameter("text", STRING)
                        .example("FromRoman(\"xiv\")", "14")
                        .body(NumeralFunctions::fromRoman));
    }

    private static FunctionDefinition literal(String name, String kind, int base, String sample) {
        return pure(name, STRING, "A whole number as " + kind + " literal, with a minus if it is negative.")
                .parameter("n", INTEGER)
                .example(name + "(26)", '"' + sample + '"')
                .body(call -> spell(call, base, prefix(base)));
    }

    private static int base(Call call) {
        return within(call, 1, Character.MIN_RADIX, Character.MAX_RADIX);
    }

    private static String prefix(int base) {
        return switch (base) {
            case 2 -> "0b";
            case 8 -> "0o";
            case 16 -> "0x";
            default -> "";
        };
    }

    private static String spell(Call call, int base, String prefix) {
        BigInteger n = whole(call, 0);
        call.charge(2 * Costs.conversion(n.bitLength()) + 2L * n.bitLength());
        Allocations.text(call, n.bitLength());
        return (n.signum() < 0 ? "-" : "") + prefix + n.abs().toString(base).toUpperCase(Locale.ROOT);
    }

    /** Returns the base of a text that starts like {@code 0x}, {@code 0o} or {@code 0b} after its sign, or else 0. */
    static int baseOfLiteral(Notation notation, String trimmed) {
        int start = trimmed.startsWith("+") || (!trimmed.isEmpty() && notation.isMinus(trimmed.charAt(0))) ? 1 : 0;
        for (int base : new int[] {16, 8, 2}) {
            if (trimmed.regionMatches(true, start, prefix(base), 0, 2)) {
                return base;
            }
        }
        return 0;
    }

    /** Reads the text of argument 0, which may have a sign, the base's own prefix, and underscores. */
    static Num read(Call call, String given, int base) {
        call.charge((long) STEPS_PER_DIGIT * given.length());
        Allocations.text(call, given.length());
        String text = Spaces.trim(given);
        boolean negative = text.startsWith("-") || text.startsWith("−");
        int start = negative || text.startsWith("+") ? 1 : 0;
        String prefix = prefix(base);
        start += text.regionMatches(true, start, prefix, 0, prefix.length()) ? prefix.length() : 0;
        StringBuilder digits = new StringBuilder();
        boolean found = false;
        for (int i = start; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '_') {
                continue;
            }
            if (c >= 0x80 || Character.digit(c, base) < 0) {
                String stray = Character.toString(text.codePointAt(i));
                throw Complaints.invalid(
                        call,
                        0,
                        Message.of("numeral.bad-digit")
                                .with("text", Values.shortened(stray))
                                .with("base", base));
            }
            found = true;
            if (c != '0' || digits.length() > 0) {
                digits.append(c);
            }
        }
        if (!found) {
            throw Complaints.invalid(call, 0, Message.of("numeral.no-digits"));
        }
        Arithmetic m = Arithmetic.of(call);
        double decimalDigits = Math.max(digits.length() - 1, 0) * Math.log10(base);
        m.checkDigits(decimalDigits);
        call.charge(Costs.conversion(Costs.bitsOf((long) decimalDigits)));
        BigInteger n = digits.length() == 0 ? BigInteger.ZERO : Digits.parse(digits.toString(), base);
        return m.whole(negative ? n.negate() : n);
    }

    private static String roman(Call call, int number) {
        call.charge(STEPS_PER_ROMAN);
        StringBuilder numeral = new StringBuilder();
        int rest = number;
        for (int i = 0; i < ROMAN_VALUES.length; i++) {
            for (; rest >= ROMAN_VALUES[i]; rest -= ROMAN_VALUES[i]) {
                numeral.append(ROMAN_SIGNS.get(i));
            }
        }
        return numeral.toString();
    }

    private static int fromRoman(Call call) {
        String text = Spaces.trim(call.asString(0));
        String numeral = text.length() > LONGEST_ROMAN ? "" : text.toUpperCase(Locale.ROOT);
        int number = 0;
        int at = 0;
        for (int i = 0; i < ROMAN_VALUES.length; i++) {
            for (String sign = ROMAN_SIGNS.get(i); numeral.startsWith(sign, at); at += sign.length()) {
                number += ROMAN_VALUES[i];
            }
        }
        // Only the standard spelling comes back from writing the number again.
        if (number == 0 || number > LARGEST_ROMAN || !roman(call, number).equals(numeral)) {
            throw Complaints.invalid(call, 0, Message.of("numeral.not-roman").with("text", Values.shortened(text)));
        }
        return number;
    }
}
