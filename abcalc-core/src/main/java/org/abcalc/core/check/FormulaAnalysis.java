package org.abcalc.core.check;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.abcalc.Problem;
import org.abcalc.Settings;
import org.abcalc.core.bind.Binder;
import org.abcalc.core.bind.BoundText;
import org.abcalc.core.bind.UnparsedParts;
import org.abcalc.core.check.problem.ProblemCollector;
import org.abcalc.core.check.shape.HostScope;
import org.abcalc.core.check.shape.KindSet;
import org.abcalc.core.check.shape.Shape;
import org.abcalc.core.check.warning.TokenWarnings;
import org.abcalc.core.check.warning.Warnings;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.error.Source;
import org.abcalc.core.error.Span;
import org.abcalc.core.error.Wording;
import org.abcalc.core.limit.Limits;
import org.abcalc.core.name.Names;
import org.abcalc.core.plan.Compilation;
import org.abcalc.core.syntax.Script;
import org.abcalc.core.syntax.TokenOutline;
import org.abcalc.core.syntax.TokenType;
import org.abcalc.core.syntax.Tokens;
import org.jspecify.annotations.Nullable;

/** Analyses the formulas of a model one by one, within one budget for them all. Not thread-safe. */
public final class FormulaAnalysis {
    private static final long MOST_WORK = 30_000_000;

    private final Compilation compilation;
    private final Warnings warnings;
    private long work;

    /** Starts with a compilation that has the model's functions as inherited ones. */
    public FormulaAnalysis(Compilation compilation) {
        this.compilation = compilation;
        this.warnings = new Warnings(compilation.environment());
    }

    /** A text of a model as it was parsed for an editor: the whole model, or one formula. */
    public static final class ParsedText {
        private final Tokens tokens;
        private final @Nullable UnparsedParts unparsed;

        /** Notes the tokens of a text, and the errors that parsing them gave. */
        public ParsedText(Tokens tokens, List<Failure> errors, Settings settings) {
            this.tokens = tokens;
            this.unparsed = UnparsedParts.of(tokens, settings, errors);
        }

        /** Returns the offset of the first semicolon from an offset on, or the end of the text. */
        public int semicolonFrom(int offset) {
            int token = TokenOutline.firstEndingAfter(tokens, offset);
            while (tokens.type(token) != TokenType.SEMICOLON && tokens.type(token) != TokenType.END) {
                token++;
            }
            return tokens.start(token);
        }
    }

    /** What was found in one formula. */
    public final class Findings {
        private final Source source;
        private final ProblemCollector problems;
        private final Shape shape;

        private Findings(Source source, ProblemCollector problems, Shape shape) {
            this.source = source;
            this.problems = problems;
            this.shape = shape;
        }

        /** Tells whether a problem is an error. */
        public boolean hasErrors() {
            return problems.hasErrors();
        }

        /** Returns the problems, whose messages are made only now. */
        public List<Problem> problems() {
            return problems.in(source, compilation.environment().wording());
        }

        /** Returns the value of the formula that was checked last, as the formulas that use it by a name see it. */
        public HostScope.Supplied as(String name) {
            if (!hasErrors()) {
                warnings.nameResult(Names.key(name));
            }
            return new HostScope.Supplied(name, hasErrors() || shape.kinds == KindSet.NONE ? Shape.ANY : shape, "");
        }
    }

    /** Returns the keys of the names that a formula may read before it assigns them. */
    public Set<String> needed(Script script, ParsedText text) {
        return needed(bind(script, text));
    }

    /** Does the same for a formula that is bound already. */
    public Set<String> needed(BoundText formula) {
        KindAnalysis analysis = new KindAnalysis(formula, compilation, HostScope.OPEN, false);
        run(analysis);
        Set<String> keys = new LinkedHashSet<>();
        analysis.variables.needed().forEach(name -> keys.add(Names.key(name)));
        return keys;
    }

    /** Checks a formula in a scope that has the inputs and the other formulas. */
    public Findings check(Script script, ParsedText text, HostScope scope) {
        KindAnalysis analysis = new KindAnalysis(bind(script, text), compilation, scope, true);
        analysis.warnings = warnings;
        int kinds = run(analysis);
        return new Findings(
                script.source(), analysis.problems, scope.hasSchema() ? analysis.shapes.result : Shape.of(kinds));
    }

    /** Finds the warnings that the tokens of a text give cause for. */
    public Findings checkTokens(ParsedText text, HostScope scope) {
        ProblemCollector problems = new ProblemCollector();
        new TokenWarnings(text.tokens, compilation, scope, problems).report();
        return new Findings(text.tokens.source(), problems, Shape.ANY);
    }

    /** Returns an error as a problem. */
    public static Problem asProblem(Failure error, Wording wording) {
        ProblemCollector problems = new ProblemCollector();
        problems.add(error);
        return problems.in(Span.of(error.place().orElseThrow()).source(), wording)
                .get(0);
    }

    private BoundText bind(Script script, ParsedText text) {
        try {
            return Binder.bindForEditor(script, compilation, text.unparsed);
        } catch (StackOverflowError e) {
            throw Limits.stackExhausted();
        }
    }

    private int run(KindAnalysis analysis) {
        compilation.checkpoint();
        if (work > MOST_WORK) {
            throw Failure.limit(Message.of("limit.model-analysis"));
        }
        try {
            return analysis.run();
        } catch (StackOverflowError e) {
            throw Limits.stackExhausted();
        } finally {
            work += analysis.work;
        }
    }
}
