package org.abcalc.core.number;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.abcalc.core.limit.Costs;
import org.jspecify.annotations.Nullable;

/**
 * A decimal other than zero whose digits are an {@link Int128} of up to 126 bits, at any scale. No zero ends its
 * fraction. It makes its {@code BigDecimal} only on demand, since the next operation seldom has use for one.
 */
final class WideNum extends Num {
    static final int MAX_BITS = 126;

    private static final long serialVersionUID = 1L;

    /** Keeps sums of scales far from overflow. */
    private static final int MAX_SCALE = 1 << 20;

    private final long high;
    private final long low;
    private final int scale;
    private final boolean exact;

    // Threads may race to make it; they all make the same.
    private transient @Nullable BigDecimal value;

    private WideNum(long high, long low, int scale, boolean exact) {
        this.high = high;
        this.low = low;
        this.scale = scale;
        this.exact = exact;
    }

    /** Returns an approximate number with these positive digits, negated if {@code sign} is negative. */
    static WideNum rounded(long sign, long high, long low, int scale) {
        return trimmed(Int128.signedHigh(high, low, sign), Int128.signedLow(low, sign), scale, false);
    }

    /** Returns the number with these digits, which are not zero, less all their trailing zeros. */
    static WideNum trimmed(long high, long low, int scale, boolean exact) {
        return trimmed(high, low, scale, Integer.MIN_VALUE, exact);
    }

    private static WideNum trimmed(long high, long low, int scale, int leastScale, boolean exact) {
        // One test for both factors, since the parity alone is a branch that the processor cannot predict.
        while (((low & 1) | Int128.modFive(high, low)) == 0 && scale > leastScale) {
            low = (low >>> 1 | high << 63) * Longs.INVERSE_OF_FIVE;
            high = Math.floorDiv(high, 10);
            scale--;
        }
        return new WideNum(high, low, scale, exact);
    }

    /** Returns exactly the number with these digits, as a short decimal if it is one. */
    static Num exact(long high, long low, int scale) {
        return (high | low) == 0
                ? Num.of(0)
                : trimmed(high, low, scale, 0, true).narrowed();
    }

    /** Returns exactly this decimal, whose fraction does not end in zero, in the narrowest form that holds it. */
    static Num exact(BigDecimal number) {
        BigInteger digits = number.unscaledValue();
        if (!fits(digits) || Math.abs((long) number.scale()) > MAX_SCALE) {
            return new BigNum(number, true);
        }
        return of(number, true).narrowed();
    }

    /** Tells whether these digits have room here. */
    static boolean fits(BigInteger digits) {
        return digits.bitLength() < MAX_BITS || digits.abs().bitLength() == MAX_BITS;
    }

    /** Returns a decimal whose digits {@linkplain #fits fit}, and whose fraction does not end in zero. */
    static WideNum of(BigDecimal number, boolean exact) {
        BigInteger digits = number.unscaledValue();
        long low = digits.longValue();
        long high = digits.bitLength() < Long.SIZE
                ? low >> 63
                : digits.shiftRight(Long.SIZE).longValue();
        WideNum wide = new WideNum(high, low, number.scale(), exact);
        wide.value = number;
        return wide;
    }

    /** Returns an exact number as a short decimal if it is one. */
    Num narrowed() {
        if (high != low >> 63 || Math.abs(scale) > Digits.IN_LONG) {
            return this;
        }
        long digits = scale < 0 ? Longs.multiply(low, Digits.tenTo(-scale)) : low;
        return digits == Longs.OVERFLOW ? this : new SmallDecimal(digits, Math.max(scale, 0));
    }

    /** Tells whether a number is a decimal in one or two longs, so that it has a {@link #high} and a {@link #low}. */
    static boolean holds(Num x) {
        return x instanceof WideNum || x instanceof SmallDecimal;
    }

    static long high(Num x) {
        return x instanceof WideNum wide ? wide.high : ((SmallDecimal) x).unscaled() >> 63;
    }

    static long low(Num x) {
        return x instanceof WideNum wide ? wide.low : ((SmallDecimal) x).unscaled();
    }

    /** Returns the bits of the digits as they are held, with any zeros that end them. */
    static int heldBits(Num x) {
        return Int128.bitSize(high(x), low(x));
    }

    @Override
    public boolean isShort() {
        if (!exact || scale <= 0 || scale >= Long.SIZE) {
            return false;
        }
        boolean digitsFit = high == low >> 63 && low != Longs.OVERFLOW;
        return (digitsFit && scale <= Costs.SHORT_PLACES) || WideArithmetic.hasShortTerms(this);
    }

    @Override
    public boolean isWide() {
        if (scale >= Costs.WIDE_DIGITS - Costs.WIDE_REACH) {
            return scale <= Costs.WIDE_REACH;
        }
        int digits = Int128.digitCount(Int128.signedHigh(high, low, high), Int128.signedLow(low, high));
        return digits - (long) scale <= Costs.WIDE_REACH;
    }

    @Override
    public Num canonical() {
        return scale > 0 || !isWide() ? this : trimmed(high, low, scale, exact);
    }

    @Override
    int decimalScale() {
        return scale;
    }

    @Override
    public boolean isExact() {
        return exact;
    }

    @Override
    public int signum() {
        return (int) (high >> 63) | 1;
    }

    @Override
    public boolean isWhole() {
        return scale <= 0;
    }

    @Override
    public Num negate() {
        return new WideNum(Int128.signedHigh(high, low, -1), -low, scale, exact);
    }

    @Override
    public BigDecimal decimal() {
        BigDecimal known = value;
        if (known == null) {
            known = toBigDecimal();
            value = known;
        }
        return known;
    }

    BigDecimal toBigDecimal() {
        return high == low >> 63
                ? BigDecimal.valueOf(low, scale)
                : new BigDecimal(Int128.toBigInteger(high, low), scale);
    }

    @Override
    public BigDecimal asBigDecimal() {
        return scale < 0 ? super.asBigDecimal() : decimal();
    }

    @Override
    public int bitSize() {
        return Int128.bitSize(high, low);
    }
}
