package org.abcalc.core.run;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.abcalc.core.host.HostNumbers;
import org.abcalc.core.limit.CountedValue;
import org.abcalc.core.number.Doubles;
import org.abcalc.core.number.SmallDecimal;
import org.abcalc.core.value.DateValue;
import org.abcalc.core.value.Text;
import org.jspecify.annotations.Nullable;

/**
 * Takes in the commonest Java objects without making values of them. Each step gives a {@link Packed} value, or {@link
 * Packed#UNSET} for an object that needs the general conversion.
 */
final class Intake {
    private Intake() {}

    static long take(@Nullable Object object, Frame frame) {
        if (object instanceof BigDecimal decimal) {
            long packed = shortDecimal(decimal);
            return packed == Packed.UNSET ? longDecimal(decimal) : packed;
        }
        if (object instanceof Integer number) {
            return shortWhole(number);
        }
        if (object instanceof String string) {
            return text(string, frame);
        }
        if (object instanceof Boolean truth) {
            return truth(truth);
        }
        if (object instanceof Long number) {
            return longWhole(number);
        }
        if (object instanceof LocalDate day) {
            return day(day, frame);
        }
        if (object instanceof Double number) {
            return floating(number);
        }
        if (object instanceof Enum<?> constant) {
            return name(constant, frame);
        }
        return object instanceof CountedValue value ? value(value, frame) : Packed.UNSET;
    }

    static long shortDecimal(BigDecimal decimal) {
        int digits = HostNumbers.guessDigits(decimal);
        return HostNumbers.hasDigits(decimal, digits) ? Packed.shortNumber(digits, decimal.scale()) : Packed.UNSET;
    }

    static long longDecimal(BigDecimal decimal) {
        return Packed.number(HostNumbers.longerDigits(decimal), decimal.scale());
    }

    static long shortWhole(Integer number) {
        return Packed.shortNumber(number, 0);
    }

    static long longWhole(Long number) {
        return Packed.number(number, 0);
    }

    static long truth(Boolean truth) {
        return Packed.of(truth.booleanValue());
    }

    static long text(String string, Frame frame) {
        return Text.isShort(string.length()) ? frame.box(string) : Packed.UNSET;
    }

    static long day(LocalDate day, Frame frame) {
        return DateValue.isInRange(day) ? frame.box(day) : Packed.UNSET;
    }

    static long floating(Double number) {
        return Double.isFinite(number) && Doubles.shortest(number) instanceof SmallDecimal decimal
                ? Packed.number(decimal.unscaled(), decimal.scale())
                : Packed.UNSET;
    }

    static long name(Enum<?> constant, Frame frame) {
        return frame.types().readsAsName(constant) ? text(constant.name(), frame) : Packed.UNSET;
    }

    static long value(CountedValue value, Frame frame) {
        return frame.pack(value);
    }
}
