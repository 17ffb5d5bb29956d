package org.abcalc.core.value;

import java.math.BigDecimal;
import org.abcalc.CalculatorException;
import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.limit.Costs;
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
        context.charge(STEPS_PER_NUMBER + (long) STEPS_PER_CHAR * string.length());
        if (!hasDigit(string)) {
            return null;
        }
        ParsedNumber parsed = parse(string, context.notation());
        if (parsed == null) {
            context.charge(STEPS_PER_REFUSAL);
            return null;
        }
        Num number = fraction(parsed, context.arithmetic());
        return parsed.percent() ? Percent.ofFraction(number, context.arithmetic()) : number;
    }

    /** Reads a text that has to be a number or empty. */
    static Value require(Value text, @Nullable Message advice, Context context) {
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

    /** Returns the number that was read, or the fraction of a percent. */
    public static Num fraction(ParsedNumber parsed, Arithmetic m) {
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
