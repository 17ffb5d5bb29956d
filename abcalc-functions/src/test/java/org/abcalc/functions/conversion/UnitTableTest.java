package org.abcalc.functions.conversion;

import static org.abcalc.functions.support.GeneratedPage.CALCULATOR;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.ibm.icu.text.MeasureFormat;
import com.ibm.icu.util.Measure;
import com.ibm.icu.util.MeasureUnit;
import com.ibm.icu.util.ULocale;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class UnitTableTest {
    @Test
    void namesAreCldrIdentifiers() {
        List<String> others = UnitTable.constants().values().stream()
                .filter(name -> !isIdentifier(name))
                .toList();
        assertThat(UnitTable.constants()).hasSizeGreaterThan(150);
        assertThat(others)
                .containsExactlyInAnyOrder("angstrom", "ton-imperial", "torr", "erg", "horsepower-metric", "gradian");
    }

    private static boolean isIdentifier(String name) {
        try {
            return MeasureUnit.forIdentifier(name) != null;
        } catch (IllegalArgumentException unknown) {
            return false;
        }
    }

    @Test
    void englishPluralsFindTheSameUnit() {
        // ICU describes these in words that are no name, or tell them apart by letter case.
        Set<String> described =
                Set.of("light-speed", "foodcalorie", "calorie-it", "british-thermal-unit-it", "british-thermal-unit");
        for (ULocale english : List.of(ULocale.US, ULocale.UK)) {
            MeasureFormat format = MeasureFormat.getInstance(english, MeasureFormat.FormatWidth.WIDE);
            assertThat(MeasureUnit.getAvailable())
                    .filteredOn(unit -> UnitTable.constants().containsValue(unit.getSubtype()))
                    .filteredOn(unit -> !described.contains(unit.getSubtype()))
                    // In Britain a plain "pint" is the imperial one.
                    .filteredOn(unit ->
                            english.equals(ULocale.US) || !unit.getSubtype().endsWith("-imperial"))
                    .hasSizeGreaterThan(100)
                    .allSatisfy(unit -> {
                        String plural = format.format(new Measure(2, unit)).substring(2);
                        assertThat(UnitTable.find(plural)).as(plural).isEqualTo(UnitTable.find(unit.getSubtype()));
                    });
        }
    }

    @Test
    void everyUnitConvertsToItsBaseAndBack() {
        String base = "";
        for (UnitRow unit : UnitRow.readAll()) {
            base = unit.definition().equals("base") ? unit.name() : base;
            Map<String, String> units = Map.of("u", unit.name(), "b", base);
            assertThat(CALCULATOR.evaluate("Round(Convert(Convert(7.3; u; b); b; u); 28)", units))
                    .as(unit.name())
                    .hasToString("7.3");
        }
    }

    @Test
    void aRefusalNamesBothDimensions() {
        assertThatThrownBy(() -> CALCULATOR.evaluate("Convert(1; \"kg\"; \"m\")"))
                .hasMessageContainingAll("Convert", "mass", "length");
    }

    @Test
    void aSymbolInTheWrongCaseGetsItsSpellings() {
        assertThatThrownBy(() -> CALCULATOR.evaluate("Convert(1; \"KB\"; \"B\")"))
                .hasMessageContainingAll("kB", "kb");
    }
}
