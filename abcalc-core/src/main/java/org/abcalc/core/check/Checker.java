package org.abcalc.core.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.abcalc.CalculatorException;
import org.abcalc.CheckResult;
import org.abcalc.Problem;
import org.abcalc.Value;
import org.abcalc.core.bind.Binder;
import org.abcalc.core.bind.BoundText;
import org.abcalc.core.bind.UnparsedParts;
import org.abcalc.core.check.problem.ProblemCollector;
import org.abcalc.core.check.shape.HostScope;
import org.abcalc.core.check.shape.KindSet;
import org.abcalc.core.check.shape.KnownField;
import org.abcalc.core.check.warning.TokenWarnings;
import org.abcalc.core.check.warning.Warnings;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Source;
import org.abcalc.core.limit.Limits;
import org.abcalc.core.plan.Compilation;
import org.abcalc.core.syntax.Script;
import org.abcalc.core.syntax.Tokens;
import org.abcalc.core.syntax.parser.Syntax;
import org.jspecify.annotations.Nullable;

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
            BoundText text = bind(tokens, compilation, errors);
            Script script = text.script();
            if (script.statements().isEmpty() && script.functions().isEmpty()) {
                // Compiling has the error for an empty text, and nothing to run.
                compilation.link(script, List.of(), null);
            }

            KindAnalysis analysis = new KindAnalysis(text, compilation, host, true);
            analysis.warnings = new Warnings(compilation.environment());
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

    /** Returns the fields that may stand where a field's name begins at an offset; none if a limit is in the way. */
    public static List<KnownField> fieldsAt(String text, int offset, Compilation compilation, HostScope host) {
        KindAnalysis analysis = watching(text, offset, compilation, host);
        return analysis == null
                ? List.of()
                : analysis.shapes.rules.fieldsOf(analysis.shapes.fields.watched).toList();
    }

    /** Returns the texts that the schema allows for what the string at an offset is compared with. */
    public static List<String> textsAt(String text, int offset, Compilation compilation, HostScope host) {
        KindAnalysis analysis = watching(text, offset, compilation, host);
        return analysis == null ? List.of() : List.copyOf(analysis.watchedTexts);
    }

    private static @Nullable KindAnalysis watching(String text, int offset, Compilation compilation, HostScope host) {
        try {
            Tokens tokens = Syntax.tokens(new Source(text, null), compilation);
            KindAnalysis analysis =
                    new KindAnalysis(bind(tokens, compilation, new ArrayList<>()), compilation, host, true);
            analysis.shapes.fields.watchedOffset = offset;
            analysis.watchedString = offset;
            analysis.run();
            return analysis;
        } catch (CalculatorException | StackOverflowError limit) {
            return null;
        }
    }

    private static BoundText bind(Tokens tokens, Compilation compilation, List<Failure> errors) {
        Script script = Syntax.parse(tokens, compilation, errors);
        return Binder.bindForEditor(script, compilation, UnparsedParts.of(tokens, compilation.settings(), errors));
    }
}
