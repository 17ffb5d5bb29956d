package org.abcalc.core.shortcut;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.abcalc.Value;
import org.abcalc.core.number.Digits;
import org.abcalc.core.number.Num;
import org.abcalc.core.number.Primitive;
import org.abcalc.core.number.SmallDecimal;
import org.abcalc.core.value.Bool;
import org.abcalc.core.value.Kinds;
import org.abcalc.core.value.Operator;
import org.abcalc.core.value.Percent;
import org.abcalc.core.value.Text;
import org.abcalc.core.value.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Chooses the term for an operation by what its operands yield. Null means that there is none. */
public final class Terms {
    private static final int LARGEST_EXPONENT = 18;

    private static final Decimal ONE = new Decimal.Literal(1, 0);
    private static final Decimal MINUS_ONE = new Decimal.Literal(-1, 0);
    private static final Decimal HUNDREDTH = new Decimal.Literal(1, 2);

    private Terms() {}

    /** Returns the term for a constant. */
    public static Term constant(Value value) {
        if (value instanceof SmallDecimal number) {
            return new Decimal.Literal(number.unscaled(), number.scale());
        }
        return value instanceof Bool ? new Condition.Literal(value.asBoolean()) : new Term.Fixed(value);
    }

    /** Returns the term for a list, which can only be searched. */
    public static @Nullable Term list(List<Term> items) {
        List<String> texts = new ArrayList<>();
        for (Term item : items) {
            if (!(item instanceof Term.Fixed fixed && isShortText(fixed.value))) {
                return null;
            }
            texts.add(fixed.value.asString());
        }
        return new Term.Texts(texts);
    }

    /** Runs a term that reads no variable, and returns what stands for it. One that misses would always miss. */
    public static @Nullable Term folded(Term term) {
        if (term instanceof Term.Share share) {
            Term fraction = folded(share.fraction);
            return fraction == null ? null : new Term.Share(fraction);
        }
        if (term instanceof Term.Texts) {
            return term;
        }
        Registers registers = new Registers(null, new Object[0]);
        Value value = term.result(registers, 0);
        if (registers.hasMissed()) {
            return null;
        }
        return value instanceof Num number && !number.isDecimal() ? term : constant(value);
    }

    /** Returns the term for a prefix or postfix operator. */
    public static @Nullable Term unary(UnaryOperator operator, Term operand) {
        if (operator == UnaryOperator.NOT) {
            return negation(condition(operand));
        }
        if (operator == UnaryOperator.NEGATE) {
            return onNumbers(Operator.MULTIPLY, operand, MINUS_ONE);
        }
        Term fraction = operator == UnaryOperator.PERCENT ? onNumbers(Operator.MULTIPLY, operand, HUNDREDTH) : null;
        return fraction == null ? null : new Term.Share(fraction);
    }

    /** Returns the term for a binary operator. */
    public static @Nullable Term binary(Operator operator, Term left, Term right) {
        if (operator == Operator.AND || operator == Operator.OR) {
            return logic(operator, condition(left), condition(right));
        }
        Term share = fractionOfPercent(right);
        if (share != null && (operator == Operator.ADD || operator == Operator.SUBTRACT)) {
            Term factor = onNumbers(operator, ONE, share);
            return factor == null ? null : onNumbers(Operator.MULTIPLY, left, factor);
        }
        if (share == null
                && left instanceof Input input
                && (right instanceof Term.Fixed || right instanceof Term.Texts)) {
            return onTexts(operator, input, right);
        }
        return onNumbers(operator, left, share == null ? right : share);
    }

    private static @Nullable Term fractionOfPercent(Term term) {
        if (term instanceof Term.Share share) {
            return share.fraction;
        }
        Num fraction = term instanceof Term.Fixed fixed && fixed.value instanceof Percent && fixed.value.isExact()
                ? Kinds.numeric(fixed.value)
                : null;
        return fraction == null ? null : constant(fraction);
    }

    private static @Nullable Term logic(Operator operator, @Nullable Condition left, @Nullable Condition right) {
        if (left == null || right == null) {
            return null;
        }
        return operator == Operator.AND ? new Condition.Both(left, right) : new Condition.Either(left, right);
    }

    private static @Nullable Condition onTexts(Operator operator, Input input, Term other) {
        Term texts = operator == Operator.IN || operator == Operator.NOT_IN ? other : list(List.of(other));
        Condition oneOf = texts instanceof Term.Texts list ? new Condition.OneOf(input, list.texts) : null;
        return switch (operator) {
            case EQUAL, IN -> oneOf;
            case NOT_EQUAL, NOT_IN -> negation(oneOf);
            default -> null;
        };
    }

    private static boolean isShortText(Value value) {
        return value instanceof Text && value.size() <= Term.LONGEST_TEXT;
    }

    private static @Nullable Term onNumbers(Operator operator, Term left, Term right) {
        if (left instanceof Decimal a && right instanceof Decimal b) {
            return onDecimals(operator, a, b);
        }
        Fraction a = fraction(left);
        Fraction b = fraction(right);
        return a == null || b == null ? null : onFractions(operator, a, b);
    }

    private static Decimal sum(Decimal a, boolean subtracts, Decimal b) {
        if (a instanceof Decimal.Literal constant) {
            return new Decimals.Offset(constant, subtracts, b);
        }
        if (b instanceof Decimal.Literal constant) {
            return new Decimals.Offset(
                    subtracts ? new Decimal.Literal(-constant.digits, constant.scale) : constant, false, a);
        }
        return subtracts ? new Decimals.Difference(a, b) : new Decimals.Sum(a, b);
    }

    private static Decimal product(Decimal a, Decimal b) {
        if (a instanceof Input x && b instanceof Input y) {
            return new Decimals.ProductOfInputs(x, y);
        }
        if (a instanceof Decimal.Literal constant) {
            return new Decimals.Multiple(constant, b);
        }
        return b instanceof Decimal.Literal constant ? new Decimals.Multiple(constant, a) : new Decimals.Product(a, b);
    }

    private static @Nullable Term onDecimals(Operator operator, Decimal a, Decimal b) {
        return switch (operator) {
            case ADD, SUBTRACT -> sum(a, operator == Operator.SUBTRACT, b);
            case MULTIPLY -> product(a, b);
            case DIVIDE -> new Fractions.OfDecimals(a, b);
            case QUOTIENT, REMAINDER -> new Decimals.WholeDivision(a, b, operator == Operator.REMAINDER);
            case POWER -> {
                int exponent = wholeUpTo(LARGEST_EXPONENT, b);
                yield exponent < 1 ? null : new Decimals.Power(a, exponent);
            }
            default -> compares(operator) ? new Condition.OfDecimals(operator, a, b) : null;
        };
    }

    private static @Nullable Term onFractions(Operator operator, Fraction a, Fraction b) {
        return switch (operator) {
            case ADD, SUBTRACT -> new Fractions.Sum(a, b, operator == Operator.SUBTRACT);
            case MULTIPLY -> new Fractions.Product(a, b);
            case DIVIDE -> new Fractions.Quotient(a, b);
            default -> compares(operator) ? new Condition.OfFractions(operator, a, b) : null;
        };
    }

    private static boolean compares(Operator operator) {
        return switch (operator) {
            case EQUAL, NOT_EQUAL, LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL -> true;
            default -> false;
        };
    }

    /** Returns the term for a choice. */
    public static @Nullable Term choice(Term test, Term then, Term otherwise) {
        Condition condition = condition(test);
        if (condition == null) {
            return null;
        }
        if (then instanceof Decimal a && otherwise instanceof Decimal b) {
            return new Decimals.Choice(condition, a, b);
        }
        Fraction a = fraction(then);
        Fraction b = fraction(otherwise);
        if (a != null && b != null) {
            return new Fractions.Choice(condition, a, b);
        }
        return isResult(then) && isResult(otherwise) ? new Term.Choice(condition, then, otherwise) : null;
    }

    /** Tells whether a term can give its formula's result. A large constant would have to be charged for. */
    public static boolean isResult(Term term) {
        if (term instanceof Term.Fixed fixed) {
            return isShortText(fixed.value) || fixed.value.kind() == Value.Kind.NULL;
        }
        return !(term instanceof Term.Share || term instanceof Term.Texts);
    }

    /** Returns the term for a call with one argument or more, given the calculator's way of rounding. */
    public static @Nullable Term call(Primitive primitive, List<Term> arguments, RoundingMode setting) {
        Term first = arguments.get(0);
        int places = arguments.size() == 1 ? 0 : wholeUpTo(Digits.IN_LONG, arguments.get(1));
        return switch (primitive) {
            case MAGNITUDE -> magnitude(first);
            case LEAST, GREATEST -> extreme(arguments, primitive == Primitive.GREATEST);
            case ROUNDING -> rounding(first, places, setting);
            case ROUNDING_HALF_EVEN -> rounding(first, places, RoundingMode.HALF_EVEN);
            case ROUNDING_UP -> rounding(first, places, RoundingMode.UP);
            case ROUNDING_DOWN -> rounding(first, places, RoundingMode.DOWN);
            case FLOOR -> arguments.size() == 1 ? rounding(first, 0, RoundingMode.FLOOR) : null;
            case CEILING -> arguments.size() == 1 ? rounding(first, 0, RoundingMode.CEILING) : null;
        };
    }

    private static @Nullable Term magnitude(Term operand) {
        if (operand instanceof Decimal decimal) {
            return new Decimals.Magnitude(decimal);
        }
        return operand instanceof Fraction fraction ? new Fractions.Magnitude(fraction) : null;
    }

    private static @Nullable Term extreme(List<Term> arguments, boolean greatest) {
        // A lone argument is a list.
        Term best = arguments.size() < 2 ? null : arguments.get(0);
        for (int i = 1; best != null && i < arguments.size(); i++) {
            best = extreme(best, arguments.get(i), greatest);
        }
        return best;
    }

    private static @Nullable Term extreme(Term left, Term right, boolean greatest) {
        if (left instanceof Decimal a && right instanceof Decimal b) {
            return new Decimals.Extreme(a, b, greatest);
        }
        Fraction a = fraction(left);
        Fraction b = fraction(right);
        return a == null || b == null ? null : new Fractions.Extreme(a, b, greatest);
    }

    private static @Nullable Term rounding(Term operand, int places, RoundingMode mode) {
        if (places < 0) {
            return null;
        }
        if (operand instanceof Decimal decimal) {
            return new Decimals.Rounding(decimal, places, mode);
        }
        return operand instanceof Fraction fraction ? new Fractions.Rounding(fraction, places, mode) : null;
    }

    /** Returns the whole constant from 0 to the most that a term is, or -1. */
    private static int wholeUpTo(int most, Term term) {
        return term instanceof Decimal.Literal literal
                        && literal.scale == 0
                        && literal.digits >= 0
                        && literal.digits <= most
                ? (int) literal.digits
                : -1;
    }

    private static @Nullable Fraction fraction(Term term) {
        if (term instanceof Decimal decimal) {
            return new Fractions.OfDecimal(decimal);
        }
        return term instanceof Fraction fraction ? fraction : null;
    }

    private static @Nullable Condition condition(@Nullable Term term) {
        if (term instanceof Input input) {
            return new Condition.Flag(input);
        }
        return term instanceof Condition condition ? condition : null;
    }

    private static @Nullable Condition negation(@Nullable Condition condition) {
        return condition == null ? null : new Condition.Negation(condition);
    }
}
