package org.abcalc.embedding;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Locale;
import java.util.function.BinaryOperator;
import org.abcalc.Calculator;
import org.abcalc.CalculatorException;
import org.abcalc.FunctionProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the library in class loaders that lack a part of it. */
class InstallationTest {
    private static final ClassLoader WITHOUT_ICU = without("com.ibm.icu");

    /** Takes a locale and a formula, and gives the result, or the failure and what checking says. */
    public static final class Probe implements BinaryOperator<String> {
        @Override
        public String apply(String locale, String formula) {
            Calculator calc =
                    Calculator.builder().locale(Locale.forLanguageTag(locale)).build();
            try {
                return calc.format(calc.evaluate(formula));
            } catch (CalculatorException e) {
                return e.kind() + ": " + e.reason() + "\nChecked: "
                        + calc.check(formula).problems();
            }
        }
    }

    private static ClassLoader without(String part) {
        List<URL> path = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            try {
                path.add(Path.of(entry).toUri().toURL());
            } catch (IOException e) {
                throw new AssertionError(e);
            }
        }
        return new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader()) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                if (name.startsWith(part)) {
                    throw new ClassNotFoundException(name);
                }
                return super.findClass(name);
            }

            @Override
            public Enumeration<URL> findResources(String name) throws IOException {
                return name.equals(part) ? Collections.emptyEnumeration() : super.findResources(name);
            }
        };
    }

    @SuppressWarnings("unchecked")
    private static String run(ClassLoader loader, String locale, String formula) throws ReflectiveOperationException {
        Object probe = loader.loadClass(Probe.class.getName()).getConstructor().newInstance();
        return ((BinaryOperator<String>) probe).apply(locale, formula);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            de-DE | 1,5 + 1
            de-DE | Max(1,5; 2)
            de-DE | IfError(5 €; 0)
            de-DE | #1,5 h#
            de-DE | 1 / 2
            en-US | #3/4/2021#
            en-US | IfError(ToDate("3/4/2021"); 0)
            en-US | IfError(ToNumber("1,5"; "de"); 0)
            en-US | IfError(FormatNumber(1.5; 1; "fr"); 0)
            en-US | IfError(FormatDate(#2021-03-04#); 0)
            en-US | IfError(FormatCurrency(5); 0)
            en-US | IsError(SpellOut(5))
            en-US | IfError(Value("3/4/2021"); 0)
            en-US | fn F(x) => Text(x; "mmmm"); IfError(Map((#2021-03-04#; 1); d => F(d)); 0)
            """)
    void aClassPathWithoutIcuIsNamedAndNotHidden(String locale, String formula) throws ReflectiveOperationException {
        assertThat(run(WITHOUT_ICU, locale, formula)).startsWith("HOST: ").contains("com.ibm.icu:icu4j");
    }

    @Test
    void whatNeedsNoIcuStillWorks() throws ReflectiveOperationException {
        assertThat(run(WITHOUT_ICU, "en-US", "Round($1,234.56; 1) + IfError(1/0; 1)"))
                .isEqualTo("1,235.6");
    }

    @Test
    void anotherMissingLibraryIsNotHiddenEither() throws ReflectiveOperationException {
        assertThat(run(without("com.google.re2j"), "en-US", "IfError(Matches(\"a\"; \"a+\"); 0)"))
                .startsWith("HOST: ")
                .contains("needs a library", "com/google/re2j");
    }

    @Test
    void aShadedJarThatLostThePacksSaysSo() throws ReflectiveOperationException {
        ClassLoader shaded = without("META-INF/services/" + FunctionProvider.class.getName());
        assertThat(run(shaded, "en-US", "1 + 1")).isEqualTo("2");
        assertThat(run(shaded, "en-US", "IfError(Round(1.5); 0)").lines())
                .hasSize(2)
                .allMatch(line -> line.contains("merge the META-INF/services files"));
    }
}
