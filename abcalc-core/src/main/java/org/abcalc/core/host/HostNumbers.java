package org.abcalc.core.host;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.number.Arithmetic;
import org.abcalc.core.number.Digits;
import org.abcalc.core.number.Doubles;
import org.abcalc.core.number.Longs;
import org.abcalc.core.number.Num;
import org.abcalc.core.number.SmallDecimal;
import org.abcalc.core.value.Context;

/** Converts any Java number exactly. */
public final class HostNumbers {
    private static final int STEPS_TO_SHORTEN = 4;

    private static final int DIGITS_PER_STEP = 32;
    private static final int INVERSE_OF_31 = 0xBDEF7BDF;
    private static final BigDecimal LARGEST = BigDecimal.valueOf(Long.MAX_VALUE);
    private static final BigDecimal SMALLEST = LARGEST.negate();

    private HostNumbers() {}

    /**
     * Guesses the unscaled digits of a decimal, for {@link #hasDigits} to check. The guess is right if they fit an {@code int},
     * since such a decimal hashes to 31 times its digits plus its scale. BigDecimal has no way to give its digits that is sure to allocate nothing.
     */
    public static int guessDigits(BigDecimal decimal) {
        return (decimal.hashCode() - decimal.scale()) * INVERSE_OF_31;
    }

    /** Tells whether a decimal has 0 to 18 places, and these unscaled digits. */
    @SuppressWarnings("BigDecimalEquals") // Both have the scale 0.
    public static boolean hasDigits(BigDecimal decimal, int digits) {
        int scale = decimal.scale();
        return scale >= 0
                && scale <= Digits.IN_LONG
                && decimal.scaleByPowerOfTen(scale).equals(new BigDecimal(digits));
    }

    /** Returns the unscaled digits of a decimal with 0 to 18 places if they fit a {@code long}, or else {@link Longs#OVERFLOW}. */
    public static long longerDigits(BigDecimal decimal) {
        if (decimal.scale() < 0 || decimal.scale() > Digits.IN_LONG) {
            return Longs.OVERFLOW;
        }
        BigDecimal whole = decimal.scaleByPowerOfTen(decimal.scale());
        // Compared first: longValue() counts all the digits of a huge number, which takes minutes.
        return whole.compareTo(LARGEST) < 0 && whole.compareTo(SMALLEST) > 0 ? whole.longValue() : Longs.OVERFLOW;
    }

    static Num convert(Number number, Context context) {
        if (number instanceof Integer || number instanceof Long || number instanceof Short || number instanceof Byte) {
            return Num.of(number.longValue());
        }
        if (number instanceof BigDecimal decimal) {
            return convertDecimal(decimal, context);
        }
        if (number instanceof BigInteger whole) {
            return context.arithmetic().whole(whole);
        }
        if (number instanceof Double || number instanceof Float) {
            return shortest(number.doubleValue(), number instanceof Float, context);
        }
        try {
            return convertDecimal(new BigDecimal(number.toString()), context);
        } catch (NumberFormatException notPrintedAsDecimal) {
            return shortest(number.doubleValue(), false, context);
        }
    }

    private static Num convertDecimal(BigDecimal decimal, Context context) {
        int guess = guessDigits(decimal);
        if (hasDigits(decimal, guess)) {
            return new SmallDecimal(guess, decimal.scale());
        }
        long longer = longerDigits(decimal);
        if (longer != Longs.OVERFLOW) {
            return new SmallDecimal(longer, decimal.scale());
        }
        int maxDigits = context.settings().maxDigits();
        long digits = Digits.atMost(decimal.unscaledValue());
        // Checked first, since even trimming the zeros of an endless number takes too long.
        if (digits > 2L * maxDigits) {
            throw Arithmetic.tooManyDigits(maxDigits);
        }
        Num number = context.arithmetic().exact(decimal);
        // This pays for guessDigits, which hashes all the digits at each reading.
        context.charge(number.isShort() ? 0 : digits / DIGITS_PER_STEP);
        return number;
    }

    // Not Double.toString, which before JDK 19 gives 1.9999999999999998E23 for 2e23.
    private static Num shortest(double value, boolean isFloat, Context context) {
        if (!Double.isFinite(value)) {
            throw Failure.value(Message.of("host.not-finite").with("number", Double.toString(value)));
        }
        Num number = isFloat ? Doubles.shortestOfFloat((float) value) : Doubles.shortest(value);
        context.charge(number.isShort() ? 0 : STEPS_TO_SHORTEN);
        return context.arithmetic().withinLimit(number);
    }
}
