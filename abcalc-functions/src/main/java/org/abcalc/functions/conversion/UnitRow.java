package org.abcalc.functions.conversion;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A line of units.txt, which explains the columns. */
record UnitRow(
        String dimension, String name, String definition, List<String> symbols, List<String> aliases, String prefixes) {

    static List<UnitRow> readAll() {
        List<UnitRow> rows = new ArrayList<>();
        String dimension = "";
        for (String line : text().lines().toList()) {
            if (line.startsWith("[")) {
                dimension = line.substring(1, line.indexOf(']'));
            } else if (!line.isBlank() && !line.startsWith("#")) {
                String[] cells = (line + "|||").split("\\|", -1);
                rows.add(new UnitRow(
                        dimension,
                        cells[0].trim(),
                        cells[1].trim(),
                        items(cells[2]),
                        items(cells[3]),
                        cells[4].trim()));
            }
        }
        return rows;
    }

    private static List<String> items(String cell) {
        return cell.isBlank()
                ? List.of()
                : List.of(cell.trim().replace(", ", ",").split(",", -1));
    }

    private static String text() {
        try (InputStream in = Objects.requireNonNull(UnitRow.class.getResourceAsStream("units.txt"), "units.txt")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
