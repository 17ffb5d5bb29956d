package org.abcalc.core.run.node;

import org.abcalc.core.run.Frame;
import org.abcalc.core.run.Node;
import org.abcalc.core.run.Packed;
import org.abcalc.core.run.Routine;

/** A compiled {@code fn}. Calls refer to it before it is {@linkplain #define defined}; after that it does not change. */
public final class UserFunction {
    private final String name;
    private Routine routine = new Routine(Constant.NULL, 0, 0, 0);

    /** Gives an optional parameter its default, if the call has left it out. Such nodes begin the function's body. */
    public record Default(Slot parameter, Node value) implements Node {
        @Override
        public long run(Frame frame) {
            int index = parameter.index(frame);
            if (frame.load(index) == Packed.UNSET) {
                frame.store(index, value.run(frame));
            }
            return Packed.NULL;
        }
    }

    /** Creates the function, without its body yet. */
    public UserFunction(String name) {
        this.name = name;
    }

    /** Gives the function what was planned for it. */
    public void define(Routine planned) {
        routine = planned;
    }

    /** Returns the name as it was declared. */
    public String name() {
        return name;
    }

    /** Returns what a call runs. */
    public Routine routine() {
        return routine;
    }
}
