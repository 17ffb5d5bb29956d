package org.abcalc.functions;

import static org.abcalc.CalculatorException.Kind.NAME;
import static org.abcalc.CalculatorException.Kind.VALUE;
import static org.abcalc.testing.Failures.failure;
import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.util.ULocale;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.abcalc.Calculator;
import org.abcalc.Expression;
import org.abcalc.FunctionInfo;
import org.abcalc.testing.Calculators;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpreadsheetPackTest {
    @ParameterizedTest
    @CsvSource(delimiter = '→', textBlock = """
            (Int(null); Odd(null); Fixed(null); Text(null; "0.0"); Value(null)) → (0; 1; "0.00"; "0.0"; 0)
            (Concatenate("a"; null; 1); Mid(null; 1; 1); Rept("a"; null))       → ("a1"; ""; "")
            TextJoin("-"; false; 1; null; 2)                                    → "1--2"
            (IsBlank(null); IfNull(null; 1); CountA(null; 0))                   → (true; 1; 1)
            (SumIf((1; 1); 1; (2; null)); AverageIf((1; 1); 1; (2; null)))      → (2; 2)
            (CountIf((0; null; 1); null); CountIf(null; ""))                    → (1; 1)
            Match(0; (null; 0); 0)                                              → 2
            """)
    void nullIsAnEmptyCellIfTheHostSaysSo(String formula, String result) {
        Calculator calc = Calculators.builder().nullsAsBlanks(true).build();
        assertThat(calc.evaluate(formula)).hasToString(result);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', textBlock = """
            (Int("2.5"); Mid("abc"; "2"; "1"); Choose("2"; 5; 6); Weekday("45361")) → (2; "b"; 6; 1)
            (SumIf(("1"; "5"; 9; "x"); ">4"); CountIf(("05"; 5; "x"); 5))           → (14; 2)
            (Match("2"; (1; 2); 0); Match(10; ("9"; "10"; "11")))                   → (2; 2)
            (Int(""); Mid("abc"; ""; 1); Choose(""; 1))                             → (null; null; null)
            """)
    void textIsANumberIfTheHostSaysSo(String formula, String result) {
        Calculator calc = Calculators.builder().numbersFromText(true).build();
        assertThat(calc.evaluate(formula)).hasToString(result);
        failure(VALUE, () -> calc.evaluate("Int(\"2 x\")"));
    }

    @Test
    void everyLocaleReadsBackWhatItWrites() {
        for (ULocale known : ULocale.getAvailableLocales()) {
            Locale locale = known.toLocale();
            Calculator calc = Calculators.builder().locale(locale).build();
            String formula = "x := -2469135/2; (Value(Fixed(x)); Value(Text(x; \"#,##0.00\")); CountIf(x; \">=\" + x))";
            assertThat(calc.evaluate(formula)).as("%s", locale).hasToString("(-1234567.5; -1234567.5; 1)");
        }
    }

    @Test
    void theHostsNamesComeFirst(@TempDir Path folder) throws IOException {
        Path library = Files.writeString(folder.resolve("own.abcf"), "fn Twice(x) => Int(x) * 2; fn Int(x) => x + 1");
        Calculator calc = Calculators.builder()
                .library(library)
                .function("Text", x -> "own")
                .build();
        assertThat(calc.evaluate("(Twice(0.5); Text(1,000); days + value)", Map.of("days", 1, "value", 2)))
                .hasToString("(3; \"own\"; 3)");
    }

    @Test
    void checkTakesEitherKindOfCriterionAndAnyResultOfALookup() {
        String formula = "CountIf(xs; x => x > 4) + SumIf(xs; \">4\") + XLookup(1; xs; xs; \"none\") * 2";
        assertThat(Calculators.standard().check(formula).problems()).isEmpty();
    }

    @Test
    void thePackCanBeChosenOrLeftOut() {
        Calculator alone = Calculators.builder().onlyPacks("Spreadsheet").build();
        assertThat(alone.evaluate("(Value(\"2\"); NormSDist(0))")).hasToString("(2; 0.5)");
        failure(NAME, () -> Calculators.builder().onlyPacks("General").build().evaluate("Int(1)"));
    }

    @Test
    void noNameIsDeclaredByAnEarlierPack() {
        List<FunctionInfo> own =
                Calculators.builder().onlyPacks("Spreadsheet").build().functions();
        assertThat(Calculators.standard().functions())
                .filteredOn(function -> function.category().equals("Spreadsheet"))
                .hasSameSizeAs(own);
    }

    @Test
    void anExpressionThatUsesThePackIsSerializable() throws IOException, ClassNotFoundException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(Calculators.standard().compile("SumIf(xs; \">4\")"));
        }
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
            assertThat(((Expression) in.readObject()).evaluate(Map.of("xs", List.of(1, 5, 9))))
                    .hasToString("14");
        }
    }

    @Test
    void theOtherPacksDoNotLoadIt() throws Exception {
        List<String> loaded = new ArrayList<>();
        try (URLClassLoader loader = new URLClassLoader(classPath(), ClassLoader.getPlatformClassLoader()) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                loaded.add(name);
                return super.findClass(name);
            }
        }) {
            Class<?> type = loader.loadClass(Calculator.class.getName());
            Object builder = type.getMethod("builder").invoke(null);
            Object calc = builder.getClass().getMethod("build").invoke(builder);
            String formula = "fn f(a; b) => a; days := 2; f(Round(days); 1) + TotalDays(Time(24; 0))";
            assertThat(type.getMethod("evaluate", String.class).invoke(calc, formula))
                    .hasToString("3");
        }
        assertThat(loaded)
                .filteredOn(name -> name.contains(".spreadsheet."))
                .containsExactly("org.abcalc.functions.spreadsheet.SpreadsheetPack");
    }

    private static URL[] classPath() throws IOException {
        List<URL> urls = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            urls.add(Path.of(entry).toUri().toURL());
        }
        return urls.toArray(URL[]::new);
    }
}
