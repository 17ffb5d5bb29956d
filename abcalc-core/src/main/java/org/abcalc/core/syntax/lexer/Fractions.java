package org.abcalc.core.syntax.lexer;

import java.text.Normalizer;
import org.abcalc.Budget;
import org.abcalc.core.notation.number.NumberLiteral;
import org.abcalc.core.number.Arithmetic;
import org.abcalc.core.number.Num;
import org.abcalc.core.syntax.Surroundings;
import org.abcalc.core.syntax.Tokens;
import org.jspecify.annotations.Nullable;

/** Reads {@code ½}, {@code 1⁄4} with the fraction slash, and either after a whole number, each as one number. */
final class Fractions {
    static final char SLASH = '⁄';

    /** A number, and the index after it. */
    record Read(Num value, int end) {}

    private final String text;
    private final String written;
    private final Surroundings surroundings;

    Fractions(Tokens tokens, Surroundings surroundings) {
        this.text = tokens.plainText();
        this.written = tokens.source().text();
        this.surroundings = surroundings;
    }

    /** Tells whether a character is a whole fraction, such as {@code ¾}. */
    static boolean isSign(int c) {
        return (c >= '¼' && c <= '¾') || (c >= '⅐' && c <= '⅞') || c == '↉';
    }

    Read sign(int at) {
        String parts = Normalizer.normalize(text.substring(at, at + 1), Normalizer.Form.NFKD);
        Num numerator = Num.of(parts.charAt(0) - '0');
        return new Read(arithmetic().divide(numerator, Num.of(Long.parseLong(parts.substring(2)))), at + 1);
    }

    /** Returns the fraction that a number begins, as its numerator or as its whole part; or null. */
    @Nullable
    Read after(NumberLiteral literal, Num value) {
        Read fraction = over(value, literal.end());
        if (fraction != null || literal.scale() != 0) {
            return fraction;
        }
        int next = Blanks.skipInLine(text, literal.end());
        if (next < text.length() && isSign(text.charAt(next))) {
            fraction = sign(next);
        } else {
            int slash = endOfDigits(next);
            fraction = slash > next && isSlash(slash) ? over(digits(next, slash), slash) : null;
        }
        return fraction == null || arithmetic().compare(fraction.value, Num.of(1)) >= 0
                ? null
                : new Read(arithmetic().add(value, fraction.value), fraction.end);
    }

    /** A denominator of 0 is left to the division, so that its failure comes when it is evaluated. */
    private @Nullable Read over(Num numerator, int slash) {
        if (!isSlash(slash) || endOfDigits(slash + 1) == slash + 1) {
            return null;
        }
        NumberLiteral literal = surroundings.notation().scanNumber(text, slash + 1, false);
        Num denominator = NumberLexer.valueOf(literal, surroundings);
        return denominator.signum() == 0 ? null : new Read(arithmetic().divide(numerator, denominator), literal.end());
    }

    private boolean isSlash(int at) {
        return at < written.length() && written.charAt(at) == SLASH;
    }

    private int endOfDigits(int start) {
        int end = start;
        while (end < text.length()
                && Character.isDigit(text.codePointAt(end))
                && surroundings.notation().startsNumber(text, end, false)) {
            end += Character.charCount(text.codePointAt(end));
        }
        return end;
    }

    private Num digits(int start, int end) {
        return NumberLexer.valueOf(
                surroundings.notation().scanNumber(text.substring(start, end), 0, false), surroundings);
    }

    private Arithmetic arithmetic() {
        Budget budget = new Budget() {
            @Override
            public void charge(long steps) {
                surroundings.charge(steps);
            }

            @Override
            public void reserve(long bytes) {
                // The length of the text and maxDigits bound the size of a literal.
            }
        };
        return new Arithmetic(
                surroundings.settings().precision(), surroundings.settings().maxDigits(), budget);
    }
}
