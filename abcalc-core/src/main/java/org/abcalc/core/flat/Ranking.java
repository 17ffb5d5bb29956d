package org.abcalc.core.flat;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import org.abcalc.core.flat.bytecode.ClassGenerator;
import org.abcalc.core.flat.code.Code;
import org.abcalc.core.flat.code.FlatProgram;
import org.jspecify.annotations.Nullable;

/**
 * Gives the busiest programs in the JVM a class each. Hundreds of classes that run in turn overflow the processor's
 * caches, and are slower than the interpreter. So a program has to have a large share of all recent runs.
 */
final class Ranking {
    /** The most that one long run counts for. */
    static final int HEAVIEST_SAMPLE = 32;

    /** A score is halved after each 2^13 samples in the JVM, so it settles at 2^14 times its share of them. */
    private static final int EPOCH_BITS = 13;

    /** A 64th of all runs. */
    private static final int BUSY = 256;

    /** A program that keeps running with less than a 256th gives its class up. */
    private static final int COOL = 64;

    /** A class that is idle does no harm, and stays until there are so many. */
    static final int MOST_CLASSES = 256;

    private static final List<WeakReference<HotSpot>> GENERATED = new ArrayList<>();

    private static int samples;
    private static volatile boolean cannotGenerate;

    /** The recent use of one program. */
    static class Score {
        private int points;
        private int epoch;
        private int coolEpochs;
        private @Nullable FlatProgram tooLong;
    }

    private Ranking() {}

    static void note(HotSpot spot, Score score, int weight) {
        int epoch = (samples += weight) >>> EPOCH_BITS;
        if (epoch != score.epoch) {
            score.coolEpochs = epoch == score.epoch + 1 && score.points < COOL ? score.coolEpochs + 1 : 0;
            score.points >>= Math.min(Math.abs(epoch - score.epoch), Integer.SIZE - 1);
            score.epoch = epoch;
            if (score.coolEpochs > 1 && spot.isGenerated()) {
                demote(spot);
            }
        }
        score.points += weight;
        if (score.points >= BUSY && !spot.isGenerated()) {
            promote(spot);
        }
    }

    /** Gives a region's typed program a class, if that can be done. */
    static void promote(HotSpot spot) {
        HotSpot.History history = spot.history();
        Score score = history;
        FlatProgram program = history.program;
        if (cannotGenerate || program == null || program.equals(score.tooLong)) {
            return;
        }
        Code generated = generate(program, spot instanceof HotText);
        if (generated == null) {
            score.tooLong = program;
            return;
        }
        spot.replace(program, generated);
        HotSpot idlest = admit(spot);
        if (idlest != null) {
            demote(idlest);
        }
    }

    private static @Nullable Code generate(FlatProgram program, boolean givesValue) {
        try {
            return ClassGenerator.generate(program, givesValue);
        } catch (VirtualMachineError | VerifyError ofThisProgram) {
            return null;
        } catch (Exception | Error e) {
            // ASM is missing or too old, or this JVM defines no classes. GraalVM says so with a plain Error.
            cannotGenerate = true;
            return null;
        }
    }

    /** Notes a region that has got a class, and returns the one that has to make room. */
    private static synchronized @Nullable HotSpot admit(HotSpot spot) {
        GENERATED.removeIf(held -> held.refersTo(spot) || !isGenerated(held.get()));
        GENERATED.add(new WeakReference<>(spot));
        if (GENERATED.size() <= MOST_CLASSES) {
            return null;
        }
        int idlest = 0;
        for (int i = 1; i < MOST_CLASSES; i++) {
            idlest = lastUse(GENERATED.get(i).get())
                            < lastUse(GENERATED.get(idlest).get())
                    ? i
                    : idlest;
        }
        return GENERATED.remove(idlest).get();
    }

    private static boolean isGenerated(@Nullable HotSpot spot) {
        return spot != null && spot.isGenerated();
    }

    private static int lastUse(@Nullable HotSpot spot) {
        Score score = spot == null ? null : spot.history();
        return score == null ? 0 : score.epoch;
    }

    private static void demote(HotSpot spot) {
        FlatProgram program = spot.history().program;
        if (program != null) {
            spot.replace(program, program);
        }
    }
}
