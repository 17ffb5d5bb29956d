package org.abcalc.core.flat.code;

import java.util.Arrays;
import java.util.Collection;
import java.util.RandomAccess;
import java.util.function.Supplier;
import org.abcalc.Call;
import org.abcalc.FunctionDefinition;
import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.abcalc.core.host.HostRecord;
import org.abcalc.core.host.HostValues;
import org.abcalc.core.input.ArgumentInputs;
import org.abcalc.core.input.MapInputs;
import org.abcalc.core.number.Num;
import org.abcalc.core.run.Frame;
import org.abcalc.core.run.HostGate;
import org.abcalc.core.run.cell.CellRead;
import org.abcalc.core.value.Null;
import org.abcalc.core.value.Sizes;
import org.jspecify.annotations.Nullable;

/**
 * One run of a flat program in a frame. It either gives what the tree would give, or it is undone, and leaves nothing but the log of
 * the host's answers. Meanwhile it is the frame's gate, so that the tree's own code logs its questions too.
 */
public final class Attempt implements HostGate {
    /** A longer loop over the host's objects is left to the tree, which can give each round a program. */
    private static final int MOST_ANSWERS = 1 << 16;

    private static final Object[] NO_ANSWERS = {};

    /** The most calls of a {@code fn} that a program has inside each other. */
    public static final int MOST_INLINED_CALLS = 16;

    /** Whether the program is for a part of a tree, and so meets values that are older than the attempt. */
    final boolean isOfPart;

    /** The host's answers, in order. */
    @Nullable
    Object[] answers = NO_ANSWERS;

    int count;

    /** Since the last result was observed: whether an operand was null, and how many answers there were by then. */
    boolean metNull;

    int observedAnswers;

    private final Code.Needs needs;
    private final Frame frame;
    private @Nullable HostGate outerGate;
    private boolean isAsking;
    private boolean ranHostCode;
    private long keptBytes;

    // The state of the frame to go back to.
    private long stepsLeft;
    private int calls;
    private int levels;
    private int mark;
    private long reserved;
    private int firstUses;

    /** Starts a run in a frame that has no gate. */
    public Attempt(Code.Needs needs, Frame frame, boolean isOfPart) {

        this.needs = needs;
        this.frame = frame;
        this.isOfPart = isOfPart;
        this.stepsLeft = frame.stepsLeft();
        this.calls = frame.calls;
        this.levels = frame.levels;
        if (needs.largestValue() > 0) {
            this.mark = frame.mark();
            this.reserved = frame.reserved();
            this.firstUses = frame.firstUseCount();
            frame.gate = this;
        }
    }

    /** Tells whether the calls that a program has inlined are sure to stay within the limit. */
    public static boolean hasRoomForCalls(Frame frame) {
        return frame.calls + MOST_INLINED_CALLS <= frame.settings().maxCallDepth();
    }

    Frame frame() {
        return frame;
    }

    /** Keeps an answer for the tree, and misses after the last that there is room for. */
    void log(@Nullable Object answer) {
        keep(answer);
        Guard.check(count < MOST_ANSWERS);
    }

    private void keep(@Nullable Object answer) {
        if (count == answers.length) {
            answers = Arrays.copyOf(answers, Math.max(16, 4 * count));
        }
        answers[count++] = answer;
    }

    /** Tells whether the tree's code has asked the host anything that it could notice. */
    public boolean ranHostCode() {
        return ranHostCode;
    }

    /** Ends a run in a frame that has given a result, and returns the steps that it took. */
    public long commit() {
        if (frame.gate != outerGate) {
            frame.gate = outerGate;
        }
        return stepsLeft - frame.stepsLeft();
    }

    /** Puts the frame into the state in which the tree can run in the program's place. */
    public void undo() {
        frame.rewind(stepsLeft);
        if (needs.largestValue() > 0) {
            frame.release(mark, reserved);
            frame.meter().firstUses().forgetAfter(firstUses);
        }
        frame.calls = calls;
        frame.levels = levels;
        frame.gate = count == 0 ? outerGate : new Replay(answers, count, frame, outerGate);
    }

    /** Settles a cell outside the attempt. The tree finds it settled, so its steps are not given back. */
    void forGood(CellRead read) {

        HostGate own = frame.gate;
        long before = frame.stepsLeft();
        frame.gate = outerGate;
        try {
            read.settle(frame);
        } finally {
            stepsLeft -= before - frame.stepsLeft();
            firstUses = frame.firstUseCount();
            outerGate = frame.gate;
            frame.gate = own;
        }
    }

    /** Checks an operand of the tree's code. A view remembers what it has asked, which cannot be undone for an older one. */
    Value operand(Value value) {
        Guard.check(!(isOfPart && Sizes.isBorrowed(value)) && fits(value));
        metNull |= value instanceof Null;
        return value;
    }

    /** Checks a result of the tree's code. Registers are not counted, so all of them together must be far from the limit. */
    Value result(Value value) {
        frame.release(mark, reserved);
        Guard.check(fits(value) && frame.isFarFromMemoryLimit());
        return value;
    }

    private boolean fits(Value value) {
        return (value instanceof Num number && number.isWide()) || Sizes.of(value) <= needs.largestValue();
    }

    /** Does the same for the items of the lists that the program builds. */
    void keeps(long bytes) {
        keptBytes += bytes;
        Guard.check(keptBytes <= frame.settings().maxMemory() / 8);
    }

    @Override
    public <T extends @Nullable Object> T ask(Object asked, Supplier<T> code) {
        boolean isUnnoticed = isUnnoticed(asked);
        if (isAsking || (isUnnoticed && !needs.log())) {
            return code.get();
        }
        ranHostCode |= !isUnnoticed;
        // A collection without an index is read through an iterator, which the tree could not take over.
        Guard.check(!(asked instanceof Collection<?>) || asked instanceof RandomAccess);
        Guard.check(needs.log() && count < MOST_ANSWERS);
        long before = frame.stepsLeft();
        isAsking = true;
        try {
            T answer = code.get();
            long steps = before - frame.stepsLeft();
            keep(steps == 0 ? answer : new Replay.Eventful(answer, steps, null));
            return answer;
        } catch (Throwable e) {
            keep(new Replay.Eventful(null, before - frame.stepsLeft(), e));
            throw e;
        } finally {
            isAsking = false;
        }
    }

    /** Tells whether a question runs none of the host's code. */
    private static boolean isUnnoticed(Object asked) {
        Object holder = asked instanceof MapInputs inputs
                ? inputs.map()
                : asked instanceof HostRecord view ? view.source() : asked;
        return holder instanceof ArgumentInputs || HostValues.runsNoHostCode(holder);
    }

    @Override
    @SuppressWarnings("NullAway") // A function may return null, and so may the code that is asked.
    public @Nullable Object call(FunctionDefinition.Body body, Call call) {
        return ask(body, () -> {
            try {
                return body.apply(call);
            } catch (Exception e) {
                throw Failure.rethrown(e);
            }
        });
    }
}
