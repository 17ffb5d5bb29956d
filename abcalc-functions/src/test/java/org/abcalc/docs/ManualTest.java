package org.abcalc.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.abcalc.testing.Case;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the examples of the README and the manual. A block tagged {@code abcalc} has lines of {@code formula → result},
 * and settings after its tag. For the blocks tagged {@code java}, see {@link JavaExamples}.
 */
class ManualTest {
    private static final Path ROOT = Path.of("..");
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w+) ?([^\\n]*)\\n(.*?)^```$");
    private static final Pattern LINK = Pattern.compile("\\]\\((?!http)([^)#]+)[^)]*\\)");

    @TestFactory
    List<DynamicTest> examples(@TempDir Path scratch) throws IOException {
        List<Path> pages = new ArrayList<>(List.of(ROOT.resolve("README.md")));
        try (Stream<Path> listing = Files.list(ROOT.resolve("docs"))) {
            listing.sorted().forEach(pages::add);
        }
        List<DynamicTest> tests = new ArrayList<>();
        for (Path page : pages) {
            addExamples(page, scratch, tests);
        }
        return tests;
    }

    private static void addExamples(Path page, Path scratch, List<DynamicTest> tests) throws IOException {
        String text = Files.readString(page);
        String name = page.getFileName().toString();
        List<String> java = new ArrayList<>();
        for (MatchResult block : BLOCK.matcher(text).results().toList()) {
            if (block.group(1).equals("java")) {
                java.add(block.group(3));
            } else if (block.group(1).equals("abcalc")) {
                for (String line :
                        block.group(3).lines().filter(line -> !line.isBlank()).toList()) {
                    int arrow = line.lastIndexOf('→');
                    Case example = new Case(
                            line.substring(0, arrow).strip(),
                            line.substring(arrow + 1).strip(),
                            block.group(2));
                    tests.add(dynamicTest(name + ": " + line, example::verify));
                }
            }
        }
        // The module abcalc-integration-tests runs the pages on objects and rules, as it has the libraries for them.
        if (!java.isEmpty() && !name.equals("objects.md") && !name.equals("rules.md")) {
            tests.add(dynamicTest(
                    name + ": Java", () -> JavaExamples.run(java, Files.createDirectory(scratch.resolve(name)))));
        }
        String prose = BLOCK.matcher(text).replaceAll("").replaceAll("`[^`\\n]*`", "");
        for (MatchResult link : LINK.matcher(prose).results().toList()) {
            tests.add(dynamicTest(
                    name + ": " + link.group(1),
                    () -> assertThat(page.resolveSibling(link.group(1))).exists()));
        }
    }
}
