package org.abcalc.core.number;

import java.math.BigInteger;
import org.abcalc.core.limit.Work;
import org.jspecify.annotations.Nullable;

/** Roots of positive whole numbers. The JDK's own square root is too slow on long ones. */
public final class IntegerRoots {
    /** A double guesses a root of this size to within a thousandth. */
    private static final int GUESSED_BITS = 32;

    private static final double LN_2 = 0.6931471805599453;

    private IntegerRoots() {}

    /** The root if it is whole, else null. */
    public static @Nullable BigInteger exact(BigInteger value, int degree, Work work) {
        if (value.equals(BigInteger.ONE)) {
            return value;
        }
        BigInteger root;
        if (value.bitLength() <= (long) GUESSED_BITS * degree) {
            double guess = guess(value, degree);
            if (guess < 1.5 || Math.abs(guess - Math.rint(guess)) > 1e-3) {
                return null;
            }
            root = BigInteger.valueOf(Math.round(guess));
        } else {
            root = floor(value, degree, work);
        }
        return work.power(root, degree).equals(value) ? root : null;
    }

    /** The root rounded down: Newton's method from above, starting at the root of the upper half. */
    public static BigInteger floor(BigInteger value, int degree, Work work) {
        int rootBits = value.bitLength() / degree;
        BigInteger root;
        if (rootBits <= GUESSED_BITS) {
            root = BigInteger.valueOf((long) guess(value, degree) + 2);
        } else {
            int half = rootBits / 2;
            root = floor(value.shiftRight(half * degree), degree, work)
                    .add(BigInteger.ONE)
                    .shiftLeft(half);
        }
        BigInteger divisor = BigInteger.valueOf(degree);
        BigInteger weight = BigInteger.valueOf(degree - 1);
        do {
            BigInteger quotient = work.divide(value, degree == 2 ? root : work.power(root, degree - 1));
            root = root.multiply(weight).add(quotient).divide(divisor);
        } while ((degree == 2 ? work.multiply(root, root) : work.power(root, degree)).compareTo(value) > 0);
        return root;
    }

    private static double guess(BigInteger value, int degree) {
        return degree == 2 ? Math.sqrt(value.doubleValue()) : Math.exp(Work.log2(value) * LN_2 / degree);
    }
}
