package org.abcalc.core.shortcut;

import org.abcalc.Value;
import org.abcalc.core.number.Longs;
import org.abcalc.core.number.SmallDecimal;

/** A term that yields a short decimal: it returns the digits, and leaves the places in {@link Registers#scale}. */
abstract class Decimal extends Term {
    abstract long run(Registers registers);

    @Override
    final Value result(Registers registers, int precision) {
        long digits = run(registers);
        return digits == Longs.OVERFLOW ? missed(registers) : new SmallDecimal(digits, registers.scale);
    }

    static final class Literal extends Decimal {
        final long digits;
        final int scale;

        Literal(long digits, int scale) {
            this.digits = digits;
            this.scale = scale;
        }

        @Override
        long run(Registers registers) {
            registers.scale = scale;
            return digits;
        }
    }
}
