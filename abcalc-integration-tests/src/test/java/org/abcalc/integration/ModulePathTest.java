package org.abcalc.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles an application as a module, and runs it with the library on the module path. */
class ModulePathTest {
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

    @Test
    void exportedAndOpenedClassesCanBeUsedAndOthersAreNamed() throws IOException, InterruptedException {
        List<String> lines = new Application(folder)
                .with(
                        "module-info.java",
                        "module app { requires org.abcalc; exports app.shown; opens app to org.abcalc.core; }")
                .with("app/Main.java", MAIN)
                .with("app/shown/Item.java", "package app.shown; public class Item extends app.closed.Base {}")
                .with(
                        "app/closed/Base.java",
                        "package app.closed; public class Base { public int getQty() { return 2; } }")
                .with("app/closed/Special.java", """
                        package app.closed;
                        public class Special extends app.shown.Item {
                            public int getSecret() { return 0; }
                            public static int one() { return 1; }
                        }""")
                .compile()
                .runAsModule(Application.LIBRARY + "|re2j");
        assertThat(lines).hasSize(6).startsWith("2", "2", "3", "4");
        assertThat(lines.subList(4, 6))
                .allSatisfy(line ->
                        assertThat(line).startsWith("HOST ").contains("app.closed.Special", "open the package"));
    }

    @Test
    void librariesAreFoundInPackagesThatAreNotOpen() throws IOException, InterruptedException {
        Application application = new Application(folder)
                .with("module-info.java", "module app { requires org.abcalc; }")
                .with("app/Main.java", """
                        package app;
                        public class Main {
                            public static void main(String[] arguments) {
                                var builder = org.abcalc.Calculator.builder();
                                java.util.List.of("app/one.abcf", "/app/rules/", "top.abcf").forEach(builder::libraryResource);
                                System.out.println(builder.build().evaluate("One() + Two() + Four()"));
                                try {
                                    builder.libraryResource("app/none.abcf").build();
                                } catch (org.abcalc.CalculatorException e) {
                                    System.out.println(e.code());
                                }
                            }
                        }""")
                .with("app/one.abcf", "fn One() => 1")
                .with("app/rules/two.abcf", "fn Two() => 2")
                .with("top.abcf", "fn Four() => 4")
                .compile();
        String library = Application.LIBRARY + "|re2j";
        assertThat(application.runAsModule(library)).containsExactly("7", "library.missing-resource");
        assertThat(application.pack().runAsModule(library)).containsExactly("7", "library.missing-resource");
    }
}
