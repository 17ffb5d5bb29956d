package org.abcalc.core.notation.locale;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.ibm.icu.util.ULocale;
import com.ibm.icu.util.VersionInfo;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;

/** Checks that a table of {@link JdkSpellings} has what the running JDK prints, or adds that to it. */
public final class JdkTable {
    private static final String COMMAND = "mvn test -pl abcalc-core -am -Dtest='Jdk*Test' -Dabcalc.updateTables";
    private static final Set<Integer> COPIED_JDKS = Set.of(17, 25);

    private JdkTable() {}

    /** Takes the entries of a locale that ICU lacks. Nothing is ever removed, since stored formulas may use it. */
    public static void check(String name, Function<Locale, Collection<String>> printed) throws IOException {
        LocaleTable table = JdkSpellings.load(name);
        if (System.getProperty("abcalc.updateTables") != null) {
            String rows = GeneratedTable.rows(table, tags(name), locale -> {
                Set<String> entries = new LinkedHashSet<>(Objects.requireNonNullElse(table.find(locale), List.of()));
                entries.addAll(printed.apply(locale));
                entries.remove("");
                return entries.isEmpty() ? List.of("") : List.copyOf(entries);
            });
            Files.writeString(
                    GeneratedTable.FOLDER.resolve(name),
                    "# Generated on JDK 17 and then 25\n# by " + COMMAND + "\n" + rows);
            return;
        }
        assumeTrue(COPIED_JDKS.contains(Runtime.version().feature()) && VersionInfo.ICU_VERSION.getMajor() >= 79);
        for (String tag : List.of("ca", "de-AT", "de-CH", "es-MX", "fr-CA", "fr-CH", "ko", "pt-BR", "ru", "zh-TW")) {
            Locale locale = Locale.forLanguageTag(tag);
            assertThat(printed.apply(locale))
                    .as("%s; to add to the table: %s", tag, COMMAND)
                    .isSubsetOf(table.find(locale));
        }
    }

    private static List<String> tags(String name) throws IOException {
        Set<String> tags = new TreeSet<>();
        for (String line : Files.readAllLines(GeneratedTable.FOLDER.resolve(name))) {
            if (!line.startsWith("#")) {
                tags.addAll(List.of(line.substring(0, line.indexOf(' ')).split(",", -1)));
            }
        }
        tags.remove("und");
        Stream.concat(
                        Stream.of(ULocale.getAvailableLocales()).map(ULocale::toLocale),
                        Stream.of(Locale.getAvailableLocales()))
                .map(locale -> IcuLocales.essential(locale.stripExtensions()))
                .filter(locale -> !locale.getLanguage().isEmpty())
                .forEach(locale -> tags.add(locale.toLanguageTag()));
        List<String> ordered = new ArrayList<>(tags);
        ordered.sort(Comparator.comparing(GeneratedTable::specificity));
        ordered.add(0, "und");
        return ordered;
    }
}
