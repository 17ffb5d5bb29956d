package org.abcalc.core.operator;

import java.math.BigInteger;
import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.limit.Costs;
import org.abcalc.core.number.Arithmetic;
import org.abcalc.core.number.Digits;
import org.abcalc.core.number.Num;
import org.abcalc.core.value.Bool;
import org.abcalc.core.value.Context;
import org.abcalc.core.value.Kinds;
import org.abcalc.core.value.Null;

/** The bit operators, on whole numbers of any size in two's complement or on two booleans. */
final class Bits {
    private Bits() {}

    static Value apply(Operator operator, Value left, Value right, Context context) {
        if (left instanceof Null || right instanceof Null) {
            return Null.VALUE;
        }
        boolean shifts = operator == Operator.SHIFT_LEFT || operator == Operator.SHIFT_RIGHT;
        if (!shifts && left instanceof Bool && right instanceof Bool) {
            return Bool.of(combine(operator, bit(left), bit(right)).signum() != 0);
        }
        Num a = Kinds.numeric(left);
        Num b = Kinds.numeric(right);
        if (a == null || b == null) {
            throw operator == Operator.BIT_AND && (Kinds.isText(left) || Kinds.isText(right))
                    ? Failure.type(Message.of("operator.bits-of-text"))
                    : Kinds.mismatch(Message.of("operator.bits"), left, right);
        }
        Arithmetic m = context.arithmetic();
        if (!m.isWhole(a) || !m.isWhole(b)) {
            throw Failure.value(Message.of("operator.bits-of-fraction"));
        }
        BigInteger x = m.toBigInteger(a);
        BigInteger y = m.toBigInteger(b);
        m.charge(3 * Costs.linear((long) x.bitLength() + y.bitLength()));
        Num result = m.whole(shifts ? shift(x, y, operator == Operator.SHIFT_LEFT, m) : combine(operator, x, y));
        return a.isExact() && b.isExact() ? result : m.inexact(result);
    }

    private static BigInteger bit(Value bool) {
        return bool.asBoolean() ? BigInteger.ONE : BigInteger.ZERO;
    }

    private static BigInteger combine(Operator operator, BigInteger x, BigInteger y) {
        if (operator == Operator.BIT_AND) {
            return x.and(y);
        }
        return operator == Operator.BIT_OR ? x.or(y) : x.xor(y);
    }

    private static BigInteger shift(BigInteger x, BigInteger places, boolean left, Arithmetic m) {
        if (places.signum() < 0) {
            throw Failure.value(Message.of("operator.negative-shift"));
        }
        int count = places.bitLength() < Integer.SIZE ? places.intValue() : Integer.MAX_VALUE;
        if (!left || x.signum() == 0) {
            return x.shiftRight(count);
        }
        m.checkDigits((x.bitLength() - 1.0 + count) * Digits.PER_BIT);
        m.charge(Costs.linear(count));
        return x.shiftLeft(count);
    }
}
