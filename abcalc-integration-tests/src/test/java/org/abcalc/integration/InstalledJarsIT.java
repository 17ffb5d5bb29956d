package org.abcalc.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs one tour of the library on the packaged jars, installed in each way that the manual describes. */
class InstalledJarsIT {
    @TempDir
    static Path folder;

    private static Application tour;
    private static List<String> onClassPath;

    @BeforeAll
    static void runOnTheClassPath() throws IOException, InterruptedException {
        tour = new Application(folder)
                .with("module-info.java", "module app { requires org.abcalc; exports app; }")
                .with("app/Main.java", Files.readString(Path.of("src/test/resources/Tour.java.txt")))
                .compile()
                .pack();
        onClassPath = runWith(Application.path(Application.LIBRARY));
        assertThat(onClassPath)
                .contains("regex → \"a<1>\"", "record → 6", "model → 4", "hot → 20000100000", "shipped → 2")
                .contains("busy → 23999998000000")
                .contains("de-DE 1234567 / 4 → 308.641,75", "de-DE SpellOut(21) → \"einundzwanzig\"")
                .noneMatch(line -> line.contains("CRASH") || line.contains("icu4j"));
    }

    private static List<String> runWith(String classPath) throws IOException, InterruptedException {
        return tour.java("-cp", classPath + File.pathSeparator + tour.code(), "app.Main");
    }

    @Test
    void theModulePathNeedsOnlyJarsThatNameTheirModules() throws IOException, InterruptedException {
        for (String file : Application.path(Application.LIBRARY).split(File.pathSeparator, -1)) {
            try (JarFile jar = new JarFile(file)) {
                // Gradle leaves any other jar on the class path.
                assertThat(jar.getEntry("module-info.class") != null
                                || jar.getManifest().getMainAttributes().getValue("Automatic-Module-Name") != null)
                        .as(file)
                        .isTrue();
            }
        }
        assertThat(tour.runAsModule(Application.LIBRARY)).isEqualTo(onClassPath);
        assertThat(tour.hasGeneratedClasses()).isTrue();
    }

    @Test
    void anOldAsmOrNoneOnlyLeavesOutTheGeneratedClasses() throws IOException, InterruptedException {
        assertThat(runWith(Application.path(Application.WITHOUT_ASM))).isEqualTo(onClassPath);
        assertThat(tour.hasGeneratedClasses()).isFalse();

        String old = Application.path("asm(?=-3)");
        assertThat(old).endsWith("asm-3.3.1.jar");
        assertThat(runWith(old + File.pathSeparator + Application.path(Application.LIBRARY)))
                .isEqualTo(onClassPath);
        assertThat(tour.hasGeneratedClasses()).isFalse();
    }

    @Test
    void aFirstFormulaLinksNoLambda(@TempDir Path other) throws IOException, InterruptedException {
        // The first lambda in a JVM takes about 30 ms to link.
        Application first = new Application(other)
                .with("module-info.java", "module app { requires org.abcalc; }")
                .with("app/Main.java", """
                        package app;
                        public class Main {
                            public static void main(String[] arguments) {
                                var calc = org.abcalc.Calculator.builder().locale(java.util.Locale.US).build();
                                System.out.println(calc.evaluate("(a + 1) * 2", java.util.Map.of("a", 2)).asInt());
                            }
                        }""")
                .compile();
        assertThat(first.java(
                        "-cp", Application.path(Application.LIBRARY) + File.pathSeparator + first.code(), "app.Main"))
                .containsExactly("6");
        assertThat(first.loadedClasses()).doesNotContainPattern("org.abcalc.*\\$Lambda");
    }

    @Test
    void anOlderRe2jMakesNoDifference() throws IOException, InterruptedException {
        String older = Application.path("re2j");
        assertThat(older).endsWith("re2j-1.1.jar");
        assertThat(runWith(older + File.pathSeparator + Application.path(Application.LIBRARY)))
                .isEqualTo(onClassPath);
    }

    @Test
    void withoutIcuEachOutcomeIsTheSameOrNamesTheDependency() throws IOException, InterruptedException {
        List<String> lines = runWith(Application.path(Application.WITHOUT_ICU));
        assertThat(tour.runAsModule(Application.WITHOUT_ICU)).isEqualTo(lines);
        assertThat(lines).hasSameSizeAs(onClassPath).contains("en-US 1234567 / 4 → 308,641.75", "regex → \"a<1>\"");
        List<String> changed = new ArrayList<>(lines);
        changed.removeAll(onClassPath);
        assertThat(changed).isNotEmpty().allMatch(line -> line.contains("com.ibm.icu:icu4j"));
    }

    @Test
    void proGuardChangesNothingWithTheRulesInTheJar() throws IOException, InterruptedException {
        Path modules = Path.of(System.getProperty("java.home"), "jmods");
        assumeTrue(Runtime.version().feature() <= 21 && Files.exists(modules), "ProGuard cannot read this JDK.");
        Path rules = folder.resolve("abcalc.pro");
        try (JarFile core = new JarFile(Application.path("abcalc-core"))) {
            Files.copy(core.getInputStream(core.getEntry("META-INF/proguard/abcalc.pro")), rules);
        }
        Path shrunk = folder.resolve("shrunk.jar");
        List<String> options = new ArrayList<>(List.of(
                "-include " + rules,
                "-keep class app.Main { public static void main(java.lang.String[]); }",
                "-keep class app.Main$Item { *; }",
                "-dontnote"));
        for (String jar : (tour.code() + File.pathSeparator + Application.path(Application.LIBRARY))
                .split(File.pathSeparator, -1)) {
            options.add("-injars " + jar + "(!module-info.class,!META-INF/MANIFEST.MF)");
        }
        options.add("-outjars " + shrunk);
        for (String module : List.of("java.base", "java.scripting")) {
            options.add("-libraryjars " + modules.resolve(module + ".jmod") + "(!**.jar;!module-info.class)");
        }
        Path configuration = Files.write(folder.resolve("app.pro"), options);
        tour.java("-cp", System.getProperty("java.class.path"), "proguard.ProGuard", "@" + configuration);
        assertThat(tour.java("-cp", shrunk.toString(), "app.Main")).isEqualTo(onClassPath);
        assertThat(tour.hasGeneratedClasses()).isTrue();
    }

    @Test
    void theConsolesJarHasTheLicenceOfAllThatItBundles() throws IOException {
        try (JarFile jar = new JarFile("../abcalc-cli/target/abcalc.jar")) {
            List<String> names = jar.stream().map(JarEntry::getName).toList();
            assertThat(names)
                    .filteredOn(name -> name.endsWith(".class"))
                    .allMatch(name -> name.matches(
                            "(org/(abcalc|jline|jspecify|objectweb/asm)|com/ibm/icu|ch/obermuhlner|picocli)/.*"));
            assertThat(names)
                    .filteredOn(name -> name.matches("META-INF/licenses/.*[^/]"))
                    .map(name -> name.replaceAll("META-INF/licenses/|\\.txt", ""))
                    .containsExactlyInAnyOrder(
                            "abcalc/LICENSE", "asm", "big-math", "icu4j", "jline", "jspecify", "picocli", "re2j");
        }
    }
}
