package org.abcalc.editor;

import static org.abcalc.editor.Formulas.KINDS;
import static org.abcalc.editor.Formulas.VALUES;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.abcalc.Calculator;
import org.abcalc.CalculatorException;
import org.abcalc.CheckResult;
import org.abcalc.Completion;
import org.abcalc.Edit;
import org.abcalc.Explanation;
import org.abcalc.Expression;
import org.abcalc.Problem;
import org.abcalc.TokenSpan;
import org.abcalc.Value;
import org.abcalc.testing.Calculators;

/** Holds the editor's answers against what compiling and evaluating do. */
class EditorPropertiesTest {
    private static final Calculator CALC =
            Calculators.builder().maxSteps(300_000).maxCallDepth(20).build();

    private static final List<Calculator> LENIENT = Stream.of(
                    Calculators.builder().nullsAsBlanks(true).productsStayPercents(true),
                    Calculators.builder().numbersFromText(true),
                    Calculators.builder().nullsAsBlanks(true).numbersFromText(true))
            .map(builder -> builder.maxSteps(300_000).maxCallDepth(20).build())
            .toList();

    @Provide
    Arbitrary<String> whole() {
        return Arbitraries.randomValue(random -> new Formulas(random.nextLong()).whole());
    }

    @Provide
    Arbitrary<String> damaged() {
        return Arbitraries.randomValue(random -> new Formulas(random.nextLong()).damaged());
    }

    @Property(seed = "1", tries = 1500)
    void whatRunsHasNoErrorAndThePromisedKind(@ForAll("whole") String text) {
        agreesWithEngine(CALC, text);
    }

    @Property(seed = "2", tries = 1000)
    void whatDoesNotCompileHasThatError(@ForAll("damaged") String text) {
        agreesWithEngine(CALC, text);
    }

    @Property(seed = "11", tries = 1000)
    void checkKnowsWhatBlanksAndTextStandFor(@ForAll("whole") String text) {
        LENIENT.forEach(calc -> agreesWithEngine(calc, text));
    }

    private static void agreesWithEngine(Calculator calc, String text) {
        CheckResult open = calc.check(text);
        CheckResult closed = calc.check(text, KINDS);
        if (outcome(() -> calc.compile(text)) instanceof CalculatorException refusal) {
            assertThat(open.problems())
                    .as(refusal.getMessage())
                    .anyMatch(problem -> problem.isError()
                            && problem.kind() == refusal.kind()
                            && problem.place().offset()
                                    == refusal.place().orElseThrow().offset());
            assertThat(closed.isValid()).isFalse();
        } else if (outcome(() -> calc.evaluate(text, VALUES)) instanceof Value value) {
            // Declaring the parameters is what makes an unknown name in a branch that is not taken an error.
            boolean knowsNames =
                    outcome(() -> calc.compile(text, KINDS.keySet().toArray(String[]::new))) instanceof Expression;
            for (CheckResult result : knowsNames ? List.of(open, closed) : List.of(open)) {
                assertThat(result.isValid()).as("%s", result).isTrue();
                assertThat(value.isNull() || result.resultKind().orElse(value.kind()) == value.kind())
                        .as("%s for %s", result, value)
                        .isTrue();
            }
        }
    }

    @Property(seed = "3", tries = 500)
    void aFixRemovesItsProblem(@ForAll("damaged") String text) {
        List<Problem> before = CALC.check(text, KINDS).problems();
        for (Problem problem : before) {
            Edit fix = problem.fix().orElse(null);
            if (fix != null) {
                int offset = problem.place().offset();
                assertThat(CALC.check(fix.applyTo(text), KINDS).problems())
                        .as("%s in %s", problem, fix.applyTo(text))
                        .noneMatch(left -> left.message().equals(problem.message())
                                && left.place().offset() == offset);
            }
        }
    }

    @Property(seed = "4", tries = 500)
    void theHostIsAskedOnlyForTheVariables(@ForAll("whole") String text) {
        if (outcome(() -> CALC.compile(text)) instanceof Expression expression) {
            Set<String> asked = new HashSet<>();
            outcome(() -> expression.evaluate(name -> {
                asked.add(name);
                return VALUES.getOrDefault(name, 1);
            }));
            assertThat(expression.variables()).containsAll(asked);
        }
    }

    @Property(seed = "5", tries = 500)
    void anExplanationEndsAsTheEvaluationDoes(@ForAll("whole") String text) {
        if (outcome(() -> CALC.compile(text)) instanceof Expression expression) {
            Explanation explanation = expression.explain(VALUES);
            Object outcome = outcome(() -> expression.evaluate(VALUES));
            if (outcome instanceof CalculatorException failure) {
                assertThat(explanation.failure().orElseThrow().reason()).isEqualTo(failure.reason());
            } else {
                assertThat(explanation.value()).contains((Value) outcome);
            }
            assertThat(explanation.toString()).contains("→");
        }
    }

    @Property(seed = "6", tries = 500)
    void spansAreInOrderAndLeaveOutOnlyBlanks(@ForAll("damaged") String text) {
        int end = 0;
        for (TokenSpan span : CALC.tokens(text)) {
            assertThat(text.substring(end, span.offset())).isBlank();
            assertThat(span.length()).isPositive();
            end = span.offset() + span.length();
        }
        assertThat(text.substring(end)).isBlank();
    }

    @Property(seed = "7", tries = 25)
    void completionsFitAtEveryCursor(@ForAll("damaged") String text) {
        for (int cursor = 0; cursor <= text.length(); cursor++) {
            List<Completion> offers = CALC.complete(text, cursor, KINDS);
            assertThat(new HashSet<>(offers)).hasSameSizeAs(offers);
            for (Completion offer : offers.subList(0, Math.min(3, offers.size()))) {
                assertThat(cursor).isBetween(offer.offset(), offer.offset() + offer.length());
                assertThat(offer.applyTo(text)).contains(offer.name());
                assertThat(offer.signature()).startsWith(offer.name());
            }
        }
    }

    private static Object outcome(Supplier<?> work) {
        try {
            return work.get();
        } catch (CalculatorException e) {
            return e;
        }
    }
}
