package org.abcalc.core.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.abcalc.core.number.Arithmetic;
import org.abcalc.core.number.Num;
import org.jspecify.annotations.Nullable;

/**
 * Finds where a relation reaches a target. It tries values ever further from the start until two neighbours lie on
 * either side of the target, and closes in between them. Each line through two trials is solved exactly, so a linear
 * relation gives an exact answer. An answer either hits the target, or lies where the relation crosses it smoothly.
 */
final class GoalSeek {
    private static final int LEAST_DIGITS = 34;
    private static final int NEAR_DECADES = 6;
    private static final int[] FAR_DECADES = {7, 8, 9, 10, 12, 15, 20, 30};
    private static final int GRID = 32;
    private static final int MOST_JUMPS = 8;
    private static final int MOST_EDGES = 6;
    private static final int MOST_VALLEYS = 4;
    private static final int HALVINGS = 130;

    /** A smooth relation changes by much more over a stretch that has so many digits more. A jump does not. */
    private static final int DIGITS_OF_SMOOTHNESS = 8;

    private static final BigDecimal LEAST_GROWTH = BigDecimal.valueOf(4);

    private final Relation relation;
    private final Num target;
    private final @Nullable Num low;
    private final @Nullable Num high;
    private final Arithmetic arithmetic;
    private final TrialValues values;
    private final int digits;
    private final NavigableMap<Num, Trial> trials = new TreeMap<>();
    private final List<Jump> jumps = new ArrayList<>();
    private @Nullable Trial hit;
    private @Nullable Num crossing;

    /** What is to be solved. */
    interface Relation {
        /** Returns the result for an input, or null if there is none. */
        @Nullable
        Num at(Num x);
    }

    /** An input with its result, if it has one, and the side of the target that this is on: -1, 1, or 0 for neither. */
    record Trial(Num x, @Nullable Num result, int side, BigDecimal miss) {
        boolean hits() {
            return result != null && side == 0;
        }

        boolean isExact() {
            return result != null && result.isExact();
        }

        boolean isNearerThan(Trial other) {
            return miss.abs().compareTo(other.miss.abs()) < 0;
        }
    }

    /** A place where the result passes over the target. */
    record Jump(Num at, Num before, Num after) {}

    GoalSeek(Relation relation, Num target, @Nullable Num low, @Nullable Num high, Arithmetic arithmetic) {
        this.relation = relation;
        this.target = target;
        this.low = low;
        this.high = high;
        this.arithmetic = arithmetic;
        this.digits = Math.max(arithmetic.precision(), LEAST_DIGITS);
        this.values = new TrialValues(arithmetic, digits);
    }

    /** Returns a solution near the start, or null if none is found. */
    @Nullable
    Num solve(Num present) {
        Num start = low != null && present.compareTo(low) < 0
                ? low
                : high != null && present.compareTo(high) > 0 ? high : present;
        if (trial(start).hits()) {
            return start;
        }
        int decade = values.decadeOfStep(start);
        searchAround(start, decade, 0, 1);
        followLine();
        searchBounds();
        for (int i = 0; i <= NEAR_DECADES; i++) {
            searchAround(start, decade, i, 1, 2, 5);
            // Steps from the start pass over what happens close to zero.
            searchAround(Num.of(0), decade, -i, 1);
        }
        search(Num.of(0));
        searchEdges();
        searchValleys();
        for (int far : FAR_DECADES) {
            searchAround(start, decade, far, 1);
        }
        followLine();
        return hit != null ? simplest(hit) : crossing;
    }

    @Nullable
    Jump jump() {
        return jumps.isEmpty() ? null : jumps.get(0);
    }

    /** Returns the trial that came nearest. There must be one with a result. */
    Trial nearest() {
        // Of those that look equally near, the shortest is the one to show.
        return Collections.min(
                byNearness(),
                Comparator.<Trial, BigDecimal>comparing(
                                trial -> trial.miss.abs().round(MathContext.DECIMAL64))
                        .thenComparingInt(trial -> trial.x.toString().length()));
    }

    private List<Trial> byNearness() {
        return trials.values().stream()
                .filter(trial -> trial.result != null)
                .sorted(Comparator.comparing(trial -> trial.miss.abs()))
                .toList();
    }

    private boolean isOver() {
        return hit != null || crossing != null || jumps.size() >= MOST_JUMPS;
    }

    private boolean isInBounds(Num x) {
        return (low == null || x.compareTo(low) >= 0) && (high == null || x.compareTo(high) <= 0);
    }

    private Trial trial(Num x) {
        Trial trial = trials.get(x);
        if (trial == null) {
            Num result = isInBounds(x) ? relation.at(x) : null;
            trial = result == null
                    ? new Trial(x, null, 0, BigDecimal.ZERO)
                    : new Trial(x, result, Integer.signum(result.compareTo(target)), values.difference(result, target));
            if (isInBounds(x)) {
                trials.put(x, trial);
            }
            hit = hit == null && trial.hits() ? trial : hit;
        }
        return trial;
    }

    /** Tries a value, and closes in if the target lies between it and a neighbour. */
    private void search(@Nullable Num x) {
        if (x == null || isOver() || !isInBounds(x) || trials.containsKey(x)) {
            return;
        }
        Trial trial = trial(x);
        Map.Entry<Num, Trial> below = trials.lowerEntry(x);
        Map.Entry<Num, Trial> above = trials.higherEntry(x);
        if (below != null) {
            closeIn(below.getValue(), trial);
        }
        if (above != null) {
            closeIn(trial, above.getValue());
        }
    }

    private void searchAround(Num centre, int decade, int moreDecades, int... multiples) {
        for (int multiple : multiples) {
            BigDecimal step = BigDecimal.valueOf(multiple).scaleByPowerOfTen(decade + moreDecades);
            search(values.plus(centre, step));
            search(values.plus(centre, step.negate()));
        }
    }

    private void followLine() {
        List<Trial> best = isOver() ? List.of() : byNearness();
        if (best.size() > 1) {
            search(values.onLine(best.get(0), best.get(1), target));
        }
    }

    private void searchBounds() {
        search(low);
        search(high);
        for (int parts = 2; low != null && high != null && parts <= GRID; parts *= 2) {
            for (int i = 1; i < parts; i += 2) {
                search(values.between(low, high, i, parts));
            }
        }
    }

    /** Looks close to where the results end, as those of a root or a logarithm do. */
    private void searchEdges() {
        List<Trial> row = List.copyOf(trials.values());
        int edges = 0;
        for (int i = 1; i < row.size() && edges < MOST_EDGES; i++) {
            Trial a = row.get(i - 1);
            Trial b = row.get(i);
            if ((a.result == null) != (b.result == null)) {
                edges++;
                for (int round = 0; round < HALVINGS && !isOver() && !values.touch(a.x, b.x); round++) {
                    Num x = values.middle(a.x, b.x);
                    search(x);
                    Trial middle = trial(x);
                    boolean isLikeA = (middle.result == null) == (a.result == null);
                    a = isLikeA ? middle : a;
                    b = isLikeA ? b : middle;
                }
            }
        }
    }

    /** Looks where the results turn back from the target, which they may touch or cross between two trials. */
    private void searchValleys() {
        List<Trial> row = List.copyOf(trials.values());
        IntStream.range(1, row.size() - 1)
                .filter(i -> isValley(row.get(i - 1), row.get(i), row.get(i + 1)))
                .boxed()
                .sorted(Comparator.comparing(i -> row.get(i).miss.abs()))
                .limit(MOST_VALLEYS)
                .forEachOrdered(i -> descend(row.get(i - 1), row.get(i), row.get(i + 1)));
    }

    private static boolean isValley(Trial a, Trial floor, Trial b) {
        return floor.side != 0
                && a.side == floor.side
                && b.side == floor.side
                && floor.isNearerThan(a)
                && !b.isNearerThan(floor);
    }

    private void descend(Trial left, Trial lowest, Trial right) {
        Trial a = left;
        Trial floor = lowest;
        Trial b = right;
        for (int round = 0; round < HALVINGS && !isOver() && !values.touch(a.x, b.x); round++) {
            boolean goesLeft = values.difference(floor.x, a.x).compareTo(values.difference(b.x, floor.x)) > 0;
            Num x = goesLeft ? values.middle(a.x, floor.x) : values.middle(floor.x, b.x);
            search(x);
            Trial next = trial(x);
            if (next.side != floor.side) {
                return;
            }
            if (next.isNearerThan(floor)) {
                a = goesLeft ? a : floor;
                b = goesLeft ? floor : b;
                floor = next;
            } else {
                a = goesLeft ? next : a;
                b = goesLeft ? b : next;
            }
        }
        search(values.fractionNear(floor.x));
    }

    /** Follows secants between two trials on either side of the target, and halves when they make no headway. */
    private void closeIn(Trial left, Trial right) {
        if (left.side * right.side >= 0) {
            return;
        }
        Trial a = left;
        Trial b = right;
        Trial previous = a;
        Trial latest = b;
        boolean halves = false;
        while (!isOver() && !values.touch(a.x, b.x)) {
            Num x = halves ? null : values.inside(values.onLine(previous, latest, target), a.x, b.x);
            Trial next = trial(x == null ? values.middle(a.x, b.x) : x);
            if (next.result == null && x == null) {
                return;
            }
            // A secant is worth following as long as it gets much nearer than all before it.
            Trial best = a.isNearerThan(b) ? a : b;
            halves = x != null
                    && (next.result == null
                            || next.miss.abs().multiply(LEAST_GROWTH).compareTo(best.miss.abs()) >= 0);
            if (next.result != null) {
                previous = best;
                latest = next;
                a = next.side == left.side ? next : a;
                b = next.side == left.side ? b : next;
            }
        }
        if (!isOver()) {
            judge(a, b);
        }
    }

    /** Decides whether the result crosses the target between two trials that touch, or jumps over it. */
    private void judge(Trial a, Trial b) {
        Trial best = a.isNearerThan(b) ? a : b;
        Num fraction = values.fractionNear(best.x);
        if (fraction != null && trial(fraction).hits()) {
            return;
        }
        // An approximate result has steps of its own in its last digits.
        boolean isSmooth = growsOver(DIGITS_OF_SMOOTHNESS, a, b)
                || (!(a.isExact() && b.isExact()) && growsOver(digits - arithmetic.precision() / 2, a, b));
        if (isSmooth) {
            crossing = arithmetic.inexact(best.x);
        } else {
            jumps.add(new Jump(best.x, Objects.requireNonNull(a.result), Objects.requireNonNull(b.result)));
        }
    }

    private boolean growsOver(int moreDigits, Trial a, Trial b) {
        BigDecimal reach = values.resolution(a.x, b.x).scaleByPowerOfTen(moreDigits);
        Trial before = trial(values.plus(a.x, reach.negate()));
        Trial after = trial(values.plus(b.x, reach));
        BigDecimal narrow = values.distance(a.miss, b.miss);
        BigDecimal wide = values.distance(
                before.side == a.side ? before.miss : a.miss, after.side == b.side ? after.miss : b.miss);
        return wide.compareTo(narrow.multiply(LEAST_GROWTH)) >= 0;
    }

    /** Where a whole stretch hits the target, as with {@code Round}, returns the value in it with the fewest digits. */
    private Num simplest(Trial found) {
        Trial best = found;
        Num fraction = found.isExact() ? null : values.fractionNear(found.x);
        if (fraction != null && trial(fraction).hits() && trial(fraction).isExact()) {
            best = trial(fraction);
        }
        BigDecimal decimal = best.x.toDecimal(digits + 1).stripTrailingZeros();
        int tooFew = 0;
        int enough = decimal.precision();
        while (enough - tooFew > 1) {
            int count = (tooFew + enough) / 2;
            Trial shorter = hitWith(count, decimal, best.isExact());
            tooFew = shorter == null ? count : tooFew;
            enough = shorter == null ? enough : count;
            best = shorter == null ? best : shorter;
        }
        return best.isExact() && target.isExact() ? best.x : arithmetic.inexact(best.x);
    }

    private @Nullable Trial hitWith(int count, BigDecimal near, boolean mustBeExact) {
        for (RoundingMode mode : List.of(RoundingMode.HALF_EVEN, RoundingMode.FLOOR, RoundingMode.CEILING)) {
            Trial trial = trial(arithmetic.exact(near.round(new MathContext(count, mode))));
            if (trial.hits() && (trial.isExact() || !mustBeExact)) {
                return trial;
            }
        }
        return null;
    }
}
