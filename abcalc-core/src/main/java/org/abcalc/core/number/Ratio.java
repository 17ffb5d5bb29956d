package org.abcalc.core.number;

import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * An exact fraction of two {@code long}s whose decimal expansion does not end. It is reduced only when that is needed,
 * since a gcd costs more than the arithmetic. It remembers the precision to print at.
 */
final class Ratio extends Num {
    private static final long serialVersionUID = 1L;

    final long top;
    final long bottom;
    final int precision;

    Ratio(long top, long bottom, int precision) {
        this.top = top;
        this.bottom = bottom;
        this.precision = precision;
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
    public Ratio canonical() {
        long common = Longs.gcd(Math.abs(top), bottom);
        return common == 1 ? this : new Ratio(top / common, bottom / common, precision);
    }

    @Override
    public int signum() {
        return Long.signum(top);
    }

    @Override
    public boolean isWhole() {
        return false;
    }

    @Override
    public Num negate() {
        return new Ratio(-top, bottom, precision);
    }

    @Override
    public BigDecimal decimal() {
        return toDecimal(precision);
    }

    @Override
    public BigDecimal asBigDecimal() {
        // The long division drops trailing zeros itself, and 34 digits of such a quotient always reach past the point.
        boolean isPlain = precision == LongDivision.DIGITS && LongDivision.accepts(top) && LongDivision.accepts(bottom);
        return isPlain ? LongDivision.divide(top, bottom) : super.asBigDecimal();
    }

    @Override
    public double asDouble() {
        // A fraction of such terms is so far from any tie between doubles that rounding to 34 digits cannot cross one.
        return precision >= LongDivision.DIGITS && Doubles.isExact(top) && Doubles.isExact(bottom)
                ? (double) top / bottom
                : Rounded.divide(Num.of(top), Num.of(bottom), precision).asDouble();
    }

    @Override
    public BigDecimal toDecimal(int digits) {
        return Rounded.divide(top, bottom, digits);
    }

    @Override
    public int bitSize() {
        Ratio lowest = canonical();
        return Long.SIZE - Long.numberOfLeadingZeros(Math.abs(lowest.top) | lowest.bottom);
    }

    @Override
    Quotient quotient() {
        Ratio lowest = canonical();
        return new Quotient(BigInteger.valueOf(lowest.top), BigInteger.valueOf(lowest.bottom), 0);
    }

    @Override
    public BigInteger numerator() {
        return BigInteger.valueOf(canonical().top);
    }

    @Override
    public BigInteger denominator() {
        return BigInteger.valueOf(canonical().bottom);
    }
}
