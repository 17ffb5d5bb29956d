package org.abcalc.core.shortcut;

import org.abcalc.Value;
import org.abcalc.core.number.Longs;
import org.abcalc.core.number.Num;
import org.abcalc.core.number.SmallArithmetic;

/**
 * A term that has a division in it: it returns the numerator, and leaves the denominator in {@link Registers#bottom}.
 * The two are not reduced. Since they fit a {@code long}, so do the lowest terms, and the language keeps them exact.
 */
abstract class Fraction extends Term {
    /** Parents call {@link #get} instead. */
    abstract long run(Registers registers);

    final long get(Registers registers) {
        long top = run(registers);
        return top == Longs.OVERFLOW ? registers.miss() : top;
    }

    @Override
    final Value result(Registers registers, int precision) {
        long top = get(registers);
        Num number = SmallArithmetic.fraction(top, registers.bottom, precision);
        return number == null ? missed(registers) : number;
    }
}
