package org.abcalc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Doclint can only demand comments together with every tag, so this picks the missing comments from its findings. */
class JavadocTest {
    @TempDir
    Path scratch;

    @Test
    void everythingPublicHasAComment() throws IOException {
        // A sample gives the finding's words, which depend on the JDK and its language.
        Path bare = Files.writeString(scratch.resolve("Bare.java"), "public interface Bare {}");
        String noComment = doclint(List.of(bare)).get(0).getMessage(Locale.ROOT);
        try (Stream<Path> files = Files.list(Path.of("src/main/java/org/abcalc"))) {
            assertThat(doclint(files.filter(Files::isRegularFile).toList()))
                    .filteredOn(finding -> finding.getMessage(Locale.ROOT).equals(noComment))
                    .isEmpty();
        }
    }

    private List<Diagnostic<? extends JavaFileObject>> doclint(List<Path> sources) throws IOException {
        JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
        DiagnosticCollector<JavaFileObject> findings = new DiagnosticCollector<>();
        List<String> options =
                List.of("-Xdoclint:missing/protected", "-Xmaxwarns", "9999", "-proc:none", "-d", scratch.toString());
        try (StandardJavaFileManager files = javac.getStandardFileManager(null, Locale.ROOT, UTF_8)) {
            boolean compiles = javac.getTask(
                            null, files, findings, options, null, files.getJavaFileObjectsFromPaths(sources))
                    .call();
            assertThat(compiles).as("%s", findings.getDiagnostics()).isTrue();
        }
        return findings.getDiagnostics();
    }
}
