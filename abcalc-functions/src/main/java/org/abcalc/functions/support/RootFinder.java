package org.abcalc.functions.support;

import java.math.BigInteger;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.abcalc.core.number.real.Undecided;
import org.jspecify.annotations.Nullable;

/**
 * Finds where a continuous function of a positive number is zero. What it returns is always proved: a range at whose
 * ends the function has opposite signs, or a fraction at which it is exactly zero.
 */
public final class RootFinder {
    private static final int SEARCH_BITS = 62;
    private static final int GUARD_BITS = 40;
    private static final int DOUBLE_BITS = 52;

    // The searches step along the binary logarithm of the argument.
    private static final double NARROW = 0.125;
    private static final double FIRST_SCAN_STEP = 0.002;
    private static final double SCAN_GROWTH = 1.2;
    private static final double FINE_SCAN_REACH = 16;
    private static final double MAX_REACH = 1L << 31;

    private static final int DIP_STEPS = 160;
    private static final int DIP_BITS = 72;

    private final Reals reals;
    private final UnaryOperator<Real> function;
    private final int targetBits;
    private final int fullBits;

    /** The sign is 0 if the value is zero or cannot be told from it. */
    private record Point(Real x, Real y, int sign) {
        boolean isLowerThan(Point other) {
            return y.abs().minus(other.y.abs()).likelySign() < 0;
        }
    }

    /** Prepares a search to the working precision. */
    public RootFinder(Reals reals, UnaryOperator<Real> function) {
        this.reals = reals;
        this.function = function;
        this.targetBits = reals.bits();
        this.fullBits = targetBits + targetBits / 8 + GUARD_BITS;
    }

    /** Returns the one root of a function that has this sign below it and the other sign above it. */
    public Real onlyRoot(int signBelow) {
        return reals.withBits(fullBits, () -> {
            Point inner = atLog(0);
            int direction = inner.sign * signBelow;
            for (double reach = NARROW; inner.sign != 0; reach *= 3) {
                if (reach > MAX_REACH) {
                    throw reals.outOfRange();
                }
                Point outer = atLog(direction * reach);
                if (outer.sign != inner.sign) {
                    return between(inner, outer);
                }
                inner = outer;
            }
            return around(inner);
        });
    }

    /** Returns the first root found on the way outward from a guess, or null if none is. */
    public @Nullable Real rootNear(Real guess) {
        double start = guess.log2();
        Point center = atLog(start);
        if (center.sign == 0) {
            return reals.withBits(fullBits, () -> around(center));
        }
        // For each side, the last two points.
        Point[][] trails = {{atLog(start - FIRST_SCAN_STEP), center}, {atLog(start + FIRST_SCAN_STEP), center}};
        double reach = FIRST_SCAN_STEP;
        while (reach < MAX_REACH) {
            for (int side = 0; side < 2; side++) {
                Point before = trails[side][0];
                Point last = trails[side][1];
                Point next = atLog(side == 0 ? start + reach : start - reach);
                if (next.sign == 0 && reach > FINE_SCAN_REACH) {
                    // Far out, a function that tends to zero drowns in its own rounding.
                    continue;
                }
                if (next.sign != last.sign) {
                    return reals.withBits(fullBits, () -> between(last, next));
                }
                boolean dips = before.sign == last.sign && last.isLowerThan(before) && last.isLowerThan(next);
                Real root = dips && reach < FINE_SCAN_REACH ? inDip(before, last, next) : null;
                if (root != null) {
                    return root;
                }
                trails[side] = new Point[] {last, next};
            }
            reach *= reach < FINE_SCAN_REACH ? SCAN_GROWTH : 4;
        }
        return null;
    }

    /**
     * The same for a function that has a thorough search too. That takes over where the scan finds nothing, or meets a
     * root so flat that more bits have not settled it.
     */
    public @Nullable Real rootNear(Real guess, Supplier<@Nullable Real> thorough) {
        Real root = null;
        try {
            root = rootNear(guess);
        } catch (Undecided e) {
            if (reals.isFirstAttempt()) {
                throw e;
            }
        }
        return root == null ? thorough.get() : root;
    }

    /** Returns a root between two places at which the function has opposite signs. */
    Real rootBetween(Real low, Real high) {
        return reals.withBits(fullBits, () -> between(at(low, fullBits), at(high, fullBits)));
    }

    /** Follows a dip to its bottom, where two roots may lie too close for the scan, or the curve just touch zero. */
    private @Nullable Real inDip(Point inner, Point lowest, Point outer) {
        Point near = inner;
        Point best = lowest;
        Point far = outer;
        for (int step = 0; step < DIP_STEPS && best.sign != 0; step++) {
            boolean onNearSide =
                    best.x.minus(near.x).log2() > best.x.minus(far.x).log2();
            Point edge = onNearSide ? near : far;
            Point probe = at(best.x.plus(edge.x.minus(best.x).times(3).over(8)), fullBits);
            if (probe.sign == -best.sign) {
                return reals.withBits(fullBits, () -> between(inner, probe));
            }
            boolean lower = probe.sign == 0 || probe.isLowerThan(best);
            if (lower == onNearSide) {
                far = lower ? best : probe;
            } else {
                near = lower ? best : probe;
            }
            best = lower ? probe : best;
        }
        Real touching = ExactRoots.recognize(best.x.widened(best.x.timesTwoTo(-DIP_BITS)), function);
        return touching.fraction() == null ? null : touching;
    }

    private Real between(Point one, Point other) {
        boolean rising = other.x.minus(one.x).likelySign() > 0;
        Bracket bracket = rising ? new Bracket(one, other) : new Bracket(other, one);
        return bracket.root();
    }

    /** Proves that a point at which the sign could not be told is as good as a root. */
    private Real around(Point point) {
        Real margin = point.x.timesTwoTo(-targetBits);
        Real root = ExactRoots.recognize(point.x.widened(margin), function);
        if (root.fraction() == null
                && at(point.x.minus(margin), fullBits).sign * at(point.x.plus(margin), fullBits).sign >= 0) {
            throw new Undecided();
        }
        return root;
    }

    private Point atLog(double log2) {
        double whole = Math.floor(log2);
        BigInteger digits = BigInteger.valueOf((long) StrictMath.pow(2, log2 - whole + DOUBLE_BITS));
        return at(reals.of(digits).timesTwoTo((long) whole - DOUBLE_BITS), SEARCH_BITS);
    }

    private Point at(Real place, long bits) {
        Real x = place.middle();
        try {
            Real y = reals.withBits(Math.min(bits, fullBits), () -> function.apply(x));
            return new Point(x, y.middle(), y.signum());
        } catch (Undecided e) {
            return bits < fullBits ? at(x, 2 * bits) : new Point(x, reals.of(0), 0);
        }
    }

    /** Two points with the root between them. */
    private final class Bracket {
        private Point low;
        private Point high;

        Bracket(Point low, Point high) {
            this.low = low;
            this.high = high;
        }

        /** Abbott's quadratic interval refinement: secant steps that double their gain while they succeed. */
        Real root() {
            while (isOpen() && high.x.log2() - low.x.log2() > 2 * NARROW) {
                take(atLog((low.x.log2() + high.x.log2()) / 2));
            }
            long gain = 4;
            while (isOpen() && knownBits() < targetBits) {
                gain = Math.min(gain, targetBits - knownBits() + 3);
                long bits = knownBits() + 3 * gain + GUARD_BITS;
                Real secant = low.x.plus(width().times(low.y.over(low.y.minus(high.y))));
                Real margin = width().timesTwoTo(-gain);
                probe(secant.minus(margin), bits);
                probe(secant.plus(margin), bits);
                if (width().minus(margin.times(3)).likelySign() < 0) {
                    gain *= 2;
                } else {
                    gain = Math.max(3, gain / 2);
                    probe(low.x.plus(high.x).timesTwoTo(-1), bits);
                }
            }
            return isOpen()
                    ? ExactRoots.recognize(low.x.widened(width()), function)
                    : around(low.sign == 0 ? low : high);
        }

        private boolean isOpen() {
            return low.sign != 0 && high.sign != 0;
        }

        private Real width() {
            return high.x.minus(low.x);
        }

        private long knownBits() {
            return (long) (high.x.log2() - width().log2());
        }

        private void probe(Real x, long bits) {
            if (isOpen() && x.minus(low.x).likelySign() > 0 && high.x.minus(x).likelySign() > 0) {
                take(at(x, bits));
            }
        }

        private void take(Point point) {
            if (point.sign == low.sign) {
                low = point;
            } else {
                high = point;
            }
        }
    }
}
