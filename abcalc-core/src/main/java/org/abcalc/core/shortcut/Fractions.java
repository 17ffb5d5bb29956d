package org.abcalc.core.shortcut;

import java.math.RoundingMode;
import org.abcalc.core.number.Digits;
import org.abcalc.core.number.SmallDecimal;

/** The operations on fractions. */
final class Fractions {
    private Fractions() {}

    /** Ends an operation whose denominator is a product, which is zero after a miss. */
    private static long over(long top, long bottom, Registers registers) {
        registers.bottom = bottom;
        return bottom == 0 ? registers.miss() : top;
    }

    static final class OfDecimal extends Fraction {
        private final Decimal decimal;

        OfDecimal(Decimal decimal) {
            this.decimal = decimal;
        }

        @Override
        long run(Registers registers) {
            long digits = decimal.run(registers);
            registers.bottom = Digits.tenTo(registers.scale);
            return digits;
        }
    }

    /** The quotient of two decimals, whose powers of ten cancel as far as they go. */
    static final class OfDecimals extends Fraction {
        private final Decimal left;
        private final Decimal right;

        OfDecimals(Decimal left, Decimal right) {
            this.left = left;
            this.right = right;
        }

        @Override
        long run(Registers registers) {
            long a = left.run(registers);
            int scale = registers.scale;
            long b = right.run(registers);
            int gap = registers.scale - scale;
            long top = registers.shifted(a, gap);
            long bottom = registers.shifted(b, -gap);
            return bottom >= 0
                    ? over(top, bottom, registers)
                    : over(registers.minus(0, top), registers.minus(0, bottom), registers);
        }
    }

    abstract static class Pair extends Fraction {
        private final Fraction left;
        private final Fraction right;

        Pair(Fraction left, Fraction right) {
            this.left = left;
            this.right = right;
        }

        @Override
        final long run(Registers registers) {
            long a = left.get(registers);
            long b = registers.bottom;
            long c = right.get(registers);
            return combine(a, b, c, registers.bottom, registers);
        }

        /** Operates on {@code a/b} and {@code c/d}. */
        abstract long combine(long a, long b, long c, long d, Registers registers);
    }

    static final class Sum extends Pair {
        private final long signOfRight;

        Sum(Fraction left, Fraction right, boolean subtracts) {
            super(left, right);
            this.signOfRight = subtracts ? -1 : 1;
        }

        @Override
        long combine(long a, long b, long c, long d, Registers registers) {
            long top = registers.plus(registers.times(a, d), registers.times(c * signOfRight, b));
            return over(top, registers.times(b, d), registers);
        }
    }

    static final class Product extends Pair {
        Product(Fraction left, Fraction right) {
            super(left, right);
        }

        @Override
        long combine(long a, long b, long c, long d, Registers registers) {
            return over(registers.times(a, c), registers.times(b, d), registers);
        }
    }

    static final class Quotient extends Pair {
        Quotient(Fraction left, Fraction right) {
            super(left, right);
        }

        @Override
        long combine(long a, long b, long c, long d, Registers registers) {
            return over(registers.times(a, d * Long.signum(c)), registers.times(b, Math.abs(c)), registers);
        }
    }

    static final class Extreme extends Pair {
        private final boolean greatest;

        Extreme(Fraction left, Fraction right, boolean greatest) {
            super(left, right);
            this.greatest = greatest;
        }

        @Override
        long combine(long a, long b, long c, long d, Registers registers) {
            boolean leftIsGreater = registers.times(a, d) > registers.times(c, b);
            return leftIsGreater == greatest ? over(a, b, registers) : over(c, d, registers);
        }
    }

    static final class Choice extends Fraction {
        private final Condition condition;
        private final Fraction then;
        private final Fraction otherwise;

        Choice(Condition condition, Fraction then, Fraction otherwise) {
            this.condition = condition;
            this.then = then;
            this.otherwise = otherwise;
        }

        @Override
        long run(Registers registers) {
            return (condition.holds(registers) ? then : otherwise).get(registers);
        }
    }

    static final class Magnitude extends Fraction {
        private final Fraction operand;

        Magnitude(Fraction operand) {
            this.operand = operand;
        }

        @Override
        long run(Registers registers) {
            return Math.abs(operand.get(registers));
        }
    }

    /** Makes a decimal of a fraction again. */
    static final class Rounding extends Decimal {
        private final Fraction operand;
        private final int places;
        private final RoundingMode mode;

        Rounding(Fraction operand, int places, RoundingMode mode) {
            this.operand = operand;
            this.places = places;
            this.mode = mode;
        }

        @Override
        long run(Registers registers) {
            long top = registers.shifted(operand.get(registers), places);
            registers.scale = places;
            return SmallDecimal.divide(top, registers.bottom, mode);
        }
    }
}
