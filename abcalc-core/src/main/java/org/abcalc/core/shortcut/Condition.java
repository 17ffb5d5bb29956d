package org.abcalc.core.shortcut;

import java.util.List;
import org.abcalc.Value;
import org.abcalc.core.value.Bool;
import org.abcalc.core.value.Operator;
import org.jspecify.annotations.Nullable;

/** A term that yields true or false. */
abstract class Condition extends Term {
    abstract boolean holds(Registers registers);

    @Override
    final Value result(Registers registers, int precision) {
        return Bool.of(holds(registers));
    }

    static final class Literal extends Condition {
        private final boolean truth;

        Literal(boolean truth) {
            this.truth = truth;
        }

        @Override
        boolean holds(Registers registers) {
            return truth;
        }
    }

    /** A variable that stands as a condition. */
    static final class Flag extends Condition {
        private final Input input;

        Flag(Input input) {
            this.input = input;
        }

        @Override
        boolean holds(Registers registers) {
            if (input.fetch(registers) instanceof Boolean truth) {
                return truth;
            }
            registers.miss();
            return false;
        }
    }

    abstract static class Comparison extends Condition {
        /** A bit each for less, equal and greater. */
        private final int outcomes;

        Comparison(Operator operator) {
            this.outcomes =
                    (operator.holdsFor(-1) ? 1 : 0) | (operator.holdsFor(0) ? 2 : 0) | (operator.holdsFor(1) ? 4 : 0);
        }

        final boolean holdsFor(long a, long b) {
            return (outcomes >> ((a > b ? 1 : 0) + (a >= b ? 1 : 0)) & 1) != 0;
        }
    }

    static final class OfDecimals extends Comparison {
        private final Decimal left;
        private final Decimal right;

        OfDecimals(Operator operator, Decimal left, Decimal right) {
            super(operator);
            this.left = left;
            this.right = right;
        }

        @Override
        boolean holds(Registers registers) {
            long a = left.run(registers);
            int scale = registers.scale;
            long b = right.run(registers);
            int gap = registers.scale - scale;
            return holdsFor(registers.shifted(a, gap), registers.shifted(b, -gap));
        }
    }

    static final class OfFractions extends Comparison {
        private final Fraction left;
        private final Fraction right;

        OfFractions(Operator operator, Fraction left, Fraction right) {
            super(operator);
            this.left = left;
            this.right = right;
        }

        @Override
        boolean holds(Registers registers) {
            long top = left.get(registers);
            long bottom = registers.bottom;
            long otherTop = right.get(registers);
            return holdsFor(registers.times(top, registers.bottom), registers.times(otherTop, bottom));
        }
    }

    /** Whether a variable is one of some constant strings. */
    static final class OneOf extends Condition {
        private final Input input;
        private final String[] texts;

        OneOf(Input input, List<String> texts) {
            this.input = input;
            this.texts = texts.toArray(new String[0]);
        }

        @Override
        boolean holds(Registers registers) {
            String text = text(input.fetch(registers), registers);
            if (texts.length == 1) {
                return texts[0].equals(text);
            }
            for (String candidate : texts) {
                if (candidate.equals(text)) {
                    return true;
                }
            }
            return false;
        }

        private static String text(@Nullable Object object, Registers registers) {
            if (object instanceof String string && string.length() <= LONGEST_TEXT) {
                return string;
            }
            registers.miss();
            return "";
        }
    }

    static final class Negation extends Condition {
        private final Condition operand;

        Negation(Condition operand) {
            this.operand = operand;
        }

        @Override
        boolean holds(Registers registers) {
            return !operand.holds(registers);
        }
    }

    static final class Both extends Condition {
        private final Condition left;
        private final Condition right;

        Both(Condition left, Condition right) {
            this.left = left;
            this.right = right;
        }

        @Override
        boolean holds(Registers registers) {
            return left.holds(registers) && right.holds(registers);
        }
    }

    static final class Either extends Condition {
        private final Condition left;
        private final Condition right;

        Either(Condition left, Condition right) {
            this.left = left;
            this.right = right;
        }

        @Override
        boolean holds(Registers registers) {
            return left.holds(registers) || right.holds(registers);
        }
    }
}
