package org.abcalc.core.run;

import java.time.LocalDate;
import org.abcalc.CalculatorException;
import org.abcalc.Parameter;
import org.abcalc.Value;
import org.abcalc.ValueType;
import org.abcalc.core.error.Span;
import org.abcalc.core.resolve.PackFunction;
import org.abcalc.core.resolve.Uses;
import org.abcalc.core.value.DateValue;
import org.abcalc.core.value.Null;
import org.abcalc.core.value.Sizes;
import org.jspecify.annotations.Nullable;

/**
 * An argument of a Java function, with what its parameter asks of it.
 *
 * @param node the argument, or a lambda's body
 * @param function the function
 * @param index its position in the call
 * @param type the type of its parameter
 * @param acceptsNull whether null reaches the body
 * @param deferred whether it is lazy or a lambda
 * @param ready the argument, if it is a constant that needs no conversion
 * @param lambdaSlots the slots of a lambda's parameters
 * @param height the most levels of nodes in it
 * @param place where it stands
 */
public record Argument(
        Node node,
        PackFunction function,
        int index,
        ValueType type,
        boolean acceptsNull,
        boolean deferred,
        @Nullable Value ready,
        @Nullable Slots lambdaSlots,
        int height,
        Span place) {

    /** A run of slots in the running function's frame. */
    public record Slots(int first, int count, Uses usesOfLast) {}

    /** Returns the argument at an index of a call. */
    public static Argument of(
            Node node, PackFunction function, int index, @Nullable Slots lambdaSlots, int height, Span place) {
        Parameter parameter = function.parameterAt(index);
        ValueType type = parameter.type();
        Value ready = node instanceof Constant constant && isReady(constant.value(), type) ? constant.value() : null;
        boolean deferred = parameter.isLazy() || lambdaSlots != null;
        return new Argument(
                node, function, index, type, parameter.acceptsNull(), deferred, ready, lambdaSlots, height, place);
    }

    private static boolean isReady(Value value, ValueType type) {
        return Sizes.of(value) <= MemoryCount.NEGLIGIBLE && Coercion.fitsAsItIs(value, type);
    }

    /** Makes what the node gave into what the parameter takes. The result is held until the call ends. */
    Value fit(long packed, Frame frame) {
        Value value = attempt(packed, frame);
        return value == null ? finish(packed, frame) : value;
    }

    /** Returns a small value that needs no conversion, or else null. */
    @Nullable
    Value attempt(long packed, Frame frame) {
        if (ready != null) {
            return ready;
        }
        if (Packed.isNumber(packed)) {
            return type == ValueType.NUMBER || type == ValueType.ANY ? Packed.toValue(packed) : null;
        }
        boolean fits = Bare.text(frame.boxed(packed)) != null
                ? type == ValueType.STRING || type == ValueType.ANY
                : packed == Packed.BOXED
                        && type == ValueType.DATE
                        && (frame.result instanceof LocalDate || frame.result instanceof DateValue);
        return fits && frame.extension() == null ? Bare.toValue(frame.result) : null;
    }

    Value finish(long packed, Frame frame) {
        return fitValue(frame.unpack(packed), frame);
    }

    Value fitValue(Value value, Frame frame) {
        return frame.hold(Coercion.fitsAsItIs(value, type) ? value : Coercion.fit(value, this, frame));
    }

    /** Tells whether a fitted value makes the result null without a call. */
    boolean spreadsNull(@Nullable Value value) {
        return !acceptsNull && value instanceof Null;
    }

    /** Cleans up after a deferred evaluation that failed, since the function may catch the failure. */
    CalculatorException unwound(CalculatorException failure, int mark, long reserved, Frame frame) {
        frame.release(mark, reserved);
        frame.owe(Invocation.STEPS_TO_FAIL + Node.STEPS_TO_UNWIND * height);
        return failure;
    }
}
