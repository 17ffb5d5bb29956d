package org.abcalc.functions.scientific;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;

import java.math.BigInteger;
import java.util.BitSet;
import org.abcalc.Budget;
import org.abcalc.functions.support.WholeNumbers;

/** Primality by the Baillie-PSW test: proved below 2^64, without a known exception above, and free of chance. */
final class Primes {
    private static final int TRIAL_LIMIT = 1000;
    private static final int[] SMALL = sieve(TRIAL_LIMIT);
    private static final int STEPS_PER_TRIAL = 3;

    private Primes() {}

    /** Returns the primes up to and including a limit. */
    static int[] upTo(int limit, Budget budget) {
        budget.charge(2L * limit);
        budget.reserve(limit);
        return sieve(limit);
    }

    private static int[] sieve(int limit) {
        BitSet primes = new BitSet();
        primes.set(2, Math.max(2, limit + 1));
        for (int p = 2; (long) p * p <= limit; p = primes.nextSetBit(p + 1)) {
            for (int multiple = p * p; multiple <= limit; multiple += p) {
                primes.clear(multiple);
            }
        }
        return primes.stream().toArray();
    }

    /** Returns the smallest prime above n. */
    static BigInteger after(BigInteger n, Budget budget) {
        if (n.compareTo(TWO) < 0) {
            return TWO;
        }
        BigInteger candidate = n.add(ONE).setBit(0);
        while (!isPrime(candidate, budget)) {
            candidate = candidate.add(TWO);
        }
        return candidate;
    }

    static boolean isPrime(BigInteger n, Budget budget) {
        if (n.compareTo(TWO) < 0) {
            return false;
        }
        for (int prime : SMALL) {
            if (n.bitLength() < Integer.SIZE && prime * prime > n.intValue()) {
                return true;
            }
            if (remainder(n, prime, budget) == 0) {
                return false;
            }
        }
        Modulus modulus = new Modulus(n, budget);
        return passesMillerRabin(modulus)
                && !WholeNumbers.sqrt(n, budget).pow(2).equals(n)
                && passesLucas(modulus);
    }

    /** Returns the remainder of a number that is not negative. */
    static int remainder(BigInteger n, int divisor, Budget budget) {
        if (n.bitLength() < Long.SIZE) {
            budget.charge(STEPS_PER_TRIAL);
            return (int) (n.longValue() % divisor);
        }
        return WholeNumbers.mod(n, BigInteger.valueOf(divisor), budget).intValue();
    }

    /** The strong test to base 2. */
    private static boolean passesMillerRabin(Modulus modulus) {
        BigInteger minusOne = modulus.value().subtract(ONE);
        int twos = minusOne.getLowestSetBit();
        BigInteger x = modulus.power(TWO, minusOne.shiftRight(twos));
        if (x.equals(ONE)) {
            return true;
        }
        for (int i = 1; i < twos && !x.equals(minusOne); i++) {
            x = modulus.multiply(x, x);
        }
        return x.equals(minusOne);
    }

    /** The extra strong Lucas test, with Q = 1 and the first P for which P² - 4 is no square modulo n. */
    private static boolean passesLucas(Modulus modulus) {
        BigInteger n = modulus.value();
        int parameter = 3;
        while (jacobi(parameter * parameter - 4, modulus) != -1) {
            parameter++;
        }
        BigInteger p = BigInteger.valueOf(parameter);
        int twos = n.add(ONE).getLowestSetBit();
        BigInteger index = n.add(ONE).shiftRight(twos);
        BigInteger v = TWO;
        BigInteger next = p;
        for (int bit = index.bitLength() - 1; bit >= 0; bit--) {
            BigInteger odd = lucasStep(v, next, p, modulus);
            boolean set = index.testBit(bit);
            v = set ? odd : lucasStep(v, v, TWO, modulus);
            next = set ? lucasStep(next, next, TWO, modulus) : odd;
        }
        // U(index) is zero just when P V(index) = 2 V(index + 1).
        if ((v.equals(TWO) || v.equals(n.subtract(TWO)))
                && lucasStep(p, v, next.shiftLeft(1), modulus).signum() == 0) {
            return true;
        }
        for (int i = 0; i < twos - 1; i++) {
            if (v.signum() == 0) {
                return true;
            }
            v = lucasStep(v, v, TWO, modulus);
        }
        return false;
    }

    private static BigInteger lucasStep(BigInteger a, BigInteger b, BigInteger less, Modulus modulus) {
        return modulus.reduce(WholeNumbers.multiply(a, b, modulus.budget()).subtract(less));
    }

    /** The Jacobi symbol of a small positive number over an odd modulus. */
    private static int jacobi(int small, Modulus modulus) {
        // The symbol depends on the modulus only up to multiples of four times the number.
        int top = small;
        int bottom = remainder(modulus.value(), 4 * small, modulus.budget());
        int symbol = 1;
        for (top %= bottom; top != 0; top %= bottom) {
            int twos = Integer.numberOfTrailingZeros(top);
            int odd = top >> twos;
            boolean flippedByTwos = twos % 2 == 1 && (bottom % 8 == 3 || bottom % 8 == 5);
            boolean flippedByTurning = odd % 4 == 3 && bottom % 4 == 3;
            symbol = flippedByTwos == flippedByTurning ? symbol : -symbol;
            top = bottom;
            bottom = odd;
        }
        return bottom == 1 ? symbol : 0;
    }
}
