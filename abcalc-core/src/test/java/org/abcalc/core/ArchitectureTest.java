package org.abcalc.core;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String CORE = "org.abcalc.core";

    /** Each stage may import only those before it. The entry points, in the root package, come last. */
    private static final List<String> STAGES = List.of(
            ".error",
            ".limit",
            ".number",
            ".notation",
            ".value",
            ".shortcut",
            ".syntax",
            ".resolve",
            ".eval",
            ".library",
            ".editor",
            "");

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages(CORE);

    @Test
    void importsPointOneWay() {
        for (int i = 0; i < STAGES.size() - 1; i++) {
            String[] later =
                    STAGES.stream().skip(i + 1L).map(stage -> CORE + stage).toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage(CORE + STAGES.get(i))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(later)
                    .check(CLASSES);
        }
    }

    @Test
    void eachLibraryStaysBehindOnePackage() {
        noClasses()
                .that()
                .resideOutsideOfPackage(CORE + ".notation")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("com.ibm.icu..")
                .check(CLASSES);
        noClasses()
                .that()
                .resideOutsideOfPackage(CORE + ".number")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("ch.obermuhlner..")
                .check(CLASSES);
    }

    @Test
    void theScriptEngineUsesOnlyThePublicApi() {
        String[] stages = STAGES.stream().map(stage -> CORE + stage).toArray(String[]::new);
        noClasses()
                .that()
                .resideInAPackage(CORE + ".script")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(stages)
                .allowEmptyShould(true)
                .check(CLASSES);
    }

    @Test
    void nothingIsKeptPerThread() {
        noFields().should().haveRawType(ThreadLocal.class).check(CLASSES);
    }
}
