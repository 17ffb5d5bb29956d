package org.abcalc.core.run.call;

import org.abcalc.CalculatorException;
import org.abcalc.Parameter;
import org.abcalc.Value;
import org.abcalc.ValueType;
import org.abcalc.core.bind.StackLevels;
import org.abcalc.core.error.Span;
import org.abcalc.core.resolve.PackFunction;
import org.abcalc.core.run.Frame;
import org.abcalc.core.run.Node;
import org.jspecify.annotations.Nullable;

/**
 * An argument of a Java function, with what its parameter asks of it.
 *
 * @param node the argument, or a lambda's body
 * @param function the function
 * @param index its position in the call
 * @param type the type of its parameter
 * @param isDeferred whether it is lazy, a lambda or left empty, so that the function decides when it runs
 * @param lambdaSlots the slots of a lambda's parameters
 * @param height the most {@link StackLevels} that it takes
 * @param place where it stands
 */
public record Argument(
        Node node,
        PackFunction function,
        int index,
        ValueType type,
        boolean isDeferred,
        @Nullable Slots lambdaSlots,
        int height,
        Span place) {
    /** Slots in a row, in the frame of the running function. */
    public record Slots(int first, int count) {}

    /** Returns the argument at an index of a call. */
    public static Argument of(
            Node node, PackFunction function, int index, @Nullable Slots lambdaSlots, int height, Span place) {
        Parameter parameter = function.parameterAt(index);
        boolean isDeferred = parameter.isLazy() || lambdaSlots != null || node instanceof Omission;
        return new Argument(node, function, index, parameter.type(), isDeferred, lambdaSlots, height, place);
    }

    /** Tells whether the formula left it empty. */
    public boolean isOmitted() {
        return node instanceof Omission;
    }

    /** Makes a value into what the parameter takes. The result counts toward the memory limit until the call ends. */
    public Value fit(Value value, Frame frame) {
        return frame.hold(Coercion.fitsAsItIs(value, type) ? value : Coercion.fit(value, this, frame));
    }

    /** Tells whether a null here reaches the body. Otherwise it makes the result null without a call. */
    public boolean acceptsNull() {
        return function.parameterAt(index).acceptsNull();
    }

    /** Cleans up after a deferred evaluation that failed, since the function may catch the failure. */
    CalculatorException unwound(CalculatorException failure, int mark, long reserved, Frame frame) {
        frame.release(mark, reserved);
        frame.owe(Invocation.STEPS_TO_FAIL + Node.STEPS_TO_UNWIND * height);
        return failure;
    }
}
