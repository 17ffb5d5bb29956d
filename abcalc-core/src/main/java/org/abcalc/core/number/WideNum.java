package org.abcalc.core.number;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A kernel's result: an approximate decimal of up to 126 bits, not zero, whose digits do not end in zero. It makes its
 * {@code BigDecimal} only on demand, since the next kernel has no use for one.
 */
final class WideNum extends Num {
    private static final long serialVersionUID = 1L;

    private final boolean negative;
    private final long high;
    private final long low;
    private final int scale;

    // Threads may race to make it; they all make the same.
    private transient @Nullable BigDecimal value;

    private WideNum(boolean negative, long high, long low, int scale) {
        this.negative = negative;
        this.high = high;
        this.low = low;
        this.scale = scale;
    }

    /** Returns the number with these positive digits, less their trailing zeros. */
    static WideNum of(boolean negative, long high, long low, int scale) {
        // 2^32 leaves 1 when divided by 5, and an exact quotient is a product with the inverse modulo 2^64.
        while (((low & 1) | (halves(high) + halves(low)) % 5) == 0) {
            low = (low >>> 1 | high << 63) * Longs.INVERSE_OF_FIVE;
            high /= 10;
            scale--;
        }
        return new WideNum(negative, high, low, scale);
    }

    private static long halves(long bits) {
        return (bits >>> Integer.SIZE) + Integer.toUnsignedLong((int) bits);
    }

    Wide unscaled() {
        return Wide.of(negative, high, low);
    }

    @Override
    int decimalScale() {
        return scale;
    }

    @Override
    public boolean isExact() {
        return false;
    }

    @Override
    public int signum() {
        return negative ? -1 : 1;
    }

    @Override
    public boolean isWhole() {
        return scale <= 0;
    }

    @Override
    public Num negate() {
        return new WideNum(!negative, high, low, scale);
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
        long sign = signum();
        if (high == 0 && low >= 0) {
            return BigDecimal.valueOf(sign * low, scale);
        }
        // Quicker than BigInteger's constructor, which reads bytes one at a time.
        BigInteger upper = BigInteger.valueOf(sign * (high << 1 | low >>> 63)).shiftLeft(63);
        return new BigDecimal(upper.add(BigInteger.valueOf(sign * (low & Long.MAX_VALUE))), scale);
    }

    @Override
    public BigDecimal asBigDecimal() {
        return scale < 0 ? super.asBigDecimal() : decimal();
    }

    @Override
    public BigDecimal toDecimal(int digits) {
        return decimal().round(Rounded.context(digits));
    }

    @Override
    public int bitSize() {
        return high == 0 ? Long.SIZE - Long.numberOfLeadingZeros(low) : 2 * Long.SIZE - Long.numberOfLeadingZeros(high);
    }

    @Override
    Quotient quotient() {
        return new Quotient(decimal().unscaledValue(), BigInteger.ONE, scale);
    }
}
