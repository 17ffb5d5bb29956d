package org.abcalc.core.value;

import java.math.BigDecimal;
import org.abcalc.Budget;
import org.abcalc.CalculatorException;
import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.limit.Costs;
import org.abcalc.core.name.Names;
import org.abcalc.core.notation.Notation;
import org.abcalc.core.notation.number.ParsedNumber;
import org.abcalc.core.number.Arithmetic;
import org.abcalc.core.number.Digits;
import org.abcalc.core.number.Num;
import org.jspecify.annotations.Nullable;

/** Reads text as a number in the calculator's notation. */
public final class NumericText {
    private static final int STEPS_PER_NUMBER = 100;
    private static final int STEPS_PER_CHAR = 10;
    private static final int STEPS_PER_REFUSAL = 2000;

    private NumericText() {}

    /** Tells whether a value is text that has to be read where a number is needed. */
    public static boolean counts(Value value, Context context) {
        return context.settings().numbersFromText() && Kinds.isText(value);
    }

    /** Returns the number or percent in a text, the null value for the empty text, and else Java's null. */
    public static @Nullable Value read(Value text, Context context) {
        String string = Text.of(text).read(context);
        if (string.isEmpty()) {
            return Null.VALUE;
        }
        ParsedNumber parsed = find(string, context.notation(), context);
        if (parsed == null) {
            return null;
        }
        Num number = fraction(parsed, context.arithmetic());
        return parsed.percent() ? Percent.ofFraction(number, context.arithmetic()) : number;
    }

    /** Returns the number in a text, or a percent's fraction, or null if the text is neither. */
    public static @Nullable Num numberOrNull(String text, Notation notation, Arithmetic m) {
        ParsedNumber parsed = find(text, notation, m);
        return parsed == null ? null : fraction(parsed, m);
    }

    /** Returns the number in a text, or a percent's fraction. Other text gets the notation's SYNTAX error. */
    public static Num number(String text, Notation notation, Arithmetic m) {
        chargeReading(text, m);
        return fraction(notation.readNumber(text), m);
    }

    private static @Nullable ParsedNumber find(String text, Notation notation, Budget budget) {
        if (!hasDigit(text)) {
            budget.charge(STEPS_PER_CHAR + (long) text.length());
            return null;
        }
        chargeReading(text, budget);
        ParsedNumber parsed = parse(text, notation);
        if (parsed == null) {
            budget.charge(STEPS_PER_REFUSAL);
        }
        return parsed;
    }

    private static void chargeReading(String text, Budget budget) {
        budget.charge(STEPS_PER_NUMBER + (long) STEPS_PER_CHAR * text.length());
    }

    /** Reads a text that has to be a number or empty. */
    public static Value require(Value text, @Nullable Message advice, Context context) {
        Value number = read(text, context);
        if (number == null) {
            throw Failure.value(Message.of("number.not-numeric-text")
                    .with("text", Names.shorten(text.asString()))
                    .with("notation", context.notation().description())
                    .then(advice));
        }
        return number;
    }

    /** Tells whether a text is neither empty nor a number. */
    public static boolean isWords(String text, Notation notation) {
        return !text.isEmpty() && (!hasDigit(text) || parse(text, notation) == null);
    }

    private static boolean hasDigit(String text) {
        return text.codePoints().anyMatch(Character::isDigit);
    }

    private static @Nullable ParsedNumber parse(String text, Notation notation) {
        try {
            return notation.readNumber(text);
        } catch (CalculatorException e) {
            if (e.kind() != CalculatorException.Kind.SYNTAX) {
                throw e;
            }
            return null;
        }
    }

    private static Num fraction(ParsedNumber parsed, Arithmetic m) {
        String digits = parsed.literal().digits();
        int start = 0;
        int end = digits.length();
        while (start < end && digits.charAt(start) == '0') {
            start++;
        }
        if (start == end) {
            return Num.of(0);
        }
        while (digits.charAt(end - 1) == '0') {
            end--;
        }
        long scale = parsed.literal().scale() - (digits.length() - end) + (parsed.percent() ? 2 : 0);
        m.checkDigits(end - start);
        m.checkDigits(Math.abs((double) (end - start - scale)) - 1);
        m.charge(Costs.conversion(Costs.bitsOf(end - start)));
        BigDecimal number = new BigDecimal(Digits.parse(digits.substring(start, end)), (int) scale);
        return m.exact(parsed.negative() ? number.negate() : number);
    }
}
