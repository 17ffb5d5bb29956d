package org.abcalc.core.value;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.abcalc.core.limit.CountedValue;
import org.abcalc.core.number.Arithmetic;
import org.abcalc.core.number.Num;
import org.jspecify.annotations.Nullable;

/** A percent: 19% has the amount 19 and the fraction 0.19. */
public final class Percent extends CountedValue {
    /** {@code 0%}. */
    public static final Percent ZERO = new Percent(Num.of(0), Num.of(0));

    private static final long serialVersionUID = 1L;

    private final Num amount;
    private final Num fraction;

    private Percent(Num amount, Num fraction) {
        this.amount = amount;
        this.fraction = fraction;
    }

    /** Returns {@code amount%}. */
    public static Percent ofAmount(Num amount, Arithmetic arithmetic) {
        return new Percent(amount, arithmetic.timesTenTo(amount, -2));
    }

    /** Returns the percent that stands for this fraction. */
    public static Percent ofFraction(Num fraction, Arithmetic arithmetic) {
        return new Percent(arithmetic.timesTenTo(fraction, 2), fraction);
    }

    /** Returns the number before the sign. */
    public Num amount() {
        return amount;
    }

    /** Returns the number that it stands for. */
    public Num fraction() {
        return fraction;
    }

    /** Returns the percent with the other sign. */
    public Percent negate() {
        return new Percent(amount.negate(), fraction.negate());
    }

    @Override
    public Kind kind() {
        return Kind.PERCENT;
    }

    @Override
    public boolean isExact() {
        return amount.isExact() && fraction.isExact();
    }

    @Override
    public BigDecimal asBigDecimal() {
        return fraction.asBigDecimal();
    }

    @Override
    public BigInteger asBigInteger() {
        return fraction.asBigInteger();
    }

    @Override
    public BigInteger numerator() {
        return fraction.numerator();
    }

    @Override
    public BigInteger denominator() {
        return fraction.denominator();
    }

    @Override
    public Object toJava() {
        return asBigDecimal();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Percent percent && amount.equals(percent.amount);
    }

    @Override
    public int hashCode() {
        return ~amount.hashCode();
    }

    @Override
    public String toString() {
        return amount + "%";
    }

    @Override
    public long bytes() {
        return SMALL_OBJECT + 2 * amount.bytes();
    }
}
