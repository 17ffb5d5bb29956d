package org.abcalc.core.host;

import java.lang.invoke.MethodHandle;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.Map;
import org.abcalc.CalculatorException;
import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.limit.CountedValue;
import org.jspecify.annotations.Nullable;

/** Reads the objects of a calculator that has beans or converters, which come before the built-in conversions. */
final class ListedObjects {
    private static final int STEPS_PER_CONVERSION = 40;
    private static final int STEPS_TO_FAIL = 16_000;

    private ListedObjects() {}

    /** Converts an object that lies at this level of the host's lists and records. */
    static Value view(Object object, int level, HostContext context) {
        Object converted = converted(object, context);
        if (converted == null || converted instanceof CountedValue) {
            return HostValues.view(converted, level, context);
        }
        Map<String, SimpleImmutableEntry<Class<?>, MethodHandle>> getters =
                context.types().gettersOf(converted.getClass());
        return getters == null
                ? HostValues.convert(converted, level, context)
                : new HostBean(converted, getters, level, context);
    }

    /** Converts an object until no converter takes the result, or none but the one that made it. */
    private static @Nullable Object converted(Object object, HostContext context) {
        HostTypes types = context.types();
        Object current = object;
        int latest = -1;
        for (int round = 0; current != null && !(current instanceof CountedValue); round++) {
            int index = types.converterIndex(current.getClass());
            if (index < 0 || index == latest) {
                break;
            }
            if (round == types.converterCount()) {
                throw new Failure(
                        CalculatorException.Kind.HOST,
                        Message.of("host.converter-circle")
                                .with("type", object.getClass().getName()),
                        null);
            }
            Object given = current;
            current = context.askHost(types.converter(index), () -> convert(index, given, context));
            latest = index;
        }
        return current;
    }

    private static @Nullable Object convert(int index, Object object, HostContext context) {

        context.charge(STEPS_PER_CONVERSION);
        try {
            return context.types().converter(index).apply(object);
        } catch (CalculatorException e) {
            throw Failure.from(e);
        } catch (Exception | LinkageError | AssertionError e) {
            context.charge(STEPS_TO_FAIL);
            Throwable cause = e instanceof UndeclaredThrowableException && e.getCause() != null ? e.getCause() : e;
            throw Failure.host(
                    Message.of("host.converter-failed")
                            .with("type", object.getClass().getName()),
                    cause);
        }
    }
}
