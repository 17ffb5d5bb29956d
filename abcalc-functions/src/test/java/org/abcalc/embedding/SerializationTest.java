package org.abcalc.embedding;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.math.RoundingMode;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import org.abcalc.AngleUnit;
import org.abcalc.Calculator;
import org.abcalc.CalculatorException;
import org.abcalc.Construct;
import org.abcalc.Expression;
import org.abcalc.FunctionDefinition;
import org.abcalc.FunctionProvider;
import org.abcalc.PercentSign;
import org.abcalc.Settings;
import org.abcalc.Value;
import org.abcalc.ValueType;
import org.abcalc.testing.Calculators;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SerializationTest {
    @TempDir
    Path folder;

    /** Replaces a built-in function, so that a mix-up shows in the result. */
    public static class PlainPack implements FunctionProvider {
        @Override
        public List<FunctionDefinition> functions() {
            return absAs(42);
        }

        @Override
        public Map<String, ?> constants() {
            return Map.of("dozen", 12);
        }
    }

    record PackWithState(int result) implements FunctionProvider, Serializable {
        @Override
        public List<FunctionDefinition> functions() {
            return absAs(result);
        }
    }

    private static List<FunctionDefinition> absAs(int result) {
        return List.of(
                FunctionDefinition.named("Abs").parameter("x", ValueType.ANY).body(call -> result));
    }

    private static byte[] write(Object object) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(object);
        }
        return bytes.toByteArray();
    }

    private static Object read(byte[] bytes) throws IOException, ClassNotFoundException {
        return new ObjectInputStream(new ByteArrayInputStream(bytes)).readObject();
    }

    private static Expression shipped(Expression expression) throws Exception {
        return (Expression) read(write(expression));
    }

    private static Value result(Calculator.Builder builder, String formula) throws Exception {
        return shipped(builder.build().compile(formula)).evaluate();
    }

    private URLClassLoader loaderThatFindsPlainPack() throws IOException {
        Path services = Files.createDirectories(folder.resolve("META-INF/services"));
        Files.writeString(services.resolve(FunctionProvider.class.getName()), PlainPack.class.getName());
        return new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader());
    }

    private static Expression arriveUnder(ClassLoader loader, byte[] bytes) throws Exception {
        FutureTask<Object> arrival = new FutureTask<>(() -> read(bytes));
        Thread thread = new Thread(arrival);
        thread.setContextClassLoader(loader);
        thread.start();
        return (Expression) arrival.get();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0",
                "-1.5",
                "2**200",
                "1/3",
                "Sqrt(2)",
                "pi",
                "1e-500",
                "19%",
                "1% / 3",
                "true",
                "false",
                "null",
                "'😀'",
                "\"a\" + \"b\"",
                "s := \"\"; for (i in Range(1; 500)) s += \"ab\"; s",
                "#2020-12-15#",
                "#2020-12-15T10:00+02:00#",
                "#now#",
                "#1 year 2 hours#",
                "()",
                "(1; (null; true); \"x\")",
                "{price: 5; tags: (1;)}"
            })
    void everyKindOfValueTravels(String formula) throws Exception {
        Calculator calculator = Calculators.of("precision=50");
        Value value = calculator.evaluate(formula);
        Value arrived = (Value) read(write(value));
        assertThat(arrived).isEqualTo(value).hasSameHashCodeAs(value).hasToString(value.toString());
        assertThat(arrived.isExact()).isEqualTo(value.isExact());
        assertThat(calculator.evaluate("(a;) = (b;)", Map.of("a", arrived, "b", value)))
                .hasToString("true");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a := 1; for (i in Range(1; 200)) a := (a;); a",
                "a := 1; for (i in Range(1; 200)) a := {x: a}; a",
                "a := Range(1; 1100); for (i in Range(1; 199)) a := Append(Range(1; 1100); a); a",
                "Range(1; 100000)"
            })
    void deepAndLargeValuesTravelOnASmallStack(String formula) throws Exception {
        Value value = Calculators.standard().evaluate(formula);
        FutureTask<Object> trip = new FutureTask<>(() -> read(write(value)));
        new Thread(null, trip, "small stack", 512 * 1024).start();
        assertThat(trip.get()).isEqualTo(value);
    }

    @Test
    void aHostsObjectsStayBehind() throws Exception {
        record Line(String sku, List<Integer> counts) {}
        Value value = Calculators.standard().evaluate("line", Map.of("line", new Line("a", List.of(1, 2))));
        assertThat(read(write(value))).hasToString("{sku: \"a\"; counts: (1; 2)}");
    }

    @Test
    void settingsTravel() throws Exception {
        Calculator.Builder builder = Calculators.builder()
                .locale(Locale.GERMANY)
                .language(Locale.FRENCH)
                .zone(ZoneId.of("Pacific/Auckland"))
                .precision(5)
                .rounding(RoundingMode.HALF_EVEN)
                .angles(AngleUnit.DEGREES)
                .assignWithEquals(true);
        assertThat(result(builder, "x = 1.000,5 €; (x; Sqrt(2); Round(2,5); Sin(30); #demain#)"))
                .hasToString("(1000.5; 1.4142; 2; 0.5; #2024-03-12#)");
        assertThatThrownBy(() -> result(builder.maxSteps(1000), "i = 0; while (i < 9999) i += 1"))
                .hasMessageContaining("maxSteps");
    }

    @Test
    void theSettingsOfTheOperatorsTravel() throws Exception {
        Calculator.Builder builder = Calculators.builder()
                .productsStayPercents(true)
                .nullsAsBlanks(true)
                .numbersFromText(true);
        assertThat(result(builder, "(5% * 2; null + 1; \"1\" + \"2\")")).hasToString("(10%; 1; 3)");
    }

    @Test
    void theSettingsOfTheSyntaxTravel() throws Exception {
        Calculator.Builder builder = Calculators.builder().impliedProducts(true);
        assertThat(result(builder.percentSign(PercentSign.REMAINDER), "2(5) % 4"))
                .hasToString("2");
        assertThat(result(builder.percentSign(PercentSign.HUNDREDTH), "2(5) + 4%"))
                .hasToString("10.04");
    }

    @Test
    void theForbiddenSyntaxTravels() throws Exception {
        Settings settings =
                Calculators.builder().withoutSyntax(Construct.LOOP).build().settings();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(settings);
        }
        Object copy = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        assertThat(((Settings) copy).withoutSyntax()).containsExactly(Construct.LOOP);
        Calculator.Builder restricted =
                Calculators.builder().withoutSyntax(Construct.values()).libraryText("fn Two() { t := 2; t }");
        assertThat(result(restricted, "Two()")).hasToString("2");
    }

    @Test
    void parametersBoundValuesAndConstantsTravel() throws Exception {
        Calculator calculator =
                Calculators.builder().constant("vat", Value.percent(19)).build();
        Expression arrived = shipped(
                shipped(calculator.compile("price * qty + vat", "price", "qty").with("qty", 2)));
        assertThat(arrived.text()).isEqualTo("price * qty + vat");
        assertThat(arrived.parameters()).containsExactly("price");
        assertThat(arrived.apply(50)).hasToString("119");
    }

    @Test
    void theMomentsOfCompilingAndOfLoadingTravel() throws Exception {
        Expression expression = Calculators.builder()
                .clock(Clock.systemUTC())
                .libraryText("fn Loaded() => #now#")
                .build()
                .compile("(#now#; Loaded())");
        assertThat(shipped(expression).evaluate()).isEqualTo(expression.evaluate());
    }

    @Test
    void librariesTravelWithoutTheirFiles() throws Exception {
        Path file = Files.writeString(folder.resolve("tax.abcf"), "fn Gross(x) => Abs(x) * 1,5;\nfn Fail() => 1 / 0");
        Calculator calculator = Calculators.builder()
                .functions(new PackWithState(10))
                .library(file, Locale.GERMANY)
                .build();
        Files.delete(file);
        assertThat(shipped(calculator.compile("Gross(1)")).evaluate()).hasToString("15");
        assertThatThrownBy(shipped(calculator.compile("Fail()"))::evaluate)
                .hasMessageContainingAll("tax.abcf", "line 2");
    }

    @Test
    void givenPacksTravel() throws Exception {
        assertThat(result(Calculators.builder().functions(new PlainPack()), "Abs(1) + dozen"))
                .hasToString("54");
        assertThat(result(Calculators.builder().functions(new PackWithState(7)), "Abs(1)"))
                .hasToString("7");
    }

    @Test
    void aSerializableOneLinerTravels() throws Exception {
        Function<Value, ?> twice = (Function<Value, ?> & Serializable) x -> 2 * x.asInt();
        assertThat(result(Calculators.builder().function("Twice", twice), "Twice(4)"))
                .hasToString("8");
    }

    @Test
    void whatCannotTravelMattersOnlyIfItIsCalled() throws Exception {
        Calculator.Builder builder =
                Calculators.builder().function("Stock", sku -> 1).functions(() -> absAs(1));
        assertThat(result(builder, "Max(1; 2)")).hasToString("2");
        for (String function : List.of("Stock", "Abs")) {
            assertThatThrownBy(() -> result(builder, function + "(1)"))
                    .isInstanceOf(NotSerializableException.class)
                    .hasMessageContainingAll(function, "Serializable");
        }
    }

    @Test
    void aFoundPackMustBeFoundOnArrival() throws Exception {
        try (URLClassLoader loader = loaderThatFindsPlainPack()) {
            byte[] bytes =
                    write(Calculators.builder().classLoader(loader).build().compile("Abs(-1)"));
            assertThat(arriveUnder(loader, bytes).evaluate()).hasToString("42");
            assertThatThrownBy(() -> read(bytes))
                    .isInstanceOf(InvalidObjectException.class)
                    .hasMessageContaining("PlainPack");
        }
    }

    @Test
    void aPackThatOnlyTheReceiverHasChangesNothing() throws Exception {
        try (URLClassLoader loader = loaderThatFindsPlainPack()) {
            byte[] bytes = write(Calculators.standard().compile("Abs(dozen)"));
            assertThat(arriveUnder(loader, bytes).evaluate(Map.of("dozen", -13)))
                    .hasToString("13");
        }
    }

    @Test
    void aFailureTravelsWithItsPlace() throws Exception {
        try {
            Calculators.standard().evaluate("fn F(x) => 1 / x;\nF(0)");
            throw new AssertionError("The division succeeded.");
        } catch (CalculatorException failure) {
            assertThat(((CalculatorException) read(write(failure))).render()).isEqualTo(failure.render());
        }
    }

    @Test
    void anotherJvmWithOtherDefaultsGivesTheSameResult() throws Exception {
        Expression expression = Calculators.builder()
                .locale(Locale.GERMANY)
                .functions(new PlainPack())
                .libraryText("fn Gross(x) => x + 19 %")
                .build()
                .compile("(Gross(1.000,00 €) + Abs(x); #today#)")
                .with("x", 1);
        Process other = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Duser.language=tr",
                        "-Duser.timezone=Pacific/Kiritimati",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Receiver.class.getName())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try (OutputStream input = other.getOutputStream()) {
            input.write(write(expression));
        }
        assertThat(new String(other.getInputStream().readAllBytes(), UTF_8)).isEqualTo("(1232; #2024-03-10#)");
        assertThat(other.waitFor()).isZero();
    }

    static final class Receiver {
        public static void main(String[] arguments) throws Exception {
            System.out.print(((Expression) read(System.in.readAllBytes())).evaluate());
        }
    }
}
