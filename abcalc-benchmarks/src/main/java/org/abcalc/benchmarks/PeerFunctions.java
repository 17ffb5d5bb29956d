package org.abcalc.benchmarks;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Stream;

/** Functions for the peers that lack them, or whose own go through {@code double}. */
public final class PeerFunctions {
    /** These functions and the host's, for the engines that import methods. */
    static final List<Method> METHODS = Stream.of(PeerFunctions.class, HostFunctions.class)
            .flatMap(type -> Stream.of(type.getMethods()))
            .filter(method -> Modifier.isStatic(method.getModifiers()))
            .toList();

    private PeerFunctions() {}

    /** Rounds halves away from zero. */
    public static BigDecimal exactRound(Number x, int places) {
        return decimal(x).setScale(places, RoundingMode.HALF_UP);
    }

    /** Returns the smaller. */
    public static BigDecimal exactMin(Number a, Number b) {
        return decimal(a).min(decimal(b));
    }

    /** Returns the larger. */
    public static BigDecimal exactMax(Number a, Number b) {
        return decimal(a).max(decimal(b));
    }

    /** Drops the sign. */
    public static BigDecimal exactAbs(Number x) {
        return decimal(x).abs();
    }

    /** Returns a whole power at 34 digits. */
    public static BigDecimal exactPow(Number x, int exponent) {
        return decimal(x).pow(exponent, MathContext.DECIMAL128);
    }

    /** Adds the numbers. */
    public static BigDecimal exactSum(List<? extends Number> numbers) {
        BigDecimal sum = BigDecimal.ZERO;
        for (Number number : numbers) {
            sum = sum.add(decimal(number));
        }
        return sum;
    }

    /** Counts the days from one date to another. */
    public static long daysBetween(LocalDate from, LocalDate to) {
        return ChronoUnit.DAYS.between(from, to);
    }

    /** Returns the square root in doubles. */
    public static double sqrt(double x) {
        return Math.sqrt(x);
    }

    // Some engines narrow a decimal to the smallest type that holds it.
    private static BigDecimal decimal(Number number) {
        if (number instanceof Integer whole) {
            return BigDecimal.valueOf(whole);
        }
        return number instanceof BigDecimal decimal ? decimal : new BigDecimal(number.toString());
    }
}
