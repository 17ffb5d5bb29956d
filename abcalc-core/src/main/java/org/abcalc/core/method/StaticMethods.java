package org.abcalc.core.method;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.abcalc.FunctionDefinition;
import org.abcalc.FunctionProvider;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.host.HostTypes;
import org.abcalc.core.name.Names;

/**
 * The pack of the public static methods that a class declares. It travels to another JVM as the name of that class.
 *
 * @param owner the class
 * @param types the calculator's beans and converters, which decide what a parameter can take
 */
public record StaticMethods(Class<?> owner, HostTypes types) implements FunctionProvider {
    @Override
    public String name() {
        return owner.getSimpleName();
    }

    @Override
    public List<FunctionDefinition> functions() {
        Map<String, List<StaticMethod>> byName = new TreeMap<>();
        for (Method method : owner.getDeclaredMethods()) {
            if (isFunction(method)) {
                byName.computeIfAbsent(Names.key(method.getName()), key -> new ArrayList<>())
                        .add(new StaticMethod(method, types));
            }
        }
        if (byName.isEmpty()) {
            throw Failure.name(Message.of("method.none").with("type", owner.getName()));
        }
        return byName.values().stream().map(Overloads::define).toList();
    }

    private boolean isFunction(Method method) {
        return Modifier.isPublic(method.getModifiers())
                && Modifier.isStatic(method.getModifiers())
                && method.getReturnType() != void.class
                && !method.isSynthetic()
                && Names.isPlain(method.getName())
                && !(owner.isEnum() && List.of("values", "valueOf").contains(method.getName()));
    }
}
