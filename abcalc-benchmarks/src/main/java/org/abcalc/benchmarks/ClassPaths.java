package org.abcalc.benchmarks;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The class paths of the JVMs that are measured. */
final class ClassPaths {
    static final String PROPERTY = "java.class.path";
    static final String OWN = System.getProperty(PROPERTY);

    private static final List<String> SIGNS_OF_ABCALC = List.of(
            "org/abcalc/Calculator.class",
            "org/abcalc/core/",
            "org/abcalc/functions/",
            "META-INF/services/org.abcalc.internal.Engine",
            "META-INF/services/org.abcalc.FunctionProvider");

    private ClassPaths() {}

    /** Returns a class path with another build of ABCalc in the place of this one. */
    static String replacingAbcalc(String classPath, String build) {
        return build + File.pathSeparator + filter(classPath, entry -> !holdsAbcalc(entry));
    }

    /** Returns the own class path's directories, and those of its jars whose names start with a match. */
    static String withOnlyJars(String names) {
        return filter(OWN, entry -> entry.isDirectory() || entry.getName().matches("(" + names + ").*"));
    }

    private static String filter(String classPath, Predicate<File> keeps) {
        return Stream.of(classPath.split(File.pathSeparator, -1))
                .filter(entry -> keeps.test(new File(entry)))
                .collect(Collectors.joining(File.pathSeparator));
    }

    private static boolean holdsAbcalc(File entry) {
        try (URLClassLoader loader = new URLClassLoader(new URL[] {entry.toURI().toURL()}, null)) {
            return SIGNS_OF_ABCALC.stream().anyMatch(name -> loader.findResource(name) != null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
