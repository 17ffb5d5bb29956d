package org.abcalc.functions.scientific;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.abcalc.Budget;
import org.abcalc.functions.support.WholeNumbers;

/** Prime factors by trial division and then Pollard's rho, which finds factors of up to about 11 digits in a second. */
final class Factoring {
    private static final int LEAST_TRIAL_LIMIT = 1000;
    private static final int BYTES_PER_FACTOR = 48;
    private static final int PRODUCTS_PER_GCD = 128;

    private Factoring() {}

    /** Returns the prime factors of a positive number in rising order. */
    static List<BigInteger> primeFactors(BigInteger n, Budget budget) {
        budget.reserve((long) BYTES_PER_FACTOR * n.bitLength());
        List<BigInteger> factors = new ArrayList<>();
        BigInteger rest = n;
        // A long number is worth more trials, since every other step on it costs so much more.
        for (int prime : Primes.upTo(Math.max(LEAST_TRIAL_LIMIT, n.bitLength()), budget)) {
            if (Primes.remainder(rest, prime, budget) == 0) {
                rest = divideOut(rest, BigInteger.valueOf(prime), factors, budget);
            }
        }
        while (!rest.equals(ONE)) {
            rest = divideOut(rest, primeFactor(rest, budget), factors, budget);
        }
        Collections.sort(factors);
        return factors;
    }

    /** Takes out all powers of a prime, squaring the divisor while that goes. */
    private static BigInteger divideOut(BigInteger n, BigInteger prime, List<BigInteger> factors, Budget budget) {
        BigInteger rest = n;
        BigInteger power = prime;
        int exponent = 1;
        while (true) {
            BigInteger[] parts = WholeNumbers.divide(rest, power, budget);
            if (parts[1].signum() == 0) {
                rest = parts[0];
                factors.addAll(Collections.nCopies(exponent, prime));
                power = WholeNumbers.multiply(power, power, budget);
                exponent *= 2;
            } else if (exponent > 1) {
                power = prime;
                exponent = 1;
            } else {
                return rest;
            }
        }
    }

    private static BigInteger primeFactor(BigInteger n, Budget budget) {
        BigInteger factor = n;
        while (true) {
            BigInteger root = WholeNumbers.sqrt(factor, budget);
            if (WholeNumbers.multiply(root, root, budget).equals(factor)) {
                factor = root;
            } else if (Primes.isPrime(factor, budget)) {
                return factor;
            } else {
                factor = properFactor(new Modulus(factor, budget));
            }
        }
    }

    private static BigInteger properFactor(Modulus composite) {
        for (BigInteger offset = ONE; ; offset = offset.add(ONE)) {
            BigInteger factor = rho(composite, offset);
            if (!factor.equals(composite.value())) {
                return factor;
            }
        }
    }

    /** Brent's form of the search along x² + offset. It returns the modulus itself if all factors show at once. */
    private static BigInteger rho(Modulus modulus, BigInteger offset) {
        BigInteger runner = TWO;
        BigInteger product = ONE;
        for (long lap = 1; ; lap *= 2) {
            BigInteger mark = runner;
            for (long step = 1; step <= 2 * lap; step++) {
                runner = modulus.multiply(runner, runner).add(offset);
                if (step <= lap) {
                    continue;
                }
                product = modulus.multiply(product, runner.subtract(mark).abs());
                if (lap < PRODUCTS_PER_GCD || step % PRODUCTS_PER_GCD == 0) {
                    BigInteger common = WholeNumbers.gcd(modulus.value(), product, modulus.budget());
                    if (!common.equals(ONE)) {
                        return common;
                    }
                }
            }
        }
    }
}
