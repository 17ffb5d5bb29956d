package org.abcalc.core.run;

import org.abcalc.CalculatorException;
import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.abcalc.core.host.HostTypes;
import org.abcalc.core.number.Num;
import org.abcalc.core.trait.Shortcut;
import org.jspecify.annotations.Nullable;

/**
 * A call of one or two arguments whose function has a {@link Shortcut}. It needs no {@link Invocation}, and hands what
 * the form cannot do to the general call.
 *
 * @param form the form
 * @param first the first argument
 * @param second the second, if there is one
 * @param takesScalars whether an everyday number or text that the form returns needs no converter
 * @param call the general call
 */
public record FastCall(
        Shortcut form, Operand first, @Nullable Operand second, boolean takesScalars, JavaCall call) implements Node {
    private static final int STEPS = 8;
    private static final int CHARS_PER_STEP = 2;

    /** Returns the node for a call, or the call itself if the form is not for so many arguments. */
    public static Node of(Shortcut form, JavaCall call, HostTypes types) {
        Argument first = call.first();
        Argument second = call.second();
        Class<?> secondType = form.second();
        if (first == null || call.count() != (secondType == null ? 1 : 2)) {
            return call;
        }
        return new FastCall(
                form,
                new Operand(first, form.first()),
                second == null || secondType == null ? null : new Operand(second, secondType),
                call.function().builtIn() || !types.convertsScalars(),
                call);
    }

    @Override
    public long run(Frame frame) {
        if (frame.extension() != null) {
            return call.run(frame);
        }
        Object a = first.run(frame);
        Object b = second == null ? null : second.run(frame);
        pay(a, frame);
        Object returned = apply(a, b);
        long packed = takesScalars ? Intake.take(returned, frame) : Packed.UNSET;
        return packed == Packed.UNSET ? finish(returned, frame, a, b) : packed;
    }

    static void pay(Object a, Frame frame) {
        frame.tick(STEPS + (a instanceof String text ? text.length() / CHARS_PER_STEP : 0));
    }

    /** Returns the form's result, what it has thrown, or null. */
    @Nullable
    Object apply(Object a, @Nullable Object b) {
        if (a instanceof Fitted || b instanceof Fitted) {
            return null;
        }

        try {
            return form.code().apply(a, b);
        } catch (Exception | LinkageError | AssertionError e) {
            return new Caught(e);
        }
    }

    long finish(@Nullable Object returned, Frame frame, Object a, @Nullable Object b) {
        if (returned == null) {
            return call.call(toValue(a), b == null ? null : toValue(b), null, null, frame);
        }
        try {
            if (returned instanceof Caught caught) {
                throw call.failure(caught.cause, frame);
            }
            return call.pack(returned, frame);
        } catch (CalculatorException e) {
            throw Failure.from(e).at(call.place());
        }
    }

    private static Value toValue(Object operand) {
        if (operand instanceof Fitted fitted) {
            return fitted.value;
        }
        return operand instanceof Integer number ? Num.of(number) : Bare.toValue(operand);
    }

    /** An argument, and the class of object that the form takes for it. */
    public record Operand(Argument argument, Class<?> type) {
        Object run(Frame frame) {
            long packed = argument.node().run(frame);
            Object taken = attempt(packed, frame);
            return taken == null ? finish(packed, frame) : taken;
        }

        /** Returns the argument as the form takes it, or else null. */
        @Nullable
        Object attempt(long packed, Frame frame) {
            if (type == Value.class) {
                return packed == Packed.BOXED && frame.isResultLarge() ? null : frame.unpack(packed);
            }
            if (type == Integer.class) {
                int number = (int) Packed.unscaled(packed);
                return packed == Packed.shortNumber(number, 0) ? Integer.valueOf(number) : null;
            }
            Object boxed = frame.boxed(packed);
            return type == String.class ? Bare.text(boxed) : Bare.day(boxed);
        }

        Object finish(long packed, Frame frame) {
            return new Fitted(argument.fit(packed, frame));
        }
    }

    /** An argument that is ready for the general call. */
    private record Fitted(Value value) {}

    /** A failure that is reported in a step of its own, so that the usual one does not give the frame away. */
    private record Caught(Throwable cause) {}
}
