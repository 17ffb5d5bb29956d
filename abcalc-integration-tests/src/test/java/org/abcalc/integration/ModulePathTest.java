package org.abcalc.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles an application as a module, and runs it with the library on the module path. */
class ModulePathTest {
    private static final String LIBRARY = Stream.of(
                    System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .filter(entry ->
                    entry.matches(".*(abcalc-(api|core|functions)\\b.*|(icu4j|big-math|re2j|jspecify)[^/\\\\]*)"))
            .collect(Collectors.joining(File.pathSeparator));

    private static final String MAIN = """
            package app;
            import java.util.function.Supplier;
            import org.abcalc.*;
            public class Main {
                static class Hidden { public int getQty() { return 3; } }
                static class Rules { public static int twice(int number) { return 2 * number; } }
                public static void main(String[] arguments) {
                    print(() -> qty(Calculator.builder().beans(app.shown.Item.class), new app.closed.Special()));
                    print(() -> qty(Calculator.builder().beans("app.shown"), new app.closed.Special()));
                    print(() -> qty(Calculator.builder().beans(Hidden.class), new Hidden()));
                    print(() -> Calculator.builder().functions(Rules.class).build().evaluate("Abs(Twice(2))"));
                    print(() -> Calculator.builder().beans(app.closed.Special.class).build());
                    print(() -> Calculator.builder().functions(app.closed.Special.class).build());
                }
                static Value qty(Calculator.Builder builder, Object item) {
                    return builder.build().compile("qty").evaluateOn(item);
                }
                static void print(Supplier<Object> work) {
                    try {
                        System.out.println(work.get());
                    } catch (CalculatorException e) {
                        System.out.println(e.kind() + " " + e.getMessage());
                    }
                }
            }
            """;

    @TempDir
    Path folder;

    private String source(String name, String text) throws IOException {
        Path file = folder.resolve("src").resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text).toString();
    }

    @Test
    void exportedAndOpenedClassesCanBeUsedAndOthersAreNamed() throws IOException, InterruptedException {
        String classes = folder.resolve("classes").toString();
        List<String> options = new ArrayList<>(List.of("-proc:none", "-Xlint:-module", "-p", LIBRARY, "-d", classes));
        options.add(source(
                "module-info.java",
                "module app { requires org.abcalc; exports app.shown; opens app to org.abcalc.core; }"));
        options.add(source("app/Main.java", MAIN));
        options.add(source("app/shown/Item.java", "package app.shown; public class Item extends app.closed.Base {}"));
        options.add(source(
                "app/closed/Base.java", "package app.closed; public class Base { public int getQty() { return 2; } }"));
        options.add(source("app/closed/Special.java", """
                package app.closed;
                public class Special extends app.shown.Item {
                    public int getSecret() { return 0; }
                    public static int one() { return 1; }
                }"""));
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, options.toArray(new String[0])))
                .isZero();
        Path log = folder.resolve("log");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process child = new ProcessBuilder(java, "-p", classes + File.pathSeparator + LIBRARY, "-m", "app/app.Main")
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(child.waitFor(5, TimeUnit.MINUTES)).isTrue();
        } finally {
            child.destroyForcibly();
        }
        List<String> lines = Files.readAllLines(log);
        assertThat(lines).hasSize(6).startsWith("2", "2", "3", "4");
        assertThat(lines.subList(4, 6))
                .allSatisfy(line ->
                        assertThat(line).startsWith("HOST ").contains("app.closed.Special", "open the package"));
    }
}
