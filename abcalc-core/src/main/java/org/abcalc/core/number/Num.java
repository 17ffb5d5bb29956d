package org.abcalc.core.number;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.limit.Costs;
import org.abcalc.core.limit.CountedValue;
import org.jspecify.annotations.Nullable;

/**
 * A number: a short exact decimal, an exact fraction of two {@code long}s, a decimal in two {@code long}s, or a {@code
 * BigDecimal}. The last two may be approximate. The factories here check no limit; those of {@link Arithmetic} do.
 */
public abstract sealed class Num extends CountedValue implements Comparable<Num>
        permits SmallDecimal, Ratio, BigNum, WideNum {
    private static final long serialVersionUID = 1L;

    Num() {}

    /** Returns a whole number. */
    public static Num of(long whole) {
        return whole == Longs.OVERFLOW ? of(BigDecimal.valueOf(whole)) : new SmallDecimal(whole, 0);
    }

    /** Returns a whole number. */
    public static Num of(BigInteger whole) {
        return whole.bitLength() < Long.SIZE ? of(whole.longValue()) : of(new BigDecimal(whole));
    }

    /** Returns exactly this decimal. */
    public static Num of(BigDecimal number) {
        return WideNum.exact(Digits.trimFraction(number));
    }

    /** Returns a decimal that is already rounded, marked as approximate. */
    public static Num rounded(BigDecimal number) {
        return new BigNum(number.signum() == 0 ? BigDecimal.ZERO : number, false);
    }

    /** Returns -1, 0 or 1. */
    public abstract int signum();

    /** Tells whether there is no fraction. An approximate number can be whole too. */
    public abstract boolean isWhole();

    /** Returns the number with the other sign. */
    public abstract Num negate();

    /** Returns the number without its sign. */
    public final Num abs() {
        return signum() < 0 ? negate() : this;
    }

    /** Tells whether the decimal expansion ends, so that {@link #decimal()} is the number itself. */
    public final boolean isDecimal() {
        return !(this instanceof Ratio);
    }

    /** Tells whether it is an exact decimal or fraction in {@code long}s. */
    public final boolean isSmall() {
        return this instanceof SmallDecimal || this instanceof Ratio;
    }

    /** Tells whether it is short, as {@link Costs} defines that. */
    public abstract boolean isShort();

    /** Tells whether it is wide, as {@link Costs} defines that. */
    public abstract boolean isWide();

    /**
     * Returns a wide number in the one form that all equal numbers share, so that work on it costs the same. A longer
     * one stays as it is, since finding its zeros is costly.
     */
    public abstract Num canonical();

    /** Returns the scale of the digits as they are held. */
    int decimalScale() {
        return decimal().scale();
    }

    /** Returns the decimal, at any scale and maybe with trailing zeros; a fraction, rounded to its precision. */
    public abstract BigDecimal decimal();

    /** Returns the number rounded half even to so many significant digits. */
    public BigDecimal toDecimal(int digits) {
        BigDecimal decimal = decimal();
        return Digits.atMost(decimal.unscaledValue()) <= digits ? decimal : decimal.round(Rounded.context(digits));
    }

    /** Returns the bits of its digits, or of the longer of its lowest terms, as a measure of what work on it costs. */
    public abstract int bitSize();

    /** Returns the bits of the digits that it prints as; for a fraction, that depends on its precision. */
    public final long printedBits() {
        return this instanceof Ratio ratio ? Costs.bitsOf(ratio.precision + Digits.IN_LONG) : plainBits();
    }

    /** Returns its bits when it is written out without an exponent. */
    public final long plainBits() {
        if (isSmall()) {
            return bitSize();
        }
        Num trimmed = isExact() ? this : canonical();
        int scale = trimmed.decimalScale();
        return scale < 0 ? Digits.bitsWrittenOut(trimmed.decimal()) : Math.max(trimmed.bitSize(), Costs.bitsOf(scale));
    }

    /** Returns the number as a fraction with a power of ten, not reduced. */
    Quotient quotient() {
        return new Quotient(decimal().unscaledValue(), BigInteger.ONE, decimalScale());
    }

    @Override
    public long bytes() {
        return (isDecimal() ? 4 : 1) * SMALL_OBJECT + printedBits() / 3;
    }

    @Override
    public final Kind kind() {
        return Kind.NUMBER;
    }

    @Override
    public BigDecimal asBigDecimal() {
        return Digits.plain(decimal());
    }

    @Override
    public final BigInteger asBigInteger() {
        if (!isWhole()) {
            throw Failure.value(Message.of("number.not-whole")).leaving();
        }
        return asBigDecimal().unscaledValue();
    }

    @Override
    public double asDouble() {
        double nearest = Doubles.nearest(this);
        return Double.isNaN(nearest) ? super.asDouble() : nearest;
    }

    @Override
    public BigInteger numerator() {
        return quotient().reducedDecimal()[0];
    }

    @Override
    public BigInteger denominator() {
        return quotient().reducedDecimal()[1];
    }

    @Override
    public final boolean asBoolean() {
        return isWhole() ? signum() != 0 : super.asBoolean();
    }

    @Override
    public final Object toJava() {
        return asBigDecimal();
    }

    @Override
    public final int compareTo(Num other) {
        if (isSmall() && other.isSmall()) {
            return Integer.signum(Int128.compareProducts(
                    SmallArithmetic.numerator(this),
                    SmallArithmetic.denominator(other),
                    SmallArithmetic.numerator(other),
                    SmallArithmetic.denominator(this)));
        }
        if (signum() != other.signum()) {
            return Integer.compare(signum(), other.signum());
        }
        if (WideNum.holds(this) && WideNum.holds(other)) {
            // Rounding keeps the order, so two numbers whose doubles differ are ordered as those are.
            double gap = Doubles.nearest(this) - Doubles.nearest(other);
            if (gap < 0 || gap > 0) {
                return gap < 0 ? -1 : 1;
            }
        }
        return isDecimal() && other.isDecimal()
                ? decimal().compareTo(other.decimal())
                : quotient().compareTo(other.quotient());
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof Num number && isDecimal() == number.isDecimal() && compareTo(number) == 0;
    }

    @Override
    public final int hashCode() {
        return isDecimal()
                ? Digits.trim(decimal(), Integer.MAX_VALUE).hashCode()
                : 31 * numerator().hashCode() + denominator().hashCode();
    }

    @Override
    public final String toString() {
        return Digits.trimFraction(decimal()).toPlainString();
    }
}
