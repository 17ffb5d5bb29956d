package org.abcalc.embedding;

import static org.abcalc.CalculatorException.Kind.HOST;
import static org.abcalc.CalculatorException.Kind.LIMIT;
import static org.abcalc.CalculatorException.Kind.NAME;
import static org.abcalc.CalculatorException.Kind.TYPE;
import static org.abcalc.CalculatorException.Kind.VALUE;
import static org.abcalc.testing.Failures.failure;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.abcalc.Calculator;
import org.abcalc.Expression;
import org.abcalc.FunctionDefinition;
import org.abcalc.FunctionInfo;
import org.abcalc.FunctionProvider;
import org.abcalc.Value;
import org.abcalc.ValueType;
import org.abcalc.testing.Calculators;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

public class PacksTest {
    public static class ShopPack implements FunctionProvider {
        @Override
        public String name() {
            return "Shop";
        }

        @Override
        public Map<String, ?> constants() {
            return Map.of("vat", Value.percent(19));
        }

        @Override
        public List<FunctionDefinition> functions() {
            return List.of(
                    FunctionDefinition.named("Net", "Netto")
                            .parameter("gross", ValueType.NUMBER)
                            .optional("rate", ValueType.NUMBER, Value.percent(19))
                            .body(call -> call.divide(call.value(0), call.add(1, call.value(1)))),
                    FunctionDefinition.named("Twice")
                            .lazy("body", ValueType.NUMBER)
                            .body(call -> call.add(call.value(0), call.value(0))),
                    FunctionDefinition.named("Zip")
                            .lambda("f", 2)
                            .body(call -> List.of(call.invoke(0, 1, "a"), call.invoke(0, 2, "b"))),
                    FunctionDefinition.named("Flat")
                            .rest("xs", ValueType.NUMBERS)
                            .body(call -> call.rest()));
        }
    }

    private final Calculator shop =
            Calculators.builder().functions(new ShopPack()).build();

    @Test
    void aPackGetsCheckedArgumentsDefaultsAndExactArithmetic() {
        assertThat(shop.evaluate("(Net(119); netto(1; 200%) * 3; Net(null); 100 + VAT)"))
                .hasToString("(100; 1; null; 119)");
        assertThat(shop.evaluate("Flat(1; (2; (50%;)))")).hasToString("(1; 2; 0.5)");
        assertThat(failure(TYPE, () -> shop.evaluate("Net(\"a\")"))).hasMessageContaining("Net(gross; [rate = 19%])");
        failure(TYPE, () -> shop.compile("false ? Net() : 1"));
    }

    @Test
    void aPackGetsLazyAndLambdaArguments() {
        assertThat(shop.evaluate("n := 0; Twice(n += 1)").asInt()).isEqualTo(3);
        assertThat(shop.evaluate("Zip((n; s) => s + n)")).hasToString("(\"a1\"; \"b2\")");
        assertThat(shop.evaluate("fn f() { Twice(return 7); 0 }; f()").asInt()).isEqualTo(7);
    }

    @Test
    void aOneOffFunctionIsOneLine() {
        Calculator calc = Calculators.builder()
                .function("Answer", () -> 42)
                .function("Shout", text -> text.asString() + "!")
                .function("Pair", (a, b) -> Map.of("sum", a.asInt() + b.asInt()))
                .build();
        assertThat(calc.evaluate("(Answer(); Shout('a'); Pair(1; 2).sum)")).hasToString("(42; \"a!\"; 3)");
        assertThat(failure(TYPE, () -> calc.evaluate("Shout(1)")).reason())
                .isEqualTo("Shout: Expected a string, but found a number. The signature is Shout(x).");
    }

    @Test
    void onlyAPureFunctionIsFolded() {
        AtomicInteger pure = new AtomicInteger();
        AtomicInteger impure = new AtomicInteger();
        Expression both = Calculators.builder()
                .function(FunctionDefinition.named("Pure").pure().body(call -> pure.incrementAndGet()))
                .function("Impure", () -> impure.incrementAndGet())
                .build()
                .compile("(Pure(); Impure())");
        both.evaluate();
        assertThat(both.evaluate()).hasToString("(1; 2)");
    }

    @Test
    void aUsersFunctionWinsOverABuiltInButNotOverAnother() {
        Calculator calc = Calculators.builder()
                .function("abs", x -> 7)
                .function("Mod", (a, b) -> 8)
                .build();
        assertThat(calc.evaluate("(Abs(-1); Mod(5; 2); 5 mod (2))")).hasToString("(7; 8; 1)");
        assertThat(calc.functions())
                .filteredOn(function -> function.name().equalsIgnoreCase("abs"))
                .extracting(FunctionInfo::category)
                .containsExactly("Custom");
        FunctionProvider rival = () -> List.of(FunctionDefinition.named("NETTO").body(call -> 0));
        assertThat(failure(
                        NAME,
                        () -> Calculators.builder()
                                .functions(new ShopPack())
                                .functions(rival)
                                .build()))
                .hasMessageContainingAll("NETTO", "Shop", rival.name());
    }

    @Test
    void whatABodyThrowsArrivesWithItsCauseAndPlace() {
        IOException cause = new IOException("down");
        Calculator calc = Calculators.builder()
                .function(FunctionDefinition.named("Fetch").body(call -> {
                    throw cause;
                }))
                .function(FunctionDefinition.named("Picky")
                        .parameter("n", ValueType.INTEGER)
                        .body(call -> {
                            throw call.invalid(0, "must be odd");
                        }))
                .function(FunctionDefinition.named("Greedy").body(call -> {
                    call.charge(Long.MAX_VALUE);
                    return 0;
                }))
                .function("Leak", () -> Thread.currentThread())
                .build();
        assertThat(failure(HOST, () -> calc.evaluate("1 + Fetch()")))
                .hasCause(cause)
                .hasMessageContaining("column 5");
        assertThat(failure(VALUE, () -> calc.evaluate("Picky(2)")).reason())
                .isEqualTo("Picky: 'n' must be odd. The signature is Picky(n).");
        failure(LIMIT, () -> calc.evaluate("IfError(Greedy(); 0)"));
        failure(TYPE, () -> calc.evaluate("Leak()"));
    }

    @Test
    void theHostChoosesPacksAndFunctions() {
        Calculator arithmetic = Calculators.builder()
                .onlyPacks("arithmetic")
                .withoutFunctions("Ceil")
                .build();
        assertThat(arithmetic.evaluate("if(true; Abs(-1); 0)").asInt()).isOne();
        for (String text : List.of("Sin(1)", "Ceiling(1)", "unit_mile")) {
            failure(NAME, () -> arithmetic.evaluate(text));
        }
        assertThat(Calculators.builder().onlyFunctions("min", "Avg").build().functions())
                .extracting(FunctionInfo::name)
                .containsExactlyInAnyOrder("Min", "Average");
        failure(NAME, () -> Calculators.builder().onlyPacks("Arithmetik").build());
        failure(NAME, () -> Calculators.builder().withoutFunctions("Randon").build());
    }

    @Test
    void aPackIsFoundThroughTheLoaderThatTheHostNames(@TempDir Path folder) throws IOException {
        Path services =
                Files.createDirectories(folder.resolve("META-INF/services")).resolve(FunctionProvider.class.getName());
        Files.writeString(services, ShopPack.class.getName());
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            assertThat(Calculators.builder()
                            .classLoader(loader)
                            .build()
                            .evaluate("Abs(Net(119))")
                            .asInt())
                    .isEqualTo(100);
            assertThat(Calculators.builder()
                            .classLoader(loader)
                            .functions(new ShopPack())
                            .build()
                            .evaluate("Net(119)")
                            .asInt())
                    .isEqualTo(100);
            failure(NAME, () -> Calculators.standard().evaluate("Net(119)"));
            Files.writeString(services, "org.example.Missing");
            failure(HOST, () -> Calculators.builder().classLoader(loader).build());
        }
    }

    @Test
    void aSenselessDeclarationIsRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> FunctionDefinition.named("2nd"));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> FunctionDefinition.named("f")
                        .optional("a", ValueType.ANY)
                        .parameter("b", ValueType.ANY));
        failure(NAME, () -> Calculators.builder().function("while", () -> 1).build());
    }
}
