package org.abcalc.core.operator;

import org.abcalc.PercentSign;
import org.abcalc.Value;
import org.abcalc.core.error.Message;
import org.abcalc.core.limit.Costs;
import org.abcalc.core.number.Arithmetic;
import org.abcalc.core.number.Num;
import org.abcalc.core.number.real.Powers;
import org.abcalc.core.value.Context;
import org.abcalc.core.value.Kinds;
import org.abcalc.core.value.Null;
import org.abcalc.core.value.Percent;
import org.abcalc.core.value.PeriodValue;
import org.abcalc.core.value.Printer;

/** The arithmetic operators, for every pair of kinds. */
final class Calculation {
    private static final Num ONE = Num.of(1);

    private Calculation() {}

    static Value add(Value left, Value right, boolean subtracts, Context context) {
        if (left instanceof Num a && right instanceof Num b) {
            chargeForFractions(a, b, context);
            return context.arithmetic().add(a, subtracts ? b.negate() : b);
        }
        if (left instanceof Null || right instanceof Null) {
            return Null.VALUE;
        }
        if (!subtracts && (Kinds.isText(left) || Kinds.isText(right))) {
            context.charge(Costs.JOIN);
            return Printer.joinable(left, context).join(Printer.joinable(right, context), context);
        }
        if (right instanceof Percent percent) {
            Arithmetic m = context.arithmetic();
            Percent signed = subtracts ? percent.negate() : percent;
            if (left instanceof Percent first) {
                return Percent.ofAmount(m.add(first.amount(), signed.amount()), m);
            }
            if (context.settings().percentSign() == PercentSign.HUNDREDTH) {
                if (left instanceof Num number) {
                    return m.add(number, signed.fraction());
                }
            } else if (left instanceof Num || left instanceof PeriodValue) {
                return multiply(left, m.add(ONE, signed.fraction()), context);
            }
        }
        if (left instanceof Percent percent && right instanceof Num) {
            return add(percent.fraction(), right, subtracts, context);
        }
        return DateArithmetic.add(left, right, subtracts, context);
    }

    static Value multiply(Value left, Value right, Context context) {
        Arithmetic m = context.arithmetic();
        Num a = Kinds.numeric(left);
        Num b = Kinds.numeric(right);
        if (a != null && b != null) {
            chargeForFractions(a, b, context);
            return left instanceof Percent percent
                            && (right instanceof Percent || context.settings().productsStayPercents())
                    ? Percent.ofAmount(m.multiply(percent.amount(), b), m)
                    : m.multiply(a, b);
        }
        if (left instanceof Null || right instanceof Null) {
            return Null.VALUE;
        }
        if (left instanceof PeriodValue period && b != null) {
            return DateArithmetic.scale(period, b, false, m);
        }
        if (right instanceof PeriodValue period && a != null) {
            return DateArithmetic.scale(period, a, false, m);
        }
        throw Kinds.mismatch(Message.of("operator.multiply"), left, right);
    }

    static Value divide(Value left, Value right, Context context) {
        Arithmetic m = context.arithmetic();
        Num a = Kinds.numeric(left);
        Num b = Kinds.numeric(right);
        if (a != null && b != null) {
            chargeForFractions(a, b, context);
            return left instanceof Percent percent
                    ? Percent.ofAmount(m.divide(percent.amount(), b), m)
                    : m.divide(a, b);
        }
        if (left instanceof Null || right instanceof Null) {
            return Null.VALUE;
        }
        if (left instanceof PeriodValue period) {
            if (b != null) {
                return DateArithmetic.scale(period, b, true, m);
            }
            if (right instanceof PeriodValue divisor) {
                return DateArithmetic.ratio(period, divisor, m);
            }
        }
        throw Kinds.mismatch(Message.of("operator.divide"), left, right);
    }

    /** The operators for which a percent just stands for its fraction. */
    static Value onNumbers(Operator operator, Value left, Value right, Context context) {
        if (left instanceof Null || right instanceof Null) {
            return Null.VALUE;
        }
        Num a = Kinds.numeric(left);
        Num b = Kinds.numeric(right);
        if (a == null || b == null) {
            throw Kinds.mismatch(
                    operator == Operator.POWER ? Message.of("operator.power") : Message.of("operator.div-mod"),
                    left,
                    right);
        }
        Arithmetic m = context.arithmetic();
        if (operator == Operator.POWER) {
            return Powers.power(a, b, m);
        }
        return operator == Operator.QUOTIENT ? m.quotient(a, b) : m.remainder(a, b);
    }

    private static void chargeForFractions(Num a, Num b, Context context) {
        context.charge(a.isDecimal() && b.isDecimal() ? 0 : Costs.FRACTION);
    }
}
