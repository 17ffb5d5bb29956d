package org.abcalc.comparison;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.abcalc.CalculatorException;
import org.abcalc.CheckResult;
import org.abcalc.Explanation;
import org.abcalc.Expression;
import org.abcalc.Model;
import org.abcalc.Problem;
import org.abcalc.Value;

/** Puts into words all that a caller can see of the answers to {@link Questions}. */
final class Answers {
    private Answers() {}

    static String of(CheckResult check) {
        return check.resultKind() + " " + check.isValid() + " " + of(check.problems());
    }

    static String of(Model.Check check, List<String> formulas) {
        return formulas.stream()
                        .map(name -> orFailure(() -> check.kindOf(name)))
                        .toList() + " " + check.isValid() + " " + of(check.problems());
    }

    private static String of(List<Problem> problems) {
        return problems.stream().map(Problem::toMap).toList().toString();
    }

    static String of(Expression expression) {
        return "variables " + expression.variables() + " paths " + expression.paths() + " functions "
                + expression.functions() + " parameters " + expression.parameters();
    }

    static String of(Model model) {
        return "inputs " + model.inputs()
                + model.formulas().keySet().stream()
                        .map(name -> ", " + name + " uses " + model.uses(name) + " for " + model.usedBy(name))
                        .collect(Collectors.joining());
    }

    static String of(Map<String, Value> values) {
        return values.entrySet().stream()
                .map(entry -> entry.getKey() + "=" + orFailure(() -> Outcome.describe(entry.getValue())))
                .collect(Collectors.joining(", "));
    }

    /** How far an endless loop got is left out, since that tells only what its steps cost. */
    static String of(Explanation tree) {
        return tree.failure()
                .filter(failure -> failure.kind() == CalculatorException.Kind.LIMIT)
                .map(Outcome::describe)
                .orElseGet(() -> tree + "\n" + withPlaces(tree));
    }

    private static String withPlaces(Explanation part) {
        return Outcome.describe(part.place()) + " ×" + part.evaluations()
                + (part.isSkipped() ? " skipped" : "")
                + (part.isTruncated() ? " truncated" : "")
                + part.value().map(value -> " " + value.kind()).orElse("")
                + part.failure().map(failure -> " " + Outcome.describe(failure)).orElse("")
                + part.children().stream().map(Answers::withPlaces).toList();
    }

    static String orFailure(Supplier<Object> answer) {
        try {
            return answer.get().toString();
        } catch (CalculatorException e) {
            return Outcome.describe(e);
        }
    }
}
