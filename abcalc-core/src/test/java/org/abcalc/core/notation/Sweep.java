package org.abcalc.core.notation;

import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.util.ULocale;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.abcalc.CalculatorException;

/** Gathers what goes wrong over many locales, so that one run shows all of it. */
final class Sweep {
    /** {@code -Dabcalc.sweep=wide} tries many more values in each locale. */
    static final boolean WIDE = "wide".equals(System.getProperty("abcalc.sweep"));

    private final List<String> faults = new ArrayList<>();
    private int checked;
    private int refused;

    static List<ULocale> locales() {
        return Arrays.asList(ULocale.getAvailableLocales());
    }

    void expect(ULocale locale, String text, Object expected, Supplier<Object> reading) {
        expect(locale, text, expected, reading, false);
    }

    /** A refusal passes only where it is allowed and names the right value as one of two meanings. */
    void expect(ULocale locale, String text, Object expected, Supplier<Object> reading, boolean mayBeAmbiguous) {
        checked++;
        try {
            Object actual = reading.get();
            if (!actual.equals(expected)) {
                faults.add("MISREAD " + locale + " [" + text + "] as " + actual + ", not " + expected);
            }
        } catch (CalculatorException e) {
            refused++;
            if (!mayBeAmbiguous || !e.getMessage().contains("could mean")) {
                faults.add("REFUSED " + locale + " [" + text + "] " + e.getMessage());
            }
        }
    }

    void assertClean(String what) {
        if (WIDE) {
            System.out.println(what + ": " + checked + " texts, " + refused + " refused");
        }
        assertThat(checked).isGreaterThan(500);
        assertThat(faults.subList(0, Math.min(faults.size(), 50)))
                .as("%d faults in %s", faults.size(), what)
                .isEmpty();
    }
}
