package org.abcalc.core.number;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.abcalc.Budget;
import org.abcalc.Call;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.limit.Costs;
import org.abcalc.core.limit.Work;

/**
 * The language's arithmetic at one precision, within the digit limit and a budget.
 *
 * <p>From exact operands a result is exact if it is whole, a sum of decimals, a decimal of up to 100 digits (or the
 * precision, if that is more), or a fraction whose lowest terms fit a {@code long}. Any other is rounded once, half even.
 */
public final class Arithmetic implements Budget {
    /** The digits up to which a terminating result is kept exact. */
    public static final int EXACT_DIGITS = 100;

    private static final Budget FREE = Work.FREE.budget();

    private static final int EUCLID_STEPS = 60;
    private static final int NEAR_LIMIT = 3;
    private static final int ROUNDED_QUOTIENT_STEPS = 50;
    private static final int LONG_QUOTIENT_STEPS = 150;

    private final int precision;
    private final int maxDigits;
    private final Budget budget;

    /** Creates the arithmetic of one evaluation. */
    public Arithmetic(int precision, int maxDigits, Budget budget) {
        this.precision = precision;
        this.maxDigits = maxDigits;
        this.budget = budget;
    }

    /** Returns the arithmetic of a function call. */
    public static Arithmetic of(Call call) {
        return new Arithmetic(call.settings().precision(), call.settings().maxDigits(), call);
    }

    /** Returns the same arithmetic at another precision, for work with guard digits. */
    public Arithmetic withPrecision(int digits) {
        return new Arithmetic(digits, maxDigits, budget);
    }

    /** Returns the significant digits of an approximate result. */
    public int precision() {
        return precision;
    }

    /** Returns the digit limit. */
    public int maxDigits() {
        return maxDigits;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // Most work has been paid for in advance, and this spares it a call.
    public void charge(long steps) {
        if (budget != FREE) {
            budget.charge(steps);
        }
    }

    @Override
    public void reserve(long bytes) {
        budget.reserve(bytes);
    }

    /** Refuses a result that will have about this many digits, or an exponent of this size, if that is too many. */
    public void checkDigits(double digits) {
        if (!(Math.abs(digits) <= maxDigits)) {
            throw tooManyDigits(maxDigits);
        }
    }

    /** Returns the failure for a number beyond the digit limit. */
    public static Failure tooManyDigits(int maxDigits) {
        return Failure.limit(Message.of("limit.digits").with("limit", maxDigits), "maxDigits");
    }

    /** Refuses a decimal whose digits or exponent are beyond the limit. */
    public static BigDecimal checked(BigDecimal number, int maxDigits) {
        BigInteger unscaled = number.unscaledValue();
        long scale = number.scale();
        if (Digits.atMost(unscaled) + Math.abs(scale) > maxDigits
                && unscaled.signum() != 0
                && (Digits.exceeds(unscaled, Math.min(maxDigits, maxDigits + 1L + scale))
                        || isTooSmall(number, maxDigits))) {
            throw tooManyDigits(maxDigits);
        }
        return number;
    }

    private static boolean isTooSmall(BigDecimal number, int maxDigits) {
        return number.scale() > maxDigits && !Digits.exceeds(number.unscaledValue(), (long) number.scale() - maxDigits);
    }

    /** Tells whether a number with about this common logarithm is surely too small to write. */
    public boolean underflows(double log10) {
        return log10 < -2.0 - maxDigits;
    }

    /** Returns what an approximate result is that is too small to write. */
    public static Num underflow() {
        return Num.rounded(BigDecimal.ZERO);
    }

    /** Right at the limit the digits have to be counted exactly, which takes a power of ten of that size. */
    private void chargeIfNearLimit(BigInteger unscaled, long scale) {
        long digits = Digits.atMost(unscaled);
        if (Math.abs(digits - Math.min(scale, 0) - maxDigits) <= NEAR_LIMIT
                || Math.abs(scale - digits - maxDigits) <= NEAR_LIMIT) {
            charge(Costs.product(unscaled.bitLength(), unscaled.bitLength()));
        }
    }

    /** Returns exactly this whole number, within the digit limit. */
    public Num whole(BigInteger number) {
        chargeIfNearLimit(number, 0);
        if (Digits.exceeds(number, maxDigits)) {
            throw tooManyDigits(maxDigits);
        }
        return Num.of(number);
    }

    /** Returns exactly this decimal, however long, within the digit limit. */
    public Num exact(BigDecimal number) {
        return exactTrimmed(trimmed(number));
    }

    private Num exactTrimmed(BigDecimal number) {
        Num result = WideNum.exact(number);
        if (!result.isSmall()) {
            chargeIfNearLimit(result.decimal().unscaledValue(), result.decimal().scale());
            checked(result.decimal(), maxDigits);
        }
        return result;
    }

    /** Returns the exactly known result of a computation: exact if it is whole or short enough, else rounded. */
    public Num terminating(BigDecimal number) {
        BigDecimal trimmed = trimmed(number);
        if (trimmed.scale() > 0 && Digits.exceeds(trimmed.unscaledValue(), Math.max(EXACT_DIGITS, precision))) {
            return approximate(trimmed);
        }
        return exactTrimmed(trimmed);
    }

    private BigDecimal trimmed(BigDecimal number) {
        BigInteger unscaled = number.unscaledValue();
        int zeros = Math.min(number.scale(), unscaled.getLowestSetBit());
        if (zeros > 0 && unscaled.bitLength() > WideNum.MAX_BITS) {
            charge(4 * Costs.product(unscaled.bitLength(), Costs.bitsOf(zeros)));
        }
        return Digits.trimFraction(number);
    }

    /** Rounds to the precision and marks the result as approximate. */
    public Num approximate(BigDecimal number) {
        BigInteger unscaled = number.unscaledValue();
        if (Digits.atMost(unscaled) <= precision) {
            return rounded(number);
        }
        charge(Costs.division(unscaled.bitLength()));
        return rounded(number.round(new MathContext(precision, RoundingMode.HALF_EVEN)));
    }

    /** Marks as approximate a result that is already rounded. One that is too small to write is 0. */
    public Num rounded(BigDecimal number) {
        return isTooSmall(number, maxDigits) ? underflow() : Num.rounded(checked(number, maxDigits));
    }

    /**
     * Refuses a result that is beyond the digit limit, which no short decimal or fraction is. An approximate one that is
     * too small to write is 0.
     */
    public Num withinLimit(Num number) {
        if (isNearLimit(number, maxDigits)) {
            if (!number.isExact() && isTooSmall(number.decimal(), maxDigits)) {
                return underflow();
            }
            checked(number.decimal(), maxDigits);
        }
        return number;
    }

    /** Tells whether a number has to be checked against the digit limit. */
    private static boolean isNearLimit(Num number, int maxDigits) {
        return number instanceof WideNum wide
                ? WideDecimals.MAX_PRECISION + 2L + Math.abs((long) wide.decimalScale()) > maxDigits
                : number instanceof BigNum;
    }

    /** Returns the number marked as approximate, for a result that was computed from an approximate one. */
    public Num inexact(Num number) {
        return number.isDecimal() ? approximate(number.decimal()) : rounded(number.toDecimal(precision));
    }

    /** Returns the quotient of two whole numbers, exact where the rules allow. */
    public Num fraction(BigInteger top, BigInteger bottom) {
        if (bottom.signum() == 0) {
            throw divisionByZero();
        }
        return result(Quotient.of(top, bottom, 0), true);
    }

    /** Returns {@code a + b}. */
    public Num add(Num a, Num b) {
        Num sum = SmallArithmetic.add(a, b, precision);
        if (sum != null) {
            return sum;
        }
        if (isOnSmallFractions(a, b)) {
            return paidByResult(unmetered().sum(a, b));
        }
        return payFlatPrice(a, b) ? unmetered().sum(a, b) : sum(canonical(a, b), canonical(b, a));
    }

    private Num sum(Num a, Num b) {
        Num wide = WideArithmetic.add(a, b, precision);
        if (wide != null) {
            return paid(wide);
        }
        boolean exact = a.isExact() && b.isExact();
        if (a.isDecimal() && b.isDecimal()) {
            if (!exact) {
                chargeRounded(a, b);
                return withinLimit(Rounded.add(a, b, precision));
            }
            BigDecimal x = a.decimal();
            BigDecimal y = b.decimal();
            long shift = Costs.bitsOf((long) x.scale() - y.scale());
            charge(2 * Costs.product(shift + a.bitSize() + b.bitSize(), shift));
            return exact(x.add(y));
        }
        if (!exact) {
            Num rounded = a instanceof Ratio fraction
                    ? Rounded.plusFraction(b, fraction, precision)
                    : Rounded.plusFraction(a, (Ratio) b, precision);
            if (rounded != null) {
                return paid(rounded);
            }
        }
        chargeAligning(a, b);
        return result(a.quotient().plus(b.quotient()), exact);
    }

    /** Returns {@code a - b}. */
    public Num subtract(Num a, Num b) {
        return add(a, b.negate());
    }

    /** Returns {@code a * b}. */
    public Num multiply(Num a, Num b) {
        Num product = SmallArithmetic.multiply(a, b, precision);
        if (product != null) {
            return product;
        }
        if (isOnSmallFractions(a, b)) {
            return paidByResult(unmetered().product(a, b));
        }
        return payFlatPrice(a, b) ? unmetered().product(a, b) : product(canonical(a, b), canonical(b, a));
    }

    private Num product(Num a, Num b) {
        Num wide = WideArithmetic.multiply(a, b, precision);
        if (wide != null) {
            return paid(wide);
        }
        boolean exact = a.isExact() && b.isExact();
        if (a instanceof Ratio && b.isDecimal()) {
            return product(b, a);
        }
        if (b instanceof Ratio fraction) {
            Num rounded = exact ? null : Rounded.timesFraction(a, fraction.top, fraction.bottom, precision);
            return rounded != null ? paid(rounded) : result(a.quotient().times(b.quotient()), exact);
        }
        if (!exact) {
            chargeRounded(a, b);
            return withinLimit(Rounded.multiply(a, b, precision));
        }
        if (a.isWhole() && b.isWhole()) {
            checkDigits((a.bitSize() + b.bitSize() - 2.0) * Digits.PER_BIT);
        }
        charge(Costs.product(a.bitSize(), b.bitSize()));
        return terminating(a.decimal().multiply(b.decimal()));
    }

    /** Returns {@code a / b}. */
    public Num divide(Num a, Num b) {
        if (b.signum() == 0) {
            throw divisionByZero();
        }
        Num small = a.isDecimal() && b.isDecimal()
                ? WideArithmetic.shortQuotient(a, b, precision)
                : SmallArithmetic.divide(a, b, precision);
        if (a.isSmall() && b.isSmall()) {
            return paidByResult(small != null ? small : unmetered().ratio(a, b));
        }
        return small != null ? paid(small) : ratio(canonical(a, b), canonical(b, a));
    }

    private Num ratio(Num a, Num b) {
        Num wide = WideArithmetic.divide(a, b, precision);
        if (wide != null) {
            return paid(wide);
        }
        boolean exact = a.isExact() && b.isExact();
        if (!exact && a.isDecimal() && b.isDecimal()) {
            chargeRounded(a, b);
            return withinLimit(Rounded.divide(a, b, precision));
        }
        Num rounded = null;
        if (!exact) {
            rounded = b instanceof Ratio fraction
                    ? Rounded.timesFraction(a, /* top= */ fraction.bottom, /* bottom= */ fraction.top, precision)
                    : Rounded.fractionOver((Ratio) a, b, precision);
        }
        return rounded != null ? paid(rounded) : result(a.quotient().dividedBy(b.quotient()), exact);
    }

    /** Returns {@code a div b}: the quotient, truncated. */
    public Num quotient(Num a, Num b) {
        return divideWhole(a, b, false);
    }

    /** Returns {@code a mod b}, which has the sign of {@code a}. */
    public Num remainder(Num a, Num b) {
        return divideWhole(a, b, true);
    }

    private Num divideWhole(Num a, Num b, boolean remainder) {
        if (b.signum() == 0) {
            throw divisionByZero();
        }
        Num small = SmallArithmetic.divideWhole(a, b, remainder);
        if (small != null) {
            return small;
        }
        if (areShortDecimals(a, b)) {
            return unmetered().wholeDivision(a, b, remainder);
        }
        if (isWideDecimal(a) && isWideDecimal(b)) {
            boolean fewDigits = Math.max(a.plainBits(), b.plainBits()) <= Work.bits(Costs.WIDE_DIGITS);
            charge(fewDigits ? Costs.WIDE_QUOTIENT : 4 * Costs.product(a.plainBits(), b.plainBits()));
            return unmetered().wholeDivision(a, b, remainder);
        }
        return wholeDivision(canonical(a, b), canonical(b, a), remainder);
    }

    private Num wholeDivision(Num a, Num b, boolean remainder) {
        if (a.isDecimal() && b.isDecimal() && a.decimalScale() == b.decimalScale()) {
            charge(4 * Costs.product(a.plainBits(), b.plainBits()));
        } else {
            chargeAligning(a, b);
        }
        boolean exact = a.isExact() && b.isExact();
        if (remainder) {
            Quotient rest = a.quotient().remainder(b.quotient());
            return exact && a.isDecimal() && b.isDecimal()
                    ? exact(new BigDecimal(rest.top(), rest.scale()))
                    : result(rest, exact);
        }
        Num times = whole(a.quotient().wholeTimes(b.quotient()));
        return exact ? times : inexact(times);
    }

    /** Rounds to decimal places, or to tens, hundreds and so on for negative ones. The result is exact. */
    public Num round(Num x, long places, RoundingMode mode) {
        Num small = SmallArithmetic.round(x, places, mode);
        if (small != null) {
            return small;
        }
        if (x.isDecimal() && x.isExact() && places >= Math.max(x.decimalScale(), 0)) {
            return x;
        }
        boolean isBounded = x.isDecimal() || places <= Costs.WIDE_DIGITS;
        return isBounded && (x.isShort() || payFlatPrice(x, x))
                ? unmetered().toPlaces(x, places, mode)
                : toPlaces(x.canonical(), places, mode);
    }

    private Num toPlaces(Num x, long places, RoundingMode mode) {
        if (x.isDecimal() && places >= x.decimalScale()) {
            return x.isExact() ? x : exact(x.decimal());
        }
        Num wide = x instanceof WideNum && places >= 0 ? WideArithmetic.round(x, (int) places, mode) : null;
        if (wide != null) {
            charge(Costs.linear(WideNum.MAX_BITS));
            return withinLimit(wide);
        }
        Quotient q = x.quotient();
        long wholeDigits = Digits.atMost(q.top()) - (long) q.scale();
        if (places < -wholeDigits - 1) {
            // Under a tenth of the unit, only the sign matters.
            BigInteger units =
                    BigDecimal.valueOf(x.signum(), 1).setScale(0, mode).unscaledValue();
            if (units.signum() == 0) {
                return Num.of(0);
            }
            checkDigits((double) places);
            return exact(new BigDecimal(units, (int) places));
        }
        if (!x.isDecimal()) {
            checkDigits((double) places);
        }
        charge(Costs.division(x.bitSize() + Costs.bitsOf(places - q.scale())));
        return exact(
                x.isDecimal()
                        ? x.decimal().setScale((int) places, mode)
                        : new BigDecimal(q.top()).divide(new BigDecimal(q.bottom()), (int) places, mode));
    }

    /** Moves the decimal point by a few places, which loses no digit. */
    public Num timesTenTo(Num x, int places) {
        if (x instanceof SmallDecimal small
                && small.scale() - places >= 0
                && small.scale() - places <= Digits.IN_LONG) {
            return new SmallDecimal(small.unscaled(), small.scale() - places);
        }
        if (!x.isDecimal()) {
            return multiply(x, Num.of(BigDecimal.ONE.scaleByPowerOfTen(places)));
        }
        return payFlatPrice(x, x) ? unmetered().movePoint(x, places) : movePoint(x.canonical(), places);
    }

    private Num movePoint(Num x, int places) {
        charge(Costs.linear(x.bitSize()));
        BigDecimal moved = x.decimal().scaleByPowerOfTen(places);
        return x.isExact() ? exact(moved) : rounded(moved);
    }

    /** Tells whether a number is whole. For an approximate one that is charged, since zeros may end its fraction. */
    public boolean isWhole(Num x) {
        if (!x.isExact()) {
            charge(Costs.division(x.canonical().bitSize()));
        }
        return x.isWhole();
    }

    /** Orders two numbers exactly. */
    public int compare(Num a, Num b) {
        if (!a.isWide() || !b.isWide()) {
            chargeOrdering(canonical(a, b), canonical(b, a));
        } else if (!a.isShort() || !b.isShort()) {
            charge(Costs.WIDE);
        }
        return a.compareTo(b);
    }

    private void chargeOrdering(Num a, Num b) {
        long bits = Math.max(a.bitSize(), b.bitSize());
        if (WideNum.holds(a) && WideNum.holds(b)) {
            charge(2 * Costs.WIDE);
        } else if (a.isDecimal() && b.isDecimal() && a.decimalScale() == b.decimalScale()) {
            charge(Costs.linear(bits));
        } else {
            charge(2 * Costs.product(bits, bits));
        }
    }

    /** Returns a whole number's digits, charging for those that its exponent stands for. */
    public BigInteger toBigInteger(Num whole) {
        if (!whole.isWide() && whole.decimalScale() != 0) {
            charge(Costs.division(whole.plainBits()));
        }
        return whole.asBigInteger();
    }

    /** Charges operands whose price does not go by their size, and tells whether these are such. */
    private boolean payFlatPrice(Num a, Num b) {
        if (areShortDecimals(a, b)) {
            return true;
        }
        boolean areWide = isWideDecimal(a) && isWideDecimal(b);
        if (areWide) {
            charge(Costs.WIDE);
        }
        return areWide;
    }

    private static boolean areShortDecimals(Num a, Num b) {
        return WideNum.holds(a) && WideNum.holds(b) && a.isShort() && b.isShort();
    }

    private static boolean isOnSmallFractions(Num a, Num b) {
        return a.isSmall() && b.isSmall() && !(a.isDecimal() && b.isDecimal());
    }

    /** Pays for a quotient of small numbers if it is rounded, or a decimal with more places than a {@code long} has. */
    private Num paidByResult(Num result) {
        if (!result.isExact()) {
            charge(ROUNDED_QUOTIENT_STEPS);
        } else if (result.isDecimal() && result.decimalScale() > Digits.IN_LONG) {
            charge(result instanceof WideNum ? Costs.WIDE_QUOTIENT : LONG_QUOTIENT_STEPS);
        }
        return result;
    }

    private static boolean isWideDecimal(Num x) {
        return x.isDecimal() && x.isExact() && x.isWide();
    }

    /** Returns this arithmetic without its budget, for work that is already paid for. */
    private Arithmetic unmetered() {
        return new Arithmetic(precision, maxDigits, FREE);
    }

    /**
     * Returns an operand in the form by which it is charged. Beside a long number a whole one keeps its zeros, since an
     * exponent in their place would make it costly to align the two.
     */
    private static Num canonical(Num x, Num other) {
        return x.isSmall() || !x.isExact() || other.isWide() ? x.canonical() : x;
    }

    /** Pays for a result that was computed in fixed width, and checks its limit. */
    private Num paid(Num result) {
        charge(!result.isExact() ? ROUNDED_QUOTIENT_STEPS : result.isDecimal() ? Costs.WIDE : Costs.WIDE_QUOTIENT);
        return withinLimit(result);
    }

    private Num result(Quotient q, boolean exact) {
        long bits = Math.max(q.top().bitLength(), q.bottom().bitLength());
        if (exact && bits < WideNum.MAX_BITS && Math.abs((long) q.scale()) <= Costs.WIDE_REACH) {
            Num wide = Fractions.quotient(
                    q.top().shiftRight(Long.SIZE).longValue(),
                    q.top().longValue(),
                    q.bottom().shiftRight(Long.SIZE).longValue(),
                    q.bottom().longValue(),
                    q.scale(),
                    precision);
            if (wide != null) {
                charge(ROUNDED_QUOTIENT_STEPS);
                return withinLimit(wide);
            }
        }
        if (exact) {
            charge(8 * Costs.product(bits, q.bottom().bitLength()));
            BigDecimal decimal = q.terminating();
            if (decimal != null) {
                return terminating(decimal);
            }
            charge(EUCLID_STEPS * Costs.linear(4 * bits));
            long[] terms = q.smallTerms();
            if (terms != null) {
                return new Ratio(terms[0], terms[1], precision);
            }
        }
        charge(2 * Costs.division(bits + Costs.bitsOf(precision)));
        return rounded(Rounded.divide(new BigDecimal(q.top(), q.scale()), new BigDecimal(q.bottom()), precision));
    }

    private void chargeRounded(Num a, Num b) {
        long bits = Math.max(Math.max(a.bitSize(), b.bitSize()), Costs.bitsOf(precision));
        charge(bits <= 2 * Long.SIZE ? Costs.linear(bits) * 2 : 2 * Costs.division(bits));
    }

    private void chargeAligning(Num a, Num b) {
        charge(Costs.division(a.plainBits() + b.plainBits()));
    }

    /** Returns the failure for a division by zero. */
    public static Failure divisionByZero() {
        return Failure.value(Message.of("number.division-by-zero"));
    }
}
