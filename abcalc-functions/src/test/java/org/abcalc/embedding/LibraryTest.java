package org.abcalc.embedding;

import static org.abcalc.CalculatorException.Kind.HOST;
import static org.abcalc.CalculatorException.Kind.LIMIT;
import static org.abcalc.CalculatorException.Kind.NAME;
import static org.abcalc.CalculatorException.Kind.SYNTAX;
import static org.abcalc.CalculatorException.Kind.VALUE;
import static org.abcalc.testing.Failures.failure;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.abcalc.Calculator;
import org.abcalc.FunctionInfo;
import org.abcalc.testing.Calculators;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LibraryTest {
    @TempDir
    Path folder;

    private Calculator load() {
        return Calculators.builder().library(folder).build();
    }

    private void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "windows-1252,false"
    })
    void aFileMeansTheSameHoweverItWasSaved(String charset, boolean marked) throws IOException {
        for (String lineEnd : List.of("\n", "\r\n", "\r")) {
            String text = "// Größe\nfn\u00A0Label(x) => \"€ “\n\" + x // end\n".replace("\n", lineEnd);
            Files.write(folder.resolve("A.ABCF"), ((marked ? "\uFEFF" : "") + text).getBytes(Charset.forName(charset)));
            assertThat(load().evaluate("Label(1)").asString()).isEqualTo("€ “\n1");
        }
    }

    @Test
    void otherAndEmptyFilesDoNoHarm() throws IOException {
        write("a.abcf", "fn f() => g(2,100)");
        write("b.abcf", "fn g(x; y) => x + y");
        write("empty.abcf", "");
        write("notes.txt", "not a formula");
        write("._a.abcf", "\0\5\26\7");
        Files.createDirectory(folder.resolve("old.abcf"));
        assertThat(load().evaluate("f()").asInt()).isEqualTo(102);
    }

    @Test
    void anErrorGivesFileLineAndColumnAtLoad() throws IOException {
        write("tax.abcf", "fn a() => 1;\r\nfn b() => \"x");
        assertThat(failure(SYNTAX, this::load)).hasMessageContainingAll("not closed", "tax.abcf, line 2, column 11");
        write("tax.abcf", "fn a() => Nosuch(1)");
        assertThat(failure(NAME, this::load).place().orElseThrow().file().orElseThrow())
                .endsWith("tax.abcf");
        write("tax.abcf", "fn a() => 1;\nrate := 19%");
        assertThat(failure(SYNTAX, this::load)).hasMessageContainingAll("only fn declarations", "line 2");
    }

    @Test
    void aFunctionDeclaredTwiceGivesBothPlaces() throws IOException {
        write("a.abcf", "fn f() => 1");
        write("b.abcf", "\nfn F() => 2");
        assertThat(failure(NAME, this::load))
                .hasMessageContainingAll("a.abcf, line 1, column 4", "b.abcf, line 2, column 4");
        assertThat(failure(
                        NAME,
                        () -> Calculators.builder()
                                .libraryText("fn f() => 1")
                                .libraryText("fn f() => 2")
                                .build()))
                .hasMessageContainingAll("library 1", "library 2");
    }

    @Test
    void aMissingOrOverlongLibraryIsAnError() throws IOException {
        assertThat(failure(
                        HOST,
                        () -> Calculators.builder()
                                .library(folder.resolve("nosuch"))
                                .build()))
                .hasCauseInstanceOf(NoSuchFileException.class)
                .hasMessageContaining("nosuch");
        failure(HOST, () -> Calculators.builder().libraryResource("nosuch.abcf").build());
        write("long.abcf", "fn f() => 1" + " ".repeat(500));
        failure(
                LIMIT,
                () -> Calculators.builder().maxTextLength(100).library(folder).build());
    }

    @Test
    void comesFromTheClassPathInAFolderOrAJar() throws IOException {
        assertThat(Calculators.builder()
                        .libraryResource("/libraries/shop/")
                        .build()
                        .evaluate("Gross(100)")
                        .asInt())
                .isEqualTo(119);
        Path jar = folder.resolve("formulas.jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            out.putNextEntry(new JarEntry("lib/"));
            for (String name : List.of("a", "b")) {
                out.putNextEntry(new JarEntry("lib/" + name + ".abcf"));
                out.write(("fn " + name + "() => 1").getBytes(StandardCharsets.UTF_8));
            }
        }
        try (URLClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()})) {
            assertThat(Calculators.builder()
                            .classLoader(loader)
                            .libraryResource("lib")
                            .build()
                            .evaluate("a() + b()")
                            .asInt())
                    .isEqualTo(2);
            assertThat(Calculators.builder()
                            .classLoader(loader)
                            .libraryResource("lib/a.abcf")
                            .build()
                            .evaluate("a()")
                            .asInt())
                    .isOne();
        }
    }

    @Test
    void isReadInTheNotationThatTheHostNames() {
        Calculator german = Calculators.builder()
                .locale(Locale.GERMANY)
                .libraryText("fn a() => 1.500", Locale.US)
                .libraryText("fn b() => 1.500 + a()")
                .build();
        assertThat(german.evaluate("b()")).hasToString("1501.5");
    }

    @Test
    void thePoolIsSharedWithinACallAndEmptyAtTheNext() {
        Calculator calc = Calculators.builder()
                .libraryText(
                        "fn Put(x) { kept := x; Get() }; fn Get() => kept; fn Last() => @; fn Fail() => 1 / (Put(1) - 1)")
                .build();
        assertThat(calc.evaluate("kept := 9; (Put(Put(1) + 1); kept; Last())")).hasToString("(2; 9; null)");
        failure(NAME, () -> calc.evaluate("Put(1); Get()"));
        failure(NAME, () -> calc.evaluate("Get()", Map.of("kept", 1)));
        assertThat(calc.evaluate("x := 3; fn f() => IfError(Fail(); x); f()").asInt())
                .isEqualTo(3);
        assertThat(failure(VALUE, () -> calc.evaluate("Fail()")).render())
                .contains("library 1", "in Fail, called at line 1");
    }

    @Test
    void itsFunctionsAreInTheCatalogue() {
        List<FunctionInfo> functions = Calculators.builder()
                .onlyPacks()
                .libraryText("// With tax.\nfn Gross(net; rate = 19%) => net + rate")
                .build()
                .functions();
        assertThat(functions)
                .extracting(function -> function.signature() + " " + function.description())
                .containsExactly("Gross(net; [rate = 19%]) With tax.");
    }
}
