package org.abcalc.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An application with the main class {@code app.Main}, which is compiled here and runs in a JVM of its own. */
final class Application {
    static final String WITHOUT_ICU = "abcalc-(api|core|functions)|big-math|jspecify|asm(?=-9)";
    static final String LIBRARY = WITHOUT_ICU + "|icu4j";
    static final String WITHOUT_ASM = "abcalc-(api|core|functions)|big-math|jspecify|icu4j";

    private final Path folder;
    private final List<String> sources = new ArrayList<>();
    private Path code;

    Application(Path folder) {
        this.folder = folder;
        this.code = folder.resolve("classes");
    }

    /** Returns the entries of this JVM's class path that belong to the artifacts of a pattern. */
    static String path(String artifacts) {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry ->
                        entry.replace('\\', '/').matches(".*/(" + artifacts + ")(-\\d[^/]*\\.jar|/target/classes)"))
                .collect(Collectors.joining(File.pathSeparator));
    }

    Application with(String name, String text) throws IOException {
        Path file = code.resolve(name);
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
        if (name.endsWith(".java")) {
            sources.add(file.toString());
        }
        return this;
    }

    Application compile() {
        List<String> options = new ArrayList<>(
                List.of("-proc:none", "-Xlint:-module", "-parameters", "--release", "17", "-encoding", "UTF-8"));
        options.addAll(List.of("-p", path(LIBRARY)));
        options.addAll(sources);
        use("javac", options.toArray(new String[0]));
        return this;
    }

    Application pack() {
        Path jar = folder.resolve("app.jar");
        use("jar", "--create", "--file", jar.toString(), "-C", code.toString(), ".");
        code = jar;
        return this;
    }

    private static void use(String tool, String... arguments) {
        assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments))
                .isZero();
    }

    Path code() {
        return code;
    }

    List<String> runAsModule(String artifacts) throws IOException, InterruptedException {
        return java("-p", code + File.pathSeparator + path(artifacts), "-m", "app/app.Main");
    }

    /** Tells whether the latest run made a class of a formula. */
    boolean hasGeneratedClasses() throws IOException {
        return loadedClasses().contains("org.abcalc.core.flat.bytecode.Formula/");
    }

    String loadedClasses() throws IOException {
        return Files.readString(folder.resolve("loaded"));
    }

    /** Runs a JVM, which must succeed, and returns what it printed. */
    List<String> java(String... arguments) throws IOException, InterruptedException {
        Path log = folder.resolve("log");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Xlog:class+load:file=loaded::filecount=0",
                "-Dfile.encoding=UTF-8",
                "-Dstdout.encoding=UTF-8"));
        command.addAll(List.of(arguments));
        Process child = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(child.waitFor(10, TimeUnit.MINUTES)).isTrue();
        } finally {
            child.destroyForcibly();
        }
        assertThat(child.exitValue()).as(Files.readString(log)).isZero();
        return Files.readAllLines(log);
    }
}
