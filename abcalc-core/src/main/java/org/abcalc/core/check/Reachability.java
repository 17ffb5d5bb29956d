package org.abcalc.core.check;

import java.util.ArrayList;
import java.util.List;
import org.abcalc.core.check.shape.KindSet;
import org.jspecify.annotations.Nullable;

/** Knows whether a run gets to the place of a walk, and which variables it has then assigned on every way there. */
final class Reachability {
    private final List<VariableFacts> set = new ArrayList<>();
    private Routine routine = new Routine(0, 0, false);

    /** How many branches, loop bodies and the like are around this place. */
    private int optionalParts;

    /** How many loops, lambdas and lazy arguments are around this place. */
    int loops;

    /** How many arguments are around this place whose failure may be caught, as {@code IfError} does. */
    int catchers;

    /** False after a jump. */
    boolean isReachable = true;

    /** A function, a lambda or the text: what {@code return} leaves. */
    static final class Routine {
        private final int optionalPartsAround;
        private final boolean outerMayHaveReturned;
        private boolean mayHaveReturned;
        private int setBeforeReturn;
        private int returnedKinds;

        private Routine(int optionalPartsAround, int setBefore, boolean outerMayHaveReturned) {
            this.optionalPartsAround = optionalPartsAround;
            this.setBeforeReturn = setBefore;
            this.outerMayHaveReturned = outerMayHaveReturned;
        }
    }

    /** The start of a part that may not run. */
    record Fork(int setBefore, boolean wasReachable) {}

    /** Tells whether every run gets here, unless it fails before. */
    boolean isCertain() {
        return optionalParts == 0 && !routine.mayHaveReturned && !routine.outerMayHaveReturned;
    }

    void markSet(VariableFacts facts) {
        if (!facts.isSet) {
            facts.isSet = true;
            set.add(facts);
            settle();
        }
    }

    /** Notes that all variables set so far are set wherever the routine returns. */
    private void settle() {
        if (optionalParts == routine.optionalPartsAround && !routine.mayHaveReturned) {
            routine.setBeforeReturn = set.size();
        }
    }

    void forgetSince(int count) {
        while (set.size() > count) {
            set.remove(set.size() - 1).isSet = false;
        }
    }

    Fork fork() {
        optionalParts++;
        return new Fork(set.size(), isReachable);
    }

    /** Goes on as if the part since the fork had not run. */
    void rejoin(Fork fork) {
        optionalParts--;
        forgetSince(fork.setBefore());
        isReachable = fork.wasReachable();
    }

    /** Narrows the variables that the branches so far have set, or null before the first, to those set in this one. */
    List<VariableFacts> common(@Nullable List<VariableFacts> soFar, Fork branch) {
        if (soFar == null) {
            return new ArrayList<>(set.subList(branch.setBefore(), set.size()));
        }
        soFar.removeIf(facts -> !facts.isSet);
        return soFar;
    }

    /** Starts a routine, and returns the one around it. */
    Routine enter() {
        Routine outer = routine;
        routine = new Routine(optionalParts, set.size(), outer.mayHaveReturned || outer.outerMayHaveReturned);
        return outer;
    }

    void returns(int kinds) {
        routine.returnedKinds |= isReachable ? kinds : KindSet.NONE;
        routine.mayHaveReturned = true;
        isReachable = false;
    }

    /** Ends a routine whose body gives these kinds, and returns the kinds of its result. */
    int leave(Routine outer, int bodyKinds) {
        int kinds = routine.returnedKinds | (isReachable ? bodyKinds : KindSet.NONE);
        if (routine.mayHaveReturned) {
            forgetSince(routine.setBeforeReturn);
        }
        routine = outer;
        settle();
        return kinds;
    }
}
