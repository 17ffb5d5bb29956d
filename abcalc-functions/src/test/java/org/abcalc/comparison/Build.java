package org.abcalc.comparison;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;

/** A build of the library, in a class loader and on a thread of its own, with its own copy of these test classes. */
final class Build implements AutoCloseable {
    private final ExecutorService thread = Executors.newSingleThreadExecutor();
    private final URLClassLoader loader;
    private final Future<Function<Object, List<List<String>>>> observer;

    Build(String classPath) throws IOException {
        List<URL> entries = new ArrayList<>();
        for (String entry : classPath.split(File.pathSeparator, -1)) {
            entries.add(Path.of(entry).toUri().toURL());
        }
        entries.add(Build.class.getProtectionDomain().getCodeSource().getLocation());
        loader = new URLClassLoader(entries.toArray(new URL[0]), ClassLoader.getPlatformClassLoader());
        observer = thread.submit(this::newObserver);
    }

    @SuppressWarnings("unchecked") // The class is an Observer, though of another loader.
    private Function<Object, List<List<String>>> newObserver() throws ReflectiveOperationException {
        Thread.currentThread().setContextClassLoader(loader);
        return (Function<Object, List<List<String>>>)
                loader.loadClass(Observer.class.getName()).getConstructor().newInstance();
    }

    /** Starts a task of {@link Observer}. */
    Future<List<Observation>> observe(Object task) {
        return thread.submit(
                () -> observer.get().apply(task).stream().map(Observation::of).toList());
    }

    @Override
    public void close() throws IOException {
        thread.shutdownNow();
        loader.close();
    }
}
