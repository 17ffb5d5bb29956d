package org.abcalc.core.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.abcalc.core.model.GoalSeek.Trial;
import org.abcalc.core.number.Num;
import org.jspecify.annotations.Nullable;

/** Tells a solution from a result that only tends to the target, and hits it far away by underflow or rounding. */
final class Asymptotes {
    private static final int HALVINGS = 30;
    private static final BigDecimal STEP_BACK = new BigDecimal("0.01");

    /** The digits that a message shows. */
    private static final int SHOWN_DIGITS = 15;

    private final Function<Num, Trial> probe;
    private final TrialValues values;
    private final Stretch bounds;
    private final Trial start;
    private final BigDecimal absurd;
    private final BigDecimal scale;
    private final int precision;
    private boolean hasFaded;

    /** Prepares for a search from a start, in which the distance {@code absurd} is far. */
    Asymptotes(
            Function<Num, Trial> probe,
            TrialValues values,
            Stretch bounds,
            Trial start,
            Num target,
            BigDecimal absurd,
            int precision) {
        this.probe = probe;
        this.values = values;
        this.bounds = bounds;
        this.start = start;
        this.absurd = absurd;
        this.scale = target.signum() != 0
                ? target.toDecimal(precision).abs()
                : start.miss().abs().max(BigDecimal.ONE);
        this.precision = precision;
    }

    /** Returns the last input before the result fades into the target, or null if a hit is a true solution. */
    @Nullable
    Num edgeBefore(Trial hit) {
        BigDecimal way = values.difference(hit.x(), start.x());
        for (int decades : new int[] {1, 3}) {
            if (!probe.apply(bounds.clamp(values.plus(start.x(), way.scaleByPowerOfTen(decades))))
                    .hits()) {
                return null;
            }
        }
        Trial edge = lastMiss(hit);
        BigDecimal distance = values.difference(edge.x(), start.x());
        Trial before =
                probe.apply(values.plus(edge.x(), distance.multiply(STEP_BACK).negate()));
        if (edge.side() == 0 || before.side() == 0) {
            return null;
        }
        // On the way to a true cap, the miss is still large a step back, and is still changing.
        BigDecimal miss = before.miss().abs();
        boolean isNoise = !hit.isExact() && miss.compareTo(scale.scaleByPowerOfTen(-precision * 3 / 4)) < 0;
        boolean isLastStep = isFar(edge)
                && before.miss().compareTo(edge.miss()) == 0
                && miss.compareTo(start.miss().abs().multiply(STEP_BACK)) < 0;
        hasFaded |= isNoise || isLastStep;
        return isNoise || isLastStep ? edge.x() : null;
    }

    private Trial lastMiss(Trial hit) {
        Trial missing = start;
        Num hitting = hit.x();
        boolean rises = hitting.compareTo(start.x()) > 0;
        for (int round = 0; round < HALVINGS; round++) {
            Num a = rises ? missing.x() : hitting;
            Num b = rises ? hitting : missing.x();
            if (values.touch(a, b)) {
                break;
            }
            Trial middle = probe.apply(values.middle(a, b));
            hitting = middle.hits() ? middle.x() : hitting;
            missing = middle.hits() ? missing : middle;
        }
        return missing;
    }

    /** No distance is absurd that the caller's bounds name. */
    private boolean isFar(Trial trial) {
        BigDecimal way = values.difference(trial.x(), start.x());
        return way.abs().compareTo(absurd) > 0 && (way.signum() > 0 ? bounds.high() : bounds.low()) == null;
    }

    /** Returns the trial to quote as the nearest, of some that miss the target and are in the order of their inputs. */
    Trial nearest(List<Trial> row) {
        // Of those that look equally near, the shortest is the one to show.
        Comparator<Trial> byMiss =
                Comparator.comparing(trial -> trial.miss().abs().round(MathContext.DECIMAL64));
        Comparator<Trial> order =
                byMiss.thenComparingInt(trial -> trial.x().toString().length());
        Trial best = Collections.min(row, order);
        boolean isInTail =
                hasFaded || byMiss.compare(best, row.get(0)) == 0 || byMiss.compare(best, row.get(row.size() - 1)) == 0;
        return isInTail ? row.stream().filter(this::isWorthQuoting).min(order).orElse(best) : best;
    }

    private boolean isWorthQuoting(Trial trial) {
        boolean underflows =
                !trial.isExact() && Objects.requireNonNull(trial.result()).signum() == 0;
        return !isFar(trial)
                && !underflows
                && trial.miss().abs().compareTo(scale.scaleByPowerOfTen(1 - SHOWN_DIGITS)) > 0;
    }
}
