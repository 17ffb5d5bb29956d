package org.abcalc.core.shortcut;

import java.util.List;
import org.abcalc.Value;
import org.abcalc.core.value.Null;

/** A node of a {@link Shortcut}. Its class says what it yields: a short decimal, a fraction, a truth or a fixed value. */
public abstract class Term {
    /** A longer string might count toward a limit. */
    static final int LONGEST_TEXT = 200;

    Term() {}

    /** Runs the term as the result of its formula. After a miss the value means nothing. */
    abstract Value result(Registers registers, int precision);

    static Value missed(Registers registers) {
        registers.miss();
        return Null.VALUE;
    }

    /** A constant that is no short number. */
    static final class Fixed extends Term {
        final Value value;

        Fixed(Value value) {
            this.value = value;
        }

        @Override
        Value result(Registers registers, int precision) {
            return value;
        }
    }

    /** A computed percent. It serves only as a right operand. */
    static final class Share extends Term {
        final Term fraction;

        Share(Term fraction) {
            this.fraction = fraction;
        }

        @Override
        Value result(Registers registers, int precision) {
            return missed(registers);
        }
    }

    /** A list of constant strings. It serves only as a right operand. */
    static final class Texts extends Term {
        final List<String> texts;

        Texts(List<String> texts) {
            this.texts = texts;
        }

        @Override
        Value result(Registers registers, int precision) {
            return missed(registers);
        }
    }

    /** A choice between results of unlike kinds. */
    static final class Choice extends Term {
        private final Condition condition;
        private final Term then;
        private final Term otherwise;

        Choice(Condition condition, Term then, Term otherwise) {
            this.condition = condition;
            this.then = then;
            this.otherwise = otherwise;
        }

        @Override
        Value result(Registers registers, int precision) {
            return (condition.holds(registers) ? then : otherwise).result(registers, precision);
        }
    }
}
