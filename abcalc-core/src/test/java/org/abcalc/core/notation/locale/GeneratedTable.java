package org.abcalc.core.notation.locale;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.ibm.icu.util.ULocale;
import com.ibm.icu.util.VersionInfo;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Compares a {@link LocaleTable} with the ICU on the class path, or writes it anew from that. */
public final class GeneratedTable {
    private static final String COMMAND = "mvn test -pl abcalc-core -am -Dtest='*FactsTest' -Dabcalc.updateTables";
    private static final String ORIGIN = "# Generated from ICU4J ";
    static final Path FOLDER = Path.of("src/main/resources/org/abcalc/core/notation/locale");

    private GeneratedTable() {}

    /**
     * Fails with each locale for which ICU has another row.
     *
     * @param regions those that change the data of any language
     */
    public static void check(String name, LocaleTable table, Function<Locale, List<String>> icu, List<String> regions)
            throws IOException {
        Path file = FOLDER.resolve(name);
        if (System.getProperty("abcalc.updateTables") != null) {
            Files.writeString(
                    file,
                    ORIGIN + VersionInfo.ICU_VERSION + "\n# by " + COMMAND + "\n"
                            + rows(table, tags(table, regions), icu));
            return;
        }
        String version = Files.readAllLines(file).get(0).substring(ORIGIN.length());
        assumeTrue(VersionInfo.ICU_VERSION.compareTo(VersionInfo.getInstance(version)) >= 0, "ICU4J is older");
        List<String> differences = new ArrayList<>();
        for (ULocale available : ULocale.getAvailableLocales()) {
            Locale locale = available.toLocale();
            List<String> row = icu.apply(locale);
            if (!row.equals(table.find(locale))) {
                differences.add(locale + ": " + table.find(locale) + " became " + row + "\n");
            }
        }
        assertThat(differences)
                .as("Stored formulas may change their value in these locales. To follow ICU anyway: %s", COMMAND)
                .isEmpty();
    }

    /** Returns the tags in an order in which each comes after those that it falls back to. */
    private static List<String> tags(LocaleTable table, List<String> regions) {
        Set<String> plain = new TreeSet<>();
        List<ULocale> locales = new ArrayList<>(List.of(ULocale.getAvailableLocales()));
        // ICU serves these former codes, but does not list them.
        List.of("mo", "sh", "tl").forEach(code -> locales.add(new ULocale(code)));
        for (ULocale locale : locales) {
            String language = locale.getLanguage();
            plain.addAll(List.of(language, language + "-" + LocaleTable.OTHER_REGION));
            plain.add(locale.toLanguageTag());
            plain.add(ULocale.addLikelySubtags(locale).toLanguageTag());
            for (String region : regions) {
                plain.add(language + "-" + region);
                plain.add(new ULocale(language, locale.getScript(), region).toLanguageTag());
            }
            if (!locale.getScript().isEmpty() || Set.of("es", "pt").contains(language)) {
                // In these languages, even a region that ICU does not list may choose a script or another parent.
                Stream.of(Locale.getISOCountries()).forEach(region -> plain.add(language + "-" + region));
            }
        }
        List<String> ordered = new ArrayList<>(plain);
        ordered.sort(Comparator.comparing(GeneratedTable::specificity));
        ordered.add(0, "und");
        return ordered.stream()
                .flatMap(tag -> Stream.of(tag, tag + table.extension()))
                .toList();
    }

    static int specificity(String tag) {
        Locale locale = Locale.forLanguageTag(tag);
        String region = locale.getCountry();
        return locale.getScript().length() + (region.isEmpty() ? 0 : region.equals(LocaleTable.OTHER_REGION) ? 1 : 2);
    }

    static String rows(LocaleTable kind, List<String> tags, Function<Locale, List<String>> icu) {
        Map<String, List<String>> rows = new HashMap<>();
        LocaleTable table = kind.with(rows);
        Map<List<String>, List<String>> tagsByRow = new LinkedHashMap<>();
        for (String tag : tags) {
            Locale locale = Locale.forLanguageTag(tag);
            List<String> row = icu.apply(locale);
            if (!row.equals(table.find(locale))) {
                rows.put(tag, row);
                tagsByRow.computeIfAbsent(row, unused -> new ArrayList<>()).add(tag);
            }
        }
        StringBuilder text = new StringBuilder();
        text.append("# The data is Unicode's, under the Unicode License: https://www.unicode.org/license.txt\n");
        tagsByRow.forEach((row, sharing) -> text.append(String.join(",", sharing))
                .append(" = ")
                .append(visible(String.join("|", row)))
                .append('\n'));
        return text.toString();
    }

    private static String visible(String text) {
        return text.codePoints()
                .mapToObj(c -> c > ' ' && (Characters.isBlank(c) || Characters.isIgnorable(c))
                        ? "\\" + String.format("u%04X", c)
                        : Character.toString(c))
                .collect(Collectors.joining());
    }
}
