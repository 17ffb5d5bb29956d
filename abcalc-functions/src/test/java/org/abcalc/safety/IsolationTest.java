package org.abcalc.safety;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.abcalc.Calculator;
import org.abcalc.CalculatorException;
import org.abcalc.Expression;
import org.abcalc.FunctionDefinition;
import org.abcalc.FunctionProvider;
import org.abcalc.Value;
import org.abcalc.testing.Calculators;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A formula reaches nothing of the JVM, and the engine keeps nothing of the host. */
class IsolationTest {
    private static final Calculator CALC = Calculators.standard();

    public enum Size {
        LARGE
    }

    public record Order(Size size, Object extra) {
        public String secret() {
            return "secret";
        }
    }

    public static final class Parcel implements Map.Entry<String, Integer> {
        @Override
        public String getKey() {
            return "kg";
        }

        @Override
        public Integer getValue() {
            return 3;
        }

        @Override
        public Integer setValue(Integer value) {
            throw new UnsupportedOperationException();
        }

        public static int weigh(Parcel parcel, Size size, List<String> labels) {
            return parcel.getValue() + (size == Size.LARGE ? 0 : 1) + labels.size();
        }
    }

    public static final class Trimmer implements Function<String, Object> {
        @Override
        public Object apply(String text) {
            return text.strip();
        }
    }

    public static final class OrderPack implements FunctionProvider {
        @Override
        public List<FunctionDefinition> functions() {
            return List.of(FunctionDefinition.named("Order").body(call -> new Order(Size.LARGE, 1)));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"1 + 1", "\"; x := 2; \"", "#today#", "Error(\"no\")", "${user.home}", "\\u0022", "*/ {0}"})
    void aStringIsNeverReadAsAFormula(String text) {
        Map<String, Object> variables = Map.of("s", text);
        for (String formula : List.of("s", "s + \"\"", "ToText(s)", "Map((s;); x => x)[0]", "{a: s}.a")) {
            assertThat(CALC.evaluate(formula, variables).asString()).isEqualTo(text);
        }
        assertThat(CALC.evaluate(Value.of(text).toString()).asString()).isEqualTo(text);
        assertThat(kindOfFailure("s * 1", variables)).isEqualTo(CalculatorException.Kind.TYPE);
        assertThat(kindOfFailure("ToNumber(s)", variables)).isEqualTo(CalculatorException.Kind.VALUE);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "order.class",
                "order.getClass()",
                "order.secret",
                "order.hashCode",
                "order.size.declaringClass",
                "order.extra",
                "\"\" + order",
                "\"a\".bytes",
                "java.lang.System",
                "[user.home]",
                "PATH"
            })
    void noClassMethodOrPropertyIsReachable(String formula) {
        for (Object extra : List.of(String.class, new File("."), Thread.currentThread(), (Runnable) () -> {})) {
            assertThat(kindOfFailure(formula, Map.of("order", new Order(Size.LARGE, extra))))
                    .isIn(
                            CalculatorException.Kind.SYNTAX,
                            CalculatorException.Kind.NAME,
                            CalculatorException.Kind.TYPE);
        }
    }

    private static CalculatorException.Kind kindOfFailure(String formula, Map<String, Object> variables) {
        return ((CalculatorException) Promises.outcome(() -> CALC.evaluate(formula, variables))).kind();
    }

    @Test
    void aUsersClassLoaderIsCollected() throws ReflectiveOperationException, InterruptedException {
        assertCollected(useOwnClasses());
    }

    @Test
    void beansAndConvertersKeepNoClassLoader() throws ReflectiveOperationException, InterruptedException {
        Calculator lasting = Calculators.builder()
                .beans(Map.Entry.class)
                .convert(Enum.class, constant -> 0)
                .build();
        assertCollected(useOwnBeans(lasting));
        assertThat(lasting.evaluate("p.value", Map.of("p", new Parcel()))).hasToString("3");
    }

    @Test
    void aHotPathKeepsNoClassLoader() throws ReflectiveOperationException, InterruptedException {
        Expression lasting = CALC.compile("order.extra + 1");
        assertCollected(heatWithOwnRecord(lasting));
        assertThat(lasting.evaluate(Map.of("order", new Order(Size.LARGE, 5)))).hasToString("6");
    }

    private static WeakReference<ClassLoader> heatWithOwnRecord(Expression lasting)
            throws ReflectiveOperationException {
        ClassLoader loader = new OwnLoader();
        Object order =
                loader.loadClass(Order.class.getName()).getConstructors()[0].newInstance(null, 1);
        lasting.evaluate(Map.of("order", order));

        for (int i = 0; i < 300; i++) {
            assertThat(lasting.evaluate(Map.of("order", order))).hasToString("2");
        }
        return new WeakReference<>(loader);
    }

    /** One calculator lists the loader's classes and is dropped. The other only meets them, and lives on. */
    @SuppressWarnings("unchecked") // It is a Trimmer.
    private static WeakReference<ClassLoader> useOwnBeans(Calculator lasting) throws ReflectiveOperationException {
        ClassLoader loader = new OwnLoader();
        Class<?> type = loader.loadClass(Parcel.class.getName());
        Object parcel = type.getConstructor().newInstance();
        Object size = loader.loadClass(Size.class.getName()).getEnumConstants()[0];
        Calculator own = Calculators.builder()
                .beans(type)
                .functions(type)
                .convert(String.class, (Function<String, Object>) loader.loadClass(Trimmer.class.getName())
                        .getConstructor()
                        .newInstance())
                .build();
        for (int i = 0; i < 300; i++) {
            assertThat(own.evaluate("p.key + Weigh(p; s; (t;))", Map.of("p", parcel, "s", size, "t", " a"))
                            .asString())
                    .isEqualTo("kg4");
            assertThat(lasting.evaluate("p.value + s", Map.of("p", parcel, "s", size)))
                    .hasToString("3");
        }
        return new WeakReference<>(loader);
    }

    private static void assertCollected(WeakReference<ClassLoader> loader) throws InterruptedException {
        for (int i = 0; i < 100 && !loader.refersTo(null); i++) {
            System.gc();
            Thread.sleep(10);
        }
        assertThat(loader.refersTo(null)).isTrue();
    }

    /** Its pack goes to a calculator that is dropped, and its record and enum to one that lives on. */
    private static WeakReference<ClassLoader> useOwnClasses() throws ReflectiveOperationException {
        ClassLoader loader = new OwnLoader();
        FunctionProvider pack = loader.loadClass(OrderPack.class.getName())
                .asSubclass(FunctionProvider.class)
                .getConstructor()
                .newInstance();
        Calculator own = Calculators.builder()
                .locale(Locale.GERMANY)
                .classLoader(loader)
                .functions(pack)
                .build();
        assertThat(own.evaluate("fn f(n) => n = 0 ? Order().size : \"\" + f(n - 1); #1. Mai 2020#; f(900)")
                        .asString())
                .isEqualTo("LARGE");
        Object size = loader.loadClass(Size.class.getName()).getEnumConstants()[0];
        Object order =
                loader.loadClass(Order.class.getName()).getConstructors()[0].newInstance(size, 1);
        assertThat(order.getClass().getClassLoader()).isSameAs(loader);
        for (int i = 0; i < 300; i++) {
            assertThat(CALC.evaluate("order", Map.of("order", order))).hasToString("{size: \"LARGE\"; extra: 1}");
        }
        return new WeakReference<>(loader);
    }

    /** Defines this test's classes a second time. */
    private static final class OwnLoader extends ClassLoader {
        OwnLoader() {
            super(IsolationTest.class.getClassLoader());
        }

        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            if (!name.startsWith(IsolationTest.class.getName())) {
                return super.loadClass(name, resolve);
            }
            try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
                byte[] bytes = in.readAllBytes();
                Class<?> known = findLoadedClass(name);
                return known == null ? defineClass(name, bytes, 0, bytes.length) : known;
            } catch (IOException e) {
                throw new ClassNotFoundException(name, e);
            }
        }
    }
}
