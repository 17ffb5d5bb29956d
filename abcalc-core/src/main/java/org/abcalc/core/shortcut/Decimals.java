package org.abcalc.core.shortcut;

import java.math.RoundingMode;
import org.abcalc.core.number.Digits;
import org.abcalc.core.number.Longs;
import org.abcalc.core.number.SmallDecimal;

/** The operations on short decimals. Each has its own {@code run}, so that the JIT compiles it as one piece. */
final class Decimals {
    private Decimals() {}

    /** Multiplies a decimal by the one that was returned last. */
    private static long product(long digits, int scale, long latest, Registers registers) {
        registers.scale += scale;
        return registers.scale > Digits.IN_LONG ? registers.miss() : registers.times(digits, latest);
    }

    abstract static class Pair extends Decimal {
        final Decimal left;
        final Decimal right;

        Pair(Decimal left, Decimal right) {
            this.left = left;
            this.right = right;
        }
    }

    static final class Sum extends Pair {
        Sum(Decimal left, Decimal right) {
            super(left, right);
        }

        @Override
        long run(Registers registers) {
            long a = left.run(registers);
            int scale = registers.scale;
            long b = right.run(registers);
            int gap = registers.scale - scale;
            if (gap >= 0) {
                return registers.plus(registers.shifted(a, gap), b);
            }
            registers.scale = scale;
            return registers.plus(a, registers.shifted(b, -gap));
        }
    }

    static final class Difference extends Pair {
        Difference(Decimal left, Decimal right) {
            super(left, right);
        }

        @Override
        long run(Registers registers) {
            long a = left.run(registers);
            int scale = registers.scale;
            long b = right.run(registers);
            int gap = registers.scale - scale;
            if (gap >= 0) {
                return registers.minus(registers.shifted(a, gap), b);
            }
            registers.scale = scale;
            return registers.minus(a, registers.shifted(b, -gap));
        }
    }

    static final class Product extends Pair {
        Product(Decimal left, Decimal right) {
            super(left, right);
        }

        @Override
        long run(Registers registers) {
            long a = left.run(registers);
            int scale = registers.scale;
            long b = right.run(registers);
            return product(a, scale, b, registers);
        }
    }

    /** The commonest operation of all. Knowing the class of its operands, the JIT inlines them. */
    static final class ProductOfInputs extends Decimal {
        private final Input left;
        private final Input right;

        ProductOfInputs(Input left, Input right) {
            this.left = left;
            this.right = right;
        }

        @Override
        long run(Registers registers) {
            long a = left.run(registers);
            int scale = registers.scale;
            long b = right.run(registers);
            return product(a, scale, b, registers);
        }
    }
    /** A constant plus or minus an operand. */
    static final class Offset extends Decimal {
        private final long digits;
        private final int scale;
        private final boolean subtracts;
        private final Decimal operand;

        Offset(Literal constant, boolean subtracts, Decimal operand) {
            this.digits = constant.digits;
            this.scale = constant.scale;
            this.subtracts = subtracts;
            this.operand = operand;
        }

        @Override
        long run(Registers registers) {
            long b = operand.run(registers);
            int gap = registers.scale - scale;
            long a = digits;
            if (gap >= 0) {
                a = registers.times(a, Digits.tenTo(gap));
            } else {
                registers.scale = scale;
                b = registers.shifted(b, -gap);
            }
            return subtracts ? registers.minus(a, b) : registers.plus(a, b);
        }
    }

    /** A constant times an operand. */
    static final class Multiple extends Decimal {
        private final long digits;
        private final int scale;
        private final Decimal operand;

        Multiple(Literal constant, Decimal operand) {
            this.digits = constant.digits;
            this.scale = constant.scale;
            this.operand = operand;
        }

        @Override
        long run(Registers registers) {
            long b = operand.run(registers);
            return product(digits, scale, b, registers);
        }
    }

    /** {@code div} or {@code mod}. */
    static final class WholeDivision extends Pair {
        private final boolean remainder;

        WholeDivision(Decimal left, Decimal right, boolean remainder) {
            super(left, right);
            this.remainder = remainder;
        }

        @Override
        long run(Registers registers) {
            long a = left.run(registers);
            int scale = registers.scale;
            long b = right.run(registers);
            int gap = registers.scale - scale;
            registers.scale = remainder ? Math.max(scale, registers.scale) : 0;
            long dividend = registers.shifted(a, gap);
            long divisor = registers.shifted(b, -gap);
            if (divisor == 0 || dividend == Longs.OVERFLOW) {
                return registers.miss();
            }
            return remainder ? dividend % divisor : dividend / divisor;
        }
    }

    static final class Extreme extends Pair {
        private final boolean greatest;

        Extreme(Decimal left, Decimal right, boolean greatest) {
            super(left, right);
            this.greatest = greatest;
        }

        @Override
        long run(Registers registers) {
            long a = left.run(registers);
            int scale = registers.scale;
            long b = right.run(registers);
            int gap = registers.scale - scale;
            registers.scale = Math.max(scale, registers.scale);
            long x = registers.shifted(a, gap);
            long y = registers.shifted(b, -gap);
            return greatest ? Math.max(x, y) : Math.min(x, y);
        }
    }

    static final class Choice extends Pair {
        private final Condition condition;

        Choice(Condition condition, Decimal then, Decimal otherwise) {
            super(then, otherwise);
            this.condition = condition;
        }

        @Override
        long run(Registers registers) {
            return (condition.holds(registers) ? left : right).run(registers);
        }
    }

    static final class Magnitude extends Decimal {
        private final Decimal operand;

        Magnitude(Decimal operand) {
            this.operand = operand;
        }

        @Override
        long run(Registers registers) {
            long magnitude = Math.abs(operand.run(registers));
            return magnitude < 0 ? registers.miss() : magnitude;
        }
    }

    /** A power with a constant exponent of at least one. */
    static final class Power extends Decimal {
        private final Decimal base;
        private final int exponent;

        Power(Decimal base, int exponent) {
            this.base = base;
            this.exponent = exponent;
        }

        @Override
        long run(Registers registers) {
            long factor = base.run(registers);
            long power = factor;
            for (int i = 1; i < exponent; i++) {
                power = registers.times(power, factor);
            }
            registers.scale *= exponent;
            return registers.scale > Digits.IN_LONG ? registers.miss() : power;
        }
    }

    static final class Rounding extends Decimal {
        private final Decimal operand;
        private final int places;
        private final RoundingMode mode;

        Rounding(Decimal operand, int places, RoundingMode mode) {
            this.operand = operand;
            this.places = places;
            this.mode = mode;
        }

        @Override
        long run(Registers registers) {
            long digits = operand.run(registers);
            int excess = registers.scale - places;
            if (excess <= 0) {
                return digits;
            }
            registers.scale = places;
            return SmallDecimal.divide(digits, Digits.tenTo(excess), mode);
        }
    }
}
