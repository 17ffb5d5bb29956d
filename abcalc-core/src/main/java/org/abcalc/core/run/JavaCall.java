package org.abcalc.core.run;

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
import org.abcalc.core.value.Char;
import org.abcalc.core.value.Text;
import org.jspecify.annotations.Nullable;

/**
 * A call of a function that is written in Java, built in or not. The first three arguments are fields, here and in the
 * {@link Invocation}, so most calls need no array, and the JIT can dissolve the invocation.
 *
 * @param function the function
 * @param body its code
 * @param arguments all arguments
 * @param count how many there are
 * @param first the first of them, if it is there and evaluated before the call; likewise the second and the third
 * @param second see {@code first}
 * @param third see {@code first}
 * @param place where the call stands
 */
public record JavaCall(
        PackFunction function,
        FunctionDefinition.Body body,
        List<Argument> arguments,
        int count,
        @Nullable Argument first,
        @Nullable Argument second,
        @Nullable Argument third,
        Span place)
        implements Node {
    static final int IN_FIELDS = 3;

    private static final int STEPS = 10;

    /** Returns the node of a call. */
    public static JavaCall of(PackFunction function, List<Argument> arguments, Span place) {
        return new JavaCall(
                function,
                function.definition().body(),
                arguments,
                arguments.size(),
                eager(arguments, 0),
                eager(arguments, 1),
                eager(arguments, 2),
                place);
    }

    private static @Nullable Argument eager(List<Argument> arguments, int index) {
        return index < arguments.size() && !arguments.get(index).deferred() ? arguments.get(index) : null;
    }

    @Override
    public long run(Frame frame) {
        Value a = first == null ? null : first.fit(first.node().run(frame), frame);
        Value b = second == null ? null : second.fit(second.node().run(frame), frame);
        Value c = third == null ? null : third.fit(third.node().run(frame), frame);
        return call(a, b, c, count > IN_FIELDS ? evaluateMore(frame) : null, frame);
    }

    /** Makes a call of up to two arguments that a fast form has evaluated, and found to be beyond it. */
    long callWith(Value a, @Nullable Value b, Frame frame) {
        return call(
                arguments.get(0).fitValue(a, frame),
                b == null ? null : arguments.get(1).fitValue(b, frame),
                null,
                null,
                frame);
    }

    /** Makes the call with its fitted arguments, and then stops holding them. */
    long call(@Nullable Value a, @Nullable Value b, @Nullable Value c, @Nullable Value @Nullable [] more, Frame frame) {
        int mark = frame.mark();
        long reserved = frame.reserved();
        long packed;
        try {
            frame.tick(STEPS);
            packed = complete(a, b, c, more, frame);
        } catch (CalculatorException e) {
            throw Failure.from(e).at(place);
        }
        frame.release(mark, reserved);
        if (mark > 0) {
            letGo(a, b, c, more, frame);
        }
        return packed;
    }

    private static void letGo(
            @Nullable Value a, @Nullable Value b, @Nullable Value c, @Nullable Value @Nullable [] more, Frame frame) {
        for (int i = more == null ? 0 : more.length; more != null && i > 0; i--) {
            frame.letGo(more[i - 1]);
        }
        frame.letGo(c);
        frame.letGo(b);
        frame.letGo(a);
    }

    private @Nullable Value[] evaluateMore(Frame frame) {
        @Nullable Value[] more = new Value[count - IN_FIELDS];
        for (int i = 0; i < more.length; i++) {
            Argument argument = arguments.get(IN_FIELDS + i);
            more[i] = argument.deferred() ? null : argument.fit(argument.node().run(frame), frame);
        }
        return more;
    }

    private long complete(
            @Nullable Value a, @Nullable Value b, @Nullable Value c, @Nullable Value @Nullable [] more, Frame frame) {
        if ((first != null && first.spreadsNull(a))
                || (second != null && second.spreadsNull(b))
                || (third != null && third.spreadsNull(c))
                || (more != null && spreadsNull(more))) {
            return Packed.NULL;
        }
        Object returned;
        try {
            // An impure built-in function may read the host's clock or its source of random numbers.
            returned = frame.isOnHelperThread() && !(function.builtIn() && function.isPure())
                    ? StackExtension.call(body, new RelayedInvocation(this, a, b, c, more, frame), frame)
                    : body.apply(new Invocation(this, a, b, c, more, frame));
        } catch (Exception | LinkageError | AssertionError e) {
            throw failure(e, frame);
        }
        return pack(returned, frame);
    }

    /** Converts what the body has returned. */
    long pack(@Nullable Object returned, Frame frame) {
        boolean isPlain = (function.builtIn() || !frame.run.convertsScalars) && function.resultType() != ValueType.CHAR;
        long packed = isPlain ? Intake.take(returned, frame) : Packed.UNSET;
        return packed == Packed.UNSET ? frame.pack(result(returned, frame)) : packed;
    }

    private boolean spreadsNull(@Nullable Value[] more) {
        for (int i = 0; i < more.length; i++) {
            if (arguments.get(IN_FIELDS + i).spreadsNull(more[i])) {
                return true;
            }
        }
        return false;
    }

    RuntimeException failure(Throwable thrown, Frame frame) {
        if (thrown instanceof CalculatorException failure) {
            return named(failure);
        }
        if (thrown instanceof ControlNodes.Thrown jump) {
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
    CalculatorException named(CalculatorException failure) {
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
        return frame.run.types.isEmpty() || !function.builtIn() ? frame : new WithoutHostTypes(frame);
    }

    private Value result(@Nullable Object returned, Frame frame) {
        Value value = Snapshot.of(returned, reader(frame));
        if (value instanceof Text && function.resultType() == ValueType.CHAR && value.size() == 1) {
            return new Char(value.asString().codePointAt(0));
        }
        return value;
    }
}
