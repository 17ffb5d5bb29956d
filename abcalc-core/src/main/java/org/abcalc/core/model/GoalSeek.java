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
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.abcalc.core.number.Arithmetic;
import org.abcalc.core.number.Num;
import org.jspecify.annotations.Nullable;

/**
 * Finds where a relation reaches a target. It tries values ever further from the start until two neighbours lie on
 * either side of the target, and closes in between them. Each line through two trials is solved exactly, so a linear
 * relation gives an exact answer. An answer either hits the target, or lies where the relation crosses it smoothly.
 *
 * <p>Each solution narrows the search to what is nearer to the start. A jump over the target narrows it to the jump's
 * surroundings, but a pole does not.
 */
final class GoalSeek {
    private static final int LEAST_DIGITS = 34;
    private static final int NEAR_DECADES = 6;
    private static final int[] FAR_DECADES = {7, 8, 9, 10, 12, 15, 20, 30};
    private static final int GRID = 32;
    private static final int MOST_JUMPS = 8;
    private static final int MOST_EDGES = 6;
    private static final int MOST_VALLEYS = 4;
    private static final int MOST_RIDGES = 2;
    private static final int RIDGE_HALVINGS = 6;
    private static final int HALVINGS = 130;
    private static final int MOST_ROUNDS = 16;
    private static final int NEARER_GRID = 8;

    /** A solution has to be nearer than another by more than noise to take its place. */
    private static final BigDecimal NEARER = new BigDecimal("0.999999999");

    /** So that a jump's surroundings include their ends, though its place is known only to the last digit. */
    private static final BigDecimal SLACK = new BigDecimal("1.01");

    /** A smooth relation changes by much more over a stretch that has so many digits more. A jump does not. */
    private static final int DIGITS_OF_SMOOTHNESS = 8;

    private static final BigDecimal LEAST_GROWTH = BigDecimal.valueOf(4);

    private final Relation relation;
    private final Num target;
    private final Stretch bounds;
    private final Arithmetic arithmetic;
    private final TrialValues values;
    private final int digits;
    private final NavigableMap<Num, Trial> trials = new TreeMap<>();
    private final List<Jump> jumps = new ArrayList<>();
    private final List<Jump> poles = new ArrayList<>();
    private final Num start;
    private final int decade;

    /** Where a solution may lie, given the jumps and asymptotes so far. */
    private Stretch reach;

    /** What is nearer to the start than the best solution so far. */
    private Stretch nearer = Stretch.ALL;

    private @Nullable Asymptotes asymptotes;
    private int examinedJumps;
    private @Nullable Num best;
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

    GoalSeek(Relation relation, Num present, Num target, Stretch bounds, Arithmetic arithmetic) {
        this.relation = relation;
        this.target = target;
        this.bounds = bounds;
        this.reach = bounds;
        this.arithmetic = arithmetic;
        this.digits = Math.max(arithmetic.precision(), LEAST_DIGITS);
        this.values = new TrialValues(arithmetic, digits);
        this.start = bounds.clamp(present);
        this.decade = values.decadeOfStep(start);
    }

    /** Searches. If the budget ends that, {@link #solution} and {@link #jump} still tell what was found. */
    void run() {
        Trial first = trial(start);
        if (first.hits()) {
            best = start;
            return;
        }
        BigDecimal absurd = BigDecimal.ONE.scaleByPowerOfTen(Math.max(decade, 0) + NEAR_DECADES);
        Asymptotes tails = new Asymptotes(this::probe, values, bounds, first, target, absurd, arithmetic.precision());
        asymptotes = tails;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            if (best == null) {
                searchOutward();
            } else {
                searchNearer();
            }
            searchBesideJumps();
            Num edge = hit == null ? null : tails.edgeBefore(hit);
            Num found = edge != null ? null : hit != null ? simplest(hit) : crossing;
            hit = null;
            crossing = null;
            if (edge != null) {
                reach = reach.within(edge.compareTo(start) > 0 ? new Stretch(null, edge) : new Stretch(edge, null));
            } else if (found != null && nearer.contains(found)) {
                best = found;
                nearer = around(start, distance(found).multiply(NEARER));
            } else {
                return;
            }
        }
    }

    /** Returns the nearest solution that was found, or null. */
    @Nullable
    Num solution() {
        return best != null && reach.contains(best) ? best : null;
    }

    /** Returns the nearest jump, or else the nearest pole, at which the result passes over the target. */
    @Nullable
    Jump jump() {
        return (jumps.isEmpty() ? poles : jumps)
                .stream().min(Comparator.comparing(jump -> distance(jump.at))).orElse(null);
    }

    /** Returns the trial that came nearest. There must be one that missed the target. */
    Trial nearest() {
        return Objects.requireNonNull(asymptotes)
                .nearest(trials.values().stream()
                        .filter(trial -> trial.side != 0)
                        .toList());
    }

    private void searchOutward() {
        searchAround(start, decade, 0, 1);
        followLine();
        searchBounds();
        for (int i = 0; i <= NEAR_DECADES; i++) {
            searchAround(start, decade, i, 1, 2, 5);
            // Steps from the start pass over what happens close to zero.
            searchAround(Num.of(0), decade, -i, 1);
        }
        search(Num.of(0));
        searchBetweenTrials();
        for (int far : FAR_DECADES) {
            searchAround(start, decade, far, 1);
        }
        followLine();
    }

    private void searchNearer() {
        // What is close to the start comes first, since poles further out can use up the search.
        for (int i = 0; i <= NEAR_DECADES; i++) {
            searchAround(start, decade, i, 1, 2, 5);
        }
        searchRidges();
        searchValleys(Comparator.comparing(trial -> distance(trial.x)));
        Num low = bounds.clamp(Objects.requireNonNull(nearer.low()));
        Num high = bounds.clamp(Objects.requireNonNull(nearer.high()));
        for (int i = 1; i < NEARER_GRID; i++) {
            search(values.between(start, high, i, NEARER_GRID));
            search(values.between(start, low, i, NEARER_GRID));
        }
        // The end beside the solution comes last, as it ends the search if the result is flat there.
        boolean isAbove = Objects.requireNonNull(best).compareTo(start) > 0;
        search(isAbove ? low : high);
        searchBetweenTrials();
        search(isAbove ? high : low);
    }

    /** A sawtooth jumps over the target, and hits it close by. */
    private void searchBesideJumps() {
        for (; examinedJumps < jumps.size() && !isOver(); examinedJumps++) {
            Num at = jumps.get(examinedJumps).at;
            int size = values.decadeOfStep(at);
            for (int i = -NEAR_DECADES; i <= 1; i++) {
                searchAround(at, size, i, 1, 3);
            }
            search(reach.low());
            search(reach.high());
        }
    }

    private void searchBetweenTrials() {
        List<Trial> row = row();
        gaps(row, (a, b) -> a.side * b.side < 0).forEach(i -> closeIn(row.get(i - 1), row.get(i)));
        searchEdges();
        searchValleys(Comparator.comparing(trial -> trial.miss.abs()));
        // The floor of a valley may turn out to be a pole, which has two sides.
        searchEdges();
    }

    /** Returns the trials where a solution is still sought, in the order of their inputs. */
    private List<Trial> row() {
        return trials.values().stream().filter(trial -> isSought(trial.x)).toList();
    }

    /** Returns the upper indexes of the neighbours that pass a test and have room between them, the nearest first. */
    private List<Integer> gaps(List<Trial> row, BiPredicate<Trial, Trial> test) {
        return IntStream.range(1, row.size())
                .filter(i -> test.test(row.get(i - 1), row.get(i)) && !values.touch(row.get(i - 1).x, row.get(i).x))
                .boxed()
                .sorted(Comparator.comparing(i -> distance(row.get(i - 1).x).min(distance(row.get(i).x))))
                .toList();
    }

    private BigDecimal distance(Num x) {
        return values.difference(x, start).abs();
    }

    private Stretch around(Num centre, BigDecimal radius) {
        return new Stretch(values.plus(centre, radius.negate()), values.plus(centre, radius));
    }

    private List<Trial> byNearness() {
        return trials.values().stream()
                .filter(trial -> trial.side != 0 && isSought(trial.x))
                .sorted(Comparator.comparing(trial -> trial.miss.abs()))
                .toList();
    }

    private boolean isOver() {
        return hit != null || crossing != null || jumps.size() >= MOST_JUMPS || poles.size() >= MOST_JUMPS;
    }

    private boolean isSought(Num x) {
        return reach.contains(x) && nearer.contains(x);
    }

    private Trial trial(Num x) {
        Trial trial = trials.get(x);
        if (trial == null) {
            trial = probe(x);
            if (bounds.contains(x)) {
                trials.put(x, trial);
            }
            hit = hit == null && trial.hits() ? trial : hit;
        }
        return trial;
    }

    /** Tries a value without taking note of it. */
    private Trial probe(Num x) {
        Num result = bounds.contains(x) ? relation.at(x) : null;
        return result == null
                ? new Trial(x, null, 0, BigDecimal.ZERO)
                : new Trial(x, result, Integer.signum(result.compareTo(target)), values.difference(result, target));
    }

    /** Tries a value, and closes in if the target lies between it and a neighbour. */
    private void search(@Nullable Num x) {
        if (x == null || isOver() || !isSought(x) || trials.containsKey(x)) {
            return;
        }
        Trial trial = trial(x);
        Map.Entry<Num, Trial> below = trials.lowerEntry(x);
        Map.Entry<Num, Trial> above = trials.higherEntry(x);
        if (below != null && isSought(below.getKey())) {
            closeIn(below.getValue(), trial);
        }
        if (above != null && isSought(above.getKey())) {
            closeIn(trial, above.getValue());
        }
    }

    private void searchAround(Num centre, int firstDecade, int moreDecades, int... multiples) {
        for (int multiple : multiples) {
            BigDecimal step = BigDecimal.valueOf(multiple).scaleByPowerOfTen(firstDecade + moreDecades);
            search(values.plus(centre, step));
            search(values.plus(centre, step.negate()));
        }
    }

    private void followLine() {
        List<Trial> row = isOver() ? List.of() : byNearness();
        if (row.size() > 1) {
            search(values.onLine(row.get(0), row.get(1), target));
        }
    }

    private void searchBounds() {
        Num low = bounds.low();
        Num high = bounds.high();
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
        List<Trial> row = row();
        gaps(row, (a, b) -> (a.result == null) != (b.result == null)).stream()
                .limit(MOST_EDGES)
                .forEachOrdered(i -> approachEdge(row.get(i - 1), row.get(i)));
    }

    private void approachEdge(Trial left, Trial right) {
        Trial a = left;
        Trial b = right;
        for (int round = 0; round < HALVINGS && !isOver() && !values.touch(a.x, b.x); round++) {
            Num x = values.middle(a.x, b.x);
            search(x);
            Trial middle = trial(x);
            boolean isLikeA = (middle.result == null) == (a.result == null);
            a = isLikeA ? middle : a;
            b = isLikeA ? b : middle;
        }
    }

    /** Looks where the results turn back from the target, which they may touch or cross between two trials. */
    private void searchValleys(Comparator<Trial> order) {
        List<Trial> row = row();
        IntStream.range(1, row.size() - 1)
                .filter(i -> isValley(row.get(i - 1), row.get(i), row.get(i + 1)))
                .boxed()
                .sorted(Comparator.comparing(row::get, order))
                .limit(MOST_VALLEYS)
                .forEachOrdered(i -> descend(row.get(i - 1), row.get(i), row.get(i + 1)));
    }

    /** Looks where the results turn back toward the target, as they do at a pole whose other side reaches it. */
    private void searchRidges() {
        for (int round = 0; round < RIDGE_HALVINGS; round++) {
            List<Trial> row = row();
            IntStream.range(1, row.size() - 1)
                    .filter(i -> isRidge(row.get(i - 1), row.get(i), row.get(i + 1)))
                    .boxed()
                    .sorted(Comparator.comparing(i -> distance(row.get(i).x)))
                    .limit(MOST_RIDGES)
                    .forEachOrdered(i -> {
                        search(values.middle(row.get(i - 1).x, row.get(i).x));
                        search(values.middle(row.get(i).x, row.get(i + 1).x));
                    });
        }
    }

    private static boolean isRidge(Trial a, Trial top, Trial b) {
        return top.side != 0 && a.side == top.side && b.side == top.side && a.isNearerThan(top) && b.isNearerThan(top);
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
            Trial closest = a.isNearerThan(b) ? a : b;
            halves = x != null
                    && (next.result == null
                            || next.miss.abs().multiply(LEAST_GROWTH).compareTo(closest.miss.abs()) >= 0);
            if (next.result != null) {
                previous = closest;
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
        Trial chosen = a.isNearerThan(b) ? a : b;
        Num fraction = values.fractionNear(chosen.x);
        if (fraction != null && trial(fraction).hits()) {
            return;
        }
        // An approximate result has steps of its own in its last digits.
        boolean isSmooth = growsOver(DIGITS_OF_SMOOTHNESS, a, b)
                || (!(a.isExact() && b.isExact()) && growsOver(digits - arithmetic.precision() / 2, a, b));
        if (isSmooth) {
            crossing = arithmetic.inexact(chosen.x);
        } else {
            Jump jump = new Jump(chosen.x, Objects.requireNonNull(a.result), Objects.requireNonNull(b.result));
            if (isPole(a, b)) {
                poles.add(jump);
            } else {
                jumps.add(jump);
                reach = reach.within(surroundings(jump.at));
            }
        }
    }

    /** Close to a jump is what is no further from it than zero or the start, or no further from the start than it. */
    private Stretch surroundings(Num jump) {
        Stretch ofStart = around(start, distance(jump).multiply(SLACK));
        Stretch ofJump = around(
                jump,
                values.difference(jump, Num.of(0)).abs().max(distance(jump)).multiply(SLACK));
        return new Stretch(
                Collections.min(List.of(Objects.requireNonNull(ofStart.low()), Objects.requireNonNull(ofJump.low()))),
                Collections.max(
                        List.of(Objects.requireNonNull(ofStart.high()), Objects.requireNonNull(ofJump.high()))));
    }

    /** Beside a pole, the miss is much smaller a little further off. */
    private boolean isPole(Trial a, Trial b) {
        BigDecimal step = values.resolution(a.x, b.x).scaleByPowerOfTen(digits - arithmetic.precision() / 2);
        return fallsOff(a, trial(values.plus(a.x, step.negate()))) || fallsOff(b, trial(values.plus(b.x, step)));
    }

    private static boolean fallsOff(Trial near, Trial further) {
        return further.side != 0 && further.miss.abs().multiply(LEAST_GROWTH).compareTo(near.miss.abs()) < 0;
    }

    private boolean growsOver(int moreDigits, Trial a, Trial b) {
        BigDecimal step = values.resolution(a.x, b.x).scaleByPowerOfTen(moreDigits);
        Trial before = trial(values.plus(a.x, step.negate()));
        Trial after = trial(values.plus(b.x, step));
        BigDecimal narrow = values.distance(a.miss, b.miss);
        BigDecimal wide = values.distance(
                before.side == a.side ? before.miss : a.miss, after.side == b.side ? after.miss : b.miss);
        return wide.compareTo(narrow.multiply(LEAST_GROWTH)) >= 0;
    }

    /** Where a whole stretch hits the target, as with {@code Round}, returns the value in it with the fewest digits. */
    private Num simplest(Trial found) {
        Trial chosen = found;
        Num fraction = found.isExact() ? null : values.fractionNear(found.x);
        if (fraction != null && trial(fraction).hits() && trial(fraction).isExact()) {
            chosen = trial(fraction);
        }
        BigDecimal decimal = chosen.x.toDecimal(digits + 1).stripTrailingZeros();
        int tooFew = 0;
        int enough = decimal.precision();
        while (enough - tooFew > 1) {
            int count = (tooFew + enough) / 2;
            Trial shorter = hitWith(count, decimal, chosen.isExact());
            tooFew = shorter == null ? count : tooFew;
            enough = shorter == null ? enough : count;
            chosen = shorter == null ? chosen : shorter;
        }
        return chosen.isExact() && target.isExact() ? chosen.x : arithmetic.inexact(chosen.x);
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
