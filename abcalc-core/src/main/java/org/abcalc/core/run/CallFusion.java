package org.abcalc.core.run;

import static java.lang.invoke.MethodHandles.dropArguments;
import static java.lang.invoke.MethodHandles.foldArguments;
import static java.lang.invoke.MethodHandles.insertArguments;
import static org.abcalc.core.run.Steps.on;
import static org.abcalc.core.run.Steps.orElse;
import static org.abcalc.core.run.Steps.when;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.abcalc.Value;
import org.abcalc.core.value.Text;
import org.jspecify.annotations.Nullable;

/** The part of {@link Fusion} for the calls of Java functions. */
final class CallFusion {
    private CallFusion() {}

    static MethodHandle general(JavaCall call, Fusion fusion) {
        MethodHandle handle = insertArguments(on(call, "call"), JavaCall.IN_FIELDS, (Object) null);
        @Nullable Argument[] arguments = {call.first(), call.second(), call.third()};
        // The argument that is folded in last runs first.
        for (int i = arguments.length - 1; i >= 0; i--) {
            Argument argument = arguments[i];
            handle = argument == null
                    ? insertArguments(handle, i, (Object) null)
                    : foldArguments(
                            handle,
                            i,
                            foldArguments(
                                    orElse(on(argument, "attempt"), on(argument, "finish")),
                                    fusion.fuse(argument.node())));
        }
        return handle;
    }

    static MethodHandle fast(FastCall call, Fusion fusion) {
        MethodHandle finish = on(call, "finish");
        MethodHandle convert = call.takesScalars() ? HostFusion.taking(finish) : finish;
        // From here on, the parameters are the two arguments and the frame.
        convert = MethodHandles.permuteArguments(
                convert,
                MethodType.methodType(long.class, Object.class, Object.class, Object.class, Frame.class),
                0,
                3,
                1,
                2);
        MethodHandle handle = foldArguments(
                foldArguments(convert, on(call, "apply")),
                dropArguments(Steps.of(FastCall.class, "pay"), 1, Object.class));
        FastCall.Operand second = call.second();
        handle = second == null
                ? insertArguments(handle, 1, (Object) null)
                : foldArguments(handle, 1, operand(second, fusion));
        return foldArguments(handle, operand(call.first(), fusion));
    }

    private static MethodHandle operand(FastCall.Operand operand, Fusion fusion) {
        MethodHandle fit = orElse(on(operand, "attempt"), on(operand, "finish"));
        if (operand.type() == Value.class) {
            // With a branch for each, the JIT can do without the value.
            fit = when(Steps.of(CallFusion.class, "isString"), Steps.of(CallFusion.class, "toText"), fit);
            fit = when(Steps.of(Packed.class, "isNumber"), Steps.of(Packed.class, "toNumber"), fit);
        }
        return foldArguments(fit, fusion.fuse(operand.argument().node()));
    }

    static boolean isString(long packed, Frame frame) {
        return packed == Packed.BOXED && frame.result instanceof String;
    }

    static Value toText(long packed, Frame frame) {
        return new Text((String) frame.result);
    }
}
