package org.abcalc.core.library;

import java.io.IOException;
import java.lang.module.ModuleReader;
import java.lang.module.ResolvedModule;
import java.net.URI;
import java.net.URL;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds a library that the host has named, on the class path or in a module. */
final class Resources {
    private Resources() {}

    /** A class loader hides what lies in a named module's package, so such a module is asked itself. */
    static @Nullable URL find(String name, ClassLoader loader) throws IOException {
        URL url = loader.getResource(name);
        if (url != null) {
            return url;
        }
        String folder = name.substring(0, Math.max(0, name.lastIndexOf('/')));
        for (Module module : modules(loader)) {
            if (module.getLayer() != null && module.getPackages().contains(folder.replace('/', '.'))) {
                ResolvedModule resolved = module.getLayer()
                        .configuration()
                        .findModule(module.getName())
                        .orElseThrow();
                try (ModuleReader reader = resolved.reference().open()) {
                    Optional<URI> found = reader.find(name);
                    if (found.isPresent()) {
                        return found.get().toURL();
                    }
                }
            }
        }
        return null;
    }

    /** Returns the modules that are building the calculator, and those in their layers that the loader defines. */
    private static Set<Module> modules(ClassLoader loader) {
        Set<Module> modules = new LinkedHashSet<>();
        StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
                .forEach(frame -> modules.add(frame.getDeclaringClass().getModule()));
        for (Module caller : modules.toArray(new Module[0])) {
            if (caller.getLayer() != null) {
                caller.getLayer().modules().stream()
                        .filter(module -> module.getClassLoader() == loader)
                        .forEach(modules::add);
            }
        }
        return modules;
    }
}
