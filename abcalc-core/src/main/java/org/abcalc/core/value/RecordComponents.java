package org.abcalc.core.value;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.abcalc.CalculatorException;
import org.abcalc.core.error.Failure;
import org.jspecify.annotations.Nullable;

/** The accessors of a Java record's components: the only methods of a host's class that a formula can reach. */
final class RecordComponents {
    // A ClassValue lives in the record's class and holds JDK types alone, so it keeps no class loader alive.
    private static final ClassValue<Map<String, MethodHandle>> ACCESSORS = new ClassValue<>() {
        @Override
        protected Map<String, MethodHandle> computeValue(Class<?> type) {
            return accessorsOf(type);
        }
    };

    private final Map<String, MethodHandle> accessors;

    private RecordComponents(Map<String, MethodHandle> accessors) {
        this.accessors = accessors;
    }

    static RecordComponents of(Object record) {
        return new RecordComponents(ACCESSORS.get(record.getClass()));
    }

    Set<String> names() {
        return accessors.keySet();
    }

    @Nullable
    Object read(Object record, String name) {
        try {
            return (Object) Objects.requireNonNull(accessors.get(name)).invokeExact(record);
        } catch (VirtualMachineError e) {
            throw e;
        } catch (Throwable e) {
            throw Failure.host("Reading the field " + Names.quote(name) + " failed", e);
        }
    }

    private static Map<String, MethodHandle> accessorsOf(Class<?> type) {
        Map<String, MethodHandle> accessors = new LinkedHashMap<>();
        for (RecordComponent component : type.getRecordComponents()) {
            Method accessor = component.getAccessor();
            try {
                accessor.setAccessible(true);
                accessors.put(
                        component.getName(),
                        MethodHandles.lookup().unreflect(accessor).asType(MethodType.genericMethodType(1)));
            } catch (IllegalAccessException | RuntimeException e) {
                throw new Failure(
                        CalculatorException.Kind.HOST,
                        "The record " + type.getName() + " cannot be read. Make it public and export its package,"
                                + " or open the package to org.abcalc.core.",
                        e);
            }
        }
        return accessors;
    }
}
