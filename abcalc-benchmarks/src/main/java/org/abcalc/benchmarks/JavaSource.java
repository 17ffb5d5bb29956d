package org.abcalc.benchmarks;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Compiles generated Java with the JDK's compiler, so that it runs as code written by hand does. */
final class JavaSource {
    private static final String CLASS_NAME = "ByHand";

    private JavaSource() {}

    /** Takes the source of a class {@code ByHand} that is a {@code Function} of a row's map. */
    static Evaluator compile(String source) throws IOException, ReflectiveOperationException {
        Path directory = Files.createTempDirectory("abcalc-benchmark");
        directory.toFile().deleteOnExit();
        Path file = Files.writeString(directory.resolve(CLASS_NAME + ".java"), source);
        int status = ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", file.toString());
        try (Stream<Path> files = Files.list(directory)) {
            files.forEach(each -> each.toFile().deleteOnExit());
        }
        if (status != 0) {
            throw new IllegalArgumentException("The generated Java does not compile.");
        }
        // The loader stays open, since nested classes are loaded when they first run.
        ClassLoader loader = new URLClassLoader(new URL[] {directory.toUri().toURL()});
        @SuppressWarnings("unchecked")
        Function<Map<String, Object>, Object> function = (Function<Map<String, Object>, Object>)
                loader.loadClass(CLASS_NAME).getConstructor().newInstance();
        return row -> function.apply(row.map);
    }
}
