package org.abcalc.core.flat;

import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import org.abcalc.core.flat.code.Attempt;
import org.abcalc.core.flat.code.Code;
import org.abcalc.core.flat.code.FlatProgram;
import org.abcalc.core.flat.code.HostOps;
import org.abcalc.core.flat.compile.Flattener;
import org.abcalc.core.flat.compile.Observations;
import org.abcalc.core.flat.compile.Region;
import org.abcalc.core.run.Frame;
import org.abcalc.core.run.RunSettings;
import org.jspecify.annotations.Nullable;

/**
 * Decides what runs in the place of a region's nodes.
 *
 * <p>A region begins as a tree. Once it has run often, an observing program runs for a while, and then a typed one that
 * is made for what was seen. If that keeps missing, the region is observed again, a bounded number of times. {@link
 * Ranking} gives the busiest typed programs a class of their own.
 *
 * <p>Threads race on the counts, which at worst miscounts. They only sample a program that does well, so that they do
 * not write to what they share.
 */
abstract class HotSpot implements Region {
    private static final int OBSERVED_RUNS = 16;
    private static final int MOST_GENERATIONS = 8;

    /** From this generation on, a program does without the guesses that observing cannot check. */
    private static final int CAUTIOUS_GENERATION = 4;

    /** The runs in the tree after which a region that mostly missed gets another chance. */
    private static final int RUNS_TO_RETRY = 10_000;

    private static final int RUNS_PER_SAMPLE = 256;

    /** A run of so many steps is always a sample. */
    private static final int STEPS_PER_SAMPLE = 16_384;

    /** So many of the runs of one sample may miss; four times that in the last generation, since the tree is all that is left. */
    private static final int MISSES_PER_SAMPLE = 8;

    private static final int STEPS_PER_FLATTENED_NODE = 200;

    /** What runs, or null for the tree. */
    @Nullable
    Code code;

    private final Tuning tuning;

    /** The runs until the next program is made, or 0 if none is due. */
    private int countdown;

    private volatile @Nullable History history;

    /** What a region needs only once it is hot. */
    static final class History extends Ranking.Score {
        final Observations observations = new Observations();
        int generation;
        int misses;

        /** The latest typed program. */
        @Nullable
        FlatProgram program;
    }

    HotSpot(Tuning tuning, int runsToGetHot) {
        this.tuning = tuning;
        this.countdown = tuning.isEager() ? 1 : runsToGetHot;
    }

    /** Returns what the top level costs, or {@link Flattener.Request#PART}. */
    abstract int steps();

    /** Counts a run that would take the tree, and tells whether it is time for a program. */
    final boolean getsHot(int runsToGetHot, int stepsOfEach) {
        if (countdown <= 0 || --countdown > 0) {
            return false;
        }
        if (tuning.isEager() || WarmUp.isOverAfter(runsToGetHot, stepsOfEach)) {
            return true;
        }
        countdown = runsToGetHot;
        return false;
    }

    /** Starts to observe. Returns the steps that making the program was worth. */
    final synchronized long observe(RunSettings run) {
        History known = history == null ? new History() : history();
        history = known;
        known.misses = 0;
        known.program = null;
        code = null;
        countdown = 0;
        if (known.generation >= MOST_GENERATIONS || !HostOps.suit(run.types())) {
            return 0;
        }
        Flattener.Lessons lessons = new Flattener.Lessons();
        code = flatten(run, Flattener.Purpose.OBSERVING, lessons);
        countdown = code == null ? 0 : observedRuns(known);
        return (long) STEPS_PER_FLATTENED_NODE * lessons.work();
    }

    private int observedRuns(History known) {
        return tuning.isEager() ? 1 : OBSERVED_RUNS << known.generation;
    }

    private @Nullable FlatProgram flatten(RunSettings run, Flattener.Purpose purpose, Flattener.Lessons lessons) {
        return Flattener.flatten(new Flattener.Request(this, steps(), run, history().observations, purpose), lessons);
    }

    final History history() {
        return Objects.requireNonNull(history);
    }

    /**
     * Ends a run in a frame. After a miss, that is once the tree has given its value: where the tree fails too, no other
     * program would have done better.
     */
    final void ended(Code ran, Attempt attempt, boolean hasMissed, Frame frame) {
        long steps = hasMissed ? 0 : attempt.commit();
        if (!ran.needs.observes()) {
            if (hasMissed) {
                missed(ran, frame);
            } else {
                succeeded(steps);
            }
        } else if (noteObserved(ran, attempt, hasMissed, frame) && tuning == Tuning.EAGER) {
            // Outside the lock, since making room takes that of another region.
            Ranking.promote(this);
        }
    }

    /** Notes a run of an observing program. After the last, it makes the typed one, and tells that it has. */
    private synchronized boolean noteObserved(Code ran, Attempt attempt, boolean hasMissed, Frame frame) {
        History known = history();
        known.observations.note(attempt, frame.inputs);
        if (!ran.equals(code)) {
            return false;
        }
        known.misses += hasMissed ? 1 : 0;
        if (known.misses > OBSERVED_RUNS / 2 && 2 * known.misses > observedRuns(known) - countdown) {
            known.generation += 2;
            code = null;
            countdown = RUNS_TO_RETRY << known.generation;
        } else if (--countdown <= 0) {
            Flattener.Lessons lessons = new Flattener.Lessons();
            known.program = flatten(
                    frame.run,
                    known.generation < CAUTIOUS_GENERATION ? Flattener.Purpose.TYPED : Flattener.Purpose.CAUTIOUS,
                    lessons);
            known.generation++;
            known.misses = 0;
            code = known.program;
            frame.waste((long) STEPS_PER_FLATTENED_NODE * lessons.work());
            return true;
        }
        return false;
    }

    /** Notes that a typed program has missed. */
    final synchronized void missed(Code ran, Frame frame) {
        History known = history();
        if (ran.equals(code) && ++known.misses > (tuning.isEager() ? 0 : 2 << known.generation)) {
            frame.waste(observe(frame.run));
        }
    }

    /** Notes a run of a typed program. The more steps it took, the likelier it is to be a sample. */
    final void succeeded(long steps) {
        int draw = ThreadLocalRandom.current().nextInt() & (STEPS_PER_SAMPLE - 1);
        if (draw < Math.max(steps, STEPS_PER_SAMPLE / RUNS_PER_SAMPLE)) {
            sample(
                    (int) Math.max(1, Math.min(steps / STEPS_PER_SAMPLE, Ranking.HEAVIEST_SAMPLE)),
                    draw < STEPS_PER_SAMPLE / RUNS_PER_SAMPLE);
        }
    }

    private void sample(int weight, boolean isOfManyRuns) {
        History known = history;
        if (known == null) {
            return;
        }
        if (known.misses > 0 && isOfManyRuns) {
            known.misses =
                    Math.max(0, known.misses - (known.generation < MOST_GENERATIONS ? 1 : 4) * MISSES_PER_SAMPLE);
        }
        if (tuning == Tuning.FULL) {
            Ranking.note(this, known, weight);
        }
    }

    /** Tells whether a generated class runs. */
    final boolean isGenerated() {
        Code running = code;
        return running != null && !(running instanceof FlatProgram);
    }

    /** Puts another form of a typed program in its place, unless the region has moved on. */
    final synchronized void replace(FlatProgram program, Code form) {
        if (program.equals(history().program)) {
            code = form;
        }
    }
}
