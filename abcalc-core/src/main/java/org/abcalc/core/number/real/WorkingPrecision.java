package org.abcalc.core.number.real;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.function.Supplier;
import org.abcalc.core.error.Failure;
import org.abcalc.core.limit.Costs;
import org.abcalc.core.limit.Work;
import org.abcalc.core.number.Arithmetic;
import org.abcalc.core.number.Digits;
import org.abcalc.core.number.Num;

/** How many bits the {@link Ball}s of one computation keep at the moment. It also makes them from other numbers. */
public final class WorkingPrecision {
    private final Arithmetic arithmetic;
    private final Work work;
    private int bits;

    WorkingPrecision(Arithmetic arithmetic, int bits) {
        this.arithmetic = arithmetic;
        this.work = new Work(arithmetic);
        this.bits = bits;
    }

    /** Returns the number of bits. */
    public int bits() {
        return bits;
    }

    /** Returns a number of digits that holds a little more than the bits do. */
    public int digits() {
        return (int) (bits * Digits.PER_BIT) + 3;
    }

    /** Returns the budget that the computation is charged to. */
    public Work work() {
        return work;
    }

    /** Runs one step with another number of bits. */
    public <T> T withBits(long stepBits, Supplier<T> step) {
        int before = bits;
        bits = (int) stepBits;
        try {
            return step.get();
        } finally {
            bits = before;
        }
    }

    /** Returns the failure for a number beyond the digit limit. */
    public Failure outOfRange() {
        return Arithmetic.tooManyDigits(arithmetic.maxDigits());
    }

    /** Returns a whole number, without error. */
    public Ball of(BigInteger whole) {
        return new Ball(whole, 0, 0, this);
    }

    /** Returns a whole number, without error. */
    public Ball of(long whole) {
        return of(BigInteger.valueOf(whole));
    }

    /** Returns a decimal. */
    public Ball of(BigDecimal x) {
        return timesTenTo(of(x.unscaledValue()), -x.scale());
    }

    /** Returns a number, which is taken as exact. */
    public Ball of(Num x) {
        return x.isDecimal() ? of(x.decimal()) : of(x.numerator()).over(of(x.denominator()));
    }

    /** Returns x - 1. A decimal may agree with 1 to thousands of places, so the difference is then taken exactly. */
    public Ball excessOverOne(Num x) {
        Ball excess = of(x).plus(-1);
        if (!x.isDecimal() || excess.ceiling() > -Byte.SIZE) {
            return excess;
        }
        work.charge(Costs.division(x.bitSize()));
        return of(x.decimal().subtract(BigDecimal.ONE));
    }

    /** Returns π. */
    public Ball pi() {
        return of(Pi.toPlaces(digits(), work)).blurred();
    }

    /** Of a long power of ten, only the leading bits are computed. */
    Ball timesTenTo(Ball x, int exponent) {
        int count = Math.abs(exponent);
        Ball power = Costs.bitsOf(count) <= 2L * bits
                ? of(work.power(BigInteger.TEN, count))
                : withBits(bits + (long) Integer.SIZE, () -> of(10).power(count));
        return exponent < 0 ? x.over(power) : x.times(power);
    }
}
