package org.abcalc.core.run;

import static java.lang.invoke.MethodHandles.dropArguments;
import static java.lang.invoke.MethodHandles.foldArguments;
import static org.abcalc.core.run.Steps.attemptIfFits;
import static org.abcalc.core.run.Steps.ifFits;
import static org.abcalc.core.run.Steps.on;
import static org.abcalc.core.run.Steps.orElse;
import static org.abcalc.core.run.Steps.when;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.abcalc.core.host.FieldReader;
import org.jspecify.annotations.Nullable;

/** The part of {@link Fusion} for the nodes that read the host's data. */
final class HostFusion {
    /** The steps of {@link Intake#take} after those for a decimal, from the last to the first. */
    private static final List<String> INTAKES =
            List.of("value", "name", "floating", "day", "longWhole", "truth", "text", "shortWhole");

    private HostFusion() {}

    static MethodHandle fetch(Fetch fetch) {
        MethodHandle ask =
                dropArguments(MethodHandles.constant(Object.class, HostVariables.NOT_ASKED), 0, Object.class);
        MethodHandle convert = on(fetch, "finish");
        if (fetch.host().mayAskDirectly()) {
            for (String step :
                    List.of("fromMap", "fromLayers", "fromInputs", "fromCommonMap", "fromArguments", "fromHashMap")) {
                ask = ifFits(on(fetch, step), ask);
            }
            convert = fetch.variable().uses().areOnlyFields()
                    ? orElse(on(fetch, "attemptHolder"), convert)
                    : taking(orElse(on(fetch, "attemptNull"), convert));
        }
        MethodHandle read =
                foldArguments(convert, MethodHandles.filterReturnValue(Steps.of(HostFusion.class, "variables"), ask));
        return fetch.variable().uses().mayRepeat() ? foldArguments(keeping(fetch.slot()), read) : read;
    }

    private static MethodHandle keeping(VariableNodes.Slot slot) {
        return when(Steps.of(Fusion.class, "isBoxed"), on(slot, "keepBoxed"), on(slot, "keepPacked"));
    }

    static MethodHandle path(FieldPath path, Fusion fusion) {
        MethodHandle holder = path.operand() instanceof VariableNodes.Slot slot
                ? Steps.of(FieldPath.class, "startAt").bindTo(slot)
                : foldArguments(Steps.of(FieldPath.class, "start"), fusion.fuse(path.operand()));
        for (FieldPath.Field field : path.fields()) {
            holder = foldArguments(field(path, field), holder);
        }
        MethodHandle finish = on(path, "finish");
        return foldArguments(path.takesScalars() ? taking(finish) : finish, holder);
    }

    private static MethodHandle field(FieldPath path, FieldPath.Field field) {
        FieldReader reader = field.reader();
        MethodHandle direct = orElse(on(reader, "fromKnownClass"), on(reader, "fromMap"));
        Map.Entry<Class<?>, MethodHandle> known = reader.lastingAccessor();
        if (known != null) {
            direct = when(
                    Steps.of(HostFusion.class, "isExactly").bindTo(known.getKey()),
                    on(reader, "fromAccessor").bindTo(known.getValue()),
                    direct);
        }
        direct = when(on(reader, "isHashMap"), orElse(on(reader, "fromHashMap"), direct), direct);
        MethodHandle holder = dropArguments(MethodHandles.identity(Object.class), 1, Frame.class);
        MethodHandle attempt = MethodHandles.filterReturnValue(ifFits(on(field, "open"), holder), direct);
        return orElse(attempt, on(path, "fromAnything").bindTo(field));
    }

    /** Tries the {@link Intake} of an object before the step that can convert any. The frame is its second parameter. */
    static MethodHandle taking(MethodHandle any) {
        MethodHandle rest = any;
        for (String step : INTAKES) {
            rest = attemptIfFits(Steps.of(Intake.class, step), rest);
        }
        MethodHandle decimal = orElse(
                Steps.widened(Steps.of(Intake.class, "shortDecimal"), any),
                orElse(Steps.widened(Steps.of(Intake.class, "longDecimal"), any), any));
        return when(Steps.isInstance(BigDecimal.class), decimal, rest);
    }

    static @Nullable Object variables(Frame frame) {
        return frame.variables;
    }

    static boolean isExactly(Class<?> type, @Nullable Object object) {
        return object != null && object.getClass() == type;
    }
}
