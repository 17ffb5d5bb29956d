package org.abcalc.core.operator;

import org.abcalc.Value;
import org.abcalc.core.value.Bool;
import org.abcalc.core.value.Context;
import org.abcalc.core.value.Kinds;
import org.abcalc.core.value.Null;

/** The binary operators, each with its level of precedence (higher binds tighter) and its meaning for all values. */
public enum Operator {
    /** {@code xor}. */
    XOR(1),
    /** {@code or}. */
    OR(2),
    /** {@code and}. */
    AND(3),
    /** {@code bit_or}. */
    BIT_OR(4),
    /** {@code bit_xor}. */
    BIT_XOR(5),
    /** {@code bit_and}. */
    BIT_AND(6),
    /** {@code &}, which also joins text. */
    AMPERSAND(6),
    /** {@code ==}. */
    EQUAL(7),
    /** {@code !=}. */
    NOT_EQUAL(7),
    /** {@code <}. */
    LESS(8),
    /** {@code <=}. */
    LESS_OR_EQUAL(8),
    /** {@code >}. */
    GREATER(8),
    /** {@code >=}. */
    GREATER_OR_EQUAL(8),
    /** {@code in}. */
    IN(8),
    /** {@code not in}. */
    NOT_IN(8),
    /** {@code like}. */
    LIKE(8),
    /** {@code not like}. */
    NOT_LIKE(8),
    /** {@code ??}. */
    COALESCE(9),
    /** {@code <<}. */
    SHIFT_LEFT(10),
    /** {@code >>}. */
    SHIFT_RIGHT(10),
    /** {@code +}. */
    ADD(11),
    /** {@code +} in a chain with words written in it, which joins them even where text counts as a number. */
    JOIN(11),
    /** {@code -}. */
    SUBTRACT(11),
    /** {@code *}. */
    MULTIPLY(12),
    /** {@code /}. */
    DIVIDE(12),
    /** {@code div}. */
    QUOTIENT(12),
    /** {@code mod}. */
    REMAINDER(12),
    /** {@code **}, which binds tighter than the prefix operators. */
    POWER(13);

    private final int level;

    Operator(int level) {
        this.level = level;
    }

    /** Returns the level of precedence. */
    public int level() {
        return level;
    }

    /** Tells whether this is a comparison, {@code in} or {@code like}. */
    public boolean compares() {
        return level == EQUAL.level || level == LESS.level;
    }

    /** Tells whether this is one of the four operators that count a test as 1 or 0, as a spreadsheet does. */
    public boolean countsTests() {
        return this == ADD || this == SUBTRACT || this == MULTIPLY || this == DIVIDE;
    }

    /** Tells whether the left operand may leave the right one unevaluated. */
    public boolean isLazy() {
        return this == AND || this == OR || this == COALESCE;
    }

    /** Applies the operator to two values that are both evaluated. {@link org.abcalc.core.limit.Costs} says what is free. */
    public Value apply(Value left, Value right, Context context) {

        return StandIns.areAllowed(context.settings())
                ? StandIns.apply(this, left, right, context)
                : applyAsGiven(left, right, context);
    }

    Value applyAsGiven(Value left, Value right, Context context) {

        return switch (this) {
            case ADD, JOIN -> Calculation.add(left, right, false, context);
            case SUBTRACT -> Calculation.add(left, right, true, context);
            case MULTIPLY -> Calculation.multiply(left, right, context);
            case DIVIDE -> Calculation.divide(left, right, context);
            case QUOTIENT, REMAINDER, POWER -> Calculation.onNumbers(this, left, right, context);
            case EQUAL -> Comparison.equal(left, right, context) ? Bool.TRUE : Bool.FALSE;
            case NOT_EQUAL -> Comparison.equal(left, right, context) ? Bool.FALSE : Bool.TRUE;
            case LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL ->
                left instanceof Null || right instanceof Null
                        ? Null.VALUE
                        : Bool.of(holdsFor(Comparison.order(left, right, context)));
            case IN -> Comparison.contains(right, left, context);
            case NOT_IN -> Logic.not(Comparison.contains(right, left, context), context);
            case LIKE -> Wildcards.like(Kinds.byName(left), right, context);
            case NOT_LIKE -> Logic.not(Wildcards.like(Kinds.byName(left), right, context), context);
            case COALESCE -> left instanceof Null ? right : left;
            case AMPERSAND -> Ampersand.apply(context, left, right);
            case AND, OR, XOR -> Logic.combine(this, left, right, context);
            case BIT_AND, BIT_OR, BIT_XOR, SHIFT_LEFT, SHIFT_RIGHT -> Bits.apply(this, left, right, context);
        };
    }

    /** Tells whether this comparison holds for operands in this order, given as a comparator's sign. */
    public boolean holdsFor(int order) {
        return switch (this) {
            case EQUAL -> order == 0;
            case NOT_EQUAL -> order != 0;
            case LESS -> order < 0;
            case LESS_OR_EQUAL -> order <= 0;
            case GREATER -> order > 0;
            case GREATER_OR_EQUAL -> order >= 0;
            default -> throw new IllegalStateException(this + " is no comparison");
        };
    }
}
