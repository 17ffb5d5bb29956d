package org.abcalc.functions.arithmetic;

import static org.abcalc.ValueType.BOOLEAN;
import static org.abcalc.ValueType.INTEGER;
import static org.abcalc.ValueType.NUMBER;
import static org.abcalc.ValueType.NUMBERS;
import static org.abcalc.ValueType.PERCENT;
import static org.abcalc.functions.support.Arguments.number;
import static org.abcalc.functions.support.Arguments.restNumbers;
import static org.abcalc.functions.support.Declarations.ofNumber;
import static org.abcalc.functions.support.Declarations.pure;

import java.math.BigInteger;
import java.util.List;
import org.abcalc.Call;
import org.abcalc.FunctionDefinition;
import org.abcalc.Value;
import org.abcalc.core.error.Complaints;
import org.abcalc.core.error.Message;
import org.abcalc.core.limit.Costs;
import org.abcalc.core.number.Arithmetic;
import org.abcalc.core.number.Longs;
import org.abcalc.core.number.Num;
import org.abcalc.core.value.Percent;

/** Quotients, remainders, divisors and shares. */
final class DivisionFunctions {
    private static final Num TWO = Num.of(2);

    private DivisionFunctions() {}

    static List<FunctionDefinition> all() {
        return List.of(
                dividing("Mod", "The remainder, with the divisor's sign.")
                        .example("Mod(-7; 3)", "2")
                        .body(DivisionFunctions::modulo),
                dividing("Quotient", "The quotient without its fraction.")
                        .example("Quotient(-7; 2)", "-3")
                        .body(call -> Arithmetic.of(call).quotient(number(call, 0), divisor(call, 1))),
                dividing("IEEERemainder", "What is left over from the nearest multiple; a tie takes the even one.")
                        .example("IEEERemainder(11; 3)", "-1")
                        .body(DivisionFunctions::nearestRemainder),
                pure("Gcd", INTEGER, "The greatest common divisor of whole numbers.")
                        .rest("xs", NUMBERS)
                        .example("Gcd(12; 18)", "6")
                        .body(call -> common(call, false)),
                pure("Lcm", INTEGER, "The least common multiple of whole numbers.")
                        .rest("xs", NUMBERS)
                        .example("Lcm(4; 6)", "12")
                        .body(call -> common(call, true)),
                ofNumber(
                        "Numerator",
                        "The numerator in lowest terms.",
                        "Numerator(0.75)",
                        "3",
                        (x, m) -> term(x, m, true)),
                ofNumber(
                        "Denominator",
                        "The denominator in lowest terms.",
                        "Denominator(2/6)",
                        "3",
                        (x, m) -> term(x, m, false)),
                pure("IsEven", BOOLEAN, "Whether a whole number is even.")
                        .parameter("n", INTEGER)
                        .example("IsEven(4)", "true")
                        .body(call -> isEven(number(call, 0), Arithmetic.of(call))),
                pure("IsOdd", BOOLEAN, "Whether a whole number is odd.")
                        .parameter("n", INTEGER)
                        .example("IsOdd(-3)", "true")
                        .body(call -> !isEven(number(call, 0), Arithmetic.of(call))),
                pure("PercentOf", PERCENT, "What percent of the whole the part is.")
                        .parameter("part", NUMBER)
                        .parameter("whole", NUMBER)
                        .example("PercentOf(20; 80)", "25%")
                        .body(call -> share(call, number(call, 0), divisor(call, 1))),
                pure("PercentDiff", PERCENT, "The percent that, added to the first number, gives the second.")
                        .parameter("from", NUMBER)
                        .parameter("to", NUMBER)
                        .example("PercentDiff(50; 60)", "20%")
                        .body(call -> share(call, call.subtract(call.value(1), call.value(0)), divisor(call, 0))));
    }

    private static FunctionDefinition.Builder dividing(String name, String description) {
        return pure(name, NUMBER, description).parameter("a", NUMBER).parameter("b", NUMBER);
    }

    private static Num divisor(Call call, int index) {
        Num divisor = number(call, index);
        if (divisor.signum() == 0) {
            throw Complaints.invalid(call, index, Message.of("argument.zero"));
        }
        return divisor;
    }

    private static Value share(Call call, Value part, Num whole) {
        return Percent.ofFraction((Num) call.divide(part, whole), Arithmetic.of(call));
    }

    private static Num modulo(Call call) {
        Arithmetic m = Arithmetic.of(call);
        Num divisor = divisor(call, 1);
        Num rest = m.remainder(number(call, 0), divisor);
        return rest.signum() * divisor.signum() < 0 ? m.add(rest, divisor) : rest;
    }

    private static Num nearestRemainder(Call call) {
        Arithmetic m = Arithmetic.of(call);
        Num dividend = number(call, 0);
        Num divisor = divisor(call, 1).abs();
        Num rest = m.remainder(dividend, divisor);
        int half = m.compare(m.add(rest, rest).abs(), divisor);
        if (half < 0 || (half == 0 && isEven(m.quotient(dividend, divisor), m))) {
            return rest;
        }
        return m.add(rest, rest.signum() > 0 ? divisor.negate() : divisor);
    }

    private static boolean isEven(Num whole, Arithmetic m) {
        return m.remainder(whole, TWO).signum() == 0;
    }

    private static Num term(Num x, Arithmetic m, boolean numerator) {
        m.charge(2 * Costs.division(x.plainBits()));
        Num term = m.whole(numerator ? x.numerator() : x.denominator());
        return x.isExact() ? term : m.inexact(term);
    }

    private static Num common(Call call, boolean multiple) {
        Arithmetic m = Arithmetic.of(call);
        BigInteger result = multiple ? BigInteger.ONE : BigInteger.ZERO;
        boolean exact = true;
        for (Num x : restNumbers(call)) {
            if (!m.isWhole(x)) {
                throw Complaints.invalid(call, 0, Message.of("argument.not-all-whole"));
            }
            exact &= x.isExact();
            BigInteger next = m.toBigInteger(x).abs();
            BigInteger divisor = gcd(result, next, m);
            if (multiple && divisor.signum() != 0) {
                m.charge(5 * Costs.product(result.bitLength(), next.bitLength()));
                result = m.whole(result.multiply(next.divide(divisor))).asBigInteger();
            } else {
                result = divisor;
            }
        }
        return exact ? Num.of(result) : m.inexact(Num.of(result));
    }

    // Euclid's steps one by one, since BigInteger.gcd can take seconds and cannot be stopped.
    private static BigInteger gcd(BigInteger first, BigInteger second, Arithmetic m) {
        BigInteger a = first;
        BigInteger b = second;
        while (b.signum() != 0) {
            if (Math.max(a.bitLength(), b.bitLength()) < Long.SIZE) {
                m.charge(Long.SIZE);
                return BigInteger.valueOf(Longs.gcd(a.longValue(), b.longValue()));
            }
            m.charge(2 * Costs.product(Math.max(a.bitLength() - b.bitLength(), 0), b.bitLength()));
            BigInteger rest = a.mod(b);
            a = b;
            b = rest;
        }
        return a;
    }
}
