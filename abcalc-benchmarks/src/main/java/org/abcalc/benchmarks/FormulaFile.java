package org.abcalc.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** Reads {@code formulas.txt}, whose first lines describe its format. */
final class FormulaFile {
    private static final List<Engine> PEERS = List.of(Engine.MVEL, Engine.AVIATOR, Engine.JEXL, Engine.SPEL);
    private static final Map<String, List<Formula>> SECTIONS = read();

    private FormulaFile() {}

    static List<Formula> section(String name) {
        return Objects.requireNonNull(SECTIONS.get(name), name);
    }

    private static Map<String, List<Formula>> read() {
        Map<String, List<Formula>> sections = new HashMap<>();
        List<Formula> section = new ArrayList<>();
        for (String line : lines()) {
            if (line.startsWith("[")) {
                section = new ArrayList<>();
                sections.put(line.substring(1, line.length() - 1), section);
            } else if (line.startsWith(" ")) {
                addDialect(section.get(section.size() - 1), line.strip());
            } else if (!line.isEmpty() && !line.startsWith("#")) {
                section.add(new Formula(line, new EnumMap<>(Engine.class)));
            }
        }
        return sections;
    }

    private static void addDialect(Formula formula, String line) {
        String[] namesAndText = line.split(": ", 2);
        for (String name : namesAndText[0].split(" ", -1)) {
            List<Engine> engines =
                    name.equals("Peers") ? PEERS : List.of(Engine.valueOf(name.toUpperCase(Locale.ROOT)));
            engines.forEach(engine -> formula.dialects().put(engine, namesAndText[1]));
        }
    }

    private static List<String> lines() {
        try (InputStream in = Objects.requireNonNull(FormulaFile.class.getResourceAsStream("formulas.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
