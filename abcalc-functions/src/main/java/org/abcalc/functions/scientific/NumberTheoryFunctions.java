package org.abcalc.functions.scientific;

import static org.abcalc.ValueType.BOOLEAN;
import static org.abcalc.ValueType.INTEGER;
import static org.abcalc.ValueType.LIST;
import static org.abcalc.functions.support.Arguments.whole;
import static org.abcalc.functions.support.Declarations.pure;
import static org.abcalc.functions.support.Domains.notNegative;
import static org.abcalc.functions.support.Domains.positive;

import java.math.BigInteger;
import java.util.List;
import org.abcalc.Call;
import org.abcalc.FunctionDefinition;
import org.abcalc.core.error.Complaints;
import org.abcalc.core.error.Message;
import org.abcalc.core.limit.Costs;
import org.abcalc.core.number.Num;

/** Primes, modular arithmetic and bits. */
final class NumberTheoryFunctions {
    private NumberTheoryFunctions() {}

    static List<FunctionDefinition> all() {
        return List.of(
                pure("IsPrime", BOOLEAN, "Whether n is prime, by the Baillie-PSW test, which has no known exception.")
                        .parameter("n", INTEGER)
                        .example("IsPrime(97)", "true")
                        .body(call -> Primes.isPrime(whole(call, 0), call)),
                ofWhole("NextPrime", "The smallest prime above n.", "NextPrime(100)", "101")
                        .body(call -> CountingFunctions.result(call, Primes.after(whole(call, 0), call))),
                pure("PrimeFactors", LIST, "The prime factors of a positive number, in rising order and with repeats.")
                        .parameter("n", INTEGER)
                        .example("PrimeFactors(60)", "(2; 2; 3; 5)")
                        .body(NumberTheoryFunctions::primeFactors),
                pure("ModPow", INTEGER, "The base to a power, modulo a positive number.")
                        .parameter("base", INTEGER)
                        .parameter("exponent", INTEGER)
                        .parameter("modulus", INTEGER)
                        .example("ModPow(4; 13; 497)", "445")
                        .body(NumberTheoryFunctions::modularPower),
                ofWhole(
                                "ModInverse",
                                "The number that, times n, leaves 1 modulo the modulus.",
                                "ModInverse(3; 11)",
                                "4")
                        .parameter("modulus", INTEGER)
                        .body(call -> CountingFunctions.result(call, inverse(call, modulus(call, 1)))),
                ofWhole("BitCount", "The number of ones among the binary digits.", "BitCount(13)", "3")
                        .body(call -> Num.of(bits(call).bitCount())),
                ofWhole("BitLength", "The number of binary digits, which is 0 for 0.", "BitLength(13)", "4")
                        .body(call -> Num.of(bits(call).bitLength())));
    }

    private static FunctionDefinition.Builder ofWhole(String name, String description, String example, String result) {
        return pure(name, INTEGER, description).parameter("n", INTEGER).example(example, result);
    }

    private static List<Num> primeFactors(Call call) {
        positive(call, 0);
        return Factoring.primeFactors(whole(call, 0), call).stream()
                .map(factor -> CountingFunctions.result(call, factor))
                .toList();
    }

    private static Num modularPower(Call call) {
        Modulus modulus = modulus(call, 2);
        BigInteger exponent = whole(call, 1);
        BigInteger base = exponent.signum() < 0 ? inverse(call, modulus) : whole(call, 0);
        return CountingFunctions.result(call, modulus.power(base, exponent.abs()));
    }

    private static Modulus modulus(Call call, int index) {
        positive(call, index);
        return new Modulus(whole(call, index), call);
    }

    private static BigInteger inverse(Call call, Modulus modulus) {
        BigInteger inverse = modulus.inverse(whole(call, 0));
        if (inverse == null) {
            throw Complaints.invalid(call, 0, Message.of("math.no-modular-inverse"));
        }
        return inverse;
    }

    private static BigInteger bits(Call call) {
        call.charge(Costs.linear(notNegative(call, 0).bitSize()));
        return whole(call, 0);
    }
}
