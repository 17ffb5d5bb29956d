package org.abcalc.core.flat;

import org.abcalc.core.flat.code.Attempt;
import org.abcalc.core.flat.code.Code;
import org.abcalc.core.flat.compile.Flattener;
import org.abcalc.core.run.Frame;
import org.abcalc.core.run.Node;
import org.abcalc.core.run.Packed;

/** A round of a loop, or the body of a lambda, a function or a model's formula. Its programs work on the frame's slots. */
final class HotPart extends HotSpot {
    /** More than for a text, since a part that is busy in one evaluation may never run again. */
    private static final int RUNS_TO_GET_HOT = 400;

    /** Deeper in the stack, only the tree runs. It knows how much room it takes. */
    private static final int MOST_LEVELS = 200;

    private final Node body;
    private final int usualSteps;

    HotPart(Node body, int usualSteps, Tuning tuning) {
        super(tuning, RUNS_TO_GET_HOT);
        this.body = body;
        this.usualSteps = usualSteps;
    }

    @Override
    public Node body() {
        return body;
    }

    @Override
    int steps() {
        return Flattener.Request.PART;
    }

    @Override
    public long run(Frame frame) {
        if (frame.gate != null || frame.levels > MOST_LEVELS || frame.hasWastedMuch()) {
            return body.run(frame);
        }
        if (code == null && getsHot(RUNS_TO_GET_HOT, usualSteps)) {
            frame.waste(observe(frame.run));
        }
        Code running = code;
        return running == null || !Attempt.hasRoomForCalls(frame) ? body.run(frame) : attempt(running, frame);
    }

    private long attempt(Code running, Frame frame) {
        Code.Needs needs = running.needs;
        Attempt attempt = new Attempt(needs, frame, true);
        long result;
        try {
            result = running.run(
                    needs.arguments() > 0 ? frame.load(frame.base) : 0,
                    needs.arguments() > 1 ? frame.load(frame.base + 1) : 0,
                    attempt);
        } catch (RuntimeException | LinkageError miss) {
            return inTree(running, attempt, true, frame);
        }
        if (result == Packed.UNSET) {
            return inTree(running, attempt, false, frame);
        }
        ended(running, attempt, false, frame);
        return result;
    }

    private long inTree(Code ran, Attempt attempt, boolean hasMissed, Frame frame) {
        attempt.undo();
        long result = body.run(frame);
        if (hasMissed) {
            ended(ran, attempt, true, frame);
        }
        return result;
    }
}
