package org.abcalc.core.number;

import org.jspecify.annotations.Nullable;

/** The way into {@link Wide} from decimals, and the way back, which rounds only when the rounding is certain. */
final class WideDecimals {
    /** The most digits that fit 126 bits. */
    static final int MAX_PRECISION = 37;

    /** A number that was read is within {@code 2^-INPUT_BITS} of itself: 2u per power of ten, and a few more. */
    static final int INPUT_BITS = 167;

    /** Stands for the size of the denominator of a result that has none. */
    static final int IRRATIONAL = 1000;

    private static final int MAX_SCALE = 250;
    private static final int MAX_BITS = 1024;
    private static final int TABLE_REACH = 72;

    private static final Wide[] POWERS_OF_TEN = powersOfTen();

    private WideDecimals() {}

    private static Wide[] powersOfTen() {
        Wide ten = Wide.of(10);
        Wide tenth = new Wide(0x1999999999999999L, 0x999999999999999L, 0x99999999999999AL, -4);
        Wide[] table = new Wide[2 * TABLE_REACH + 1];
        table[TABLE_REACH] = Wide.ONE;
        for (int i = 1; i <= TABLE_REACH; i++) {
            table[TABLE_REACH + i] = table[TABLE_REACH + i - 1].times(ten);
            table[TABLE_REACH - i] = table[TABLE_REACH - i + 1].times(tenth);
        }
        return table;
    }

    /** Exact from 0 to 72; otherwise within 2u for each step from 0. */
    static Wide tenTo(int power) {
        if (Math.abs(power) <= TABLE_REACH) {
            return POWERS_OF_TEN[TABLE_REACH + power];
        }
        Wide root = tenTo(power / 2);
        return root.times(root).times(tenTo(power % 2));
    }

    /** The number to {@link #INPUT_BITS}, or null if it is too long, large or small. */
    static @Nullable Wide read(Num number) {
        if (number instanceof SmallDecimal small) {
            return Wide.of(small.unscaled()).times(tenTo(-small.scale()));
        }
        if (number instanceof Ratio ratio) {
            return Wide.of(ratio.top).over(Wide.of(ratio.bottom));
        }
        int scale = number.decimalScale();
        if (scale > MAX_SCALE || scale < -MAX_SCALE || number.bitSize() > MAX_BITS) {
            return null;
        }
        return unscaled(number).times(tenTo(-scale));
    }

    /** The digits of a decimal: exact up to 180 bits, and within u beyond. */
    static Wide unscaled(Num number) {
        if (number instanceof SmallDecimal small) {
            return Wide.of(small.unscaled());
        }
        return number instanceof WideNum wide
                ? Wide.of(WideNum.high(wide), WideNum.low(wide))
                : Wide.of(number.decimal().unscaledValue());
    }

    /**
     * Rounds {@code value * 10^-scale} half even and drops trailing zeros, or gives null when in doubt.
     *
     * @param goodBits the value is within {@code 2^-goodBits} of the truth, relatively
     * @param denominatorBits the truth is a whole number over one below {@code 2^denominatorBits}. If that is small,
     *     the truth cannot be very near a tie without being one.
     */
    static @Nullable WideNum round(Wide value, int goodBits, int precision, int scale, int denominatorBits) {
        if (value.isZero() || precision > MAX_PRECISION) {
            return null;
        }
        Wide magnitude = value.abs();
        // The chord lies just under the logarithm, so this is the leading digit's place or, seldom, one less.
        int leading = (int) Math.floor((magnitude.exponent() + magnitude.mantissa() - 1) * Digits.PER_BIT - 1e-9);
        int shift = precision - 1 - leading;
        Wide limit = tenTo(precision);
        Wide scaled = magnitude.times(tenTo(shift));
        if (!scaled.isBelow(limit)) {
            scaled = magnitude.times(tenTo(--shift));
        }
        int scalingBits = 176 - (Integer.SIZE - Integer.numberOfLeadingZeros(Math.abs(shift) + 1));
        int sureBits = Math.min(Math.min(goodBits, scalingBits) - 1 - (limit.exponent() + 1), 56);
        if (sureBits < 5) {
            return null;
        }
        long high = scaled.bitsFrom(Long.SIZE);
        long low = scaled.bitsFrom(0);
        long pastHalf = (scaled.bitsFrom(-Long.SIZE) >>> 2) - (1L << 61);
        boolean up = pastHalf > 0;
        if (Math.abs(pastHalf) <= 1L << (62 - sureBits)) {
            if (denominatorBits + Math.max(0, -shift) * 10 / 3 + 4 > sureBits) {
                return null;
            }
            up = (low & 1) != 0;
        }
        if (up && ++low == 0) {
            high++;
        }
        return WideNum.rounded(value.high(), high, low, scale + shift);
    }
}
