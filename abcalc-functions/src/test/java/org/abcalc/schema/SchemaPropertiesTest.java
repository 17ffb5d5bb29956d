package org.abcalc.schema;

import static org.abcalc.schema.Shop.CALC;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.abcalc.CalculatorException;
import org.abcalc.CheckResult;
import org.abcalc.Expression;
import org.abcalc.Value;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class SchemaPropertiesTest {
    private static final long SEED = Long.getLong("seed", 20_261_221);
    private static final int FORMULAS = Integer.getInteger("formulas", 1500);

    @Test
    void aHostThatLoadsJustThePathsGetsTheSameResult() {
        NodeFormulas formulas = new NodeFormulas(SEED);
        Map<String, @Nullable Object> all = formulas.data(3);
        int results = 0;
        int reachingIntoLists = 0;
        for (int i = 0; i < FORMULAS; i++) {
            Expression expression = CALC.compile(formulas.formula());
            List<String> paths =
                    expression.paths().stream().map(path -> "." + path).toList();
            Object expected = outcome(expression, all);
            assertThat(outcome(expression, fields(all, paths)))
                    .as("%s with %s", expression, paths)
                    .isEqualTo(expected);
            results += expected instanceof Value value && !value.isNull() ? 1 : 0;
            reachingIntoLists += paths.stream().anyMatch(path -> path.contains("[].")) ? 1 : 0;
        }
        // Neither failures on both sides nor listing everything may be what makes this pass.
        assertThat(results).isGreaterThan(FORMULAS / 2);
        assertThat(reachingIntoLists).isGreaterThan(FORMULAS / 10);
    }

    @Test
    void aFormulaThatFitsHasNoErrorAndTheKindThatItGives() {
        NodeFormulas formulas = new NodeFormulas(SEED + 1);
        Map<String, @Nullable Object> all = formulas.data(3);
        for (int i = 0; i < FORMULAS; i++) {
            String text = formulas.formula();
            CheckResult result = CALC.check(text, NodeFormulas.NODE);
            assertThat(result.isValid()).as("%s: %s", text, result).isTrue();
            assertThat(result.problems())
                    .as(text)
                    .noneMatch(problem -> problem.message().contains("field"));
            if (outcome(CALC.compile(text), all) instanceof Value value && !value.isNull()) {
                assertThat(result.resultKind().orElse(value.kind())).as(text).isEqualTo(value.kind());
            }
        }
    }

    private static Object outcome(Expression expression, Map<String, ?> variables) {
        try {
            return expression.evaluate(variables);
        } catch (CalculatorException e) {
            return e.kind();
        }
    }

    /** Copies what the rests of some paths lead to, by the rules of the manual. */
    private static @Nullable Object loaded(@Nullable Object value, List<String> rests) {
        if (rests.contains("")) {
            return value;
        }
        if (value instanceof List<?> list) {
            List<@Nullable Object> items = new ArrayList<>();
            List<String> inItems = after("[]", rests);
            if (!inItems.isEmpty()) {
                list.forEach(item -> items.add(loaded(item, inItems)));
            }
            return items;
        }
        return value instanceof Map<?, ?> map ? fields(map, rests) : value;
    }

    private static Map<String, @Nullable Object> fields(Map<?, ?> record, List<String> rests) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        record.forEach((name, field) -> {
            List<String> inField = after("." + name, rests);
            inField.addAll(after("[]", rests));
            if (!inField.isEmpty()) {
                fields.put(String.valueOf(name), loaded(field, inField));
            }
        });
        return fields;
    }

    private static List<String> after(String step, List<String> paths) {
        List<String> rests = new ArrayList<>();
        for (String path : paths) {
            if (path.equals(step) || path.startsWith(step + ".") || path.startsWith(step + "[")) {
                rests.add(path.substring(step.length()));
            }
        }
        return rests;
    }
}
