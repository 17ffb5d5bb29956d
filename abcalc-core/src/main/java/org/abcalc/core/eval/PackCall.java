package org.abcalc.core.eval;

import org.abcalc.CalculatorException;
import org.abcalc.FunctionDefinition;
import org.abcalc.Parameter;
import org.abcalc.Value;
import org.abcalc.ValueType;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Span;
import org.abcalc.core.number.Num;
import org.abcalc.core.number.SmallDecimal;
import org.abcalc.core.resolve.PackFunction;
import org.abcalc.core.value.Char;
import org.abcalc.core.value.HostValues;
import org.abcalc.core.value.Null;
import org.abcalc.core.value.Text;
import org.jspecify.annotations.Nullable;

/** A call of a function that is written in Java, built in or not. */
final class PackCall extends PlacedNode {
    private static final int STEPS = 10;

    final PackFunction function;
    final Argument[] arguments;
    private final FunctionDefinition.Body body;

    /** Whether the body is the host's and calls nothing back, so that it can run on the host's thread in any case. */
    private final boolean isPlainHostCode;

    /** An argument with what its parameter asks of it. */
    static final class Argument {
        final Node node;
        final Span place;
        final ValueType type;
        final boolean isRest;
        final boolean acceptsNull;
        final boolean deferred;

        /** The slots of a lambda's parameters, whose body is the node; otherwise null. */
        final int @Nullable [] lambdaSlots;

        /** The most levels of nodes in the argument. */
        final int height;

        private final boolean takesAnyNumber;

        /** The argument, if it is a constant that needs no conversion. */
        private final @Nullable Value ready;

        Argument(Node node, Parameter parameter, int @Nullable [] lambdaSlots, int height, Span place) {
            this.height = height;
            this.node = node;
            this.place = place;
            this.type = parameter.type();
            this.isRest = parameter.isRest();
            this.acceptsNull = parameter.acceptsNull();
            this.deferred = parameter.isLazy() || parameter.isLambda();
            this.lambdaSlots = lambdaSlots;
            this.takesAnyNumber =
                    type == ValueType.NUMBER || type == ValueType.ANY || (type == ValueType.NUMBERS && isRest);
            this.ready = node instanceof Constant constant && takesAsItIs(constant.value) ? constant.value : null;
        }

        boolean takesAsItIs(Value value) {
            if (value instanceof SmallDecimal number) {
                return takesAnyNumber || (type == ValueType.INTEGER && number.scale() == 0);
            }
            return takesAnyNumber && value instanceof Num number && !number.isDecimal();
        }
    }

    PackCall(PackFunction function, Argument[] arguments, Span place) {
        super(place);
        this.function = function;
        this.arguments = arguments;
        this.body = function.definition().body();
        boolean callsBack = false;
        for (Argument argument : arguments) {
            callsBack |= argument.deferred;
        }
        this.isPlainHostCode = !function.builtIn() && !callsBack;
    }

    @Override
    long run(Frame frame) {
        int mark = frame.mark();
        long reserved = frame.reserved();
        try {
            frame.tick(STEPS);
            Value[] values = new Value[arguments.length];
            boolean spreadsNull = false;
            for (int i = 0; i < values.length; i++) {
                if (!arguments[i].deferred) {
                    values[i] = evaluate(i, frame);
                    spreadsNull |= values[i] instanceof Null && !arguments[i].acceptsNull;
                }
            }
            return spreadsNull
                    ? Packed.NULL
                    : frame.pack(result(invoke(new Invocation(this, values, frame), frame), frame));
        } catch (CalculatorException e) {
            throw here(e);
        } finally {
            frame.release(mark, reserved);
        }
    }

    /** Evaluates an argument, and makes it what its parameter takes. */
    Value evaluate(int index, Frame frame) {
        Argument argument = arguments[index];
        if (argument.ready != null) {
            return argument.ready;
        }
        Value value = argument.node.value(frame);
        return argument.takesAsItIs(value) ? value : fitted(value, index, frame);
    }

    private Value fitted(Value value, int index, Frame frame) {
        Value fitted = Coercion.fit(value, this, index, frame);
        frame.hold(fitted);
        return fitted;
    }

    private @Nullable Object invoke(Invocation call, Frame frame) {
        try {
            if (isPlainHostCode && frame.extension() != null) {
                return StackExtension.onHostThread(frame, () -> body.apply(call));
            }
            return body.apply(call);
        } catch (CalculatorException e) {
            throw named(e);
        } catch (ControlNodes.Thrown e) {
            throw e;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw Meter.interrupted();
        } catch (Exception | LinkageError | AssertionError e) {
            frame.owe(Invocation.STEPS_TO_FAIL * 20);
            throw Failure.host("The function " + function.name() + " failed", e);
        }
    }

    /** Adds the function to what a value's accessor says about an argument of the wrong kind. */
    private CalculatorException named(CalculatorException failure) {
        if (failure instanceof Failure || failure.kind() != CalculatorException.Kind.TYPE) {
            return failure;
        }
        return new Failure(
                failure.kind(),
                function.name() + ": " + failure.reason() + " The signature is " + function.signature() + ".",
                failure.getCause());
    }

    private Value result(@Nullable Object returned, Frame frame) {
        if (returned instanceof Num number) {
            return number;
        }
        Value value = returned instanceof Value ? HostValues.view(returned, frame) : HostValues.copy(returned, frame);
        if (value instanceof Text && function.resultType() == ValueType.CHAR && value.size() == 1) {
            return new Char(value.asString().codePointAt(0));
        }
        return value;
    }
}
