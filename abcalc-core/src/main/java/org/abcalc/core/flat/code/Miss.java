package org.abcalc.core.flat.code;

import java.util.Arrays;
import java.util.Objects;
import org.abcalc.core.run.Frame;
import org.jspecify.annotations.Nullable;

/** Ends a run that has met what its program was not made for. */
public final class Miss extends RuntimeException {
    private static final long serialVersionUID = 1L;

    @SuppressWarnings("StaticAssignmentOfThrowable") // It has no stack trace and no state.
    static final Miss INSTANCE = new Miss(new Object[0]);

    /** For a program without an {@link Attempt}, the registers with the host's answers. One that was not reached is null. */
    final transient @Nullable Object[] answers;

    /** Creates the miss of a program that has kept the host's answers in registers. */
    public Miss(@Nullable Object[] answers) {
        super(null, null, false, false);
        this.answers = answers;
    }

    /** Has the tree get the answers again that the host has given. */
    public void replayIn(Frame frame) {
        Object[] given = Arrays.stream(answers).filter(Objects::nonNull).toArray();
        frame.gate = given.length == 0 ? null : new Replay(given, given.length, frame, null);
    }
}
