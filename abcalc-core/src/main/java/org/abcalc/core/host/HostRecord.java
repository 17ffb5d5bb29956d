package org.abcalc.core.host;

import java.lang.invoke.MethodHandle;
import java.time.temporal.TemporalAccessor;
import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.abcalc.CalculatorException;
import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.limit.Limits;
import org.abcalc.core.value.Copier;
import org.abcalc.core.value.RecordValue;
import org.jspecify.annotations.Nullable;

/** A view of a host's map or Java record for one evaluation. A field is converted when it is read. */
public sealed class HostRecord extends RecordValue permits HostBean {
    private static final long serialVersionUID = 1L;

    private final transient Object source;
    private final transient HostContext context;
    private final int level;
    private transient @Nullable Map<String, @Nullable Object> byName;

    /** Where it lies, if an enforced schema has a say in its fields. */
    private transient @Nullable DataPlace place;

    HostRecord(Object source, int level, HostContext context) {
        Limits.checkDepth(level, context.settings());
        this.source = source;
        this.level = level;
        this.context = context;
    }

    /** Creates the view of another object of the same class, at the same level. */
    HostRecord(Object source, HostRecord model) {
        this.source = source;
        this.level = model.level;
        this.context = model.context;
    }

    HostRecord sibling(Object other) {
        return new HostRecord(other, this);
    }

    final HostRecord at(DataPlace where) {
        place = where;
        return this;
    }

    /** Returns what a schema demands of it. */
    public final Expected expected() {
        return place == null ? Expected.ANY : place.expected();
    }

    @Override
    protected final boolean declares(String name) {
        return expected().declares(name);
    }

    @Override
    protected final boolean tellsApart(String one, String other) {
        return isMap() && expected().tellsApart(one, other);
    }

    /** Returns the host's object. */
    public final Object source() {
        return source;
    }

    /** Returns how many levels of the host's lists and records lead to the object, itself included. */
    public final int level() {
        return level;
    }

    /** Tells whether the fields are the entries of a map. */
    public boolean isMap() {
        return source instanceof Map<?, ?>;
    }

    /** Returns what reads the fields of an object that is not read as a map. */
    public Map<String, SimpleImmutableEntry<Class<?>, MethodHandle>> accessors() {
        return RecordComponents.of(source);
    }

    @Override
    protected final @Nullable Value exactly(String name) {
        return convert(name, unconverted(name));
    }

    /** Returns the field that is spelled exactly so, for a caller that has paid for the read in advance. */
    public final @Nullable Value prepaid(String name) {
        if (isMap() && takesAsNull(name, context)) {
            return convert(name, context.askHost(source, () -> HostMaps.fieldOrNull((Map<?, ?>) source, name)));
        }
        return convert(name, peek(name));
    }

    private @Nullable Value convert(String name, @Nullable Object field) {
        if (field == HostMaps.NO_FIELD) {
            return null;
        }
        return place == null
                ? HostValues.view(field, level + 1, context)
                : place.field(name).view(field, level + 1, context);
    }

    /** Returns the field that is spelled exactly so, or {@link HostMaps#NO_FIELD}. */
    @Nullable
    Object unconverted(String name) {
        context.charge(STEPS_PER_FIELD);
        return byName == null ? peek(name) : HostMaps.field(byName, name);
    }

    private @Nullable Object peek(String name) {
        if (isMap()) {
            Map<?, ?> map = (Map<?, ?>) source;
            return context.hasGate()
                    ? context.askHost(map, () -> HostMaps.field(map, name))
                    : HostMaps.field(map, name);
        }
        SimpleImmutableEntry<Class<?>, MethodHandle> accessor = accessor(name);
        return accessor == null
                ? HostMaps.NO_FIELD
                : context.askHost(source, () -> RecordComponents.read(accessor.getValue(), source, name));
    }

    private @Nullable SimpleImmutableEntry<Class<?>, MethodHandle> accessor(String name) {
        SimpleImmutableEntry<Class<?>, MethodHandle> accessor = accessors().get(name);
        return accessor == null ? accessors().get(secondNames().getOrDefault(name, name)) : accessor;
    }

    @Override
    public final @Nullable Object hostField(String name) {
        Object field = unconverted(name);
        return field == HostMaps.NO_FIELD ? null : field;
    }

    /** Tells whether the host could notice a question for a field that is not there. */
    public final boolean noticesMisses() {
        return isMap() && !HostValues.runsNoHostCode(source);
    }

    @Override
    public Collection<String> names() {
        if (!isMap()) {
            return accessors().keySet();
        }
        Map<?, ?> map = (Map<?, ?>) source;
        if (byName == null) {
            int size = size();
            context.charge((long) STEPS_PER_FIELD * size);
            Limits.checkSize((long) FIELD_BYTES * size, context.settings());
            // Even a JDK map may have keys of the host's own making, so the view stands for what is asked.
            byName = context.askHost(this, () -> index(map));
        }
        return byName.keySet();
    }

    private static Map<String, @Nullable Object> index(Map<?, ?> map) {
        Map<String, @Nullable Object> index = new LinkedHashMap<>();
        try {
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                index.put(nameOf(entry.getKey()), entry.getValue());
            }
        } catch (CalculatorException e) {
            throw e;
        } catch (RuntimeException e) {
            throw Failure.host(Message.of("host.map-failed"), e);
        }
        return index;
    }

    private static String nameOf(@Nullable Object key) {
        if (key instanceof Enum<?> constant) {
            return constant.name();
        }
        if (key instanceof CharSequence
                || key instanceof Number
                || key instanceof Character
                || key instanceof Boolean
                || key instanceof TemporalAccessor) {
            return key.toString();
        }
        String identifier = key == null ? null : HostIdentifiers.textOf(key);
        if (identifier != null) {
            return identifier;
        }
        throw Failure.type(Message.of("host.bad-key"));
    }

    @Override
    public int size() {
        if (!isMap()) {
            return names().size();
        }
        Map<?, ?> map = (Map<?, ?>) source;

        try {
            return context.askHost(map, map::size);
        } catch (CalculatorException e) {
            throw e;
        } catch (RuntimeException e) {
            throw Failure.host(Message.of("host.map-failed"), e);
        }
    }

    @Override
    public Map<String, Value> asMap() {
        return readAll(context);
    }

    private Object writeReplace() {
        return Copier.detach(this, context);
    }
}
