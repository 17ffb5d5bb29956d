package org.abcalc.core.term;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.abcalc.CalculatorException;
import org.abcalc.PercentSign;
import org.abcalc.Term;
import org.abcalc.core.bind.Binder;
import org.abcalc.core.bind.Bound;
import org.abcalc.core.bind.BoundFunction;
import org.abcalc.core.bind.BoundText;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.error.Source;
import org.abcalc.core.limit.Limits;
import org.abcalc.core.name.Names;
import org.abcalc.core.notation.Notation;
import org.abcalc.core.plan.Compilation;
import org.abcalc.core.plan.Environment;
import org.abcalc.core.syntax.Script;
import org.abcalc.core.syntax.Tokens;
import org.abcalc.core.syntax.lexer.Lexer;
import org.abcalc.core.value.Percent;
import org.jspecify.annotations.Nullable;

/** The way from a text to a term and back, for one calculator. */
public final class TermTexts {
    private static final int CHARS_PER_CHECKPOINT = 1 << 14;
    private static final int LONGEST_DESCRIPTION = 1 << 24;
    private static final Set<String> MISREAD_CALLS = Set.of("call.function-or-product", "call.empty-end");

    private final Compilation compilation;
    private int nextCheckpoint;

    private TermTexts(Environment environment) {
        this.compilation = new Compilation(environment);
    }

    /** Reads a text, and fails at its first syntax error. */
    public static Term parse(Environment environment, String text) {
        return new TermTexts(environment).read(text);
    }

    /** Writes a term. The text is read back and compared, so that it cannot mean something else. */
    public static String print(Environment environment, Term term) {
        try {
            return new TermTexts(environment).write(term);
        } catch (StackOverflowError e) {
            throw Limits.stackExhausted();
        }
    }

    /** Writes a part of a term that is known to be printable, for the engine alone to read. */
    public static String forEngine(Environment environment, Term term) {
        return new TermTexts(environment).spell(term, new LocalNames(term), true);
    }

    /** Writes a term in neutral notation, whether or not it could be read back. */
    public static String describe(Term term) {
        LeafWriter leaves = new LeafWriter(Notation.of(Locale.ROOT), false);
        return TermPrinter.print(term, leaves, new LocalNames(term), false, length -> {
            if (length > LONGEST_DESCRIPTION) {
                throw Lexer.tooLong(LONGEST_DESCRIPTION).leaving();
            }
        });
    }

    private Term read(String text) {
        Source source = new Source(text, null);
        Tokens tokens = compilation.tokens(source);
        Script script = compilation.parse(tokens);
        if (script.statements().isEmpty() && script.functions().isEmpty()) {
            throw Failure.syntax(Message.of("syntax.empty")).at(source.span(0, 0));
        }
        try {
            BoundText bound = Binder.bind(script, compilation, List.of(), false);
            bound.refuseForbidden();
            refuseMisreadCalls(bound.body());
            for (BoundFunction function : bound.ownFunctions()) {
                function.parameters().forEach(parameter -> refuseMisreadCalls(parameter.fallback()));
                refuseMisreadCalls(function.body());
            }
            return new TermReader(tokens, compilation).text(script);
        } catch (StackOverflowError e) {
            throw Limits.stackExhausted().at(source.span(0, 0));
        }
    }

    /** These calls are refused for a bracket or a separator, which a term does not keep. Printed, they would run. */
    private static void refuseMisreadCalls(@Nullable Bound node) {
        if (node == null) {
            return;
        }
        if (node instanceof Bound.PackCall call && call.refusal() != null) {
            Failure refusal = call.refusal().get();
            if (MISREAD_CALLS.contains(refusal.code())) {
                throw refusal;
            }
        }
        for (Bound part : node.parts()) {
            refuseMisreadCalls(part);
        }
    }

    private String write(Term term) {
        term.stream().forEach(this::refuseIfUnwritable);
        LocalNames locals = new LocalNames(term);
        String text = spell(term, locals, false);
        if (Spellings.needsParent(term) || locals.hasUndeclared() || leavesItsLoop(term)) {
            // A piece of a formula is no formula, so it cannot be read back.
            return text;
        }
        try {
            if (read(text).equals(term)) {
                return text;
            }
        } catch (Failure failure) {
            if (failure.kind() == CalculatorException.Kind.LIMIT) {
                throw failure;
            }
        }
        // A plain name may be read as something else: in a locale, R - 5 is money.
        String cautious = spell(term, locals, true);
        if (!read(cautious).equals(term)) {
            throw Failure.syntax(Message.of("term.changes-meaning").with("text", Names.shorten(text)));
        }
        return cautious;
    }

    private String spell(Term term, LocalNames locals, boolean bracketsAllNames) {
        LeafWriter leaves = new LeafWriter(compilation.notation(), bracketsAllNames);
        return TermPrinter.print(term, leaves, locals, compilation.settings().assignWithEquals(), this::checkLimits);
    }

    private void checkLimits(int length) {
        if (length > compilation.settings().maxTextLength()) {
            throw Lexer.tooLong(compilation.settings().maxTextLength());
        }
        if (length >= nextCheckpoint) {
            nextCheckpoint = length + CHARS_PER_CHECKPOINT;
            compilation.checkpoint();
        }
    }

    private void refuseIfUnwritable(Term term) {
        boolean isNamed = term.kind() == Term.Kind.VARIABLE || term.kind() == Term.Kind.CALL;
        if (isNamed && !Terms.canBeWritten(term.name())) {
            throw Failure.name(Message.of("rename.not-a-name").with("name", Names.shorten(term.name())));
        }
        boolean lacksSign = compilation.settings().percentSign() == PercentSign.REMAINDER
                ? Spellings.isOperator(term, "%") || Terms.formOf(term).value() instanceof Percent
                : Spellings.isStatement(term, "%=");
        if (lacksSign) {
            throw Failure.syntax(Message.of("term.percent-sign").with("text", Names.shorten(term.toString())));
        }
    }

    /** Tells whether a term has a {@code break} or {@code continue} whose loop is outside it. */
    private static boolean leavesItsLoop(Term term) {
        boolean isLoop = Spellings.isStatement(term, "while") || Spellings.isStatement(term, "for");
        for (int i = 0; i < term.parts().size() - (isLoop ? 1 : 0); i++) {
            if (leavesItsLoop(term.parts().get(i))) {
                return true;
            }
        }
        return Spellings.isStatement(term, "break") || Spellings.isStatement(term, "continue");
    }
}
