package org.abcalc.core.operator;

import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.number.Factorials;
import org.abcalc.core.number.Num;
import org.abcalc.core.number.real.Powers;
import org.abcalc.core.value.Bool;
import org.abcalc.core.value.Context;
import org.abcalc.core.value.Kinds;
import org.abcalc.core.value.Null;
import org.abcalc.core.value.Percent;
import org.abcalc.core.value.PeriodValue;

/** The prefix and postfix operators, with their meaning for all values. */
public enum UnaryOperator {
    /** {@code -x}. */
    NEGATE,
    /** {@code +x}. */
    PLUS,
    /** {@code not x}. */
    NOT,
    /** {@code bit_not x}. */
    BIT_NOT,
    /** {@code √x}, {@code ∛x} or {@code ∜x}, by the degree. */
    ROOT,
    /** {@code x!}, {@code x!!} and so on, by the degree. */
    FACTORIAL,
    /** {@code x%}. */
    PERCENT;

    /** Applies the operator; the degree is that of a root or a multifactorial. */
    public Value apply(Value given, int degree, Context context) {
        Value operand = StandIns.areAllowed(context.settings()) ? StandIns.operand(this, given, context) : given;
        if (operand instanceof Null) {
            return operand;
        }
        return switch (this) {
            case NEGATE -> negate(operand);
            case PLUS -> operand;
            case NOT -> Logic.not(operand, context);
            case BIT_NOT ->
                operand instanceof Bool
                        ? Logic.not(operand, context)
                        : Bits.apply(Operator.BIT_XOR, number(operand), Num.of(-1), context);
            case ROOT -> Powers.root(number(operand), Num.of(degree), context.arithmetic());
            case FACTORIAL -> Factorials.factorial(number(operand), degree, context.arithmetic());
            case PERCENT -> Percent.ofAmount(number(operand), context.arithmetic());
        };
    }

    private Value negate(Value operand) {
        if (operand instanceof Percent percent) {
            return percent.negate();
        }
        return operand instanceof PeriodValue period
                ? period.negate()
                : number(operand).negate();
    }

    private Num number(Value operand) {
        Num number = Kinds.numeric(operand);
        if (number == null) {
            throw Failure.type(needsNumber().with("found", operand.kind()));
        }
        return number;
    }

    private Message needsNumber() {
        return switch (this) {
            case NEGATE -> Message.of("operator.negate");
            case PLUS -> Message.of("operator.plus");
            case BIT_NOT -> Message.of("operator.bit-not");
            case NOT -> Message.of("operator.not");
            case ROOT -> Message.of("operator.root");
            case FACTORIAL -> Message.of("operator.factorial");
            case PERCENT -> Message.of("operator.percent");
        };
    }
}
