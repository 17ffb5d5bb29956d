package org.abcalc.functions.scientific;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static org.abcalc.ValueType.INTEGER;
import static org.abcalc.functions.support.Arguments.whole;
import static org.abcalc.functions.support.Declarations.ofNumber;
import static org.abcalc.functions.support.Declarations.pure;
import static org.abcalc.functions.support.Domains.notNegative;
import static org.abcalc.functions.support.Domains.upTo;

import java.math.BigInteger;
import java.util.List;
import org.abcalc.Budget;
import org.abcalc.Call;
import org.abcalc.FunctionDefinition;
import org.abcalc.core.limit.Costs;
import org.abcalc.core.number.Arithmetic;
import org.abcalc.core.number.Digits;
import org.abcalc.core.number.Factorials;
import org.abcalc.core.number.Num;
import org.abcalc.functions.support.WholeNumbers;

/** Factorials, combinations and Fibonacci numbers, with all their digits. */
final class CountingFunctions {
    private static final double LOG10_OF_PHI = 0.20898764024997873;
    private static final int BYTES_PER_FACTOR = 64;

    private CountingFunctions() {}

    static List<FunctionDefinition> all() {
        return List.of(
                ofNumber(
                        "Fact/Factorial",
                        "The factorial of a whole number, like `x!`.",
                        "Fact(5)",
                        "120",
                        (x, m) -> Factorials.factorial(x, 1, m)),
                choosing("Combin", "The number of ways to choose k of n items, in any order.")
                        .example("Combin(49; 6)", "13983816")
                        .body(CountingFunctions::combinations),
                choosing("Permut", "The number of ways to put k of n items in a row.")
                        .example("Permut(5; 2)", "20")
                        .body(CountingFunctions::permutations),
                pure("Fibonacci", INTEGER, "The n-th Fibonacci number, from Fibonacci(0) = 0.")
                        .parameter("n", INTEGER)
                        .example("Fibonacci(10)", "55")
                        .body(CountingFunctions::fibonacci));
    }

    private static FunctionDefinition.Builder choosing(String name, String description) {
        return pure(name, INTEGER, description).parameter("n", INTEGER).parameter("k", INTEGER);
    }

    /** Returns a whole result, which is approximate if an argument is. */
    static Num result(Call call, BigInteger value) {
        Arithmetic m = Arithmetic.of(call);
        Num result = m.whole(value);
        for (int i = 0; i < call.count(); i++) {
            if (!call.value(i).isExact()) {
                return m.inexact(result);
            }
        }
        return result;
    }

    private static BigInteger chosen(Call call) {
        notNegative(call, 0);
        upTo(call, 1, 0, 0, "n");
        return whole(call, 1);
    }

    private static Num permutations(Call call) {
        BigInteger k = chosen(call);
        BigInteger n = whole(call, 0);
        Arithmetic m = Arithmetic.of(call);
        // The factors' geometric mean is above n/e, so this refuses only what is surely too long.
        m.checkDigits(k.signum() == 0 ? 0 : Math.max(0, k.doubleValue() * (log10(n) - Math.log10(Math.E)) - 1));
        return result(call, Factorials.product(n, 1, k.longValue(), m));
    }

    private static Num combinations(Call call) {
        BigInteger asked = chosen(call);
        BigInteger n = whole(call, 0);
        BigInteger k = asked.min(n.subtract(asked));
        if (k.signum() == 0) {
            return result(call, ONE);
        }
        // The result is at least (n/k)^k, and so at least 2^k.
        Arithmetic.of(call).checkDigits(k.doubleValue() * Math.max(Digits.PER_BIT, log10(n) - log10(k)) - 1);
        call.reserve(k.longValue() * (BYTES_PER_FACTOR + n.bitLength() / Byte.SIZE));
        BigInteger[] factors = new BigInteger[k.intValueExact()];
        for (int i = 0; i < factors.length; i++) {
            call.charge(Costs.linear(n.bitLength()));
            factors[i] = n.subtract(BigInteger.valueOf(i));
        }
        for (int prime : Primes.upTo(factors.length, call)) {
            cancel(factors, n, prime, call);
        }
        return result(call, product(factors, 0, factors.length, call));
    }

    /** Divides the k factors that fall from n by the power of a prime that is in k!, which spares one huge division. */
    private static void cancel(BigInteger[] factors, BigInteger n, int prime, Budget budget) {
        int owed = 0;
        for (int multiples = factors.length / prime; multiples > 0; multiples /= prime) {
            owed += multiples;
        }
        BigInteger divisor = BigInteger.valueOf(prime);
        int i = WholeNumbers.mod(n, divisor, budget).intValue();
        while (owed > 0) {
            BigInteger[] parts = WholeNumbers.divide(factors[i], divisor, budget);
            if (parts[1].signum() == 0) {
                factors[i] = parts[0];
                owed--;
            } else {
                i += prime;
            }
        }
    }

    private static BigInteger product(BigInteger[] factors, int from, int to, Budget budget) {
        int middle = (from + to) >>> 1;
        return to - from == 1
                ? factors[from]
                : WholeNumbers.multiply(
                        product(factors, from, middle, budget), product(factors, middle, to, budget), budget);
    }

    /** By doubling: F(2k) = F(k) (2 F(k+1) - F(k)) and F(2k+1) = F(k)² + F(k+1)². */
    private static Num fibonacci(Call call) {
        notNegative(call, 0);
        BigInteger n = whole(call, 0);
        Arithmetic.of(call).checkDigits(Math.max(0, n.doubleValue() * LOG10_OF_PHI - 1));
        BigInteger current = ZERO;
        BigInteger next = ONE;
        for (int bit = n.bitLength() - 1; bit >= 0; bit--) {
            call.charge(3 * Costs.product(next.bitLength(), next.bitLength()));
            BigInteger even = current.multiply(next.shiftLeft(1).subtract(current));
            BigInteger odd = current.multiply(current).add(next.multiply(next));
            current = n.testBit(bit) ? odd : even;
            next = n.testBit(bit) ? even.add(odd) : odd;
        }
        return result(call, current);
    }

    private static double log10(BigInteger n) {
        int surplus = Math.max(0, n.bitLength() - Long.SIZE);
        return Math.log10(n.shiftRight(surplus).doubleValue()) + surplus * Digits.PER_BIT;
    }
}
