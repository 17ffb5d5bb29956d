package org.abcalc.core.limit;

/** What work on long numbers costs, in steps of about four nanoseconds. */
public final class Costs {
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
