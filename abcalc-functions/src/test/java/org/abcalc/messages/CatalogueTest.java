package org.abcalc.messages;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.abcalc.Calculator;
import org.abcalc.core.error.Message;
import org.abcalc.core.error.Wording;
import org.abcalc.core.value.Wordings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the languages of the catalogue to each other, and the catalogue to the sources. */
class CatalogueTest {
    private static final Path FOLDER = Path.of("../abcalc-core/src/main/resources/org/abcalc/core/error");
    private static final Pattern USE = Pattern.compile("Message\\.of\\(\\s*(?:\"([^\"]+)\"\\s*\\))?");

    // The braces of a plural form follow its category, and hold words rather than a name.
    private static final Pattern ARGUMENT =
            Pattern.compile("(?<!(?:plural,|\\}) (?:one|many|other|=\\d) )\\{([a-zA-Z]\\w*)(?:\\}|, plural,)");

    private static Map<String, String> texts(String suffix) throws IOException {
        Map<String, String> texts = new TreeMap<>();
        try (Reader file = Files.newBufferedReader(FOLDER.resolve("messages" + suffix + ".properties"))) {
            Properties entries = new Properties();
            entries.load(file);
            entries.stringPropertyNames().forEach(code -> texts.put(code, entries.getProperty(code)));
        }
        return texts;
    }

    private static Set<String> arguments(String text) {
        return new TreeSet<>(
                ARGUMENT.matcher(text).results().map(found -> found.group(1)).toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"_de", "_fr", "_es", "_ja", "_zh"})
    void aTranslationHasTheSameCodesAndArguments(String suffix) throws IOException {
        Map<String, String> english = texts("");
        Map<String, String> translated = texts(suffix);
        assertThat(translated.keySet()).containsExactlyElementsOf(english.keySet());
        assertThat(english)
                .allSatisfy((code, text) -> assertThat(arguments(translated.getOrDefault(code, "")))
                        .as(code)
                        .isEqualTo(arguments(text)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "_de", "_fr", "_es", "_ja", "_zh"})
    void everyTextIsGivenOnceAndCanBeFilled(String suffix) throws IOException {
        List<String> codes = Files.readAllLines(FOLDER.resolve("messages" + suffix + ".properties")).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> line.substring(0, line.indexOf(" = ")))
                .toList();
        assertThat(codes).doesNotHaveDuplicates().allMatch(code -> code.matches("[a-z0-9]+([.-][a-z0-9]+)*"));
        Wording wording = Wordings.of(Calculator.builder()
                .messages(Locale.forLanguageTag(suffix.isEmpty() ? "en" : suffix.substring(1)))
                .build()
                .settings());
        texts(suffix).forEach((code, text) -> {
            for (int count : new int[] {0, 1, 2, 1_000_000}) {
                Message message = Message.of(code);
                for (String name : arguments(text)) {
                    message = message.with(name, count);
                }
                assertThat(wording.text(message))
                        .as(code)
                        .isNotBlank()
                        .doesNotContain("plural,")
                        .doesNotContainPattern(ARGUMENT);
            }
        });
    }

    @Test
    void theSourcesAndTheCatalogueHaveTheSameCodes() throws IOException {
        Set<String> used = new TreeSet<>();
        for (String module : List.of("core", "functions")) {
            try (Stream<Path> files = Files.walk(Path.of("../abcalc-" + module + "/src/main/java"))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    USE.matcher(Files.readString(file)).results().forEach(use -> {
                        assertThat(use.group(1))
                                .as("a code in %s is a literal", file)
                                .isNotNull();
                        used.add(use.group(1));
                    });
                }
            }
        }
        assertThat(texts("").keySet()).containsExactlyElementsOf(used);
    }
}
