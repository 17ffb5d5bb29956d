package org.abcalc.core.method;

import org.abcalc.Call;
import org.abcalc.Value;
import org.abcalc.ValueType;
import org.abcalc.core.error.Complaints;
import org.abcalc.core.error.Message;
import org.abcalc.core.host.HostRecord;
import org.jspecify.annotations.Nullable;

/** A parameter of one of the host's own classes. It gets the very object that the host passed in. */
final class HostObjectType {
    private HostObjectType() {}

    static JavaType of(Class<?> type) {
        // The rank prefers a subclass to its superclass.
        int rank = 0;
        for (Class<?> above = type.getSuperclass(); above != null; above = above.getSuperclass()) {
            rank--;
        }
        return JavaType.of(
                        ValueType.RECORD,
                        JavaTypes.nounFor(type),
                        rank,
                        value -> value.kind() == Value.Kind.RECORD,
                        (value, index, call) -> read(type, value, index, call))
                .onlyIf(value -> objectIn(value, type) != null);
    }

    private static Object read(Class<?> type, Value value, int index, Call call) {
        Object object = objectIn(value, type);
        if (object == null) {
            throw Complaints.wrongType(
                    call, index, Message.of("method.not-own-object").with("type", type.getSimpleName()), value);
        }
        return object;
    }

    private static @Nullable Object objectIn(Value value, Class<?> type) {
        return value instanceof HostRecord view && type.isInstance(view.source()) ? view.source() : null;
    }
}
