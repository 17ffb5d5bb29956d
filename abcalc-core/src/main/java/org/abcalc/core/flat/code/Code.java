package org.abcalc.core.flat.code;

import org.abcalc.Value;
import org.abcalc.core.run.Packed;
import org.jspecify.annotations.Nullable;

/**
 * A flat program in a form that runs. It never reports an error: whatever it throws only means that the tree has to run.
 */
public abstract class Code {
    /** What has to be set up for a run. */
    public final Needs needs;

    /** About how many steps a run would take in the tree, for a program that does not count them. */
    public final int steps;

    /**
     * What a program needs.
     *
     * @param frame whether it counts steps as it goes, or calls code of the tree
     * @param log whether it may run code of the host's, so that all the host's answers have to be kept
     * @param observes whether it notes what the nodes give
     * @param arguments how many of the first two slots of its function it takes as arguments
     * @param largestValue the bytes of the largest value that it may hold; 0 if it calls no code of the tree
     */
    public record Needs(boolean frame, boolean log, boolean observes, int arguments, long largestValue) {
        /** Of a program that keeps all in registers, the host's answers too. */
        public static final Needs NOTHING = new Needs(false, false, false, 0, 0);
    }

    /** For the interpreter and the generated classes. */
    protected Code(Needs needs, int steps) {
        this.steps = steps;
        this.needs = needs;
    }

    /** Runs the program of a whole text on the host's map, arguments or inputs. */
    public Value evaluate(Object variables, @Nullable Attempt attempt) {
        throw Miss.INSTANCE;
    }

    /** Runs the program of a part of a tree. It gives a packed value, or {@link Packed#UNSET} if a slot is still empty. */
    public long run(long first, long second, Attempt attempt) {
        throw Miss.INSTANCE;
    }
}
