package org.abcalc.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.abcalc.Calculator;
import org.abcalc.CalculatorException;
import org.abcalc.Expression;
import org.abcalc.Schema;
import org.abcalc.Value;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds a rule set to a plain loop, on seeded rules and events whose values are equal in many spellings. */
class RuleSetPropertyTest {
    private static final List<String> FIELDS = List.of("n", "N", "s", "b", "d", "tier", "r.n", "r?.s", "e");
    private static final List<List<String>> LITERALS = List.of(
            List.of("0", "1", "1.0", "2", "-1", "0.5", "1/2", "50%", "1/3", "1E3", "limit"),
            List.of("\"\"", "\"a\"", "'a'", "\"A\"", "\"0\"", "\"1\"", "\"1.0\"", "\"GOLD\""),
            List.of("true", "false"),
            List.of("#2024-03-10#", "#2024-03-10T01:00#", "#2024-03-10T00:00Z#", "#today#"),
            List.of("null", "#1 day#", "1", "\"a\""));
    private static final List<List<Object>> VALUES = List.of(
            List.of(
                    0,
                    1,
                    1L,
                    1.0,
                    new BigDecimal("1.00"),
                    2,
                    -1,
                    0.5,
                    1000,
                    Value.percent(50),
                    Value.approximate(BigDecimal.ONE),
                    Setting.DEFAULT.calculator.evaluate("1/3")),
            List.of("", "a", 'a', "A", "0", "1", "1.0", "0,5", "50%", " 1", "GOLD", "true", "2024-03-10"),
            List.of(true, false),
            List.of(
                    LocalDate.of(2024, 3, 10),
                    LocalDateTime.of(2024, 3, 10, 0, 0),
                    LocalDateTime.of(2024, 3, 10, 1, 0),
                    Instant.parse("2024-03-10T00:00:00Z"),
                    Instant.parse("2024-03-09T23:00:00Z")),
            List.of(Duration.ofDays(1), List.of(1), Double.NaN, new Object(), Optional.empty()));
    private static final Schema SCHEMA = Schema.builder()
            .field("n", Value.Kind.NUMBER)
            .field("s", Value.Kind.STRING)
            .field("b", Value.Kind.BOOLEAN)
            .field("d", Value.Kind.DATE)
            .field("e", Value.Kind.NUMBER)
            .field("tier", Schema.oneOf("GOLD", "a"))
            .field(
                    "r",
                    Schema.builder()
                            .field("n", Value.Kind.NUMBER)
                            .field("s", Value.Kind.STRING)
                            .build())
            .build();

    private final Random random = new Random(23);

    @ParameterizedTest
    @EnumSource
    void withoutASchema(Setting setting) {
        compare(setting, null);
    }

    @ParameterizedTest
    @EnumSource
    void withASchema(Setting setting) {
        compare(setting, SCHEMA);
    }

    @ParameterizedTest
    @EnumSource
    void withAnEnforcedSchema(Setting setting) {
        compare(setting, SCHEMA.enforced());
    }

    private void compare(Setting setting, Schema schema) {
        Calculator calc = setting.calculator;
        Map<String, String> texts = new LinkedHashMap<>();
        Map<String, Expression> loop = new LinkedHashMap<>();
        for (int i = 0; i < 200; i++) {
            String text = setting.write(rule());
            if ((schema == null ? calc.check(text) : calc.check(text, schema)).isValid()) {
                texts.put(text, text);
                loop.put(text, schema == null ? calc.compile(text) : calc.compile(text, schema));
            }
        }
        RuleSet rules = schema == null ? RuleSet.of(calc, texts) : RuleSet.of(calc, texts, schema);
        int matches = 0;
        for (int i = 0; i < 50; i++) {
            Map<String, Object> event = event();
            List<String> names = new ArrayList<>();
            Map<String, CalculatorException.Kind> failures = new HashMap<>();
            loop.forEach((name, rule) -> {
                try {
                    Value result = rule.evaluateOn(event);
                    if (result.equals(Value.of(true))) {
                        names.add(name);
                    } else if (!result.isNull() && result.kind() != Value.Kind.BOOLEAN) {
                        failures.put(name, CalculatorException.Kind.TYPE);
                    }
                } catch (CalculatorException e) {
                    failures.put(name, e.kind());
                }
            });
            RuleSet.Matches found = rules.match(event);
            assertThat(found.names()).as("%s", event).isEqualTo(names);
            found.failures()
                    .forEach((name, e) ->
                            assertThat(e.kind()).as("%s on %s", name, event).isEqualTo(failures.get(name)));
            // Only another test can keep a failing one from running.
            failures.keySet().removeIf(name -> name.contains(" and "));
            assertThat(found.failures().keySet()).as("%s", event).containsAll(failures.keySet());
            matches += names.size();
        }
        assertThat(matches).isGreaterThan(150);
    }

    private String rule() {
        String tests = Stream.generate(this::test).limit(1 + random.nextInt(3)).collect(Collectors.joining(" and "));
        return switch (random.nextInt(20)) {
            case 0 -> "(n := 1) > 0 and n == 1 and " + tests;
            case 1 -> tests + " or " + test();
            case 2 -> "(" + tests + ") and (" + test() + " and " + test() + ")";
            default -> tests;
        };
    }

    private String test() {
        String field = pick(FIELDS);
        List<String> literals = LITERALS.get(family(field));
        return switch (random.nextInt(10)) {
            case 0 -> pick(literals) + " == " + field;
            case 1 -> field + " in (" + pick(literals) + ")";
            case 2, 3 -> field + " in (" + pick(literals) + "; " + pick(LITERALS.get(family(field))) + ")";
            case 4 -> field + pick(List.of(" != ", " >= ")) + pick(literals);
            case 5 -> pick(List.of(field, "1 / n > 0", "not " + field + " == " + pick(literals)));
            default -> field + " == " + pick(literals);
        };
    }

    /** Mostly the kind that the field is meant to have. */
    private int family(String field) {
        if (random.nextInt(5) == 0) {
            return random.nextInt(LITERALS.size());
        }
        return switch (field.charAt(field.length() - 1)) {
            case 's', 'r' -> 1;
            case 'b' -> 2;
            case 'd' -> 3;
            default -> 0;
        };
    }

    private Map<String, Object> event() {
        Map<String, Object> event = fields("n", "s", "b", "d", "tier", "e");
        event.put("r", random.nextInt(8) == 0 ? null : fields("n", "s"));
        if (random.nextInt(4) == 0) {
            event.putAll(fields("N"));
        }
        return event;
    }

    private Map<String, Object> fields(String... names) {
        Map<String, Object> fields = new HashMap<>();
        for (String name : names) {
            int choice = random.nextInt(10);
            if (choice > 0) {
                fields.put(name, choice == 1 ? null : pick(VALUES.get(family(name))));
            }
        }
        return fields;
    }

    private <T> T pick(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }
}
