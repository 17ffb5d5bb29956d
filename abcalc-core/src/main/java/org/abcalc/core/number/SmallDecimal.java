package org.abcalc.core.number;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;

/** An exact decimal in a {@code long}, with up to 18 places. Trailing zeros stay until the number is read. */
public final class SmallDecimal extends Num {
    private static final long serialVersionUID = 1L;

    private final long unscaled;
    private final int scale;

    /** Creates {@code unscaled / 10^scale}, for a scale from 0 to 18 and any digits but {@link Longs#OVERFLOW}. */
    public SmallDecimal(long unscaled, int scale) {
        this.unscaled = unscaled;
        this.scale = scale;
    }

    /** Returns the digits. */
    public long unscaled() {
        return unscaled;
    }

    /** Returns the number of places. */
    public int scale() {
        return scale;
    }

    /** Returns the digits at a scale that is not smaller, or {@link Longs#OVERFLOW}. */
    long unscaledAt(int places) {
        return places == scale ? unscaled : Longs.multiply(unscaled, Digits.tenTo(places - scale));
    }

    /** Returns the decimal without the zeros that end its fraction. */
    public static SmallDecimal trimmed(long unscaled, int scale) {
        long digits = unscaled;
        int places = scale;
        while (places > 0 && digits % 10 == 0) {
            digits /= 10;
            places--;
        }
        return new SmallDecimal(digits, places);
    }

    /** Divides by a positive number, and rounds the quotient to a whole one. */
    public static long divide(long dividend, long divisor, RoundingMode mode) {
        long quotient = dividend / divisor;
        long rest = Math.abs(dividend - quotient * divisor);
        if (mode == RoundingMode.HALF_UP) {
            // The usual mode goes without a branch, which the processor would guess wrong half the time.
            return quotient + ((divisor - rest - 1 - rest) >>> 63) * Long.signum(dividend);
        }
        if (rest == 0) {
            return quotient;
        }
        int half = Long.compare(rest, divisor - rest);
        boolean away = switch (mode) {
            case UP -> true;
            case DOWN, UNNECESSARY -> false;
            case CEILING -> dividend > 0;
            case FLOOR -> dividend < 0;
            case HALF_UP -> half >= 0;
            case HALF_DOWN -> half > 0;
            case HALF_EVEN -> half > 0 || (half == 0 && (quotient & 1) != 0);
        };
        return away ? quotient + Long.signum(dividend) : quotient;
    }

    @Override
    int decimalScale() {
        return scale;
    }

    @Override
    public long bytes() {
        return SMALL_OBJECT;
    }

    @Override
    public int signum() {
        return Long.signum(unscaled);
    }

    @Override
    public boolean isWhole() {
        return scale == 0 || unscaled % Digits.tenTo(scale) == 0;
    }

    @Override
    public Num negate() {
        return new SmallDecimal(-unscaled, scale);
    }

    @Override
    public boolean isShort() {
        return true;
    }

    @Override
    public boolean isWide() {
        return true;
    }

    @Override
    public SmallDecimal canonical() {
        return scale > 0 && endsInZero(unscaled) ? trimmed(unscaled, scale) : this;
    }

    @Override
    public BigDecimal decimal() {
        return asBigDecimal();
    }

    @Override
    public int bitSize() {
        return Long.SIZE - Long.numberOfLeadingZeros(Math.abs(canonical().unscaled));
    }

    @Override
    Quotient quotient() {
        SmallDecimal trimmed = canonical();
        return new Quotient(BigInteger.valueOf(trimmed.unscaled), BigInteger.ONE, trimmed.scale);
    }

    @Override
    public BigDecimal asBigDecimal() {
        // Most evaluations end here, so this drops the zeros without a division or an object in between.
        long digits = unscaled;
        // The JIT unrolls a loop that an int counts, which only slows down one this short.
        long places = scale;
        while (places > 0 && endsInZero(digits)) {
            digits = (digits >> 1) * Longs.INVERSE_OF_FIVE;
            places--;
        }
        return BigDecimal.valueOf(digits, (int) places);
    }

    /** Multiplying by the inverse modulo 2^64 maps the multiples of ten, and only them, to their small quotients. */
    private static boolean endsInZero(long digits) {
        long tenth = Long.rotateRight(Math.abs(digits) * Longs.INVERSE_OF_FIVE, 1);
        return tenth + Long.MIN_VALUE <= Long.MAX_VALUE / 10 + Long.MIN_VALUE;
    }

    @Override
    public double asDouble() {
        // Each of these rounds only once.
        if (scale == 0) {
            return (double) unscaled;
        }
        return Doubles.isExact(unscaled) ? unscaled / (double) Digits.tenTo(scale) : super.asDouble();
    }

    @Override
    public long asLong() {
        if (scale == 0) {
            return unscaled;
        }
        return isWhole() ? unscaled / Digits.tenTo(scale) : super.asLong();
    }
}
