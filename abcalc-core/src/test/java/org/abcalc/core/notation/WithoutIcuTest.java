package org.abcalc.core.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URL;
import java.net.URLClassLoader;
import java.util.Locale;
import java.util.stream.Stream;
import org.abcalc.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the notation in a class loader that has no ICU. */
class WithoutIcuTest {
    private static final ClassLoader LOADER = new URLClassLoader(
            Stream.of(Notation.class, Settings.class)
                    .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
                    .toArray(URL[]::new),
            ClassLoader.getPlatformClassLoader());

    private static Object call(String locale, String method, String text) throws ReflectiveOperationException {
        Class<?> type = LOADER.loadClass(Notation.class.getName());
        Object notation = type.getMethod("of", Locale.class).invoke(null, Locale.forLanguageTag(locale));
        return type.getMethod(method, String.class).invoke(notation, text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            en-US | readNumber   | -$1,234.50
            und   | readNumber   | 1,234.5%
            de-DE | readNumber   | -12e3 %
            th-TH | readTemporal | 2020-12-15T10:10Z
            th-TH | readTemporal | 15.12.2020 10:10
            de-DE | readTemporal | 2.12:00:00
            de-DE | readTemporal | 10:11 pm
            de-DE | readTemporal | P1DT2H
            de-DE | readTemporal | 3 days ago
            en-GB | readTemporal | 1.5 h
            en-GB | readTemporal | tomorrow
            en-GB | readTemporal | 4 March 2021 5 pm
            und   | readTemporal | 15/12/2020
            """)
    void needsNoLocaleData(String locale, String method, String text) throws ReflectiveOperationException {
        Notation withIcu = NumbersTest.notation(locale);
        Object expected = Notation.class.getMethod(method, String.class).invoke(withIcu, text);
        assertThat(call(locale, method, text)).hasToString(expected.toString());
    }

    @Test
    void theLoaderReallyLacksIcu() {
        assertThatThrownBy(() -> call("de-DE", "readNumber", "1,5")).cause().hasMessageContaining("ICU4J");
    }
}
