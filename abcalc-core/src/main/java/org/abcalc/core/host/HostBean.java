package org.abcalc.core.host;

import java.lang.invoke.MethodHandle;
import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.Map;
import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.value.Copier;
import org.abcalc.core.value.RecordValue;
import org.jspecify.annotations.Nullable;

/** A view of a bean for one evaluation. A getter runs each time that its field is read, and only then. */
final class HostBean extends HostRecord {
    private static final long serialVersionUID = 1L;
    private static final int STEPS_TO_COMPARE = 100;

    private final transient Map<String, SimpleImmutableEntry<Class<?>, MethodHandle>> getters;
    private final transient HostContext context;

    HostBean(
            Object bean,
            Map<String, SimpleImmutableEntry<Class<?>, MethodHandle>> getters,
            int level,
            HostContext context) {
        super(bean, level, context);
        this.getters = getters;
        this.context = context;
    }

    private HostBean(Object bean, HostBean model) {
        super(bean, model);
        this.getters = model.getters;
        this.context = model.context;
    }

    @Override
    HostRecord sibling(Object other) {
        return new HostBean(other, this);
    }

    @Override
    public Object bean() {
        return source();
    }

    @Override
    public Map<String, String> secondNames() {
        return context.types().secondNames(source().getClass());
    }

    @Override
    public @Nullable String constantName() {
        return source() instanceof Enum<?> constant ? constant.name() : null;
    }

    @Override
    public boolean hasInField(String name, Object object) {
        Object field = hostField(name);
        context.charge(STEPS_TO_COMPARE);
        return context.askHost(object, () -> {
            try {
                return object.equals(field);
            } catch (RuntimeException e) {
                throw Failure.host(
                        Message.of("host.object-failed")
                                .with("type", object.getClass().getName()),
                        e);
            }
        });
    }

    @Override
    public boolean isMap() {
        return false;
    }

    @Override
    public Map<String, SimpleImmutableEntry<Class<?>, MethodHandle>> accessors() {
        return getters;
    }

    @Override
    public Map<String, Value> asMap() {
        return new LazyFields<Value>(getters.keySet()) {
            @Override
            @Nullable
            Value read(String name) {
                return exactly(name);
            }
        };
    }

    @Override
    public RecordValue withoutCircles() {
        return (RecordValue) Copier.detach(this, context);
    }

    private Object writeReplace() {
        return withoutCircles();
    }
}
