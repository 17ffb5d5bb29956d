package org.abcalc.functions.conversion;

import static java.util.stream.Collectors.joining;
import static org.abcalc.functions.support.GeneratedPage.code;
import static org.abcalc.functions.support.GeneratedPage.row;
import static org.abcalc.functions.support.GeneratedPage.section;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.abcalc.functions.support.GeneratedPage;
import org.junit.jupiter.api.Test;

class UnitsPageTest {
    @Test
    void thePageIsCurrent() throws IOException {
        StringBuilder page = new StringBuilder();
        String dimension = "";
        for (UnitRow unit : UnitRow.readAll()) {
            if (!unit.dimension().equals(dimension)) {
                dimension = unit.dimension();
                String heading = dimension.substring(0, 1).toUpperCase(Locale.ROOT) + dimension.substring(1);
                page.append(section(heading, "name", "symbols", "is exactly", "other names", "prefixes"));
            }
            page.append(row(
                    code(unit.name()),
                    codes(unit.symbols()),
                    definition(unit),
                    codes(unit.aliases()),
                    unit.prefixes()));
        }
        page.append(section("Prefixes", "set", "prefixes"));
        for (String set : List.of("SI", "data")) {
            page.append(row(
                    set,
                    Prefix.of(set).stream()
                            .map(prefix -> prefix.name() + " " + codes(prefix.symbols()))
                            .collect(joining(", "))));
        }
        GeneratedPage.check("units.md", page.toString());
    }

    private static String definition(UnitRow unit) {
        return unit.definition()
                .replace("base", "the base unit")
                .replace("*", "×")
                .replace(" from ", ", with absolute zero at ");
    }

    private static String codes(List<String> spellings) {
        return spellings.stream().map(GeneratedPage::code).collect(joining(" "));
    }
}
