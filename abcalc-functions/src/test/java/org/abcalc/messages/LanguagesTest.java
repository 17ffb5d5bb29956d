package org.abcalc.messages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.StringReader;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.PropertyResourceBundle;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import org.abcalc.Calculator;
import org.abcalc.CalculatorException;
import org.abcalc.Edit;
import org.abcalc.Expression;
import org.abcalc.FunctionDefinition;
import org.abcalc.Model;
import org.abcalc.Problem;
import org.abcalc.Schema;
import org.abcalc.Value;
import org.abcalc.VariableSource;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a host sees of codes, arguments and languages. */
class LanguagesTest {
    private static final Calculator GERMAN = in("de").locale(Locale.GERMANY).build();

    record Order(int price) {}

    private static Calculator.Builder in(String language) {
        return Calculator.builder().locale(Locale.US).messages(Locale.forLanguageTag(language));
    }

    private static CalculatorException failure(ThrowingCallable work) {
        return catchThrowableOfType(CalculatorException.class, work);
    }

    private static Object shipped(Object object) throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(object);
        }
        return new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            en    | Unknown name 'prise'. Did you mean 'price'?
            de-CH | Unbekannter Name „prise“. Meinten Sie „price“?
            fr    | Nom inconnu « prise ». Vouliez-vous dire « price » ?
            es    | Nombre desconocido «prise». ¿Quiso decir «price»?
            ja    | 不明な名前「prise」です。「price」のことですか？
            zh-CN | 未知名称“prise”。您是指“price”吗？
            sw    | Unknown name 'prise'. Did you mean 'price'?
            """)
    void theTextChangesAndTheCodeStays(String language, String reason) {
        CalculatorException e = failure(() -> in(language).build().evaluate("prise", Map.of("price", 1)));
        assertThat(e.reason()).isEqualTo(reason);
        assertThat(e.code()).isEqualTo("name.unknown");
        assertThat(e.arguments()).isEqualTo(Map.of("name", "prise", "suggestion", "price"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            en | fn F() => 1; F(1)      | F takes 0 arguments,
            fr | fn F() => 1; F(1)      | F prend 0 argument,
            es | fn F() => 1; F(1)      | F admite 0 argumentos,
            de | fn F(a) => 1; F()      | F nimmt 1 Argument,
            de | fn F(a; b) => 1; F()   | F nimmt 2 Argumente,
            fr | fn F(a; b) => 1; F()   | F prend 2 arguments,
            es | true * #1 day#         | No se puede multiplicar un booleano y un período.
            ja | (1; 2) < 3             | リストと数値
            fr | #Tuesday 2024-01-01#   | le 2024-01-01 est un lundi, pas un mardi
            """)
    void pluralsAndNamesFollowTheLanguage(String language, String formula, String words) {
        assertThat(failure(() -> in(language).build().evaluate(formula)).reason())
                .contains(words);
    }

    @Test
    void everyEntryPointSpeaksTheLanguage() {
        Model model = GERMAN.model("a := 1 / b");
        VariableSource broken = name -> {
            throw new IllegalStateException();
        };
        Map<String, ThrowingCallable> entries = new LinkedHashMap<>();
        entries.put(
                "Die Bibliothek", () -> in("de").library(Path.of("absent.abcf")).build());
        entries.put("Der Text endet", () -> GERMAN.compile("1 +"));
        entries.put("Unbekannter Name „prise“", () -> GERMAN.compile("prise", Schema.of(Order.class)));
        entries.put("Division durch null", () -> GERMAN.evaluate("1 / x", Map.of("x", 0)));
        entries.put("Das Nachschlagen von „x“", () -> GERMAN.evaluate("x", broken));
        entries.put(
                "aber apply erhielt 2 Argumente", () -> GERMAN.compile("x", "x").apply(1, 2));
        entries.put("keinen Parameter", () -> GERMAN.compile("x", "x").with("y", 1));
        entries.put("Die Variablen müssen", () -> GERMAN.compile("x").evaluateOn(1));
        entries.put("Eine Formel kann kein", () -> GERMAN.session().set("x", new Object()));
        entries.put("Unbekannte Funktion", () -> GERMAN.session().evaluate("Qqq(1)"));
        entries.put("wird nicht geschlossen", () -> GERMAN.translate("(1", Locale.US));
        entries.put("kann kein Name sein", () -> GERMAN.rename("a", "a", "]"));
        entries.put("im Kreis", () -> GERMAN.model("a := b; b := a"));
        entries.put("keine Formel oder Eingabe", () -> model.uses("q"));
        entries.put(
                "null. (Zeile 1, Spalte 8; in a)",
                () -> model.evaluate(Map.of("b", 0)).get("a"));
        entries.put(
                "Grenze 2,5 liegt über", () -> model.evaluate(Map.of("b", 1)).solve("b", "a", 1, 2.5, 1.5));
        entries.forEach((words, entry) -> assertThat(failure(entry)).as(words).hasMessageContaining(words));
    }

    @Test
    void aScriptEngineSpeaksItsCalculatorsLanguage() {
        ScriptEngine engine = new ScriptEngineManager().getEngineByName("abcalc");
        engine.put("org.abcalc.calculator", GERMAN);
        assertThatThrownBy(() -> engine.eval("1 / 0")).hasMessageStartingWith("Division durch null.");
    }

    @Test
    void placesAndCallsAreWordedAndSurviveSerialization() throws Exception {
        CalculatorException thrown = failure(() -> GERMAN.evaluate("fn F(x) => 1 / x;\nF(0)"));
        for (CalculatorException e : List.of(thrown, (CalculatorException) shipped(thrown))) {
            assertThat(e.render())
                    .startsWith("Fehler (Wert): Division durch null. (Zeile 1, Spalte 14)\n")
                    .endsWith("\nin F, aufgerufen in Zeile 2, Spalte 1");
            assertThat(e.code()).isEqualTo("number.division-by-zero");
            assertThat(e.place().orElseThrow()).hasToString("Zeile 1, Spalte 14");
            assertThat(e.callChain().get(0).place()).hasToString("Zeile 2, Spalte 1");
        }
        Expression arrived = (Expression) shipped(GERMAN.compile("1 / x", "x"));
        assertThat(failure(() -> arrived.apply(0)).reason()).isEqualTo("Division durch null.");
    }

    @Test
    void problemsAndFixesHaveCodesAndWords() {
        Map<String, Value.Kind> known = Map.of("price", Value.Kind.NUMBER);
        Problem problem = GERMAN.check("prise", known).problems().get(0);
        assertThat(problem.code()).isEqualTo("name.unknown");
        assertThat(problem.toString()).startsWith("Fehler (Name): Unbekannter").endsWith("(Zeile 1, Spalte 1)");
        Edit fix = problem.fix().orElseThrow();
        assertThat(fix.code()).isEqualTo("fix.replace");
        assertThat(fix.arguments()).isEqualTo(Map.of("old", "prise", "text", "price"));
        assertThat(fix.message()).isEqualTo("„prise“ durch „price“ ersetzen");

        Problem warning = GERMAN.checkModel("a := 2024-01-31").problems().get(0);
        assertThat(warning.code()).isEqualTo("warning.date-as-difference");
        assertThat(warning.message()).startsWith("Dies subtrahiert Zahlen.");
        assertThat(GERMAN.check("true + 1").problems().get(0).arguments())
                .isEqualTo(Map.of("left", "BOOLEAN", "right", "NUMBER"));
    }

    @Test
    void anExplanationUsesTheLanguageAndTheNotation() {
        assertThat(GERMAN.compile("x > 1 ? x / 0 : x * 2")
                        .explain(Map.of("x", 1.5))
                        .toString())
                .contains("x  →  1,5", "Fehler (Wert): Division durch null.", "(übersprungen)");
        assertThat(GERMAN.model("a := b / 2")
                        .evaluate(Map.of("b", 1))
                        .explain("a")
                        .toString())
                .startsWith("a  →  0,5");
        assertThat(Calculator.builder()
                        .locale(Locale.GERMANY)
                        .build()
                        .compile("1 / 2")
                        .explain()
                        .toString())
                .contains("0.5");
    }

    @Test
    void aBundleAddsALanguageOrRewords() throws IOException {
        PropertyResourceBundle texts = new PropertyResourceBundle(new StringReader("""
                number.division-by-zero = Don't {divide} by {zero
                call.arity.exactly = {most} {most, plural, one {argument} few {argumenty} other {argumentów}}
                """));
        Calculator polish = Calculator.builder()
                .messages(Locale.forLanguageTag("pl"), texts)
                .build();
        assertThat(failure(() -> polish.evaluate("1 / 0")).reason()).isEqualTo("Don't {divide} by {zero");
        assertThat(failure(() -> polish.evaluate("fn F(a; b) => 1; F()")).reason())
                .startsWith("F takes 2 argumenty,");
        assertThat(failure(() -> polish.evaluate("fn F() => 1; F(1)")).reason()).startsWith("F takes 0 argumentów,");
        Calculator reworded =
                Calculator.builder().messages(Locale.GERMAN, texts).build();
        assertThat(failure(() -> reworded.evaluate("q")).reason()).startsWith("Unbekannter Name");
    }

    @Test
    void aHostsOwnTextStaysAndAnAccessorsIsTranslated() {
        Calculator calculator = in("de").function(
                        FunctionDefinition.named("Own").body(call -> {
                            throw new CalculatorException(CalculatorException.Kind.VALUE, "No {stock}.");
                        }))
                .function(FunctionDefinition.named("Mistaken")
                        .body(call -> Value.of(1).asString()))
                .build();
        CalculatorException own = failure(() -> calculator.evaluate("Own()"));
        assertThat(own.code()).isEqualTo("custom");
        assertThat(own.reason()).isEqualTo("No {stock}.");
        assertThat(own.arguments()).isEqualTo(Map.of("text", "No {stock}."));
        assertThat(failure(() -> calculator.evaluate("Mistaken()")).reason())
                .startsWith("Mistaken: Erwartet wurde ein Text, aber dies ist eine Zahl.");
    }

    @Test
    void englishNeedsNoIcuAndTheCatalogueIsReadOnlyForAText() throws Exception {
        List<URL> path = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            path.add(Path.of(entry).toUri().toURL());
        }
        List<String> resources = new ArrayList<>();
        try (URLClassLoader loader =
                new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader()) {
                    @Override
                    public @Nullable URL findResource(String name) {
                        resources.add(name);
                        return super.findResource(name);
                    }

                    @Override
                    protected Class<?> findClass(String name) throws ClassNotFoundException {
                        resources.add(name);
                        return super.findClass(name);
                    }
                }) {
            Class<?> type = loader.loadClass(Calculator.class.getName());
            Object builder = type.getMethod("builder").invoke(null);
            builder.getClass().getMethod("locale", Locale.class).invoke(builder, Locale.US);
            builder.getClass().getMethod("classLoader", ClassLoader.class).invoke(builder, loader);
            Object calculator = builder.getClass().getMethod("build").invoke(builder);
            Method evaluate = type.getMethod("evaluate", String.class);
            assertThat(evaluate.invoke(calculator, "IfError(1 / 0; 2)")).hasToString("2");
            assertThat(resources).noneMatch(name -> name.contains("messages"));
            assertThatThrownBy(() -> evaluate.invoke(calculator, "fn F(a) => 1; F()"))
                    .cause()
                    .hasMessageStartingWith("F takes 1 argument,");
            assertThat(resources)
                    .contains("org/abcalc/core/error/messages.properties")
                    .noneMatch(name -> name.startsWith("com.ibm"));
        }
    }
}
