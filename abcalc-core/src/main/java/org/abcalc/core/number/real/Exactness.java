package org.abcalc.core.number.real;

import org.abcalc.core.number.Arithmetic;
import org.abcalc.core.number.Digits;
import org.abcalc.core.number.Num;
import org.abcalc.core.number.SmallDecimal;

/** Helps a real function with the arguments whose result is known exactly. */
public final class Exactness {
    /** The exact 0. */
    public static final Num ZERO = Num.of(0);
    /** The exact 1. */
    public static final Num ONE = Num.of(1);

    private Exactness() {}

    /** A result known exactly is still approximate if an argument was. */
    public static Num marked(Num result, boolean exactArguments, Arithmetic m) {
        return exactArguments ? result : m.inexact(result);
    }

    /** Gives a magnitude its sign. */
    public static Num signed(Num magnitude, boolean negative) {
        return negative ? magnitude.negate() : magnitude;
    }

    /** Orders a number's magnitude against 1. */
    public static int sizeAgainstOne(Num x, Arithmetic m) {
        if (x instanceof SmallDecimal small) {
            return Long.compare(Math.abs(small.unscaled()), Digits.tenTo(small.scale()));
        }
        return m.compare(x.abs(), ONE);
    }
}
