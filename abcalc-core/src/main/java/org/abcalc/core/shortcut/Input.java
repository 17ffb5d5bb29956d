package org.abcalc.core.shortcut;

import java.math.BigDecimal;
import org.abcalc.core.math.Longs;
import org.abcalc.core.math.SmallDecimal;
import org.abcalc.core.value.HostNumbers;
import org.jspecify.annotations.Nullable;

/** A variable of the host. It is taken for a number, unless its parent wants a truth or a text of it. */
abstract class Input extends Decimal {
    final String name;
    final int position;

    Input(String name, int position) {
        this.name = name;
        this.position = position;
    }

    abstract @Nullable Object fetch(Registers registers);

    static long digits(@Nullable Object object, Registers registers) {
        if (object instanceof BigDecimal decimal) {
            long digits = HostNumbers.shortDigits(decimal);
            if (digits != Longs.OVERFLOW) {
                registers.scale = decimal.scale();
                return digits;
            }
        } else if (object instanceof Integer whole) {
            registers.scale = 0;
            return whole;
        }
        return otherDigits(object, registers);
    }

    private static long otherDigits(@Nullable Object object, Registers registers) {
        SmallDecimal number = HostNumbers.shortDecimal(object);
        if (number == null) {
            return registers.miss();
        }
        registers.scale = number.scale();
        return number.unscaled();
    }

    /** A variable that stands once in its formula. */
    static final class Single extends Input {
        Single(String name, int position) {
            super(name, position);
        }

        @Override
        @Nullable
        Object fetch(Registers registers) {
            return registers.fetch(name, position);
        }

        @Override
        long run(Registers registers) {
            return digits(fetch(registers), registers);
        }
    }

    /** A variable that stands more than once. */
    static final class Repeated extends Input {
        private final int index;

        Repeated(String name, int position, int index) {
            super(name, position);
            this.index = index;
        }

        @Override
        @Nullable
        Object fetch(Registers registers) {
            return registers.fetchOnce(name, position, index);
        }

        @Override
        long run(Registers registers) {
            return digits(fetch(registers), registers);
        }
    }
}
