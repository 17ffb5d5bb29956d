package org.abcalc.core.run;

import java.time.LocalDate;
import org.abcalc.core.number.Longs;
import org.abcalc.core.number.Num;
import org.abcalc.core.number.SmallArithmetic;
import org.abcalc.core.value.Operator;
import org.abcalc.core.value.PeriodValue;
import org.abcalc.core.value.Text;
import org.jspecify.annotations.Nullable;

/**
 * The fast forms of operators on what cannot be packed: short strings, days, and fractions of two {@code long}s. An
 * operand is its object if it is boxed, and otherwise null beside its packed value. A form gives null where it has no
 * result.
 */
final class BoxedForms {
    /** What {@link #compare} gives for operands that it does not know. */
    static final int UNORDERED = Integer.MIN_VALUE;

    private BoxedForms() {}

    /** Returns the operand as a number, if it is a short decimal or fraction. */
    static @Nullable Num small(@Nullable Object boxed, long packed) {
        if (Packed.isNumber(packed)) {
            return Packed.toNumber(packed);
        }
        return boxed instanceof Num number && number.isSmall() ? number : null;
    }

    static @Nullable Num calculate(Operator operator, @Nullable Num a, @Nullable Num b, int precision) {
        if (a == null || b == null) {
            return null;
        }
        if (operator == Operator.MULTIPLY) {
            return SmallArithmetic.multiply(a, b, precision);
        }
        if (operator == Operator.DIVIDE) {
            return b.signum() == 0 || (a.isDecimal() && b.isDecimal()) ? null : SmallArithmetic.divide(a, b, precision);
        }
        return SmallArithmetic.add(a, operator == Operator.ADD ? b : b.negate(), precision);
    }

    /** Returns the sum or the difference, where the left operand is boxed and no number. Text must not count as a number. */
    static @Nullable Object joinOrMove(Object left, @Nullable Object right, boolean subtracts, boolean joins) {
        if (right instanceof PeriodValue period) {
            LocalDate day = Bare.day(left);
            return day == null ? null : period.move(day, subtracts);
        }
        String start = Bare.text(left);
        String end = Bare.text(right);
        return joins && !subtracts && start != null && end != null && Text.isShort(start.length() + end.length())
                ? start.concat(end)
                : null;
    }

    /** Returns the order as a comparator's sign. Strings have one only if equality is all that is asked. */
    static int compare(@Nullable Object left, long a, @Nullable Object right, long b, boolean forEquality) {
        LocalDate day = Bare.day(left);
        if (day != null) {
            LocalDate other = Bare.day(right);
            return other == null ? UNORDERED : ordinal(day) - ordinal(other);
        }
        String text = Bare.text(left);
        if (text != null) {
            String other = Bare.text(right);
            return other == null || !forEquality ? UNORDERED : text.equals(other) ? 0 : 1;
        }
        return order(small(left, a), small(right, b));
    }

    /** Days compare as these numbers do, without a branch for each part. */
    private static int ordinal(LocalDate day) {
        return (day.getYear() << 9) + (day.getMonthValue() << 5) + day.getDayOfMonth();
    }

    private static int order(@Nullable Num left, @Nullable Num right) {
        long difference = left == null || right == null ? Longs.OVERFLOW : SmallArithmetic.crossDifference(left, right);
        return difference == Longs.OVERFLOW ? UNORDERED : Long.signum(difference);
    }
}
