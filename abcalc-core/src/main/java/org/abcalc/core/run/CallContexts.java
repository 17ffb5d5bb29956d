package org.abcalc.core.run;

import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import org.abcalc.CalculatorException;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;

/** The objects that a host has attached to an expression for its functions, the latest first. Immutable. */
public final class CallContexts implements Serializable {
    /** No objects. */
    public static final CallContexts NONE = new CallContexts(new Object[0]);

    private static final long serialVersionUID = 1L;

    private final Object[] objects;

    private CallContexts(Object[] objects) {
        this.objects = objects;
    }

    /** Returns these objects and one more, which replaces any of its own class. */
    public CallContexts with(Object context) {
        int replaced = 0;
        for (Object object : objects) {
            replaced += object.getClass() == context.getClass() ? 1 : 0;
        }
        Object[] more = new Object[objects.length + 1 - replaced];
        int count = 0;
        more[count++] = context;
        for (Object object : objects) {
            if (object.getClass() != context.getClass()) {
                more[count++] = object;
            }
        }
        return new CallContexts(more);
    }

    /** Returns the latest object of a type, or fails on behalf of the function that needs it. */
    public <T> T get(Class<T> type, String function) {
        for (Object object : objects) {
            if (type.isInstance(object)) {
                return type.cast(object);
            }
        }
        throw new Failure(
                CalculatorException.Kind.HOST,
                Message.of("host.missing-context").with("function", function).with("type", type.getName()),
                null);
    }

    private void writeObject(ObjectOutputStream out) throws IOException {
        try {
            out.defaultWriteObject();
        } catch (NotSerializableException e) {
            NotSerializableException explained = new NotSerializableException(e.getMessage()
                    + ". An expression takes along what withContext gave it. Make that Serializable, or call"
                    + " withContext after the expression has arrived.");
            explained.initCause(e);
            throw explained;
        }
    }

    private Object readResolve() {
        return objects.length == 0 ? NONE : this;
    }
}
