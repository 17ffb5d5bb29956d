package org.abcalc.core.limit;

/**
 * What operations cost beyond the fixed price of their node, in steps of about four nanoseconds. A price depends on
 * values, and not on the classes that hold them, so a fast path can know it without doing what the definition does.
 *
 * <ul>
 *   <li>A <em>short number</em> is exact, and either both of its lowest terms fit a {@code long}, or its digits do and
 *       it has at most {@link #SHORT_PLACES} places. Comparing and rounding short numbers is free. So is arithmetic on
 *       short decimals, but for a quotient that is rounded or has more than 18 places.
 *   <li>A <em>wide number</em> is short, or has at most {@link #WIDE_DIGITS} significant digits, none of them more than
 *       {@link #WIDE_REACH} places from the point.
 *   <li>A <em>short text</em> has at most {@link #SHORT_CHARS} {@code char}s. Reading and equating such texts is free.
 *   <li>A <em>day</em> is a local date at midnight. Comparing days is free.
 * </ul>
 */
public final class Costs {
    /** The most places of a short number whose denominator does not fit a {@code long}. */
    public static final int SHORT_PLACES = 36;

    /** The most significant digits of a wide number, and the most places to which a fraction is rounded for free. */
    public static final int WIDE_DIGITS = 38;

    /** The most digits that a wide number has on either side of the point. */
    public static final int WIDE_REACH = 144;

    /** The most {@code char}s of a short text. */
    public static final int SHORT_CHARS = 50;

    /** The most items of a list that {@code in} goes through for free. */
    public static final int FEW_ITEMS = 8;

    /** Comparing wide numbers, and adding, multiplying or rounding exact wide decimals. */
    public static final int WIDE = 4;

    /** An exact quotient or remainder of wide numbers. */
    public static final int WIDE_QUOTIENT = 8;

    /** Adding, subtracting, multiplying or dividing with a fraction, if the result is short. */
    public static final int FRACTION = 6;

    /** Joining two texts. If the result is short, that is all. */
    public static final int JOIN = 6;

    /** Moving a day by whole days or months, or subtracting one day from another. */
    public static final int DAYS = 8;

    /** Each number in a list that {@code Sum}, {@code Min} or {@code Max} goes through. */
    public static final int LISTED_NUMBER = 2;

    private static final int OVERHEAD = 15;

    private Costs() {}

    /** Returns the cost of one pass over a number, as in a sum. */
    public static long linear(long bits) {
        return OVERHEAD + bits / 64;
    }

    /** Returns the cost of a product, which the JDK does by Karatsuba's and Toom's methods. */
    public static long product(long bits, long otherBits) {
        long shorter = Math.min(bits, otherBits) / 32 + 1;
        long longer = Math.max(bits, otherBits) / 32 + 1;
        return OVERHEAD + (long) (longer * Math.sqrt((double) shorter));
    }

    /** Returns the cost of dividing, rounding, or scaling by a power of ten, at this size. */
    public static long division(long bits) {
        return 4 * product(bits, bits);
    }

    /** Returns the cost of printing or parsing a number. */
    public static long conversion(long bits) {
        return 10 * product(bits, bits);
    }

    /** Returns the bits of so many decimal digits. */
    public static long bitsOf(long digits) {
        return Math.abs(digits) * 10 / 3;
    }
}
