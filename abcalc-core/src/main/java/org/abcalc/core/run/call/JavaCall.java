package org.abcalc.core.run.call;

import java.util.List;
import org.abcalc.CalculatorException;
import org.abcalc.FunctionDefinition;
import org.abcalc.Value;
import org.abcalc.ValueType;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.error.Span;
import org.abcalc.core.host.HostContext;
import org.abcalc.core.host.Snapshot;
import org.abcalc.core.host.WithoutHostTypes;
import org.abcalc.core.limit.Meter;
import org.abcalc.core.resolve.PackFunction;
import org.abcalc.core.resolve.Packs;
import org.abcalc.core.run.Frame;
import org.abcalc.core.run.Node;
import org.abcalc.core.run.ThrownJump;
import org.abcalc.core.trait.Shortcut;
import org.abcalc.core.value.Char;
import org.abcalc.core.value.Null;
import org.abcalc.core.value.Text;
import org.jspecify.annotations.Nullable;

/**
 * A call of a function that is written in Java, built in or not.
 *
 * @param function the function
 * @param arguments the arguments
 * @param shortcut what does without the body for everyday arguments, if the function has that
 * @param steps what the call costs beside the work of the body
 * @param writtenZeros how many literal zeros are among the values that decide the kind of the result
 * @param place where the call stands
 */
public record JavaCall(
        PackFunction function,
        List<Argument> arguments,
        @Nullable Shortcut shortcut,
        int steps,
        int writtenZeros,
        Span place)
        implements Node {
    /** What a call usually costs. */
    public static final int STEPS = 8;

    @Override
    public long run(Frame frame) {
        int mark = frame.mark();
        long reserved = frame.reserved();
        @Nullable Value[] values = new Value[arguments.size()];
        for (int i = 0; i < values.length; i++) {
            Argument argument = arguments.get(i);
            if (!argument.isDeferred()) {
                values[i] = argument.fit(frame.valueOf(argument.node()), frame);
            }
        }
        Value result = call(values, frame);
        frame.release(mark, reserved);
        return frame.pack(result);
    }

    /** Makes the call with arguments that are all evaluated already. It takes the array over. */
    public Value callWith(Value[] values, Frame frame) {
        int mark = frame.mark();
        long reserved = frame.reserved();
        for (int i = 0; i < values.length; i++) {
            values[i] = arguments.get(i).fit(values[i], frame);
        }
        Value result = call(values, frame);
        frame.release(mark, reserved);
        return result;
    }

    /** Makes the call with fitted arguments, of which a deferred one is null. */
    public Value call(@Nullable Value[] values, Frame frame) {
        try {
            frame.charge(steps);
            return spreadsNull(values) ? Null.VALUE : convert(runBody(values, frame), frame);
        } catch (CalculatorException e) {
            throw Failure.from(e).at(place);
        }
    }

    private boolean spreadsNull(@Nullable Value[] values) {
        for (int i = 0; i < values.length; i++) {
            if (values[i] instanceof Null && !arguments.get(i).acceptsNull()) {
                return true;
            }
        }
        return false;
    }

    private @Nullable Object runBody(@Nullable Value[] values, Frame frame) {
        try {
            Object quick = shortcut == null ? null : Shortcuts.apply(shortcut, values, frame);
            if (quick != null) {
                return quick;
            }
            FunctionDefinition.Body body = function.definition().body();
            Invocation invocation = new Invocation(this, values, frame);
            return frame.gate == null || !reachesHost() ? body.apply(invocation) : frame.gate.call(body, invocation);
        } catch (Exception | LinkageError | AssertionError e) {
            throw failure(e, frame);
        }
    }

    /** Tells whether the function is the host's, or may read the host's clock or its source of random numbers. */
    public boolean reachesHost() {
        return !function.builtIn() || !function.isPure();
    }

    private RuntimeException failure(Throwable thrown, Frame frame) {
        if (thrown instanceof CalculatorException failure) {
            return named(failure);
        }
        if (thrown instanceof ThrownJump jump) {
            return jump;
        }
        if (thrown instanceof InterruptedException) {
            Thread.currentThread().interrupt();
            return Meter.interrupted();
        }
        if (function.builtIn() && thrown instanceof LinkageError missing) {
            return Packs.lacksLibrary(function, missing);
        }
        frame.owe(Invocation.STEPS_TO_FAIL * 20);
        return Failure.host(Message.of("host.function-failed").with("function", function.name()), thrown);
    }

    /** Adds the function to what a value's accessor says about an argument of the wrong kind. */
    private CalculatorException named(CalculatorException failure) {
        boolean isOfAccessor = !(failure instanceof Failure) || failure.code().startsWith("value.");
        if (!isOfAccessor || failure.kind() != CalculatorException.Kind.TYPE) {
            return failure;
        }
        return new Failure(
                failure.kind(),
                Message.of("call.wrong-kind")
                        .with("function", function.name())
                        .with("message", Failure.messageOf(failure))
                        .then(Message.of("call.signature").with("signature", function.signature())),
                failure.getCause());
    }

    /** Returns what converts the objects that the function hands over. */
    HostContext reader(Frame frame) {
        return frame.types().isEmpty() || !function.builtIn() ? frame : new WithoutHostTypes(frame);
    }

    private Value convert(@Nullable Object returned, Frame frame) {
        Value value = Snapshot.of(returned, reader(frame));
        if (value instanceof Text && function.resultType() == ValueType.CHAR && value.size() == 1) {
            return new Char(value.asString().codePointAt(0));
        }
        return value;
    }
}
