package org.abcalc.core.script;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javax.script.Bindings;
import javax.script.ScriptContext;
import org.abcalc.CalculatorException;
import org.abcalc.Settings;
import org.abcalc.Value;
import org.abcalc.core.bind.OpenNames;
import org.abcalc.core.limit.Limits;
import org.abcalc.core.session.DeclaredFunctions;
import org.abcalc.core.syntax.Declaration;
import org.jspecify.annotations.Nullable;

/**
 * What scripts leave in an engine scope beside plain Java objects: their functions, and the values that such an object
 * only approximates, as 0.19 does 19%. It is put into the scope only when there is something to keep. It has a lock of its
 * own, since a host that copies its bindings shares it among scopes.
 */
final class ScopeMemory {
    private static final String ATTRIBUTE = "org.abcalc.memory";

    private final DeclaredFunctions functions = new DeclaredFunctions();
    private final Map<String, ExactValue> exactValues = new HashMap<>();
    private final ReferenceQueue<Object> dropped = new ReferenceQueue<>();

    /** A value, for as long as the host keeps the object that stands for it. */
    private static final class ExactValue extends WeakReference<Object> {
        final String name;
        final Value value;

        ExactValue(String name, Value value, Object stored, ReferenceQueue<Object> dropped) {
            super(stored, dropped);
            this.name = name;
            this.value = value;
        }
    }

    static ScopeMemory of(ScriptContext context) {
        synchronized (Scopes.lock(context)) {
            Bindings scope = context.getBindings(ScriptContext.ENGINE_SCOPE);
            return scope != null && OpenNames.probe(scope::get, ATTRIBUTE) instanceof ScopeMemory kept
                    ? kept
                    : new ScopeMemory();
        }
    }

    /** Does some work with the functions by key, which do not change meanwhile. */
    synchronized <T extends @Nullable Object> T withFunctions(Function<Map<String, Declaration>, T> work) {
        return work.apply(functions.byKey());
    }

    /** Fails if the functions would take too much memory with these. */
    synchronized void checkRoomFor(List<Declaration> declared, Settings settings) {
        if (!declared.isEmpty() && functions.bytesWith(declared) > settings.maxMemory()) {
            throw Limits.tooLarge(settings);
        }
    }

    synchronized void declare(Bindings scope, List<Declaration> declared) {
        if (!declared.isEmpty()) {
            scope.put(ATTRIBUTE, this);
            functions.declare(declared);
        }
    }

    /** Puts a value's Java object into the scope, and keeps the value too if the object falls short of it. */
    synchronized void assign(Bindings scope, String name, Value value) {
        forgetDropped();
        Object object = value.toJava();
        if (object == null || standsFor(object, value)) {
            scope.put(name, object);
            exactValues.remove(name);
            return;
        }
        // An object that the value holds would never be dropped, and the host could come by a shared one like ZERO.
        Object stored =
                object instanceof BigDecimal number ? new BigDecimal(number.unscaledValue(), number.scale()) : object;
        scope.put(name, stored);
        scope.put(ATTRIBUTE, this);
        exactValues.put(name, new ExactValue(name, value, stored, dropped));
    }

    private static boolean standsFor(Object object, Value value) {
        try {
            Value plain = Value.of(object);
            return value.equals(plain) && value.isExact() == plain.isExact();
        } catch (CalculatorException beyondDefaultLimits) {
            return false;
        }
    }

    /** Returns the value that a script assigned, unless the host has replaced its object since. */
    synchronized Object exact(String name, Object object) {
        forgetDropped();
        ExactValue exact = exactValues.get(name);
        return exact != null && exact.refersTo(object) ? exact.value : object;
    }

    private void forgetDropped() {
        for (Reference<?> gone = dropped.poll(); gone != null; gone = dropped.poll()) {
            exactValues.remove(((ExactValue) gone).name, gone);
        }
    }
}
