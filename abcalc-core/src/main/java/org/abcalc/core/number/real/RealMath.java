package org.abcalc.core.number.real;

import static java.math.BigDecimal.ONE;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.abcalc.Budget;
import org.abcalc.core.error.Failure;
import org.abcalc.core.limit.Costs;
import org.abcalc.core.limit.Work;
import org.abcalc.core.number.Digits;
import org.abcalc.core.number.IntegerRoots;
import org.abcalc.core.number.Num;
import org.abcalc.core.number.Rounded;

/**
 * Real functions on {@link BigDecimal} at a working precision, charged to a budget. Arguments are taken as exact, at any
 * length, and each result is within {@code 10^(1 - digits)} of itself. {@link CorrectRounding} turns a formula written
 * with these into a correctly rounded number.
 */
public final class RealMath {
    static final BigDecimal TWO = BigDecimal.valueOf(2);
    static final BigDecimal HALF = BigDecimal.valueOf(5, 1);
    static final double LN_10 = 2.302585092994046;

    /** Covers the few roundings inside one function. */
    private static final int GUARD = 3;

    /** A fraction of two longs differs from 1 within 19 digits. */
    private static final int FRACTION_GUARD = 40;

    private static final int MAX_EXP_PLACE = 8;

    private final int digits;
    private final MathContext context;
    private final Work work;

    /** Works with this many significant digits. */
    public RealMath(int digits, Budget budget) {
        this.digits = digits;
        this.context = Rounded.context(digits);
        this.work = new Work(budget);
    }

    /** Returns the power of ten that the first digit of a nonzero number counts: 2 for 345, -2 for 0.05. */
    public static int leadingPlace(BigDecimal x) {
        return x.precision() - x.scale() - 1;
    }

    /** Returns the working precision. */
    public int digits() {
        return digits;
    }

    /** Returns the same with more digits, for a step that is known to lose as many. */
    public RealMath more(int extraDigits) {
        return extraDigits <= 0 ? this : new RealMath(digits + extraDigits, work.budget());
    }

    Work work() {
        return work;
    }

    /** Returns a decimal as it is, and a fraction with 40 digits to spare. */
    public BigDecimal of(Num x) {
        BigDecimal value = x.isDecimal() ? x.decimal() : x.toDecimal(digits + FRACTION_GUARD);
        charge(value, value);
        return value;
    }

    /** Returns x at the working precision. */
    public BigDecimal round(BigDecimal x) {
        charge(x, x);
        return x.round(context);
    }

    /** Returns a + b. The sum is rounded, not the terms, so cancellation adds no error. */
    public BigDecimal add(BigDecimal a, BigDecimal b) {
        charge(a, b);
        return a.add(b, context);
    }

    /** Returns a - b, likewise. */
    public BigDecimal subtract(BigDecimal a, BigDecimal b) {
        return add(a, b.negate());
    }

    /** Returns a * b. */
    public BigDecimal multiply(BigDecimal a, BigDecimal b) {
        charge(ONE, ONE);
        return shortened(a).multiply(shortened(b), context);
    }

    /** Returns a / b. The divisor must not be zero. */
    public BigDecimal divide(BigDecimal a, BigDecimal b) {
        if (a.signum() == 0) {
            return BigDecimal.ZERO;
        }
        // BigDecimal's own division strips the zeros of an exact quotient one at a time.
        BigDecimal dividend = shortened(a);
        BigDecimal divisor = shortened(b);
        int shift = Math.max(0, digits + GUARD + divisor.precision() - dividend.precision());
        BigInteger scaled = work.timesTenTo(dividend.unscaledValue(), shift);
        BigInteger quotient = work.divide(scaled, divisor.unscaledValue());
        return round(new BigDecimal(quotient, dividend.scale() - divisor.scale() + shift));
    }

    /** Returns π. */
    public BigDecimal pi() {
        return round(Pi.toPlaces(digits + GUARD, work));
    }

    /** Returns the square root of a number that is not negative. */
    public BigDecimal sqrt(BigDecimal x) {
        if (x.signum() == 0) {
            return BigDecimal.ZERO;
        }
        BigDecimal radicand = shortened(x);
        int shift = Math.max(0, 2 * (digits + GUARD) - radicand.precision());
        shift += (radicand.scale() + shift) & 1;
        BigInteger scaled = work.timesTenTo(radicand.unscaledValue(), shift);
        return round(new BigDecimal(IntegerRoots.floor(scaled, 2, work), (radicand.scale() + shift) / 2));
    }

    /** Returns x to a whole power. The caller sees to it that the result's exponent fits an int. */
    public BigDecimal power(BigDecimal x, long exponent) {
        long count = Math.abs(exponent);
        int bits = Long.SIZE - Long.numberOfLeadingZeros(count);
        RealMath fine = more(bits / 3 + GUARD);
        BigDecimal base = fine.round(x);
        BigDecimal result = ONE;
        for (int bit = bits - 1; bit >= 0; bit--) {
            result = fine.multiply(result, result);
            if ((count >>> bit & 1) != 0) {
                result = fine.multiply(result, base);
            }
        }
        return exponent < 0 ? divide(ONE, result) : round(result);
    }

    /** Returns e^x. A magnitude of 10^9 or more is a LIMIT error. */
    public BigDecimal exp(BigDecimal x) {
        if (isNegligible(x)) {
            return ONE;
        }
        if (leadingPlace(x) > MAX_EXP_PLACE) {
            throw Failure.limit("The result's exponent is too large for any setting of maxDigits.");
        }
        int place = leadingPlace(x);
        RealMath fine = more(GUARD + Math.max(0, place + 2));
        if (place < 0) {
            return round(fine.series().exp(fine.round(x)));
        }
        long parts = Long.highestOneBit(Math.abs(x.longValue())) * 2;
        return power(fine.exp(fine.divide(x, BigDecimal.valueOf(parts))), parts);
    }

    /** Returns e^x - 1, accurate near 0 too. */
    public BigDecimal expMinusOne(BigDecimal x) {
        RealMath fine = more(GUARD);
        if (x.signum() == 0 || leadingPlace(x) < -1) {
            return multiply(x, fine.series().expMinusOneOverX(fine.round(x)));
        }
        return subtract(fine.exp(x), ONE);
    }

    /** Returns the natural logarithm of a positive number. */
    public BigDecimal ln(BigDecimal x) {
        RealMath fine = more(2 * GUARD);
        BigDecimal excess = fine.subtract(x, ONE);
        if (isNearZero(excess)) {
            return lnOnePlus(excess);
        }
        // Any guess will do, since the series supplies the rest: ln x = guess + ln(x / e^guess).
        BigDecimal guess = roughLn(x);
        BigDecimal rest = fine.subtract(fine.multiply(x, fine.exp(guess.negate())), ONE);
        return add(guess, fine.lnOnePlus(rest));
    }

    /** The logarithm to nine places. */
    static BigDecimal roughLn(BigDecimal x) {
        double common = Work.log2(x.unscaledValue()) * Digits.PER_BIT - x.scale();
        return BigDecimal.valueOf(Math.round(common * LN_10 * 1e9), 9);
    }

    /** Returns ln(1 + x) for x above -1, accurate near 0 too. */
    public BigDecimal lnOnePlus(BigDecimal x) {
        RealMath fine = more(GUARD + 1);
        if (!isNearZero(x)) {
            return ln(fine.add(ONE, x));
        }
        BigDecimal ratio = fine.divide(x, fine.add(TWO, x));
        return multiply(ratio.add(ratio), fine.series().atanhOverX(ratio));
    }

    /** Returns the sine of an angle below one radian in magnitude; {@link Trigonometry} takes any angle. */
    BigDecimal sinOfSmall(BigDecimal x) {
        RealMath fine = more(GUARD);
        return multiply(x, fine.series().sinOverX(fine.round(x)));
    }

    /** Returns the cosine of an angle below one radian in magnitude. */
    BigDecimal cosOfSmall(BigDecimal x) {
        RealMath fine = more(GUARD);
        return isNegligible(x) ? ONE : round(fine.series().cos(fine.round(x)));
    }

    /** Returns the angle in radians whose tangent is x. */
    public BigDecimal atan(BigDecimal x) {
        RealMath fine = more(GUARD);
        BigDecimal tangent = fine.round(x);
        int smallPlace = digits < 200 ? -1 : -3;
        long parts = 1;
        while (tangent.signum() != 0 && leadingPlace(tangent) >= smallPlace) {
            BigDecimal secant = fine.sqrt(fine.add(ONE, fine.multiply(tangent, tangent)));
            tangent = fine.divide(tangent, fine.add(ONE, secant));
            parts *= 2;
        }
        return multiply(
                tangent.multiply(BigDecimal.valueOf(parts)), fine.series().atanOverX(tangent));
    }

    private Series series() {
        return new Series(digits, work);
    }

    private boolean isNegligible(BigDecimal x) {
        return x.signum() == 0 || leadingPlace(x) < -digits - GUARD;
    }

    static boolean isNearZero(BigDecimal x) {
        return x.signum() == 0 || leadingPlace(x) < -2;
    }

    private BigDecimal shortened(BigDecimal x) {
        return x.unscaledValue().bitLength() > 2 * Work.bits(digits + GUARD)
                ? more(GUARD).round(x)
                : x;
    }

    /** Counting digits and dividing by a power of ten cost several products. */
    private void charge(BigDecimal a, BigDecimal b) {
        int longest = Math.max(a.unscaledValue().bitLength(), b.unscaledValue().bitLength());
        work.charge(Costs.division(Math.max(longest, Work.bits(digits))));
    }
}
