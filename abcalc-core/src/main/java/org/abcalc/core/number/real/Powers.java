package org.abcalc.core.number.real;

import static org.abcalc.core.number.real.Exactness.ONE;
import static org.abcalc.core.number.real.Exactness.ZERO;
import static org.abcalc.core.number.real.Exactness.marked;

import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.limit.Work;
import org.abcalc.core.number.Arithmetic;
import org.abcalc.core.number.Digits;
import org.abcalc.core.number.Kernels;
import org.abcalc.core.number.Longs;
import org.abcalc.core.number.Num;
import org.abcalc.core.number.PrimeForm;
import org.abcalc.core.number.SmallDecimal;
import org.abcalc.core.number.SquareRoots;
import org.jspecify.annotations.Nullable;

/** Powers and roots: exact where the answer is, and otherwise correctly rounded. */
public final class Powers {
    private static final int STEPS = 30;

    private Powers() {}

    /** Returns a power. A negative base takes a fractional exponent only if its denominator is odd. */
    public static Num power(Num givenX, Num givenY, Arithmetic m) {
        m.charge(STEPS);
        Num x = givenX.canonical();
        Num y = givenY.canonical();
        if (y.signum() == 0) {
            return marked(ONE, x.isExact() && y.isExact(), m);
        }
        if (x instanceof SmallDecimal base && y instanceof SmallDecimal exponent && exponent.scale() == 0) {
            Num small = smallPower(base, exponent.unscaled());
            if (small != null) {
                return small;
            }
        }
        return raise(x, y, false, m);
    }

    /** Returns the n-th root of x, which is {@code x ** (1 / n)} without rounding the exponent. */
    public static Num root(Num x, Num n, Arithmetic m) {
        m.charge(STEPS);
        if (n.signum() == 0) {
            throw Failure.value(Message.of("number.zeroth-root"));
        }
        return raise(x.canonical(), n.canonical(), true, m);
    }

    /** Returns the square root. */
    public static Num sqrt(Num x, Arithmetic m) {
        if (x.signum() < 0) {
            throw Failure.value(Message.of("number.negative-square-root"));
        }
        return x.signum() == 0 ? x : SquareRoots.sqrt(x, m);
    }

    /** Returns √(x² + y²), rounded once. */
    public static Num hypot(Num x, Num y, Arithmetic m) {
        if (x.signum() == 0 || y.signum() == 0) {
            return marked((x.signum() == 0 ? y : x).abs(), x.isExact() && y.isExact(), m);
        }
        return SquareRoots.hypot(x, y, m);
    }

    private static @Nullable Num smallPower(SmallDecimal base, long exponent) {
        if (exponent < 0 || exponent >= Long.SIZE || base.scale() * exponent > Digits.IN_LONG) {
            return null;
        }
        long result = base.unscaled();
        for (int i = 1; i < exponent && result != Longs.OVERFLOW; i++) {
            result = Longs.multiply(result, base.unscaled());
        }
        return result == Longs.OVERFLOW ? null : new SmallDecimal(result, (int) (base.scale() * exponent));
    }

    private static Num raise(Num x, Num y, boolean root, Arithmetic m) {
        boolean exact = x.isExact() && y.isExact();
        if (x.signum() == 0) {
            if (y.signum() < 0) {
                throw Failure.value(Message.of("number.negative-power-of-zero"));
            }
            return marked(ZERO, exact, m);
        }
        Exponent exponent = Exponent.of(y, root, new Work(m));
        if (x.signum() < 0 && exponent.negativeBase == NegativeBase.REFUSED) {
            throw Failure.value(root ? Message.of("number.negative-root") : Message.of("number.negative-base"));
        }
        Num base = x.abs();
        Num result = exact ? rational(base, exponent, true, m) : null;
        if (result == null) {
            result = exponent.denominator == 1 && exponent.numerator != 0
                    ? Kernels.wholePower(base, exponent.numerator, m)
                    : Kernels.power(base, y, root, m);
        }
        if (result == null && !exact) {
            Num known = rational(base, exponent, false, m);
            result = known == null ? null : m.inexact(known);
        }
        if (result == null) {
            result = general(base, y, root, exponent, m);
        }
        return Exactness.signed(result, x.signum() < 0 && exponent.negativeBase == NegativeBase.STAYS_NEGATIVE);
    }

    private static @Nullable Num rational(Num base, Exponent exponent, boolean exact, Arithmetic m) {
        if (exponent.numerator == 0 || exponent.denominator == 0) {
            return Exactness.sizeAgainstOne(base, m) == 0 ? ONE : null;
        }
        Work work = new Work(m);
        PrimeForm root = PrimeForm.of(base, work).root(exponent.denominator, work);
        return root == null ? null : root.power(exponent.numerator, exact, m);
    }

    private static Num general(Num base, Num y, boolean root, Exponent exponent, Arithmetic m) {
        // The exponent multiplies the error of the base or its logarithm, which the extra bits make up for.
        return CorrectRounding.round(
                m,
                p -> p.withBits(p.bits() + (long) Integer.SIZE, () -> {
                    Ball factor = root ? p.of(1).over(p.of(y)) : p.of(y);
                    if (Logarithms.expVanishes(roughLn(base, p).times(factor), m)) {
                        return Ball.vanishing(p);
                    }
                    if (exponent.denominator != 1 || exponent.numerator == 0) {
                        return Elementary.exp(Logarithms.ln(base, p).times(factor));
                    }
                    Ball power = p.of(base).power(Math.abs(exponent.numerator));
                    return exponent.numerator < 0 ? p.of(1).over(power) : power;
                }));
    }

    /** Returns the logarithm to within 1%, at almost no cost. */
    private static Ball roughLn(Num x, WorkingPrecision p) {
        Ball excess = p.excessOverOne(x);
        return excess.ceiling() < -6
                ? excess
                : p.of((long) Math.scalb(p.of(x).log2() * Math.log(2), 20)).timesTwoTo(-20);
    }

    /** What an exponent does to a negative base. */
    private enum NegativeBase {
        TURNS_POSITIVE,
        STAYS_NEGATIVE,
        REFUSED
    }

    /** An exponent in lowest terms. A term that does not fit an int is 0. */
    private record Exponent(int numerator, int denominator, NegativeBase negativeBase) {
        static Exponent of(Num y, boolean inverted, Work work) {
            if (!inverted && y instanceof SmallDecimal small && small.scale() == 0) {
                long whole = small.unscaled();
                return new Exponent(
                        Math.abs(whole) <= Integer.MAX_VALUE ? (int) whole : 0,
                        1,
                        whole % 2 == 0 ? NegativeBase.TURNS_POSITIVE : NegativeBase.STAYS_NEGATIVE);
            }
            PrimeForm given = PrimeForm.of(y, work);
            PrimeForm form = inverted ? given.inverse() : given;
            NegativeBase negativeBase = form.twos() > 0 ? NegativeBase.TURNS_POSITIVE : NegativeBase.STAYS_NEGATIVE;
            // The last digit of an approximate fraction says nothing about its denominator.
            if (form.twos() < 0 || !(y.isExact() || Math.min(given.twos(), given.fives()) >= 0)) {
                negativeBase = NegativeBase.REFUSED;
            }
            return new Exponent(
                    y.signum() * form.smallNumerator(), form.inverse().smallNumerator(), negativeBase);
        }
    }
}
