package org.abcalc.core.value;

import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.abcalc.core.number.Factorials;
import org.abcalc.core.number.Num;
import org.abcalc.core.number.real.Powers;

/** The prefix and postfix operators, with their meaning for all values. */
public enum UnaryOperator {
    /** {@code -x}. */
    NEGATE("A minus"),
    /** {@code +x}. */
    PLUS("A plus"),
    /** {@code not x}. */
    NOT("'not'"),
    /** {@code bit_not x}. */
    BIT_NOT("'bit_not'"),
    /** {@code √x}, {@code ∛x} or {@code ∜x}, by the degree. */
    ROOT("A root"),
    /** {@code x!}, {@code x!!} and so on, by the degree. */
    FACTORIAL("A factorial"),
    /** {@code x%}. */
    PERCENT("A percent sign");

    private final String title;

    UnaryOperator(String title) {
        this.title = title;
    }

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
            throw Failure.type(title + " needs a number, not " + Kinds.name(operand.kind()) + ".");
        }
        return number;
    }
}
