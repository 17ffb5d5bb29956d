package org.abcalc;

import java.util.ServiceLoader;
import org.abcalc.internal.Engine;
import org.jspecify.annotations.Nullable;

/** Finds the engine, once. */
final class Engines {
    private static volatile @Nullable Engine found;

    private Engines() {}

    static Engine engine() {
        Engine engine = found;
        if (engine == null) {
            engine = find();
            found = engine;
        }
        return engine;
    }

    // Not the thread's context class loader: a static must never hold on to an application's.
    private static Engine find() {
        ModuleLayer layer = Engine.class.getModule().getLayer();
        ServiceLoader<Engine> engines = layer == null
                ? ServiceLoader.load(Engine.class, Engine.class.getClassLoader())
                : ServiceLoader.load(layer, Engine.class);
        for (Engine engine : engines) {
            return engine;
        }
        throw new IllegalStateException("The ABCalc engine was not found. Add the dependency"
                + " org.abcalc:abcalc-functions; in a shaded jar, merge the META-INF/services files.");
    }
}
