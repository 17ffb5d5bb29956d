package org.abcalc.core.run;

import java.time.Duration;
import java.time.LocalDate;
import org.abcalc.core.number.FixedWidth;
import org.abcalc.core.number.Longs;
import org.abcalc.core.number.Num;
import org.abcalc.core.number.SmallArithmetic;
import org.abcalc.core.value.PeriodValue;
import org.abcalc.core.value.Text;
import org.jspecify.annotations.Nullable;

/**
 * The fast forms of operators on what cannot be packed: short strings, days, fractions, and decimals of two {@code long}s.
 * An operand is its object if it is boxed, and otherwise null beside its packed value. A form gives null where it has no
 * result.
 */
final class BoxedForms {
    /** What {@link #compare} gives for operands that it does not know. */
    static final int UNORDERED = Integer.MIN_VALUE;

    private BoxedForms() {}

    static @Nullable Object add(
            @Nullable Object left, long a, @Nullable Object right, long b, boolean subtracts, RunSettings run) {
        if (left != null && !(left instanceof Num)) {
            if (right instanceof PeriodValue period) {
                return move(left, period, subtracts);
            }
            return subtracts ? between(Bare.day(right), Bare.day(left)) : join(left, right, run.joinsTexts);
        }
        Num x = number(left, a);
        Num y = number(right, b);
        return x == null || y == null
                ? null
                : FixedWidth.add(x, subtracts ? y.negate() : y, run.precision, run.maxDigits);
    }

    private static @Nullable LocalDate move(Object left, PeriodValue period, boolean backward) {
        LocalDate day = Bare.day(left);
        return day == null ? null : period.move(day, backward);
    }

    private static @Nullable PeriodValue between(@Nullable LocalDate start, @Nullable LocalDate end) {
        return start == null || end == null
                ? null
                : new PeriodValue(0, Duration.ofDays(end.toEpochDay() - start.toEpochDay()));
    }

    private static @Nullable String join(Object left, @Nullable Object right, boolean joins) {
        String start = Bare.text(left);
        String end = Bare.text(right);
        return joins && start != null && end != null && Text.isShort(start.length() + end.length())
                ? start.concat(end)
                : null;
    }

    static @Nullable Num multiply(@Nullable Object left, long a, @Nullable Object right, long b, RunSettings run) {
        Num x = number(left, a);
        Num y = number(right, b);
        return x == null || y == null ? null : FixedWidth.multiply(x, y, run.precision, run.maxDigits);
    }

    static @Nullable Num divide(@Nullable Object left, long a, @Nullable Object right, long b, RunSettings run) {

        Num x = number(left, a);
        Num y = number(right, b);
        return x == null || y == null || y.signum() == 0 || (x.isDecimal() && y.isDecimal())
                ? null
                : SmallArithmetic.divide(x, y, run.precision);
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
        Num x = number(left, a);
        Num y = number(right, b);
        long difference = x == null || y == null ? Longs.OVERFLOW : SmallArithmetic.crossDifference(x, y);
        return difference == Longs.OVERFLOW ? UNORDERED : Long.signum(difference);
    }

    /** Days compare as these numbers do, without a branch for each part. */
    private static int ordinal(LocalDate day) {
        return (day.getYear() << 9) + (day.getMonthValue() << 5) + day.getDayOfMonth();
    }

    private static @Nullable Num number(@Nullable Object boxed, long packed) {
        if (Packed.isNumber(packed)) {
            return Packed.toNumber(packed);
        }
        // A large one may be held, and only the general operation lets go of it.
        return boxed instanceof Num number && (number.isSmall() || number.bytes() <= MemoryCount.NEGLIGIBLE)
                ? number
                : null;
    }
}
