package org.abcalc.core.flat.code;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.function.BinaryOperator;
import org.abcalc.Value;
import org.abcalc.core.host.HostNumbers;
import org.abcalc.core.host.HostTypes;
import org.abcalc.core.limit.Costs;
import org.abcalc.core.limit.Work;
import org.abcalc.core.number.Arithmetic;
import org.abcalc.core.number.Digits;
import org.abcalc.core.number.Doubles;
import org.abcalc.core.number.Fractions;
import org.abcalc.core.number.Longs;
import org.abcalc.core.number.Num;
import org.abcalc.core.number.SmallDecimal;
import org.abcalc.core.trait.Shortcut;
import org.abcalc.core.value.Bool;
import org.abcalc.core.value.DateValue;
import org.abcalc.core.value.ListValue;
import org.abcalc.core.value.Null;
import org.abcalc.core.value.Percent;
import org.abcalc.core.value.Sizes;
import org.abcalc.core.value.Text;

/**
 * The instructions that take a host's object or a value into a register, that make a value of a register, and that work
 * on short strings and days. An object of another kind than expected is a {@link Miss}.
 */
public final class ValueOps {
    /** Moving the point of a short number needs neither a precision nor a budget. */
    private static final Arithmetic SHORT =
            new Arithmetic(Arithmetic.EXACT_DIGITS, Integer.MAX_VALUE, Work.FREE.budget());

    /** An {@code int} can get so many more places without overflow. */
    private static final int SAFE_PLACES = 9;

    private ValueOps() {}

    /** Returns a number's digits at a scale. */
    @Op.Defines(
            value = Op.NUMBER,
            usuallyOn = {BigDecimal.class, Integer.class, Long.class, SmallDecimal.class})
    public static long number(Object object, int scale) {
        if (object.getClass() == BigDecimal.class) {
            return number((BigDecimal) object, scale);
        }
        return object instanceof Integer whole ? number(whole, scale) : otherNumber(object, scale);
    }

    /** Does the same for one class. */
    public static long number(BigDecimal decimal, int scale) {
        int digits = HostNumbers.guessDigits(decimal);
        return decimal.scale() <= scale && HostNumbers.hasDigits(decimal, digits)
                ? shortNumber(digits, decimal.scale(), scale)
                : longNumber(decimal, scale);
    }

    /** Does the same for one class. */
    public static long number(Integer whole, int scale) {
        return shortNumber(whole, 0, scale);
    }

    /** Does the same for one class. */
    public static long number(Long whole, int scale) {
        return rescale(whole, 0, scale);
    }

    /** Does the same for one class. */
    public static long number(SmallDecimal decimal, int scale) {
        return rescale(decimal.unscaled(), decimal.scale(), scale);
    }

    private static long shortNumber(int digits, int from, int to) {
        return to <= SAFE_PLACES ? digits * Digits.tenTo(to - from) : rescale(digits, from, to);
    }

    private static long longNumber(BigDecimal decimal, int scale) {
        BigDecimal plain = decimal.scale() < 0 && decimal.scale() > -Digits.IN_LONG ? decimal.setScale(0) : decimal;
        long digits = HostNumbers.longerDigits(plain);
        Guard.check(digits != Longs.OVERFLOW);
        return plain.scale() == scale ? digits : rescale(digits, plain.scale(), scale);
    }

    private static long otherNumber(Object object, int scale) {
        if (object instanceof Long whole) {
            return number(whole, scale);
        }
        Object number = object instanceof Double real && Double.isFinite(real) ? Doubles.shortest(real) : object;
        if (number instanceof SmallDecimal decimal) {
            return number(decimal, scale);
        }
        throw Miss.INSTANCE;
    }

    /** Moves digits from one scale to another, if that loses none. */
    static long rescale(long digits, int from, int to) {
        return from <= to ? NumberOps.multiply(digits, Digits.tenTo(to - from)) : dropZeros(digits, from - to);
    }

    private static long dropZeros(long digits, int count) {
        Guard.check(digits % Digits.tenTo(count) == 0);
        return digits / Digits.tenTo(count);
    }

    /** Returns a boolean as 1 or 0. */
    @Op.Defines(Op.TRUTH)
    public static long truth(Object object) {
        if (object instanceof Boolean truth) {
            // Bit 1 tells the two hash codes apart, which takes no branch.
            return truth.hashCode() >> 1 & 1;
        }
        Guard.check(object instanceof Bool);
        return ((Bool) object).asBoolean() ? 1 : 0;
    }

    /** Returns a short string, which may be the name of an enum's constant. */
    @Op.Defines(value = Op.TEXT, usuallyOn = String.class)
    public static String text(Object object, HostTypes types) {
        return text(object instanceof String given ? given : otherText(object, types), types);
    }

    /** Does the same for one class. */
    public static String text(String string, HostTypes types) {
        Guard.check(string.length() <= Costs.SHORT_CHARS);
        return string;
    }

    private static String otherText(Object object, HostTypes types) {
        if (object instanceof Text text && text.isShort()) {
            return text.asString();
        }
        if (object instanceof Enum<?> constant && types.readsAsName(constant)) {
            return constant.name();
        }
        throw Miss.INSTANCE;
    }

    /** Returns a local date without a time. */
    @Op.Defines(Op.DAY)
    public static LocalDate day(Object object) {
        if ((object instanceof DateValue date ? date.wholeLocalDay() : object) instanceof LocalDate day
                && DateValue.isInRange(day)) {
            return day;
        }
        throw Miss.INSTANCE;
    }

    /** Returns the number before a percent's sign. */
    @Op.Defines(Op.AMOUNT)
    public static Object amount(Object object) {
        Guard.check(object instanceof Percent percent && percent.isExact());
        return ((Percent) object).amount();
    }

    /** Returns whether an object is anything but the null value. */
    @Op.Defines(Op.IS_PRESENT)
    public static long isPresent(Object object) {
        return object instanceof Null ? 0 : 1;
    }

    /** Returns the first object if the truth holds, and otherwise the second. */
    @Op.Defines(Op.SELECT_REFERENCE)
    public static Object select(long truth, Object first, Object second) {
        return truth != 0 ? first : second;
    }

    /** Returns the value of digits at a scale. */
    @Op.Defines(Op.OF_DECIMAL)
    public static Num ofDecimal(long digits, int scale) {
        Guard.check(digits != Longs.OVERFLOW);
        return new SmallDecimal(digits, scale);
    }

    /** Returns the value of a quotient. */
    @Op.Defines(Op.OF_FRACTION)
    public static Value ofFraction(long top, long bottom, int precision) {
        return Fractions.of(top, bottom, precision);
    }

    /** Returns the percent whose amount has these digits at a scale. */
    @Op.Defines(Op.OF_PERCENT)
    public static Value ofPercent(long digits, int scale) {
        return Percent.ofAmount(ofDecimal(digits, scale), SHORT);
    }

    /** Returns the value of a truth. */
    @Op.Defines(Op.OF_TRUTH)
    public static Value ofTruth(long truth) {
        return Bool.of(truth != 0);
    }

    /** Returns the value of a string. */
    @Op.Defines(Op.OF_TEXT)
    public static Value ofText(String string) {
        return new Text(string);
    }

    /** Returns the value of a day. */
    @Op.Defines(Op.OF_DAY)
    public static Value ofDay(LocalDate day) {
        return DateValue.of(day);
    }

    /** Returns a whole number as a {@link Shortcut} takes it. */
    @Op.Defines(Op.OF_INT)
    public static Object ofInt(long whole) {
        Guard.check(whole == (int) whole);
        return (int) whole;
    }

    /** Returns whether two strings are equal. */
    @Op.Defines(Op.SAME_TEXT)
    public static long sameText(String a, String b) {
        return a.equals(b) ? 1 : 0;
    }

    /** Joins two strings to a short one. */
    @Op.Defines(Op.JOIN)
    public static String join(String a, String b) {
        Guard.check(a.length() + b.length() <= Costs.SHORT_CHARS);
        return a.concat(b);
    }

    /** Returns a number that is greater for a later day. */
    @Op.Defines(Op.DAY_NUMBER)
    public static long dayNumber(LocalDate day) {
        return ((long) day.getYear() << 9) + ((long) day.getMonthValue() << 5) + day.getDayOfMonth();
    }

    /** Moves a day by months, and then by days. */
    @Op.Defines(Op.MOVE_DAY)
    public static LocalDate moveDay(LocalDate day, long months, long days) {
        LocalDate moved = day.plusMonths(months).plusDays(days);
        Guard.check(DateValue.isInRange(moved));
        return moved;
    }

    /** Returns what a function's shortcut gives. One for a single argument ignores the second. */
    @Op.Defines(Op.SHORTCUT)
    public static Object shortcut(Shortcut shortcut, Object first, Object second) {
        Object result = shortcut.code().apply(first, second);
        if (result == null) {
            throw Miss.INSTANCE;
        }
        return result;
    }

    /** Returns an item of a list that is the engine's own. */
    @Op.Defines(Op.OWN_ITEM)
    public static Value ownItem(Value list, long index) {
        Guard.check(list instanceof ListValue && !Sizes.isBorrowed(list) && index >= 0 && index < list.size());
        return ((ListValue) list).get((int) index);
    }

    /** Returns a number of up to 38 digits. */
    @Op.Defines(Op.WIDE)
    public static Num wide(Object object, Arithmetic arithmetic) {
        Object number = object;
        if (object instanceof Double real && Double.isFinite(real)) {
            number = Doubles.shortest(real);
        } else if (object instanceof Integer || object instanceof Long) {
            number = Num.of(((Number) object).longValue());
        } else if (object.getClass() == BigDecimal.class
                && ((BigDecimal) object).unscaledValue().bitLength() < 2 * Long.SIZE - 2) {
            number = arithmetic.exact((BigDecimal) object);
        }
        Guard.check(number instanceof Num converted && converted.isWide());
        return (Num) number;
    }

    /** Calculates with two such numbers, to a third. */
    @Op.Defines(Op.CALCULATE)
    public static Num calculate(BinaryOperator<Num> calculation, Num a, Num b) {
        Num result = calculation.apply(a, b);
        Guard.check(result.isWide());
        return result;
    }

    /** Returns the order of two such numbers, as a comparator's sign. */
    @Op.Defines(Op.COMPARE)
    public static long compare(Num a, Num b) {
        return a.compareTo(b);
    }

    /** Returns a number, or misses if it is approximate. */
    public static Num exact(Num number) {
        Guard.check(number.isExact());
        return number;
    }
}
