package org.abcalc.core.shortcut;

import java.math.BigDecimal;
import org.abcalc.core.number.Longs;
import org.abcalc.core.number.SmallDecimal;
import org.abcalc.core.value.HostNumbers;
import org.jspecify.annotations.Nullable;

/** A variable of the host. It is taken for a number, unless its parent wants a truth or a text of it. */
final class Input extends Decimal {
    final String key;
    final @Nullable Input earlier;
    private final int position;

    // Threads may race to replace it with an equal string.
    private String name;

    Input(String key, String name, int position, @Nullable Input earlier) {
        this.key = key;
        this.name = name;
        this.position = position;
        this.earlier = earlier;
    }

    /** A map finds the very string that it was given without comparing characters, and literals are interned. */
    void intern() {
        if (position < 0) {
            name = name.intern();
        }
    }

    @Nullable
    Object fetch(Registers registers) {
        return registers.fetch(name, position);
    }

    @Override
    long run(Registers registers) {
        Object object = fetch(registers);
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
}
