package org.abcalc.core.number;

/** Turns doubles and floats into the decimals that they stand for, and decimals into the nearest doubles. */
public final class Doubles {
    private static final int DOUBLE_FRACTION_BITS = 52;
    private static final int FLOAT_FRACTION_BITS = 23;

    private static final int FEW_PLACES = 6;
    private static final double FEW_PLACES_UNIT = 1e6;

    /** A decimal of up to 15 digits survives the trip through a double, so no shorter one gives that double. */
    private static final double SAFE_DIGITS_LIMIT = 1e15;

    // Common logarithms, times 2^22.
    private static final int LOG_OF_TWO = 1_262_611;
    private static final int LOG_OF_THREE_QUARTERS = -524_031;

    private Doubles() {}

    /** Returns the shortest decimal that reads as this finite double; of two such, the nearer. Checks no limit. */
    public static Num shortest(double value) {
        // A price has few places, and would otherwise get a dozen zeros that must be removed again.
        double scaled = Math.rint(value * FEW_PLACES_UNIT);
        if (Math.abs(scaled) < SAFE_DIGITS_LIMIT && scaled / FEW_PLACES_UNIT == value) {
            return SmallDecimal.trimmed((long) scaled, FEW_PLACES);
        }
        long bits = Double.doubleToRawLongBits(value);
        return shortest(bits, bits & Long.MAX_VALUE, DOUBLE_FRACTION_BITS, Double.MAX_EXPONENT);
    }

    /** Returns the shortest decimal that reads as this finite float, likewise. */
    public static Num shortestOfFloat(float value) {
        int bits = Float.floatToRawIntBits(value);
        return shortest(bits, bits & Integer.MAX_VALUE, FLOAT_FRACTION_BITS, Float.MAX_EXPONENT);
    }

    /**
     * Follows Giulietti's Schubfach method. The decimals that read as the number fill an interval, and the scale is
     * chosen to make it between one and ten units wide. So it holds a whole number, and at most one multiple of ten.
     */
    private static Num shortest(long sign, long magnitude, int fractionBits, int bias) {
        if (magnitude == 0) {
            return Num.of(0);
        }
        int biased = Math.max((int) (magnitude >>> fractionBits), 1);
        long significand = magnitude - ((biased - 1L) << fractionBits);
        int exponent = biased - bias - fractionBits;
        // Below a power of two the neighbour is half as far away.
        int lopsided = significand == 1L << fractionBits && biased > 1 ? 1 : 0;
        int scale = -((exponent * LOG_OF_TWO + lopsided * LOG_OF_THREE_QUARTERS) >> 22);
        Binary power = Binary.tenTo(scale);
        int shift = exponent + power.exponent() + 127;
        // These three count quarters of a unit. The ends belong to the interval only if the significand is even.
        long centre = timesRoundedToOdd(power, (4 * significand) << shift);
        long least = timesRoundedToOdd(power, (4 * significand - 2 + lopsided) << shift) + (significand & 1);
        long most = timesRoundedToOdd(power, (4 * significand + 2) << shift) - (significand & 1);
        long nearest = Math.max((centre + 1 + (centre >> 2 & 1)) >> 2, (least + 3) >> 2);
        long tens = most / 40;
        // A mask chooses between them, since for measured data a branch would be a toss of a coin.
        long noTens = (40 * tens - least) >> 63;
        return decimal(Int128.signedLow((nearest & noTens) | (tens & ~noTens), sign), scale - 1 - (int) noTens);
    }

    /** Divides the product by 2^127, and sets the last bit if there is a remainder. */
    private static long timesRoundedToOdd(Binary power, long factor) {
        long rest = ((power.high() * factor) >>> 1) + Math.multiplyHigh(power.low(), factor);
        return (Math.multiplyHigh(power.high(), factor) + (rest >>> 63)) | -(rest & Long.MAX_VALUE) >>> 63;
    }

    private static Num decimal(long digits, int scale) {
        for (; digits % 10 == 0; scale--) {
            digits /= 10;
        }
        return scale >= 0 && scale <= Digits.IN_LONG
                ? new SmallDecimal(digits, scale)
                : WideNum.exact(digits >> 63, digits, scale);
    }

    /** Tells whether a whole number is so small that a double holds it, and every smaller one, exactly. */
    static boolean isExact(long whole) {
        return Math.abs(whole) >>> (DOUBLE_FRACTION_BITS + 1) == 0;
    }

    /** Returns the double nearest to a decimal, or NaN if it is no normal double or may lie halfway between two. */
    static double nearest(Num decimal) {
        int scale = decimal.decimalScale();
        int sign = decimal.signum();
        if (sign == 0 || scale > Binary.MAX_POWER || scale < -Binary.MAX_POWER) {
            return Double.NaN;
        }
        Binary x = Binary.scaled(decimal, -scale);
        // The last bit stands for all that follows it, and lies well below those that a double keeps.
        double least = (double) ((x.high() + ((x.low() - Binary.ERROR) >> 63)) | 1);
        double most = (double) ((x.high() + ((x.low() + Binary.ERROR) >>> 63)) | 1);
        long twos = x.exponent() + 63L;
        long exponent = Math.getExponent(least) + twos;
        if (least != most || exponent <= Double.MIN_EXPONENT || exponent > Double.MAX_EXPONENT) {
            return Double.NaN;
        }
        return sign * Double.longBitsToDouble(Double.doubleToRawLongBits(least) + (twos << DOUBLE_FRACTION_BITS));
    }
}
