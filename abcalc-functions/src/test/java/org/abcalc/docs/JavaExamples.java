package org.abcalc.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;

/**
 * Compiles and runs the Java blocks of one page as one program. A block is statements, or one whole type. A line {@code
 * expression;  // → text} asserts that the expression prints as the text.
 */
final class JavaExamples {
    private static final Pattern RESULT = Pattern.compile("(?m)^(\\s*)(.+);\\s*// → (.*)$");
    private static final Pattern IMPORT = Pattern.compile("(?m)^import .*;$");
    private static final Pattern TYPE = Pattern.compile("(?s)\\s*(public )?(final )?(class|interface|enum) .*");
    private static final String PROGRAM = """
            import java.io.*; import java.math.*; import java.nio.file.*; import java.time.*; import java.util.*;
            import javax.script.*; import org.abcalc.*;
            %s
            public class Examples {
                %s
                static void check(Object found, String expected) {
                    org.assertj.core.api.Assertions.assertThat(String.valueOf(found)).isEqualTo(expected);
                }
                public static void run() throws Exception {
                    %s
                }
            }
            """;

    private JavaExamples() {}

    static void run(List<String> blocks, Path folder) throws Exception {
        Path source = Files.writeString(folder.resolve("Examples.java"), program(blocks));
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        errors,
                        errors,
                        "-proc:none",
                        "-encoding",
                        "UTF-8",
                        "-cp",
                        System.getProperty("java.class.path"),
                        source.toString());
        assertThat(status).as(errors.toString(StandardCharsets.UTF_8)).isZero();
        Locale systemLocale = Locale.getDefault(Locale.Category.FORMAT);
        Locale.setDefault(Locale.Category.FORMAT, Locale.US);
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, JavaExamples.class.getClassLoader())) {
            loader.loadClass("Examples").getMethod("run").invoke(null);
        } finally {
            Locale.setDefault(Locale.Category.FORMAT, systemLocale);
        }
    }

    private static String program(List<String> blocks) {
        StringBuilder imports = new StringBuilder();
        StringBuilder types = new StringBuilder();
        StringBuilder statements = new StringBuilder();
        for (String block : blocks) {
            IMPORT.matcher(block).results().forEach(line -> imports.append(line.group()));
            String code = IMPORT.matcher(block).replaceAll("");
            if (TYPE.matcher(code).matches()) {
                types.append("static ").append(code);
            } else {
                statements.append(RESULT.matcher(code).replaceAll(line -> {
                    String expected = line.group(3).replace("\\", "\\\\").replace("\"", "\\\"");
                    return Matcher.quoteReplacement(
                            line.group(1) + "check(" + line.group(2) + ", \"" + expected + "\");");
                }));
            }
        }
        return PROGRAM.formatted(imports, types, statements);
    }
}
