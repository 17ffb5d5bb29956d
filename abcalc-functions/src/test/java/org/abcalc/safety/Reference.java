package org.abcalc.safety;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.abcalc.CalculatorException.Kind;
import org.abcalc.Value;

/**
 * The operators of the language, written as plainly as can be. A value is a {@link Fraction}, a {@link Percent}, a
 * {@code Boolean}, a {@code String}, a {@code List} or null.
 */
final class Reference {
    private static final Fraction ONE = Fraction.of(1);
    private static final Fraction HUNDRED = Fraction.of(100);

    private Reference() {}

    /** The language says that the formula fails. */
    static final class Refused extends RuntimeException {
        final Kind kind;

        Refused(Kind kind) {
            super(null, null, false, false);
            this.kind = kind;
        }
    }

    /** The language leaves the outcome open, as it does for a result that may be rounded. */
    static final class Open extends RuntimeException {
        Open() {
            super(null, null, false, false);
        }
    }

    record Percent(Fraction fraction) {}

    record Fraction(BigInteger top, BigInteger bottom) implements Comparable<Fraction> {
        Fraction {
            if (bottom.signum() == 0) {
                throw new Refused(Kind.VALUE);
            }
            BigInteger common = top.gcd(bottom).multiply(BigInteger.valueOf(bottom.signum()));
            top = top.divide(common);
            bottom = bottom.divide(common);
            boolean isShort = top.abs().max(bottom).compareTo(BigInteger.TEN.pow(18)) < 0;
            boolean terminates = BigInteger.TEN.pow(45).mod(bottom).signum() == 0 && top.bitLength() < 180;
            if (!isShort && !terminates) {
                throw new Open();
            }
        }

        static Fraction of(long whole) {
            return of(BigInteger.valueOf(whole));
        }

        static Fraction of(BigInteger whole) {
            return new Fraction(whole, BigInteger.ONE);
        }

        static Fraction of(BigDecimal number) {
            return new Fraction(number.unscaledValue(), BigInteger.TEN.pow(number.scale()));
        }

        Fraction plus(Fraction other) {
            return new Fraction(
                    top.multiply(other.bottom).add(other.top.multiply(bottom)), bottom.multiply(other.bottom));
        }

        Fraction times(Fraction other) {
            return new Fraction(top.multiply(other.top), bottom.multiply(other.bottom));
        }

        Fraction over(Fraction other) {
            return new Fraction(top.multiply(other.bottom), bottom.multiply(other.top));
        }

        Fraction negated() {
            return new Fraction(top.negate(), bottom);
        }

        Fraction truncated() {
            return of(top.divide(bottom));
        }

        BigInteger whole(Kind otherwise) {
            if (!bottom.equals(BigInteger.ONE)) {
                throw new Refused(otherwise);
            }
            return top;
        }

        @Override
        public int compareTo(Fraction other) {
            return top.multiply(other.bottom).compareTo(other.top.multiply(bottom));
        }
    }

    /** Returns the engine's value in this class's terms. */
    static Object of(Value value) {
        return switch (value.kind()) {
            case NUMBER, PERCENT -> {
                Object exact = value.isExact() ? new Fraction(value.numerator(), value.denominator()) : "rounded";
                yield value.kind() == Value.Kind.PERCENT && exact instanceof Fraction part ? new Percent(part) : exact;
            }
            case LIST -> value.asList().stream().map(Reference::of).toList();
            default -> value.toJava();
        };
    }

    static Object apply(String operator, Object a, Object b) {
        return switch (operator) {
            case "=" -> equal(a, b);
            case "!=" -> !equal(a, b);
            case "in" -> contains(b, a);
            case "and", "or", "xor" -> logic(operator, truth(a), truth(b));
            default -> a == null || b == null ? null : strict(operator, a, b);
        };
    }

    private static Object strict(String operator, Object a, Object b) {
        return switch (operator) {
            case "+" -> a instanceof String || b instanceof String ? joined(a) + joined(b) : add(a, b);
            case "-" -> add(a, negate(b));
            case "*" ->
                b instanceof Percent
                        ? likeLeft(a, number(a).times(number(b)))
                        : number(a).times(number(b));
            case "/" -> likeLeft(a, number(a).over(number(b)));
            case "div" -> number(a).over(number(b)).truncated();
            case "mod" ->
                number(a)
                        .plus(number(a)
                                .over(number(b))
                                .truncated()
                                .times(number(b))
                                .negated());
            case "&", "|" -> bits(operator, a, b);
            case "<" -> order(a, b) < 0;
            case "<=" -> order(a, b) <= 0;
            case ">" -> order(a, b) > 0;
            case ">=" -> order(a, b) >= 0;
            default -> throw new IllegalArgumentException(operator);
        };
    }

    static Object negate(Object a) {
        return a == null ? null : likeLeft(a, number(a).negated());
    }

    static Object percent(Object a) {
        return a == null ? null : percentOf(number(a).over(HUNDRED));
    }

    static Boolean truth(Object a) {
        if (a instanceof Fraction || a instanceof Percent) {
            return !number(a).equals(Fraction.of(0));
        }
        if (a != null && !(a instanceof Boolean)) {
            throw new Refused(Kind.TYPE);
        }
        return (Boolean) a;
    }

    static boolean holds(Object condition) {
        return Boolean.TRUE.equals(truth(condition));
    }

    static Object item(Object list, int index) {
        return list == null ? null : items(list, index).get(index);
    }

    static List<Object> withItem(Object list, int index, Object item) {
        List<Object> changed = new ArrayList<>(items(list, index));
        changed.set(index, item);
        return changed;
    }

    private static List<?> items(Object list, int index) {
        if (!(list instanceof List<?> items)) {
            throw list instanceof String ? new Open() : new Refused(Kind.TYPE);
        }
        if (index >= items.size()) {
            throw new Refused(Kind.VALUE);
        }
        return items;
    }

    private static Object add(Object a, Object b) {
        if (b instanceof Percent percent) {
            return a instanceof Percent
                    ? percentOf(number(a).plus(percent.fraction))
                    : number(a).times(ONE.plus(percent.fraction));
        }
        return number(a).plus(number(b));
    }

    private static Object likeLeft(Object left, Fraction result) {
        return left instanceof Percent ? percentOf(result) : result;
    }

    private static Percent percentOf(Fraction fraction) {
        return new Percent(fraction.times(HUNDRED).over(HUNDRED));
    }

    private static Object bits(String operator, Object a, Object b) {
        if (a instanceof Boolean x && b instanceof Boolean y) {
            return operator.equals("&") ? x && y : x || y;
        }
        boolean hasText = a instanceof String || b instanceof String;
        if (operator.equals("&") && hasText && !(a instanceof Boolean) && !(b instanceof Boolean)) {
            return joined(a) + joined(b);
        }
        Fraction right = number(b);
        BigInteger x = number(a).whole(Kind.VALUE);
        BigInteger y = right.whole(Kind.VALUE);
        return Fraction.of(operator.equals("&") ? x.and(y) : x.or(y));
    }

    private static Boolean logic(String operator, Boolean a, Boolean b) {
        Boolean deciding = operator.equals("or");
        if (!operator.equals("xor") && (deciding.equals(a) || deciding.equals(b))) {
            return deciding;
        }
        return (a == null || b == null) ? null : (Boolean) (operator.equals("xor") ? !a.equals(b) : a);
    }

    private static boolean equal(Object a, Object b) {
        boolean alike = a == null
                || b == null
                || (isNumeric(a) && isNumeric(b))
                || (a instanceof List<?> && b instanceof List<?>)
                || a.getClass() == b.getClass();
        if (!alike) {
            throw new Refused(Kind.TYPE);
        }
        return Objects.equals(plain(a), plain(b));
    }

    private static Object plain(Object a) {
        if (a instanceof List<?> items) {
            return items.stream().map(Reference::plain).toList();
        }
        return isNumeric(a) ? number(a) : a;
    }

    private static Boolean contains(Object container, Object item) {
        if (container instanceof List<?> items) {
            return items.stream().anyMatch(other -> Objects.equals(plain(other), plain(item)));
        }
        if (container instanceof String text && item instanceof String part) {
            return text.contains(part);
        }
        if (container != null && item != null) {
            throw new Refused(Kind.TYPE);
        }
        return null;
    }

    private static int order(Object a, Object b) {
        return a instanceof String x && b instanceof String y
                ? x.compareTo(y)
                : number(a).compareTo(number(b));
    }

    private static String joined(Object a) {
        if (a instanceof Fraction number
                && BigInteger.TEN.pow(45).mod(number.bottom).signum() == 0) {
            return new BigDecimal(number.top)
                    .divide(new BigDecimal(number.bottom))
                    .toPlainString();
        }
        if (a instanceof String || a instanceof Boolean) {
            return a.toString();
        }
        throw new Open();
    }

    private static boolean isNumeric(Object a) {
        return a instanceof Fraction || a instanceof Percent;
    }

    private static Fraction number(Object a) {
        if (!isNumeric(a)) {
            throw new Refused(Kind.TYPE);
        }
        return a instanceof Percent percent ? percent.fraction : (Fraction) a;
    }
}
