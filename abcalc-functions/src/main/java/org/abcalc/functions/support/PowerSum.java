package org.abcalc.functions.support;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.abcalc.core.number.real.Undecided;
import org.abcalc.functions.support.RootWindows.Window;
import org.jspecify.annotations.Nullable;

/**
 * A sum of terms {@code amount / x^exponent}, such as the worth of cash flows, with a search that misses none of its
 * positive roots.
 *
 * <p>Between two turning points the sum has one root if its sign changes, and otherwise none. A turning point at which
 * it is zero is a repeated root. The turning points are the roots of a simpler sum, and are found in the same way.
 */
public final class PowerSum {
    /** A turning point is a root if the sum vanishes there to this many bits beyond those of the result and inputs. */
    private static final int SPARE_BITS = 256;

    private static final int BYTES_PER_TERM = 200;

    /** One of the terms. */
    public record Term(Real amount, long exponent) {}

    private final Reals reals;
    private final List<Term> terms;

    /** Takes terms whose exponents rise. */
    public PowerSum(Reals reals, List<Term> terms) {
        reals.reserve(terms.size() * (BYTES_PER_TERM + (long) reals.bits() / Byte.SIZE));
        this.reals = reals;
        this.terms = terms.stream().filter(term -> term.amount.signum() != 0).toList();
    }

    /**
     * Returns a whole power of the root for which that power is nearest to a guess, or null if there is no root.
     *
     * @param check the sum as a function of that power, to prove a short result exact
     */
    public @Nullable Real powerOfRootNear(Real guess, long power, UnaryOperator<Real> check) {
        double start = guess.log2() * Math.log(2) / (double) power;
        List<Window> windows = new ArrayList<>(new RootWindows(terms, reals).all());
        windows.sort(Comparator.comparingDouble(window -> window.distanceTo(start)));
        for (Window window : windows) {
            Real found = reals.withBits(
                    reals.bits() + SPARE_BITS + 2L * longestAmount(),
                    () -> rootsIn(window).stream()
                            .min(Comparator.comparingDouble(root -> Math.abs(root.log2() * Math.log(2) - start)))
                            .map(root -> ExactRoots.recognize(root.power(power), check))
                            .orElse(null));
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    private int longestAmount() {
        int longest = 0;
        for (Term term : terms) {
            Fraction exact = term.amount.fraction();
            longest = Math.max(longest, exact == null ? 0 : exact.size());
        }
        return longest;
    }

    /** Returns the roots inside a window, from low to high. */
    private List<Real> rootsIn(Window window) {
        PowerSum slope = slope();
        List<Real> turns = new ArrayList<>();
        for (Window part : new RootWindows(slope.terms, reals).within(window)) {
            turns.addAll(slope.rootsIn(part));
        }
        List<Real> roots = new ArrayList<>();
        Real low = exp(window.low());
        int lowSign = signAt(low);
        for (int i = 0; i <= turns.size(); i++) {
            Real high = i < turns.size() ? turns.get(i) : exp(window.high());
            int highSign = signAt(high);
            if (lowSign * highSign < 0) {
                roots.add(new RootFinder(reals, this::at).rootBetween(low, high));
            } else if (highSign == 0 && i < turns.size()) {
                roots.add(high);
            }
            low = high;
            lowSign = highSign;
        }
        return roots;
    }

    /**
     * Returns a sum that is zero where this one, times a power of x, turns. The power is that of the term before the
     * first change of sign, so that the new sum has one change less.
     */
    private PowerSum slope() {
        int pivot = 0;
        while (terms.get(pivot).amount.signum() == terms.get(pivot + 1).amount.signum()) {
            pivot++;
        }
        long shift = terms.get(pivot).exponent;
        return new PowerSum(
                reals,
                terms.stream()
                        .map(term -> new Term(term.amount.times(shift - term.exponent), term.exponent))
                        .toList());
    }

    /** Returns the sum times a power of x, by Horner's rule. */
    private Real at(Real x) {
        Real sum = reals.of(0);
        long before = terms.get(0).exponent;
        for (Term term : terms) {
            sum = sum.times(x.power(term.exponent - before)).plus(term.amount);
            before = term.exponent;
        }
        return sum;
    }

    private int signAt(Real x) {
        try {
            return at(x).signum();
        } catch (Undecided e) {
            return 0;
        }
    }

    private Real exp(double logarithm) {
        return reals.of(BigDecimal.valueOf(logarithm)).exp().middle();
    }
}
