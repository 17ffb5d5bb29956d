package org.abcalc.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.entry;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.abcalc.Calculator;
import org.abcalc.CalculatorException;
import org.abcalc.Schema;
import org.abcalc.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class RuleSetTest {
    private static final Calculator CALC = Setting.DEFAULT.calculator;

    public static final class Order {
        int reads;

        public int getTotal() {
            reads++;
            return 7;
        }

        public String getLazy() {
            return Optional.<String>empty().orElseThrow();
        }
    }

    private static CalculatorException refusal(Runnable action) {
        return catchThrowableOfType(CalculatorException.class, action::run);
    }

    @Test
    void aFailingRuleStopsNoOther() {
        RuleSet.Matches found = RuleSet.of(CALC, Map.of("zero", "1 / x > 0"))
                .with("number", "x + 1")
                .with("null", "null")
                .with("endless", "fn f(n) => f(n + 1); f(x)")
                .with("yes", "x = 0")
                .match(Map.of("x", 0));
        assertThat(found.names()).containsExactly("yes");
        assertThat(found.failures().keySet()).containsExactly("zero", "number", "endless");
        assertThat(found.failures().values())
                .map(CalculatorException::kind)
                .containsExactly(
                        CalculatorException.Kind.VALUE, CalculatorException.Kind.TYPE, CalculatorException.Kind.LIMIT);
    }

    @ParameterizedTest
    @EnumSource(names = {"DEFAULT", "SPREADSHEET"})
    void onlyTheRulesThatCanBeTrueRun(Setting setting) {
        Map<String, String> texts = new LinkedHashMap<>();
        for (int i = 0; i < 100; i++) {
            texts.put("r" + i, "1 / zero > 0 and a.n = " + i % 10 + " and s in ('x'; 's" + i / 10 + "')");
        }
        Map<String, Object> event =
                Map.of("zero", 0, "a", Map.of("n", setting == Setting.DEFAULT ? 3.0 : "3.0"), "s", "s4");
        assertThat(RuleSet.of(setting.calculator, texts).match(event).failures())
                .containsOnlyKeys("r43");
    }

    @Test
    void aRuleWithLongListsTakesRoomForTheirSumAndNotTheirProduct() {
        String list =
                IntStream.range(0, 2000).mapToObj(Integer::toString).collect(Collectors.joining("; ", " in (", ")"));
        RuleSet rules = RuleSet.of(CALC, Map.of("all", "a" + list + " and b" + list + " and c" + list));
        assertThat(rules.match(Map.of("a", 1, "b", 1999, "c", 5)).names()).containsExactly("all");
        assertThat(rules.match(Map.of("a", 1, "b", 2000, "c", 5)).names()).isEmpty();
    }

    @Test
    void aChangeKeepsTheOrderAndLeavesTheOldSetAlone() {
        RuleSet old = RuleSet.of(CALC, Map.of("a", "x = 2")).with("b", "x = 1").with("c", "x > 0");
        assertThat(old.with("a", "x = 1")
                        .without("b")
                        .without("none")
                        .match(Map.of("x", 1))
                        .names())
                .containsExactly("a", "c");
        assertThat(old.match(Map.of("x", 1)).names()).containsExactly("b", "c");
    }

    @Test
    void aChangeCompilesNoOtherRule() {
        List<String> compiled = new ArrayList<>();
        Calculator watched = (Calculator) java.lang.reflect.Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Calculator.class}, (proxy, method, arguments) -> {
                    if (method.getName().equals("compile") || method.getName().equals("parse")) {
                        compiled.add((String) arguments[0]);
                    }
                    return method.invoke(CALC, arguments);
                });
        RuleSet rules = RuleSet.of(watched, Map.of("a", "x = 1", "b", "x = 2"));
        compiled.clear();
        assertThat(rules.with("c", "y > 0")
                        .without("b")
                        .match(Map.of("x", 1, "y", 1))
                        .names())
                .containsExactly("a", "c");
        assertThat(compiled).containsOnly("y > 0");
    }

    @Test
    void anEventIsConvertedOnceAndOnlyItsNeededGettersRun() {
        Order order = new Order();
        AtomicInteger conversions = new AtomicInteger();
        Calculator calc = Calculator.builder()
                .beans(Order.class)
                .convert(String.class, id -> {
                    conversions.incrementAndGet();
                    return order;
                })
                .build();
        RuleSet rules = RuleSet.of(calc, Map.of("a", "total = 7"))
                .with("b", "Total > 5")
                .with("c", "total < 9");
        assertThat(rules.match("order 1").names()).containsExactly("a", "b", "c");
        assertThat(conversions).hasValue(1);
        assertThat(order.reads).isEqualTo(1);

        RuleSet.Matches found = rules.with("d", "lazy = 'yes'").match(order);
        assertThat(found.names()).containsExactly("a", "b", "c");
        assertThat(found.failures().get("d").kind()).isEqualTo(CalculatorException.Kind.HOST);
    }

    @Test
    void everyRuleFailsOnAnEventThatIsNoRecord() {
        assertThat(RuleSet.of(CALC, Map.of("a", "x = 1", "b", "true")).match(5).failures())
                .containsOnlyKeys("a", "b");
    }

    @Test
    void aRuleThatDoesNotCompileIsRefusedByName() {
        Schema schema = Schema.builder().field("price", Value.Kind.NUMBER).build();
        CalculatorException e = refusal(() -> RuleSet.of(CALC, Map.of(), schema).with("$1 {reason}", "1 < prise"));
        assertThat(e.kind()).isEqualTo(CalculatorException.Kind.NAME);
        assertThat(e.reason()).startsWith("In the rule '$1 {reason}': Unknown name 'prise'.");
        assertThat(e.arguments()).contains(entry("rule", "$1 {reason}"));
        assertThat(e.place().orElseThrow().column()).isEqualTo(5);
    }

    @ParameterizedTest
    @CsvSource({"de,Regel", "fr,règle", "es,regla", "ja,ルール", "zh,规则", "nl,rule"})
    void messagesAreInTheCalculatorsLanguage(String language, String word) {
        Calculator calc =
                Calculator.builder().messages(Locale.forLanguageTag(language)).build();
        assertThat(refusal(() -> RuleSet.of(calc, Map.of("vip", "1 +"))).reason())
                .contains(word, "vip");
        assertThat(RuleSet.of(calc, Map.of("vip", "1"))
                        .match(Map.of())
                        .failures()
                        .get("vip")
                        .reason())
                .contains(word, "vip");
        assertThat(refusal(() -> RuleSet.of(calc, Map.of("vip", " ".repeat(10_000_001))))
                        .reason())
                .contains(word, "10000000");
    }

    @Test
    void tooManyRulesAreRefused() {
        Map<String, String> texts =
                IntStream.rangeClosed(0, 100_000).boxed().collect(Collectors.toMap(i -> "r" + i, i -> "true"));
        assertThat(refusal(() -> RuleSet.of(CALC, texts)).kind()).isEqualTo(CalculatorException.Kind.LIMIT);
    }
}
