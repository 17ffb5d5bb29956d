package org.abcalc.model;

import static org.abcalc.testing.Failures.failure;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import org.abcalc.Calculator;
import org.abcalc.CalculatorException;
import org.abcalc.Model;
import org.abcalc.Value;
import org.abcalc.VariableSource;
import org.abcalc.testing.Calculators;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Any series of changes gives what a fresh evaluation gives, and that is what plain expressions give. */
class ChangesPropertyTest {
    private static final Calculator CALC = Calculators.standard();
    private static final int INPUTS = 4;
    private static final List<String> FORMS = List.of(
            "§ + §",
            "§ - § * 2",
            "§ / §",
            "§ mod 3",
            "if(§ > §; §; §)",
            "IfError(§; §)",
            "§ ?? §",
            "Max(§; §; 1)",
            "Length(\"n\" + §)",
            "t := §; t + t",
            "Sum(Map((1; 2); k => k * §))",
            "fn twice(n) => n + n + §; twice(§)",
            "§ > 0 and § > 0 ? 1 : null");

    private record Version(Model.Results results, Map<String, Value> given) {}

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
    void changesGiveWhatAFreshEvaluationGives(int seed) {
        Random random = new Random(seed);
        Map<String, String> formulas = randomFormulas(random, 5 + 15 * seed);
        List<String> shuffled = new ArrayList<>(formulas.keySet());
        Collections.shuffle(shuffled, random);
        Model model = CALC.model(Map.of());
        for (String name : shuffled) {
            model = model.withFormula(name, formulas.get(name));
        }
        List<String> names = new ArrayList<>(model.inputs());
        Map<String, Value> inputs = new HashMap<>();
        names.stream().skip(1).forEach(name -> inputs.put(name, randomValue(random)));
        names.addAll(shuffled);
        List<Version> versions = new ArrayList<>(List.of(new Version(model.evaluate(inputs), inputs)));
        for (int step = 0; step < 40; step++) {
            Version from = versions.get(random.nextInt(versions.size()));
            String name = names.get(
                    random.nextInt(random.nextBoolean() ? model.inputs().size() : names.size()));
            Map<String, Value> given = new HashMap<>(from.given);
            given.put(name, randomValue(random));
            versions.add(new Version(from.results.with(name, given.get(name)), given));
            // Some values are known before the next change, and others are not.
            outcome(() ->
                    versions.get(random.nextInt(versions.size())).results.get(names.get(random.nextInt(names.size()))));
        }
        Collections.shuffle(versions, random);
        for (Version version : versions) {
            verify(version, formulas, shuffled);
        }
    }

    private static void verify(Version version, Map<String, String> formulas, List<String> order) {
        Map<String, String> left = new HashMap<>(formulas);
        left.keySet().removeAll(version.given.keySet());
        Model.Results fresh = CALC.model(left).evaluate(version.given);
        Map<String, Object> plain = new HashMap<>(version.given);
        VariableSource earlier = name -> {
            if (plain.get(name) instanceof CalculatorException failure) {
                throw failure;
            }
            return plain.get(name);
        };
        formulas.forEach((name, formula) ->
                plain.computeIfAbsent(name, key -> outcome(() -> CALC.evaluate(formula, earlier))));
        for (String name : order) {
            Object found = outcome(() -> version.results.get(name));
            assertThat(brief(found)).as(name).isEqualTo(brief(plain.get(name)));
            if (left.containsKey(name) && found instanceof CalculatorException failure) {
                assertThat(failure.formulaChain())
                        .isEqualTo(
                                failure(failure.kind(), () -> fresh.get(name)).formulaChain());
            } else if (left.containsKey(name)) {
                assertThat(found).isEqualTo(fresh.get(name));
            }
        }
    }

    /** Each formula uses inputs and earlier formulas, mostly the latest. */
    private static Map<String, String> randomFormulas(Random random, int count) {
        Map<String, String> formulas = new LinkedHashMap<>();
        for (int i = 0; i < count; i++) {
            String formula = FORMS.get(random.nextInt(FORMS.size()));
            while (formula.contains("§")) {
                int used = i - 1 - random.nextInt(random.nextBoolean() ? 3 : i + INPUTS);
                formula = formula.replaceFirst("§", used < 0 ? "x" + -used : "f" + used);
            }
            formulas.put("f" + i, formula);
        }
        return formulas;
    }

    private static Value randomValue(Random random) {
        return Value.of(random.nextInt(10) == 0 ? null : random.nextInt(9) - 2);
    }

    private static Object outcome(Supplier<Value> work) {
        try {
            return work.get();
        } catch (CalculatorException e) {
            return e;
        }
    }

    private static Object brief(Object outcome) {
        return outcome instanceof CalculatorException failure ? failure.kind() : outcome;
    }
}
