package org.abcalc.functions.scientific;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import org.abcalc.Budget;
import org.abcalc.functions.support.WholeNumbers;
import org.jspecify.annotations.Nullable;

/** Arithmetic modulo a positive number, charged in slices short enough for an interrupt to be seen. */
record Modulus(BigInteger value, Budget budget) {
    /** The most work handed to the JDK at once: about 20 ms. */
    private static final long SLICE_STEPS = 5_000_000;

    /** With fewer exponent bits in a slice, the JDK's preparations cost more than they save. */
    private static final int MIN_SLICE_BITS = 64;

    BigInteger reduce(BigInteger a) {
        return WholeNumbers.mod(a, value, budget);
    }

    BigInteger multiply(BigInteger a, BigInteger b) {
        return reduce(WholeNumbers.multiply(a, b, budget));
    }

    /** Returns a power whose exponent is not negative. */
    BigInteger power(BigInteger base, BigInteger exponent) {
        BigInteger factor = reduce(base);
        long words = value.bitLength() / Long.SIZE + 1L;
        long stepsPerBit = (12 + words * words / 2) * (value.testBit(0) ? 1 : 4);
        int sliceBits = (int) (SLICE_STEPS / stepsPerBit);
        if (sliceBits < MIN_SLICE_BITS) {
            return powerBitByBit(factor, exponent);
        }
        int slices = exponent.bitLength() / sliceBits;
        BigInteger result = slice(factor, exponent.shiftRight(slices * sliceBits), stepsPerBit);
        for (int i = slices - 1; i >= 0; i--) {
            BigInteger radix = ONE.shiftLeft(sliceBits);
            BigInteger digit = exponent.shiftRight(i * sliceBits).and(radix.subtract(ONE));
            result = multiply(slice(result, radix, stepsPerBit), slice(factor, digit, stepsPerBit));
        }
        return result;
    }

    private BigInteger slice(BigInteger base, BigInteger exponent, long stepsPerBit) {
        budget.charge(stepsPerBit * (exponent.bitLength() + (long) Short.SIZE));
        return base.modPow(exponent, value);
    }

    private BigInteger powerBitByBit(BigInteger base, BigInteger exponent) {
        BigInteger result = ONE;
        for (int bit = exponent.bitLength() - 1; bit >= 0; bit--) {
            result = multiply(result, result);
            if (exponent.testBit(bit)) {
                result = multiply(result, base);
            }
        }
        return result;
    }

    /** Returns the inverse by Euclid's extended algorithm, or null if there is none. */
    @Nullable
    BigInteger inverse(BigInteger a) {
        BigInteger larger = value;
        BigInteger smaller = reduce(a);
        BigInteger before = ZERO;
        BigInteger coefficient = ONE;
        while (smaller.signum() != 0) {
            BigInteger[] parts = WholeNumbers.divide(larger, smaller, budget);
            BigInteger next = before.subtract(WholeNumbers.multiply(parts[0], coefficient, budget));
            before = coefficient;
            coefficient = next;
            larger = smaller;
            smaller = parts[1];
        }
        return larger.equals(ONE) ? reduce(before) : null;
    }
}
