package org.abcalc.core.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.abcalc.CalculatorException;
import org.abcalc.CheckResult;
import org.abcalc.Problem;
import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Source;
import org.abcalc.core.limit.Limits;
import org.abcalc.core.plan.Compilation;
import org.abcalc.core.syntax.Script;
import org.abcalc.core.syntax.Tokens;
import org.abcalc.core.syntax.parser.Syntax;

/** Finds the problems of a text without running it: those of its syntax, and then those of what could be parsed. */
public final class Checker {
    private Checker() {}

    private record Result(List<Problem> problems, boolean isValid, Optional<Value.Kind> resultKind)
            implements CheckResult {
        @Override
        public String toString() {
            return (isValid ? "valid" : "invalid")
                    + resultKind.map(kind -> ", " + kind).orElse("")
                    + (problems.isEmpty() ? "" : " " + problems);
        }
    }

    /** Checks a text for a host. */
    public static CheckResult check(Source source, Compilation compilation, HostScope host) {
        List<Failure> errors = new ArrayList<>();
        ProblemCollector problems = new ProblemCollector();
        int kinds = KindSet.ANY;
        try {
            Tokens tokens = Syntax.tokens(source, compilation);
            Script script = Syntax.parse(tokens, compilation, errors);
            if (script.statements().isEmpty() && script.functions().isEmpty()) {
                // Compiling has the error for an empty text, and nothing to run.
                compilation.link(script, List.of(), null);
            }
            UnparsedParts broken = errors.isEmpty() ? null : new UnparsedParts(tokens, compilation.settings(), errors);
            KindAnalysis analysis = new KindAnalysis(script, broken, compilation, host, true);
            kinds = analysis.run();
            problems = analysis.problems;
            new TokenWarnings(tokens, compilation, host, problems).report();
        } catch (CalculatorException e) {
            errors.add(Failure.from(e));
        } catch (StackOverflowError e) {
            errors.add(Limits.stackExhausted());
        }
        for (Failure error : errors) {
            problems.add(error.at(source.span(0, 0)));
        }
        boolean isValid = !problems.hasErrors();
        return new Result(
                problems.in(source, compilation.environment().wording()),
                isValid,
                isValid ? KindSet.single(kinds) : Optional.empty());
    }
}
