package org.abcalc.testing;

import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Runs every {@link Case} in {@code cases/}; with {@code -Dcases=REGEX}, only the files whose names match. */
class CaseFilesTest {
    @TestFactory
    List<DynamicTest> cases() throws IOException {
        String wanted = "(" + System.getProperty("cases", ".*") + ")\\.tsv";
        List<DynamicTest> tests = new ArrayList<>();
        try (Stream<Path> listing = Files.list(Calculators.RESOURCES.resolve("cases"))) {
            for (Path file : listing.sorted().toList()) {
                if (file.getFileName().toString().matches(wanted)) {
                    addCases(file, tests);
                }
            }
        }
        return tests;
    }

    private static void addCases(Path file, List<DynamicTest> tests) throws IOException {
        List<String> lines = Files.readAllLines(file);
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            if (!line.isBlank() && !line.startsWith("// ")) {
                tests.add(dynamicTest(file.getFileName() + ":" + (i + 1), Case.parse(line)::verify));
            }
        }
    }
}
