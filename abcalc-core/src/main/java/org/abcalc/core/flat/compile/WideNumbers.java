package org.abcalc.core.flat.compile;

import java.math.RoundingMode;
import java.util.function.BinaryOperator;
import org.abcalc.core.flat.code.Op;
import org.abcalc.core.flat.code.Profile;
import org.abcalc.core.flat.code.ValueOps;
import org.abcalc.core.flat.compile.Operand.Kind;
import org.abcalc.core.limit.Costs;
import org.abcalc.core.limit.Work;
import org.abcalc.core.number.Arithmetic;
import org.abcalc.core.number.Num;
import org.abcalc.core.operator.Operator;
import org.jspecify.annotations.Nullable;

/**
 * Arithmetic on numbers of up to 38 digits that do not fit a {@code long}, such as measured doubles and their products.
 * It is the definition's, without a frame: for such numbers the price has a bound, which a whole text can pay.
 */
final class WideNumbers {
    /** The most that the tree charges for one operation on such numbers. */
    private static final int MOST_STEPS = 10_000;

    private final Flattener flat;
    private final Assembly code;

    WideNumbers(Flattener flat) {
        this.flat = flat;
        this.code = flat.code;
    }

    /** Tells whether a node's values can be such numbers here. In a loop, the bound would soon add up to the limit. */
    boolean suit(Profile profile) {
        return profile.wasOnlyWideNumbers && !flat.lessons.countsExactly && !flat.loops.isInside();
    }

    static boolean isNumber(Operand operand) {
        return operand.isNumber() || operand.is(Kind.WIDE);
    }

    private Arithmetic arithmetic() {
        return new Arithmetic(flat.settings.precision(), flat.settings.maxDigits(), Work.FREE.budget());
    }

    Operand take(int object, Profile profile) {
        flat.estimate(Costs.WIDE_DIGITS);
        return Operand.ofHost(Kind.WIDE, code.toReference(Op.WIDE, object, code.constant(arithmetic())), 0, profile);
    }

    /** Applies an operator, or returns null if it is none of the four or a comparison. */
    @Nullable
    Operand apply(Operator operator, Operand a, Operand b, Profile profile) {
        Arithmetic m = arithmetic();
        if (Operators.orders(operator) && !flat.lessons.countsExactly) {
            flat.estimate(Costs.WIDE);
            int order = code.toNumber(Op.COMPARE, flat.conversions.toValue(a), flat.conversions.toValue(b));
            return Operand.of(Kind.TRUTH, flat.numbers.compare(operator, order, code.number(0)));
        }
        BinaryOperator<Num> calculation = switch (operator) {
            case ADD -> m::add;
            case SUBTRACT -> m::subtract;
            case MULTIPLY -> m::multiply;
            case DIVIDE -> m::divide;
            default -> null;
        };
        return calculation == null ? null : calculate(calculation, a, b, profile);
    }

    /** Rounds an exact number. The functions have rules of their own for an approximate one. */
    @Nullable
    Operand round(Operand number, int places, RoundingMode mode, Profile profile) {
        if (number.origin() != null && number.origin().wasApproximate) {
            return null;
        }
        Arithmetic m = arithmetic();
        return calculate(
                (x, unused) -> m.round(ValueOps.exact(x), places, mode),
                number,
                flat.conversions.constant(Num.of(0)),
                profile);
    }

    private @Nullable Operand calculate(BinaryOperator<Num> calculation, Operand a, Operand b, Profile profile) {
        if (!suit(profile) || profile.wasNull) {
            return null;
        }
        flat.estimate(MOST_STEPS);
        int result = code.toReference(
                Op.CALCULATE, code.constant(calculation), flat.conversions.toValue(a), flat.conversions.toValue(b));
        return Conversions.isAlwaysDecimal(profile)
                ? flat.conversions.narrow(result, profile)
                : Operand.ofHost(Kind.WIDE, result, 0, profile);
    }
}
