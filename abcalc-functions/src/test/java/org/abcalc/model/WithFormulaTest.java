package org.abcalc.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.abcalc.Calculator;
import org.abcalc.CalculatorException;
import org.abcalc.Model;
import org.abcalc.testing.Calculators;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A model that is built step by step is the model of its formulas, and a step costs little. */
class WithFormulaTest {
    private static final Calculator CALC = Calculators.standard();

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void anySeriesOfEditsGivesWhatCompilingAfreshGives(long seed) {
        Random random = new Random(seed);
        Map<String, String> formulas = new LinkedHashMap<>(Map.of("f0", "1"));
        Model model = CALC.model(formulas);
        for (int i = 0; i < 1000; i++) {
            String name = "f" + random.nextInt(40);
            String formula = random.ints(random.nextInt(3), 0, 60)
                    .mapToObj(n -> " + f" + n)
                    .collect(Collectors.joining("", "" + i, ""));
            Map<String, String> changed = new LinkedHashMap<>(formulas);
            changed.put(name, formula);
            Model before = model;
            Model afresh;
            try {
                afresh = CALC.model(changed);
            } catch (CalculatorException circle) {
                assertThatThrownBy(() -> before.withFormula(name, formula)).hasMessage(circle.getMessage());
                continue;
            }
            model = before.withFormula(name, formula);
            // Using a model merges its edits, so most steps do not.
            if (random.nextInt(20) == 0) {
                assertThat(model.text()).isEqualTo(afresh.text());
                assertThat(model.inputs()).containsExactlyElementsOf(afresh.inputs());
                assertThat(model.usedBy(name)).containsExactlyElementsOf(afresh.usedBy(name));
                assertThat(model.evaluate(String::length).asMap())
                        .isEqualTo(afresh.evaluate(String::length).asMap());
                assertThat(before.formulas()).containsExactlyEntriesOf(formulas);
            }
            formulas = changed;
        }
    }

    @Test
    void aNameThatAnEarlierEditReadAsMoneyBecomesTheFormula() {
        Model model = Calculators.of("locale=en-ZA")
                .model(Map.of("a", "1"))
                .withFormula("b", "R5 + a")
                .withFormula("R5", "70");
        assertThat(model.evaluate().get("b")).hasToString("71");
        assertThat(model.withFormula("R6", "1")
                        .withFormula("c", "R6")
                        .evaluate()
                        .get("c"))
                .hasToString("1");
    }

    @Test
    void anEditedModelLeavesNoMethodToItsDefault() {
        assertThat(CALC.model("a := 1").withFormula("b", "2").getClass().getMethods())
                .noneMatch(method -> method.getDeclaringClass() == Model.class);
    }

    /** Allocation stands in for time: it is as quadratic, and the same on any machine. */
    @ParameterizedTest
    @ValueSource(strings = {"up", "down", "shuffled"})
    void eightTimesTheFormulasTakeAboutEightTimesTheWork(String order) {
        assertThat(bytesToBuild(8000, order)).isLessThan(16 * bytesToBuild(1000, order));
    }

    private static long bytesToBuild(int size, String order) {
        List<Integer> numbers =
                new ArrayList<>(IntStream.rangeClosed(1, size).boxed().toList());
        if (order.equals("down")) {
            Collections.reverse(numbers);
        } else if (order.equals("shuffled")) {
            Collections.shuffle(numbers, new Random(1));
        }
        com.sun.management.ThreadMXBean threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        assumeTrue(threads.isThreadAllocatedMemoryEnabled());
        long before = threads.getCurrentThreadAllocatedBytes();
        Model model = CALC.model(Map.of("f0", "0"));
        for (int i : numbers) {
            model = model.withFormula("f" + i, "f" + (i - 1) + " + x");
        }
        assertThat(model.evaluate(Map.of("x", 1)).get("f" + size).asInt()).isEqualTo(size);
        return threads.getCurrentThreadAllocatedBytes() - before;
    }
}
