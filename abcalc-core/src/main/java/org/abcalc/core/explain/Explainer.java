package org.abcalc.core.explain;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.abcalc.CalculatorException;
import org.abcalc.Explanation;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Source;
import org.abcalc.core.error.Span;
import org.abcalc.core.error.Wording;
import org.abcalc.core.input.Inputs;
import org.abcalc.core.plan.Compilation;
import org.abcalc.core.plan.Program;
import org.abcalc.core.resolve.PackFunction;
import org.abcalc.core.syntax.Script;
import org.jspecify.annotations.Nullable;

/** Evaluates a text while watching its sub-expressions. */
public final class Explainer {
    /** For a longer text, a second tree beside the first might not fit the heap. */
    private static final int LONGEST_REPEATED = 200_000;

    private final Compilation compilation;
    private final List<String> parameters;
    private final Inputs inputs;

    private Explainer(Compilation compilation, List<String> parameters, Inputs inputs) {
        this.compilation = compilation;
        this.parameters = parameters;
        this.inputs = inputs;
    }

    /** Explains one evaluation. */
    public static Explanation explain(Compilation compilation, String text, List<String> parameters, Inputs inputs) {
        Wording wording = compilation.environment().wording();
        Source source = new Source(Objects.requireNonNull(text, "text"), null);
        try {
            return new Explainer(compilation, parameters, inputs)
                    .explain(compilation.parse(source))
                    .in(wording);
        } catch (CalculatorException e) {
            Failure failure = Failure.forHost(e, wording).at(source.span(0, 0));
            return ExplanationNode.alone(source.span(0, text.length()), null, failure, false)
                    .in(wording);
        }
    }

    private ExplanationNode explain(Script script) {
        ExplanationRecorder recorder = new ExplanationRecorder(compilation.environment(), new ExplanationBudget());
        Program program = compilation.link(script, parameters, recorder);
        try {
            return recorder.explanation(program.run(inputs), null);
        } catch (CalculatorException e) {
            ExplanationNode plain = e.kind() == CalculatorException.Kind.LIMIT
                            && script.source().text().length() <= LONGEST_REPEATED
                            && canRepeat(program)
                    ? unwatched(script, recorder.place())
                    : null;
            return plain == null ? recorder.explanation(null, e) : plain;
        }
    }

    /** Tells whether a second run is in time, and calls nothing of the host's that may have an effect. */
    private boolean canRepeat(Program program) {
        try {
            compilation.checkpoint();
        } catch (CalculatorException late) {
            return false;
        }
        return Stream.concat(program.functions().stream(), compilation.environment().calledByLibraries().stream())
                .noneMatch(function -> function instanceof PackFunction pack && !pack.builtIn() && !pack.isPure());
    }

    /** Watching takes work, so a formula may be within the limits only without it. Returns null if it is not. */
    private @Nullable ExplanationNode unwatched(Script script, Span place) {
        try {
            return ExplanationNode.alone(
                    place, compilation.link(script, parameters, null).run(inputs), null, true);
        } catch (CalculatorException e) {
            return e.kind() == CalculatorException.Kind.LIMIT
                    ? null
                    : ExplanationNode.alone(
                            place,
                            null,
                            Failure.forHost(e, compilation.environment().wording()),
                            true);
        }
    }
}
