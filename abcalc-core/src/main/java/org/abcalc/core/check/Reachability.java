package org.abcalc.core.check;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Knows whether a run gets to the place of a walk, and which variables it has then assigned on every way there. */
final class Reachability {
    private final List<VariableFacts> set = new ArrayList<>();
    private Routine routine = new Routine(0, 0, false);

    /** How many branches, loop bodies and the like are around this place. */
    private int doubts;

    /** How many loops, lambdas and lazy arguments are around this place. */
    int loops;

    /** How many lazy arguments are around this place: their failure may be caught. */
    int guards;

    /** False after a jump. */
    boolean isReachable = true;

    /** A function, a lambda or the text: what {@code return} leaves. */
    static final class Routine {
        private final int doubtsAround;
        private final boolean mayBeBypassed;
        private boolean mayHaveReturned;
        private int setBeforeReturn;
        private int returnedKinds;

        private Routine(int doubtsAround, int setBefore, boolean mayBeBypassed) {
            this.doubtsAround = doubtsAround;
            this.setBeforeReturn = setBefore;
            this.mayBeBypassed = mayBeBypassed;
        }
    }

    /** The start of a part that may not run. */
    record Fork(int setBefore, boolean wasReachable) {}

    /** Tells whether every run gets here, unless it fails before. */
    boolean isCertain() {
        return doubts == 0 && !routine.mayHaveReturned && !routine.mayBeBypassed;
    }

    void markSet(VariableFacts cell) {
        if (!cell.isSet) {
            cell.isSet = true;
            set.add(cell);
            settle();
        }
    }

    private void settle() {
        if (doubts == routine.doubtsAround && !routine.mayHaveReturned) {
            routine.setBeforeReturn = set.size();
        }
    }

    void forgetSince(int count) {
        while (set.size() > count) {
            set.remove(set.size() - 1).isSet = false;
        }
    }

    Fork fork() {
        doubts++;
        return new Fork(set.size(), isReachable);
    }

    /** Goes on as if the part since the fork had not run. */
    void rejoin(Fork fork) {
        doubts--;
        forgetSince(fork.setBefore());
        isReachable = fork.wasReachable();
    }

    /** Narrows the variables that the branches so far have set, or null before the first, to those set in this one. */
    List<VariableFacts> common(@Nullable List<VariableFacts> soFar, Fork branch) {
        if (soFar == null) {
            return new ArrayList<>(set.subList(branch.setBefore(), set.size()));
        }
        soFar.removeIf(cell -> !cell.isSet);
        return soFar;
    }

    /** Starts a routine, and returns the one around it. */
    Routine enter() {
        Routine outer = routine;
        routine = new Routine(doubts, set.size(), outer.mayHaveReturned || outer.mayBeBypassed);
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
