package org.abcalc.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.ezylang.evalex.Expression;
import com.googlecode.aviator.AviatorEvaluator;
import java.io.IOException;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import net.objecthunter.exp4j.ExpressionBuilder;
import org.abcalc.AngleUnit;
import org.abcalc.Calculator;
import org.abcalc.PercentSign;
import org.junit.jupiter.api.Test;
import org.springframework.expression.spel.standard.SpelExpressionParser;

/** Runs the tables of docs/other-engines.md on the engines that they are about. */
class OtherEnginesPageTest {
    private static final List<String> ENGINES = List.of("EvalEx", "exp4j", "Aviator", "SpEL");
    private static final String REFUSED = "–";

    private static final Map<String, UnaryOperator<Calculator.Builder>> SETTINGS = Map.of(
            "percentSign(PercentSign.REMAINDER)", builder -> builder.percentSign(PercentSign.REMAINDER),
            "groupsInFormulas(false)", builder -> builder.groupsInFormulas(false),
            "impliedProducts(true)", builder -> builder.impliedProducts(true),
            "angles(AngleUnit.DEGREES)", builder -> builder.angles(AngleUnit.DEGREES),
            "rounding(RoundingMode.HALF_EVEN)", builder -> builder.rounding(RoundingMode.HALF_EVEN));

    @Test
    void eachSettingGivesWhatItsEnginesDo() throws IOException {
        for (List<String> row : rows(4)) {
            assertGives(
                    SETTINGS.get(row.get(0))
                            .apply(builder())
                            .build()
                            .evaluate(row.get(2))
                            .toJava(),
                    row.get(3),
                    row);
            for (String engine : row.get(1).split(", ", -1)) {
                assertGives(outcome(engine, row.get(2)), row.get(3), row);
            }
        }
    }

    @Test
    void eachEngineGivesWhatThePageSays() throws IOException {
        Calculator ours = builder().build();
        for (List<String> row : rows(7)) {
            assertGives(ours.evaluate(row.get(0)).toJava(), row.get(1), row);
            for (int i = 0; i < ENGINES.size(); i++) {
                String cell = row.get(2 + i);
                assertGives(outcome(ENGINES.get(i), row.get(0)), cell, row);
                if (cell.startsWith("**")) {
                    assertGives(ours.evaluate(row.get(6)).toJava(), cell, row);
                }
            }
        }
    }

    private static Calculator.Builder builder() {
        return Calculator.builder().locale(Locale.US);
    }

    private static Object outcome(String engine, String formula) {
        try {
            return switch (engine) {
                case "EvalEx" -> new Expression(formula).evaluate().getValue();
                case "exp4j" -> new ExpressionBuilder(formula).build().evaluate();
                case "Aviator" -> AviatorEvaluator.newInstance().execute(formula);
                case "SpEL" -> new SpelExpressionParser().parseRaw(formula).getValue();
                default -> throw new AssertionError(engine);
            };
        } catch (Exception e) {
            return REFUSED;
        }
    }

    private static void assertGives(Object outcome, String cell, List<String> row) {
        String expected = cell.replace("**", "");
        if (outcome instanceof Number number && !expected.equals(REFUSED)) {
            assertThat(number.doubleValue()).as("%s", row).isCloseTo(Double.parseDouble(expected), within(0.00005));
        } else {
            assertThat(String.valueOf(outcome)).as("%s", row).isEqualTo(expected);
        }
    }

    /** Returns the cells of the table that has so many columns. */
    private static List<List<String>> rows(int columns) throws IOException {
        List<List<String>> rows = Files.readAllLines(Path.of("../docs/other-engines.md")).stream()
                .filter(line -> line.startsWith("| `"))
                .map(line -> Stream.of(line.substring(1, line.length() - 1).split("\\|", -1))
                        .map(cell -> cell.replace("`", "").strip())
                        .toList())
                .filter(cells -> cells.size() == columns)
                .toList();
        assertThat(rows).isNotEmpty();
        return rows;
    }
}
