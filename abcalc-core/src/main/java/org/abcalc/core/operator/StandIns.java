package org.abcalc.core.operator;

import java.time.Duration;
import org.abcalc.Settings;
import org.abcalc.Value;
import org.abcalc.core.error.Message;
import org.abcalc.core.number.Num;
import org.abcalc.core.value.Bool;
import org.abcalc.core.value.Context;
import org.abcalc.core.value.DateValue;
import org.abcalc.core.value.Kinds;
import org.abcalc.core.value.ListValue;
import org.abcalc.core.value.Null;
import org.abcalc.core.value.NumericText;
import org.abcalc.core.value.PeriodValue;
import org.abcalc.core.value.Text;
import org.jspecify.annotations.Nullable;

/**
 * Gives an operator what its operands stand for under {@code nullsAsBlanks} and {@code numbersFromText}.
 * {@link MixedComparison} does the same for comparisons.
 */
public final class StandIns {
    static final Num ZERO = Num.of(0);

    private static final Text EMPTY = new Text("");
    private static final PeriodValue NO_TIME = new PeriodValue(0, Duration.ZERO);

    private StandIns() {}

    /** Tells whether null or text may stand for something else. */
    public static boolean areAllowed(Settings settings) {
        return settings.nullsAsBlanks() || settings.numbersFromText();
    }

    /** Tells whether a value is a null that acts as an empty cell. */
    public static boolean isBlank(Value value, Context context) {
        return value instanceof Null && context.settings().nullsAsBlanks();
    }

    static Value apply(Operator operator, Value left, Value right, Context context) {
        return switch (operator) {
            case ADD -> add(left, right, context);
            case SUBTRACT,
                    MULTIPLY,
                    DIVIDE,
                    QUOTIENT,
                    REMAINDER,
                    POWER,
                    BIT_AND,
                    BIT_OR,
                    BIT_XOR,
                    SHIFT_LEFT,
                    SHIFT_RIGHT ->
                calculate(operator, number(left, null, context), number(right, null, context), context);
            case LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL ->
                MixedComparison.hasNoOrder(left, right, context)
                        ? Null.VALUE
                        : Bool.of(operator.holdsFor(Comparison.order(left, right, context)));
            case IN, NOT_IN -> {
                if (isBlank(right, context) && !Kinds.isText(text(left, context))) {
                    yield Bool.of(operator == Operator.NOT_IN);
                }
                yield operator.applyAsGiven(
                        right instanceof ListValue ? left : text(left, context), text(right, context), context);
            }
            case JOIN, LIKE, NOT_LIKE -> operator.applyAsGiven(text(left, context), text(right, context), context);
            case AND, OR, XOR -> operator.applyAsGiven(truth(left, context), truth(right, context), context);
            case EQUAL, NOT_EQUAL, AMPERSAND, COALESCE -> operator.applyAsGiven(left, right, context);
        };
    }

    static Value operand(UnaryOperator operator, Value operand, Context context) {
        return switch (operator) {
            case PLUS -> operand;
            case NOT -> truth(operand, context);
            case NEGATE, BIT_NOT, ROOT, FACTORIAL, PERCENT -> {
                Value number = number(operand, null, context);
                yield isBlank(number, context) ? ZERO : number;
            }
        };
    }

    /** Text is added to a number, and to other text if both are numbers. Anything else is joined to it. */
    private static Value add(Value left, Value right, Context context) {
        if (!Kinds.isText(left) && !Kinds.isText(right)) {
            return calculate(Operator.ADD, left, right, context);
        }
        if (context.settings().numbersFromText()) {
            if (Kinds.numeric(left) != null || Kinds.numeric(right) != null) {
                Message advice = Message.of("advice.join-with-ampersand");
                return calculate(Operator.ADD, number(left, advice, context), number(right, advice, context), context);
            }
            // In a loop that builds a text the left side is long, so it is read only if the right one is a number.
            Value b = Kinds.isText(right) ? NumericText.read(right, context) : right;
            Value a = b != null && isNumberOrNull(b) && Kinds.isText(left) ? NumericText.read(left, context) : left;
            if (a != null
                    && b != null
                    && isNumberOrNull(a)
                    && isNumberOrNull(b)
                    && !(a instanceof Null && b instanceof Null)) {
                return calculate(Operator.ADD, a, b, context);
            }
        }
        return apply(Operator.JOIN, left, right, context);
    }

    private static boolean isNumberOrNull(Value value) {
        return value instanceof Null || Kinds.numeric(value) != null;
    }

    private static Value calculate(Operator operator, Value left, Value right, Context context) {
        return operator.applyAsGiven(
                isBlank(left, context) ? nothingBeside(right, operator) : left,
                isBlank(right, context) ? nothingBeside(left, operator) : right,
                context);
    }

    /** Returns the zero of the kind that the operator takes beside the other operand. */
    private static Value nothingBeside(Value other, Operator operator) {
        if (other instanceof DateValue || other instanceof PeriodValue) {
            return operator.level() == Operator.ADD.level() ? NO_TIME : ZERO;
        }
        return other instanceof Bool && operator.level() <= Operator.BIT_AND.level() ? Bool.FALSE : ZERO;
    }

    private static Value number(Value value, @Nullable Message advice, Context context) {
        return NumericText.counts(value, context) ? NumericText.require(value, advice, context) : value;
    }

    private static Value text(Value value, Context context) {
        return isBlank(value, context) ? EMPTY : value;
    }

    private static Value truth(Value value, Context context) {
        return isBlank(value, context) ? Bool.FALSE : value;
    }
}
