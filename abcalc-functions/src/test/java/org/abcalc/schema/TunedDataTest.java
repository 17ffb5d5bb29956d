package org.abcalc.schema;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.abcalc.Calculator;
import org.abcalc.CalculatorException;
import org.abcalc.Expression;
import org.abcalc.Schema;
import org.abcalc.Value;
import org.abcalc.testing.Calculators;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever the data, a tuned formula gives what the tree gives, and asks the host the same questions. */
@Isolated
class TunedDataTest {
    private static final Schema LINE = Schema.builder()
            .field("price", Value.Kind.NUMBER)
            .field("due", Value.Kind.DATE)
            .field("tags", Schema.listOf(Schema.oneOf("a", "b")))
            .build();
    private static final Schema EVENT = Schema.builder()
            .field("total", Value.Kind.NUMBER)
            .field("since", Value.Kind.DATE)
            .field("paid", Value.Kind.BOOLEAN)
            .field("tier", Schema.oneOf("GOLD", "SILVER"))
            .field("first", LINE)
            .field("lines", Schema.listOf(LINE))
            .field("loose", Value.Kind.NULL)
            .build()
            .enforced();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "total + 5",
                "since < #2020-01-01# and total > 1 ? tier : \"none\"",
                "paid ? total : first.price",
                "tier = \"GOLD\" or paid",
                "first.due + #1 day#",
                "first.tags[0]",
                "first",
                "Length(first.tags) + first.price",
                "Sum(Map(lines; l => l.price ?? 0))",
                "Filter(lines; l => l.price > 1)",
                "Any(lines; l => \"a\" in l.tags)",
                "Map(Filter(lines; l => l.price > 1); l => l.due)",
                "t := null; for (l in lines) { t := l.tags }; t",
                "fn p(l) { l.price }; (p(first); p(loose); p(lines[0]))",
                "Seen(total) + Seen(first.price) + lines[1].price",
                "IfError(total; -1) + (first.price ?? 0)"
            })
    void everyTuningHasTheSameOutcomes(String text) {
        for (int noise : new int[] {5, 60}) {
            for (boolean isEnforced : new boolean[] {true, false}) {
                List<String> expected = outcomes(text, "off", noise, isEnforced);
                for (String tuning : List.of("", "eager", "eager-flat")) {
                    assertThat(outcomes(text, tuning, noise, isEnforced))
                            .as(tuning)
                            .isEqualTo(expected);
                }
            }
        }
    }

    private static List<String> outcomes(String text, String tuning, int noise, boolean isEnforced) {
        List<String> outcomes = new ArrayList<>();
        String before = System.getProperty("abcalc.jit", "");
        System.setProperty("abcalc.jit", tuning);
        try {
            Calculator calc = Calculators.builder()
                    .missingAsNull(!isEnforced)
                    .function("Seen", value -> {
                        outcomes.add("seen " + value);
                        return value;
                    })
                    .build();
            // Each expression is tuned afresh, on other data.
            for (int seed = 0; seed < 4; seed++) {
                Expression expression = isEnforced ? calc.compile(text, EVENT) : calc.compile(text);
                Events events = new Events(new Random(seed), noise, isEnforced);
                for (int i = 0; i < 150; i++) {
                    Map<String, Object> event = events.next();
                    try {
                        outcomes.add((seed < 3
                                        ? expression.evaluate(event)
                                        : expression.evaluate(name -> {
                                            outcomes.add("asked " + name);
                                            return event.get(name);
                                        }))
                                .toString());
                    } catch (CalculatorException e) {
                        outcomes.add(e.getMessage());
                    }
                }
            }
        } finally {
            System.setProperty("abcalc.jit", before);
        }
        return outcomes;
    }

    /** Makes events in which one field in so many is odd. */
    private record Events(Random random, int noise, boolean hasTexts) {
        private static final Object[] ODD = {
            "",
            "x",
            null,
            7,
            true,
            "1e2",
            "2020-01-01T10:00:00Z",
            List.of(),
            Map.of(),
            Value.of("3"),
            Value.of(Map.of("price", "2")),
            "gold"
        };

        Map<String, Object> next() {
            Map<String, Object> event = new LinkedHashMap<>();
            put(event, "total", number());
            put(event, "since", day());
            put(event, "paid", hasTexts && random.nextBoolean() ? "true" : false);
            put(event, "tier", random.nextBoolean() ? "GOLD" : "SILVER");
            put(event, "first", line());
            put(event, "loose", line());
            put(event, "lines", List.of(line(), line()));
            return event;
        }

        private Map<String, Object> line() {
            Map<String, Object> line = new HashMap<>();
            put(line, "price", number());
            put(line, "due", day());
            put(line, "tags", List.of(random.nextInt(noise) == 0 ? "c" : "a", "b"));
            return line;
        }

        private Object number() {
            return hasTexts && random.nextBoolean() ? random.nextInt(4) + ".50" : random.nextInt(4);
        }

        private Object day() {
            LocalDate day = LocalDate.of(2019 + random.nextInt(3), 6, 1);
            return hasTexts ? day.toString() : day;
        }

        private void put(Map<String, Object> map, String name, Object usual) {
            switch (random.nextInt(3 * noise)) {
                case 0 -> map.put(name, ODD[random.nextInt(ODD.length)]);
                case 1 -> map.put(name.toUpperCase(Locale.ROOT), usual);
                case 2, 3 -> map.remove(name);
                default -> map.put(name, usual);
            }
        }
    }
}
