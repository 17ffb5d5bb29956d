package org.abcalc.core.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.error.Source;
import org.abcalc.core.error.Span;
import org.abcalc.core.name.Names;
import org.abcalc.core.plan.Compilation;
import org.abcalc.core.plan.Environment;
import org.abcalc.core.resolve.Misuse;
import org.abcalc.core.syntax.Expr;
import org.abcalc.core.syntax.Script;
import org.abcalc.core.syntax.TokenOutline;
import org.abcalc.core.syntax.TokenType;
import org.abcalc.core.syntax.Tokens;

/** Writes a model as one text. Formulas that were given on their own go into the model's text, or after it. */
final class ModelWriter {
    private final Compilation compilation;
    private final Function<Definition, Definition.Parsed> parsed;
    private final StringBuilder out = new StringBuilder();

    private ModelWriter(ModelSyntax model, Environment environment) {
        this.compilation = model.compilation(environment);
        this.parsed = model.parsed(environment, false);
    }

    static String text(ModelSyntax model, Environment environment) {
        Script text = model.text();
        if (text != null && model.source().formulas().isEmpty()) {
            return text.source().text();
        }
        ModelWriter writer = new ModelWriter(model, environment);
        Map<String, Definition> unwritten = new LinkedHashMap<>(model.definitions());
        if (text != null) {
            writer.copy(text, unwritten);
        }
        unwritten.values().forEach(writer::append);
        return writer.out.toString();
    }

    /** Copies the text with its formulas as they are now, and takes those out of the map. */
    private void copy(Script script, Map<String, Definition> unwritten) {
        String text = script.source().text();
        Tokens tokens = compilation.tokens(script.source());
        Extents extents = new Extents(tokens);
        int copied = 0;
        for (Expr statement : script.statements()) {
            Expr.Assign assignment = (Expr.Assign) statement;
            Definition definition = Objects.requireNonNull(unwritten.remove(((Expr.Name) assignment.target()).key()));
            if (definition.label() == null) {
                Span old = extents.of(
                        assignment.value().start(), assignment.value().end());
                out.append(text, copied, old.offset());
                write(definition);
                copied = old.end();
                if (tokens.type(TokenOutline.firstEndingAfter(tokens, copied)) != TokenType.SEMICOLON) {
                    out.append(';');
                }
            }
        }
        int last = tokens.size() - 2;
        if (!unwritten.isEmpty() && last >= 0 && tokens.type(last) != TokenType.SEMICOLON) {
            int end = extents.of(tokens.start(last), tokens.end(last)).end();
            if (copied < end) {
                out.append(text, copied, end).append(';');
                copied = end;
            }
        }
        out.append(text, copied, text.length());
    }

    private void append(Definition definition) {
        if (out.length() > 0 && !Span.isLineBreak(out.charAt(out.length() - 1))) {
            out.append('\n');
        }
        String name = definition.name();
        out.append(Misuse.written(name)).append(" := ");
        write(definition);
        out.append(";\n");
    }

    /** Writes a formula that was given on its own as the value of an assignment, with the comments around it. */
    private void write(Definition definition) {
        Script script = parsed.apply(definition).script();
        if (!script.functions().isEmpty()) {
            throw Failure.syntax(Message.of("model.own-function").with("name", Names.shorten(definition.name())))
                    .at(script.source().span(script.functions().get(0).name()));
        }
        List<Expr> statements = script.statements();
        Tokens tokens = compilation.tokens(script.source());
        Span body = new Extents(tokens)
                .of(
                        statements.get(0).start(),
                        statements.get(statements.size() - 1).end());
        for (Tokens.Skipped comment : tokens.skipped()) {
            if (comment.end() <= body.offset()) {
                out.append(comment(script.source(), comment)).append(' ');
            }
        }
        boolean needsBraces = statements.size() > 1 || statements.get(0) instanceof Expr.Assign;
        out.append(needsBraces ? "{ " + body.text() + " }" : body.text());
        for (Tokens.Skipped comment : tokens.skipped()) {
            if (comment.start() >= body.end()) {
                out.append(' ').append(comment(script.source(), comment));
            }
        }
    }

    private static String comment(Source source, Tokens.Skipped comment) {
        String text = source.span(comment.start(), comment.end()).text();
        return text.startsWith("/*") ? text : text + "\n";
    }
}
