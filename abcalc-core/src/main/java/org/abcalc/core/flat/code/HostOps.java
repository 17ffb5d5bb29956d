package org.abcalc.core.flat.code;

import java.lang.invoke.MethodHandle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.abcalc.Value;
import org.abcalc.core.host.DataText;
import org.abcalc.core.host.Expected;
import org.abcalc.core.host.HostMaps;
import org.abcalc.core.host.HostRecord;
import org.abcalc.core.host.HostTypes;
import org.abcalc.core.host.RecordComponents;
import org.abcalc.core.input.SourceInputs;
import org.abcalc.core.value.Null;
import org.abcalc.core.value.Text;
import org.abcalc.internal.OneLiner;
import org.jspecify.annotations.Nullable;

/**
 * The instructions that read the host's objects as they are. They give the null value for Java's null. Those that run
 * code of the host's give what it throws as an answer too, which is logged like any other before a guard refuses it.
 */
@SuppressWarnings("NonApiType") // An overload for one class of map lets the JIT inline its lookup.
public final class HostOps {
    private static final Class<?> MAP_OF_ONE = Map.of(1, 1).getClass();
    private static final Class<?> MAP_OF_MANY = Map.of().getClass();
    private static final Class<?> LIST_OF_FEW = List.of(1).getClass();
    private static final Class<?> LIST_OF_MANY = List.of().getClass();

    private HostOps() {}

    /** Tells whether an object is one of the JDK's maps that nobody can notice being read. */
    public static boolean isPlainMap(Object object) {
        Class<?> type = object.getClass();
        return type == HashMap.class
                || type == LinkedHashMap.class
                || type == ConcurrentHashMap.class
                || type == MAP_OF_MANY
                || type == MAP_OF_ONE;
    }

    /** Tells the same of a list. */
    static boolean isPlainList(Object object) {
        return object.getClass() == ArrayList.class
                || object.getClass() == LIST_OF_MANY
                || object.getClass() == LIST_OF_FEW;
    }

    /** Tells whether a calculator reads everyday objects, and those maps and lists, as they are. */
    public static boolean suit(HostTypes types) {
        if (types.isEmpty()) {
            return true;
        }
        return !types.convertsScalars()
                && Stream.of(
                                HashMap.class,
                                LinkedHashMap.class,
                                ConcurrentHashMap.class,
                                MAP_OF_ONE,
                                MAP_OF_MANY,
                                ArrayList.class,
                                LIST_OF_FEW,
                                LIST_OF_MANY)
                        .noneMatch(types::claims);
    }

    /** Returns the entry of a plain map that is spelled exactly so. */
    @Op.Defines(
            value = Op.ENTRY,
            usuallyOn = {HashMap.class, LinkedHashMap.class, ConcurrentHashMap.class})
    public static Object entry(Object map, String name) {
        return map.getClass() == HashMap.class ? entry((HashMap<?, ?>) map, name) : otherEntry(map, name);
    }

    /** Does the same for one class. Each has a call of its own, which the JIT can inline. */
    public static Object entry(HashMap<?, ?> map, String name) {
        return orNullEntry(map.get(name), map, name);
    }

    /** Does the same for one class. */
    public static Object entry(LinkedHashMap<?, ?> map, String name) {
        return orNullEntry(map.get(name), map, name);
    }

    /** Does the same for one class. */
    public static Object entry(ConcurrentHashMap<?, ?> map, String name) {
        return orNullEntry(map.get(name), map, name);
    }

    private static Object otherEntry(Object object, String name) {
        Map<?, ?> map = (Map<?, ?>) asMap(object);
        return map instanceof LinkedHashMap<?, ?> linked ? entry(linked, name) : orNullEntry(map.get(name), map, name);
    }

    private static Object orNullEntry(@Nullable Object found, Map<?, ?> map, String name) {
        return found == null ? nullEntry(map, name) : found;
    }

    private static Object nullEntry(Map<?, ?> map, String name) {
        Guard.check(map instanceof HashMap<?, ?> hashed && hashed.containsKey(name));
        return Null.VALUE;
    }

    /** Returns an entry, or the null value if the map lacks it in every letter case. */
    @Op.Defines(Op.ENTRY_OR_NULL)
    public static Object entryOrNull(Object map, String name) {
        Object found =
                map.getClass() == HashMap.class ? ((HashMap<?, ?>) map).get(name) : ((Map<?, ?>) asMap(map)).get(name);
        if (found != null) {
            return found;
        }
        Guard.check(((Map<?, ?>) map).containsKey(name) || HostMaps.surelyLacks((Map<?, ?>) map, name));
        return Null.VALUE;
    }

    /** Reads a text as a schema says. Anything else stays as it is, for the guard that follows. */
    @Op.Defines(Op.CONFORM)
    public static Object conform(Object object, Expected expected) {
        if (expected.kind() == Value.Kind.STRING) {
            Guard.check(object instanceof Null || expected.texts().contains(textOf(object)));
            return object;
        }
        Object read = object instanceof String text ? DataText.quickly(text, expected.kind()) : object;
        if (read == null) {
            throw Miss.INSTANCE;
        }
        return read;
    }

    private static String textOf(Object object) {
        if (object instanceof String string) {
            return string;
        }
        if (object instanceof Enum<?> constant) {
            return constant.name();
        }
        Guard.check(object instanceof Text text && text.isShort());
        return ((Text) object).asString();
    }

    /** Returns an argument of the expression. */
    @Op.Defines(Op.ARGUMENT)
    public static Object argument(Object arguments, int position) {
        Guard.check(arguments instanceof Object[]);
        return orNullValue(((Object[]) arguments)[position]);
    }

    /** Asks the host's source for a variable. */
    @Op.Defines(Op.LOOK_UP)
    public static Object lookUp(Object inputs, String name) {
        Guard.check(inputs instanceof SourceInputs);
        try {
            Object found = ((SourceInputs) inputs).source().lookup(name);
            return found == null ? new Replay.Eventful(null, 0, null) : found;
        } catch (Throwable e) {
            return new Replay.Eventful(null, 0, e);
        }
    }

    /** Runs the getter of a bean, or the accessor of a Java record. */
    @Op.Defines(Op.GET)
    public static Object get(Object holder, MethodHandle getter, String name) {
        try {
            return orNullValue((Object) getter.invokeExact(holder));
        } catch (Throwable e) {
            return new Replay.Eventful(null, 0, RecordComponents.failure(name, e));
        }
    }

    /** Calls the bare lambda that a host gave as a function. One of a single value ignores the second. */
    @Op.Defines(Op.CALL_LAMBDA)
    public static Object callLambda(Object body, Value first, Value second) {
        try {
            return orNullValue(
                    body instanceof OneLiner.OfOne one
                            ? one.code().apply(first)
                            : ((OneLiner.OfTwo) body).code().apply(first, second));
        } catch (Throwable e) {
            return new Replay.Eventful(null, 0, e);
        }
    }

    /** Logs an answer. That of a plain map is logged too, since the host's code may change the map before the tree reads it. */
    @Op.Defines(Op.LOG)
    public static void log(Object answer, Attempt attempt) {
        attempt.log(answer);
    }

    /** Returns an object if it is a plain map. */
    @Op.Defines(Op.AS_MAP)
    public static Object asMap(Object object) {
        Guard.check(isPlainMap(object));
        return object;
    }

    /** Returns an object if it has just this class. */
    @Op.Defines(Op.AS_CLASS)
    public static Object asClass(Object object, Class<?> type) {
        Guard.check(object.getClass() == type);
        return object;
    }

    /** Returns an object if it is a plain list. */
    @Op.Defines(Op.AS_LIST)
    public static Object asList(Object object) {
        Guard.check(isPlainList(object));
        return object;
    }

    /** Returns the size of a Java list. */
    @Op.Defines(Op.SIZE)
    public static long size(Object list) {
        return list instanceof ArrayList<?> usual ? usual.size() : ((List<?>) list).size();
    }

    /** Returns an item of a Java list. */
    @Op.Defines(Op.ITEM)
    public static Object item(Object list, long index) {
        Guard.check(index >= 0 && index < size(list));
        return orNullValue(
                list instanceof ArrayList<?> usual ? usual.get((int) index) : ((List<?>) list).get((int) index));
    }

    /** Returns the object behind the view of a map, a record or a bean that lies at this level and follows this schema. */
    @Op.Defines(Op.SOURCE)
    public static Object source(Value view, int level, Expected expected) {
        Guard.check(view instanceof HostRecord record
                && record.level() == level
                && record.expected().equals(expected));
        return ((HostRecord) view).source();
    }

    private static Object orNullValue(@Nullable Object object) {
        return object == null ? Null.VALUE : object;
    }
}
