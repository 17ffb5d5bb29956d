package org.abcalc.core.host;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.AbstractMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.abcalc.CalculatorException;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.name.Names;
import org.jspecify.annotations.Nullable;

/** The accessors of a Java record's components. */
public final class RecordComponents {
    // A ClassValue lives in the record's class and holds JDK types alone, so it keeps no class loader alive.
    private static final ClassValue<Map<String, AbstractMap.SimpleImmutableEntry<Class<?>, MethodHandle>>> ACCESSORS =
            new ClassValue<>() {
                @Override
                protected Map<String, AbstractMap.SimpleImmutableEntry<Class<?>, MethodHandle>> computeValue(
                        Class<?> type) {
                    return accessorsOf(type);
                }
            };

    private RecordComponents() {}

    /** Returns the accessors by name, each with the class that it reads. */
    static Map<String, AbstractMap.SimpleImmutableEntry<Class<?>, MethodHandle>> of(Object record) {
        return ACCESSORS.get(record.getClass());
    }

    static @Nullable Object read(MethodHandle accessor, Object record, String name) {
        try {
            return (Object) accessor.invokeExact(record);
        } catch (Throwable e) {
            throw Failure.rethrown(failure(name, e));
        }
    }

    /** Returns what to throw for what an accessor or a getter has thrown. */
    public static Throwable failure(String name, Throwable cause) {
        return cause instanceof VirtualMachineError
                ? cause
                : Failure.host(Message.of("host.field-failed").with("name", Names.shorten(name)), cause);
    }

    private static Map<String, AbstractMap.SimpleImmutableEntry<Class<?>, MethodHandle>> accessorsOf(Class<?> type) {
        Map<String, AbstractMap.SimpleImmutableEntry<Class<?>, MethodHandle>> accessors = new LinkedHashMap<>();
        for (RecordComponent component : type.getRecordComponents()) {
            Method accessor = component.getAccessor();
            try {
                accessor.setAccessible(true);
                MethodHandle handle =
                        MethodHandles.lookup().unreflect(accessor).asType(MethodType.genericMethodType(1));
                accessors.put(component.getName(), new AbstractMap.SimpleImmutableEntry<>(type, handle));
            } catch (IllegalAccessException | RuntimeException e) {
                throw new Failure(
                        CalculatorException.Kind.HOST,
                        Message.of("host.closed-record").with("type", type.getName()),
                        e);
            }
        }
        return accessors;
    }
}
