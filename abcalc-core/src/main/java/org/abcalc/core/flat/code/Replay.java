package org.abcalc.core.flat.code;

import java.util.function.Supplier;
import org.abcalc.Call;
import org.abcalc.FunctionDefinition;
import org.abcalc.core.error.Failure;
import org.abcalc.core.run.Frame;
import org.abcalc.core.run.HostGate;
import org.jspecify.annotations.Nullable;

/** The gate that gives the tree what the host has told a program that missed. So the host sees each question once. */
final class Replay implements HostGate {
    private final @Nullable Object[] answers;
    private final int count;
    private final Frame frame;
    private final @Nullable HostGate after;
    private int next;

    /** An answer that came with a charge or is Java's null, or what the host threw in its place. No guard takes one. */
    record Eventful(
            @Nullable Object answer, long steps, @Nullable Throwable thrown) {}

    Replay(@Nullable Object[] answers, int count, Frame frame, @Nullable HostGate after) {
        this.answers = answers;
        this.count = count;
        this.frame = frame;
        this.after = after;
    }

    @Override
    @SuppressWarnings({"unchecked", "NullAway"}) // The same question got the answer.
    public <T extends @Nullable Object> T ask(Object asked, Supplier<T> code) {
        return (T) nextAnswer();
    }

    @Override
    public @Nullable Object call(FunctionDefinition.Body body, Call call) {
        return nextAnswer();
    }

    private @Nullable Object nextAnswer() {
        Object answer = answers[next++];
        if (next == count) {
            frame.gate = after;
        }
        if (!(answer instanceof Eventful eventful)) {
            return answer;
        }
        frame.charge(eventful.steps);
        if (eventful.thrown != null) {
            throw Failure.rethrown(eventful.thrown);
        }
        return eventful.answer;
    }
}
