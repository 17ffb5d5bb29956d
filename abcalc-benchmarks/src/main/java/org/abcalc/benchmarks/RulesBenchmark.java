package org.abcalc.benchmarks;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.abcalc.Expression;
import org.abcalc.rules.RuleSet;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One event after another against rules that each have {@code =} on two fields, and two more tests. */
@State(Scope.Thread)
public class RulesBenchmark {
    private static final int RULES = 2000;
    private static final int COUNTRIES = 20;
    private static final int TIERS = 5;
    private static final int EVENTS = 256;
    private static final int COMPARED_EVENTS = 16;

    /** How many times the rules and the countries. About 20 rules have an event's country and tier at any size. */
    @Param({"1", "10"})
    public int times;

    private final Map<String, Expression> expressions = new LinkedHashMap<>();
    private final List<Map<String, Object>> events = new ArrayList<>();
    private RuleSet rules;
    private int next;

    /** Compiles the rules, and compares the results of both ways. */
    @Setup
    public void prepare() {
        Random random = new Random(1);
        Map<String, String> texts = new LinkedHashMap<>();
        for (int i = 0; i < RULES * times; i++) {
            texts.put(
                    "rule" + i,
                    String.format(
                            Locale.ROOT,
                            "country = \"C%d\" and tier = \"T%d\" and price * qty > %d and age < %d",
                            random.nextInt(COUNTRIES * times),
                            random.nextInt(TIERS),
                            random.nextInt(1000),
                            18 + random.nextInt(60)));
        }
        rules = RuleSet.of(Ours.CALCULATOR, texts);
        texts.forEach((name, text) -> expressions.put(name, Ours.CALCULATOR.compile(text)));
        for (int i = 0; i < EVENTS; i++) {
            events.add(new HashMap<>(Map.of(
                    "country", "C" + random.nextInt(COUNTRIES * times),
                    "tier", "T" + random.nextInt(TIERS),
                    "price", BigDecimal.valueOf(random.nextInt(20_000), 2),
                    "qty", 1 + random.nextInt(9),
                    "age", 18 + random.nextInt(60))));
        }
        for (Map<String, Object> event : events.subList(0, COMPARED_EVENTS)) {
            if (!rules.match(event).names().equals(tryEach(event))) {
                throw new IllegalStateException("The rule set and the loop differ on " + event + ".");
            }
        }
    }

    /** The rule set. */
    @Benchmark
    public List<String> match() {
        return rules.match(nextEvent()).names();
    }

    /** A loop over the same rules, each compiled once. */
    @Benchmark
    public List<String> loop() {
        return tryEach(nextEvent());
    }

    private Map<String, Object> nextEvent() {
        next = (next + 1) % EVENTS;
        return events.get(next);
    }

    private List<String> tryEach(Map<String, Object> event) {
        List<String> names = new ArrayList<>();
        expressions.forEach((name, rule) -> {
            if (rule.evaluate(event).asBoolean()) {
                names.add(name);
            }
        });
        return names;
    }
}
