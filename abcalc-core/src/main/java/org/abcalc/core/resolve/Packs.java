package org.abcalc.core.resolve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import org.abcalc.FunctionDefinition;
import org.abcalc.FunctionProvider;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.name.Names;
import org.jspecify.annotations.Nullable;

/** Finds packs, and remembers the declarations of the built-in ones. */
public final class Packs {
    // Derived, so that it still holds when a shaded jar relocates the packages.
    private static final String BUILT_IN_PREFIX = FunctionProvider.class.getPackageName() + ".functions.";

    // Kept in the pack's own class, so that it goes when that class's loader does.
    private static final ClassValue<Index> INDEXES = new ClassValue<>() {
        @Override
        protected Index computeValue(Class<?> pack) {
            return new Index();
        }
    };

    private static final class Index {
        volatile @Nullable Map<String, PackFunction> functions;
    }

    private Packs() {}

    /** Returns the loader that the host named, or else the thread's, or else the library's own. */
    public static ClassLoader loader(@Nullable ClassLoader named) {
        ClassLoader loader = named == null ? Thread.currentThread().getContextClassLoader() : named;
        return loader == null ? ownLoader() : loader;
    }

    private static ClassLoader ownLoader() {
        ClassLoader own = Packs.class.getClassLoader();
        return own == null ? ClassLoader.getSystemClassLoader() : own;
    }

    /** Returns the packs beside the library and those of the loader, leaving out classes that the host gave itself. */
    static List<FunctionProvider> discover(@Nullable ClassLoader named, List<FunctionProvider> given) {
        Set<Class<?>> seen = new HashSet<>();
        for (FunctionProvider pack : given) {
            seen.add(pack.getClass());
        }
        List<FunctionProvider> found = new ArrayList<>();
        ClassLoader loader = loader(named);
        load(ownLoader(), seen, found);
        if (loader != ownLoader() && (named != null || seesThisLibrary(loader))) {
            load(loader, seen, found);
        }
        return found;
    }

    private static boolean seesThisLibrary(ClassLoader loader) {
        try {
            return Class.forName(FunctionProvider.class.getName(), false, loader) == FunctionProvider.class;
        } catch (ClassNotFoundException e) {
            return false;
        }
    }

    private static void load(ClassLoader loader, Set<Class<?>> seen, List<FunctionProvider> found) {
        try {
            for (FunctionProvider pack : ServiceLoader.load(FunctionProvider.class, loader)) {
                if (seen.add(pack.getClass())) {
                    found.add(pack);
                }
            }
        } catch (ServiceConfigurationError | LinkageError e) {
            throw Failure.host(Message.of("pack.not-loaded"), e);
        }
    }

    /** Returns the failure for a name that is not found when none of the built-in packs was. */
    static Failure lost(Message problem) {
        return Failure.name(problem.then(Message.of("advice.lost-packs")));
    }

    /** Returns the failure for a built-in function whose classes cannot be loaded. */
    public static Failure lacksLibrary(PackFunction function, LinkageError cause) {
        return Failure.installation(
                Message.of("host.missing-library")
                        .with("function", function.name())
                        .with("cause", cause),
                cause);
    }

    static boolean isBuiltIn(FunctionProvider pack) {
        return pack.getClass().getName().startsWith(BUILT_IN_PREFIX)
                && pack.getClass().getEnclosingClass() == null
                && pack.getClass().getSimpleName().endsWith("Pack");
    }

    /** Returns a built-in pack's functions by the keys of their names and aliases. */
    static Map<String, PackFunction> builtInFunctions(FunctionProvider pack) {
        Index index = INDEXES.get(pack.getClass());
        Map<String, PackFunction> known = index.functions;
        if (known == null) {
            Map<String, PackFunction> functions = new LinkedHashMap<>();
            for (FunctionDefinition definition : pack.functions()) {
                PackFunction function = new PackFunction(definition, pack, true);
                for (String name : namesOf(definition)) {
                    functions.put(Names.key(name), function);
                }
            }
            known = Collections.unmodifiableMap(functions);
            index.functions = known;
        }
        return known;
    }

    static List<String> namesOf(FunctionDefinition definition) {
        List<String> names = new ArrayList<>(definition.aliases());
        names.add(0, definition.name());
        return names;
    }
}
