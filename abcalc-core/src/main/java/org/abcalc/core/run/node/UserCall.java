package org.abcalc.core.run.node;

import java.io.Serializable;
import java.util.List;
import org.abcalc.CalculatorException;
import org.abcalc.Place;
import org.abcalc.core.bind.StackLevels;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.error.Span;
import org.abcalc.core.run.Frame;
import org.abcalc.core.run.Node;
import org.abcalc.core.run.Routine;
import org.abcalc.core.run.deep.StackExtension;

/**
 * A call of a {@code fn}. The arguments go straight into the slots of its frame.
 *
 * @param function the function
 * @param arguments the arguments
 * @param libraryMemory the slots of a library's variables, which start empty for a call from outside; otherwise 0
 * @param levels the {@link StackLevels} between the start of the caller and the function's body
 * @param place where the call stands
 */
public record UserCall(UserFunction function, List<Node> arguments, int libraryMemory, int levels, Span place)
        implements Node {
    /** So many slots of a library's memory cost one step to empty. */
    public static final int SLOTS_PER_STEP = 16;

    private record Site(String function, Place place) implements CalculatorException.CallSite, Serializable {}

    @Override
    public long run(Frame frame) {
        Routine routine = function.routine();
        int base = frame.push(routine.slots());
        try {
            for (int i = 0; i < arguments.size(); i++) {
                frame.store(base + i, arguments.get(i).run(frame));
            }
            checkDepth(frame);
            return enter(routine, base, frame);
        } finally {
            frame.top = base;
        }
    }

    private void checkDepth(Frame frame) {
        int most = frame.settings().maxCallDepth();
        if (frame.calls >= most) {
            throw Failure.limit(Message.of("limit.call-depth").with("limit", most), "maxCallDepth")
                    .at(place);
        }
    }

    private long enter(Routine routine, int base, Frame frame) {
        int callerBase = frame.base;
        int callerMemory = frame.memoryBase;
        frame.base = base;
        frame.calls++;
        frame.levels += levels;
        try {
            frame.charge(routine.steps() + libraryMemory / SLOTS_PER_STEP);
            if (libraryMemory > 0) {
                frame.memoryBase = frame.push(libraryMemory);
            }
            return StackExtension.run(routine.body(), routine.height(), frame);
        } catch (CalculatorException e) {
            frame.owe(STEPS_TO_UNWIND * (levels + routine.height()));
            throw Failure.from(e).at(place).outOf(new Site(function.name(), place));
        } finally {
            frame.base = callerBase;
            frame.memoryBase = callerMemory;
            frame.calls--;
            frame.levels -= levels;
        }
    }
}
