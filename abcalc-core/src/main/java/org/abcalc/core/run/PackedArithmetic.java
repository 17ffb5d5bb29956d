package org.abcalc.core.run;

import java.math.RoundingMode;
import org.abcalc.core.number.Digits;
import org.abcalc.core.number.Longs;
import org.abcalc.core.number.SmallDecimal;
import org.abcalc.core.operator.Operator;

/**
 * What the operators do with {@link Packed} numbers, without making objects of them. {@link Packed#UNSET} means that
 * the definition has to be asked.
 */
public final class PackedArithmetic {
    private PackedArithmetic() {}

    /** Applies an operator. */
    public static long apply(Operator operator, long a, long b) {
        if (!Packed.isNumber(a) || !Packed.isNumber(b)) {
            return Packed.UNSET;
        }
        if (operator == Operator.MULTIPLY) {
            int scale = Packed.scale(a) + Packed.scale(b);
            long product = Longs.multiply(Packed.unscaled(a), Packed.unscaled(b));
            return scale > Digits.IN_LONG ? Packed.UNSET : Packed.number(product, scale);
        }
        int scale = Math.max(Packed.scale(a), Packed.scale(b));
        long x = digitsAt(scale, a);
        long y = digitsAt(scale, b);
        if (x == Longs.OVERFLOW || y == Longs.OVERFLOW) {
            return Packed.UNSET;
        }
        return switch (operator) {
            case ADD -> Packed.number(Longs.add(x, y), scale);
            case SUBTRACT -> Packed.number(Longs.add(x, -y), scale);
            case QUOTIENT -> y == 0 ? Packed.UNSET : Packed.number(x / y, 0);
            case REMAINDER -> y == 0 ? Packed.UNSET : Packed.number(x % y, scale);
            case EQUAL, NOT_EQUAL, LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL ->
                Packed.of(operator.holdsFor(Long.compare(x, y)));
            default -> Packed.UNSET;
        };
    }

    private static long digitsAt(int scale, long number) {
        int places = scale - Packed.scale(number);
        return places == 0 ? Packed.unscaled(number) : Longs.multiply(Packed.unscaled(number), Digits.tenTo(places));
    }

    /** Returns the number with the other sign. */
    public static long negate(long a) {
        return Packed.isNumber(a) ? Packed.number(-Packed.unscaled(a), Packed.scale(a)) : Packed.UNSET;
    }

    /** Rounds to 0 to 18 places. */
    public static long round(long a, int places, RoundingMode mode) {
        if (!Packed.isNumber(a)) {
            return Packed.UNSET;
        }
        int excess = Packed.scale(a) - places;
        return excess <= 0
                ? a
                : Packed.number(SmallDecimal.divide(Packed.unscaled(a), Digits.tenTo(excess), mode), places);
    }
}
