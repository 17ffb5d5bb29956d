package org.abcalc.core.flat.code;

import java.util.Arrays;
import java.util.function.Supplier;
import org.abcalc.Call;
import org.abcalc.FunctionDefinition;
import org.abcalc.core.error.Failure;
import org.abcalc.core.run.Frame;
import org.abcalc.core.run.HostGate;
import org.jspecify.annotations.Nullable;

/**
 * The answers that the host has given during an attempt, in order. If the attempt misses, the tree gets them from here,
 * so the host sees each question once.
 */
abstract sealed class AnswerLog permits Attempt {
    /** A longer loop over the host's objects is left to the tree, which can give each round a program. */
    private static final int MOST_ANSWERS = 1 << 16;

    private static final int FIRST_ROOM = 6;
    private static final Object[] NONE = {};

    @Nullable
    Object[] answers;

    int count;

    /** An answer that came with a charge, or what the host threw in its place. */
    record Eventful(
            @Nullable Object answer, long steps, @Nullable Throwable thrown) {}

    AnswerLog(boolean isKept) {
        this.answers = isKept ? new Object[FIRST_ROOM] : NONE;
    }

    /** Must come before a question, since its answer cannot be dropped afterwards. */
    final void makeRoom() {
        if (count == answers.length) {
            Miss.unless(count > 0 && count < MOST_ANSWERS);
            answers = Arrays.copyOf(answers, 4 * count);
        }
    }

    final <T extends @Nullable Object> T log(T answer) {
        answers[count++] = answer;
        return answer;
    }

    final Miss logFailure(Throwable thrown) {
        log(new Eventful(null, 0, thrown));
        return Miss.miss();
    }

    /** The gate that gives the tree the logged answers, and opens after the last. */
    final class Replay implements HostGate {
        private final Frame frame;
        private final @Nullable HostGate after;
        private int next;

        Replay(Frame frame, @Nullable HostGate after) {
            this.frame = frame;
            this.after = after;
        }

        @Override
        @SuppressWarnings({"unchecked", "NullAway"}) // The same code gave the answer.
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
}
