package org.abcalc.rules;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.abcalc.Calculator;
import org.abcalc.CalculatorException;
import org.abcalc.Expression;
import org.abcalc.Schema;
import org.abcalc.Value;
import org.jspecify.annotations.Nullable;

/**
 * Named formulas that are tried on one event after another. Immutable and thread-safe.
 *
 * <pre>{@code
 * RuleSet rules = RuleSet.of(calc, Map.of("large", "country = 'DE' and total > 100"));
 * rules.match(Map.of("country", "DE", "total", 250)).names();  // [large]
 * }</pre>
 *
 * <p>Among the tests that {@code and} joins, those with {@code =} or {@code in} between a field and literals are indexed,
 * so a rule that cannot be true does not run. A set holds up to 100,000 rules, with 10,000,000 characters in all.
 */
public final class RuleSet {
    private static final int MOST_RULES = 100_000;
    private static final int MOST_CHARACTERS = 10_000_000;

    private final Formulas formulas;
    private final Map<String, Rule> rules;

    /** Built by the first match, so that a series of changes builds one. Threads that race build equal ones. */
    private volatile @Nullable RuleIndex index;

    private RuleSet(Formulas formulas, Map<String, Rule> rules) {
        this.formulas = formulas;
        this.rules = rules;
    }

    /**
     * Compiles rules.
     *
     * @param calculator gives the rules their notation, settings, functions and limits
     * @param textsByName the rules. Matches are listed in the map's order, which {@code Map.of} does not fix.
     * @throws CalculatorException for the first rule that does not compile, with its name in the message and as the
     *     argument {@code rule}; or of kind LIMIT if the set is too large
     */
    public static RuleSet of(Calculator calculator, Map<String, String> textsByName) {
        return empty(calculator, null).withAll(textsByName);
    }

    /**
     * Like {@link #of(Calculator, Map)}, but {@linkplain Calculator#compile(String, Schema) compiles} each rule with the
     * schema of the events, and so does {@link #with}. Events are read as the schema says only if it is
     * {@linkplain Schema#enforced() enforced}.
     */
    public static RuleSet of(Calculator calculator, Map<String, String> textsByName, Schema schema) {
        return empty(calculator, Objects.requireNonNull(schema, "schema")).withAll(textsByName);
    }

    private static RuleSet empty(Calculator calculator, @Nullable Schema schema) {
        return new RuleSet(new Formulas(Objects.requireNonNull(calculator, "calculator"), schema), Map.of());
    }

    /**
     * Returns this set with one more rule at its end, or in the place of the rule of exactly this name. No other rule is
     * compiled again.
     *
     * @throws CalculatorException as {@link #of(Calculator, Map)} does
     */
    public RuleSet with(String name, String text) {
        return withAll(Collections.singletonMap(name, text));
    }

    /** Returns this set without the rule of exactly this name, if it has one. */
    public RuleSet without(String name) {
        Map<String, Rule> others = new LinkedHashMap<>(rules);
        return others.remove(Objects.requireNonNull(name, "name")) == null ? this : new RuleSet(formulas, others);
    }

    private RuleSet withAll(Map<String, String> texts) {
        long count = texts.size();
        long characters = texts.values().stream()
                .filter(Objects::nonNull)
                .mapToLong(String::length)
                .sum();
        for (Rule kept : rules.values()) {
            if (!texts.containsKey(kept.name())) {
                count++;
                characters += kept.expression().text().length();
            }
        }
        if (count > MOST_RULES || characters > MOST_CHARACTERS) {
            throw RuleException.tooLarge(
                    MOST_RULES, MOST_CHARACTERS, formulas.calculator().settings());
        }
        RuleCompiler compiler = new RuleCompiler(formulas);
        Map<String, Rule> all = new LinkedHashMap<>(rules);
        texts.forEach((name, text) -> all.put(name, compiler.compile(name, text)));
        return new RuleSet(formulas, all);
    }

    /**
     * Tries the rules on an event. Each has the calculator's limits to itself, and one that fails stops no other.
     *
     * @param event whatever {@link Expression#evaluateOn} takes. It is converted once, and the rules share what
     *     its getters gave. If it cannot be read at all, every rule fails.
     */
    public Matches match(Object event) {
        List<String> names = new ArrayList<>();
        Map<String, CalculatorException> failures = new LinkedHashMap<>();
        Map<String, ?> variables;
        try {
            variables = formulas.calculator().variablesOf(Objects.requireNonNull(event, "event"));
        } catch (CalculatorException e) {
            rules.keySet().forEach(name -> failures.put(name, e));
            return new Matches(names, failures);
        }
        for (Rule rule : index().candidates(variables)) {
            try {
                if (isTrue(rule, variables)) {
                    names.add(rule.name());
                }
            } catch (CalculatorException e) {
                failures.put(rule.name(), e);
            }
        }
        return new Matches(names, failures);
    }

    private boolean isTrue(Rule rule, Map<String, ?> variables) {
        Value result = rule.expression().evaluate(variables);
        return switch (result.kind()) {
            case BOOLEAN -> result.asBoolean();
            case NULL -> false;
            default ->
                throw RuleException.notBoolean(
                        rule.name(), formulas.calculator().settings());
        };
    }

    private RuleIndex index() {
        RuleIndex built = index;
        if (built == null) {
            built = new RuleIndex(rules.values());
            index = built;
        }
        return built;
    }

    /** What the rules gave for one event. Immutable. */
    public static final class Matches {
        private final List<String> names;
        private final Map<String, CalculatorException> failures;

        private Matches(List<String> names, Map<String, CalculatorException> failures) {
            this.names = Collections.unmodifiableList(names);
            this.failures = Collections.unmodifiableMap(failures);
        }

        /** Returns the rules that gave true, in the order of the set. */
        public List<String> names() {
            return names;
        }

        /**
         * Returns the exception of each rule that ran and failed, by its name and in the order of the set. A result that
         * is neither a boolean nor null is a TYPE error.
         */
        public Map<String, CalculatorException> failures() {
            return failures;
        }

        /** Returns a short text for logs. Its form may change. */
        @Override
        public String toString() {
            return failures.isEmpty() ? names.toString() : names + ", failed: " + failures.keySet();
        }
    }
}
