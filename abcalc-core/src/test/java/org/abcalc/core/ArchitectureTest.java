package org.abcalc.core;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String CORE = "org.abcalc.core";

    private static final Path SOURCES = Path.of("src/main/java/org/abcalc/core");

    /** Every package of core. Each may use only those before it, which rules out circles. The root is "". */
    private static final List<String> PACKAGES = List.of(
            ".error",
            ".limit",
            ".number",
            ".number.real",
            ".notation.locale",
            ".notation.number",
            ".notation.date",
            ".notation",
            ".name",
            ".value",
            ".operator",
            ".trait",
            ".host",
            ".schema",
            ".syntax",
            ".syntax.lexer",
            ".syntax.advice",
            ".syntax.parser",
            ".resolve",
            ".method",
            ".bind",
            ".input",
            ".run",
            ".run.call",
            ".run.deep",
            ".run.node",
            ".run.cell",
            ".flat.code",
            ".flat.compile",
            ".flat.bytecode",
            ".flat",
            ".plan",
            ".library",
            ".setup",
            ".check.shape",
            ".check.problem",
            ".check.warning",
            ".check",
            ".complete",
            ".explain",
            ".rewrite",
            ".term",
            ".simplify",
            ".model",
            ".editor",
            ".expression",
            ".session",
            ".script",
            "");

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages(CORE);

    @Test
    void everyPackageIsListed() {
        assertThat(CLASSES.stream()
                        .map(type -> type.getPackageName().substring(CORE.length()))
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(PACKAGES);
    }

    @Test
    void eachPackageUsesOnlyThoseBeforeIt() {
        for (int i = 0; i < PACKAGES.size() - 1; i++) {
            noClasses()
                    .that()
                    .resideInAPackage(CORE + PACKAGES.get(i))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(qualified(PACKAGES.subList(i + 1, PACKAGES.size())))
                    .check(CLASSES);
        }
    }

    @Test
    void eachPackageSaysWhatItIsFor() {
        assertThat(PACKAGES)
                .allSatisfy(name -> assertThat(Path.of(SOURCES + name.replace('.', '/'), "package-info.java"))
                        .exists());
    }

    @Test
    void eachLibraryStaysBehindOnePackage() {
        noClasses()
                .that()
                .resideOutsideOfPackage(CORE + ".notation..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("com.ibm.icu..")
                .check(CLASSES);
        noClasses()
                .that()
                .resideOutsideOfPackage(CORE + ".number.real")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("ch.obermuhlner..")
                .check(CLASSES);
    }

    @Test
    void theFlatProgramsCouldBeDeleted() {
        noClasses()
                .that()
                .resideOutsideOfPackages(CORE + ".flat..", CORE + ".plan")
                .should()
                .dependOnClassesThat()
                .resideInAPackage(CORE + ".flat..")
                .check(CLASSES);
        noClasses()
                .that()
                .resideOutsideOfPackage(CORE + ".flat.bytecode")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.objectweb.asm..")
                .check(CLASSES);
    }

    @Test
    void nothingIsKeptPerThread() {
        noFields().should().haveRawType(ThreadLocal.class).check(CLASSES);
    }

    private static String[] qualified(List<String> packages) {
        return packages.stream().map(name -> CORE + name).toArray(String[]::new);
    }
}
