package org.abcalc.core.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.abcalc.CalculatorException;
import org.abcalc.core.check.FormulaAnalysis;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.error.Source;
import org.abcalc.core.error.Span;
import org.abcalc.core.limit.Limits;
import org.abcalc.core.name.Names;
import org.abcalc.core.plan.Compilation;
import org.abcalc.core.resolve.Misuse;
import org.abcalc.core.rewrite.Renamer;
import org.abcalc.core.syntax.Declaration;
import org.abcalc.core.syntax.Expr;
import org.abcalc.core.syntax.Script;
import org.abcalc.core.syntax.TokenOutline;
import org.abcalc.core.syntax.TokenType;
import org.abcalc.core.syntax.Tokens;
import org.abcalc.core.syntax.parser.Syntax;
import org.jspecify.annotations.Nullable;

/** Parses the texts of a model. It fails at the first error, unless it reads for a check. */
final class ModelParser {
    private final Compilation compilation;
    private final @Nullable List<Flaw> flaws;
    private final Map<String, Declaration> functions = new LinkedHashMap<>();
    private final Map<String, Definition> definitions = new LinkedHashMap<>();
    private long leastCode;
    private long chars;

    /** The names that were read as money. */
    final Set<String> currencyNames = new LinkedHashSet<>();

    /** The model's text as it was parsed for a check. */
    FormulaAnalysis.@Nullable ParsedText parsedText;

    /** An error, and the name of its formula if that was given on its own. */
    record Flaw(@Nullable String formula, Failure failure) {}

    private record Parsed(Tokens tokens, Script script, FormulaAnalysis.@Nullable ParsedText forCheck) {}

    /** Prepares to parse. If there is a list for them, errors go into it. */
    ModelParser(Compilation compilation, @Nullable List<Flaw> flaws) {
        this.compilation = compilation;
        this.flaws = flaws;
    }

    ModelSyntax parse(ModelSource source) {
        int count = source.formulas().size();
        leastCode = ModelSize.leastCodeOf(count);
        ModelSize.check(leastCode, 0, count, 0, compilation.settings());
        Set<String> known = new HashSet<>(compilation.hostNames().spellings().keySet());
        source.formulas().forEach(formula -> known.add(Names.key(ModelSource.nameOf(formula))));
        compilation.knowing(known);
        Script text = source.text() == null ? null : readText(source.text());
        known.addAll(definitions.keySet());
        compilation.inheriting(functions);
        Map<String, String> given = new HashMap<>();
        for (Source formula : source.formulas()) {
            String name = ModelSource.nameOf(formula);
            String rival = given.putIfAbsent(Names.key(name), name);
            if (rival == null) {
                Definition definition = readFormula(formula);
                try {
                    ModelSize.check(leastCode, 0, count, chars, compilation.settings());
                } catch (Failure tooLarge) {
                    throw tooLarge.at(formula.span(0, 0));
                }
                definitions.put(
                        definition.key(), ModelSize.mayKeepSyntax(chars) ? definition : definition.withoutSyntax());
            } else {
                refuse(
                        name,
                        Failure.name(Message.of("model.same-name")
                                        .with("first", Names.shorten(rival))
                                        .with("second", Names.shorten(name)))
                                .at(formula.span(0, 0)));
            }
        }
        return ModelSyntax.of(source.at(compilation.moment()), text, functions, definitions, currencyNames);
    }

    /** Parses a formula that is to go into a model. In a model that has a text, functions belong there. */
    Definition parseOne(Source formula, boolean modelHasText) {
        Definition definition = readFormula(formula);
        List<Declaration> own =
                Objects.requireNonNull(definition.kept()).script().functions();
        if (modelHasText && !own.isEmpty()) {
            throw Failure.syntax(Message.of("model.function-outside-text"))
                    .at(formula.span(own.get(0).name()));
        }
        return definition;
    }

    /** Parses a formula whose syntax was not kept. Its errors are known already. */
    static Definition.Parsed parseAgain(Definition definition, Compilation compilation, boolean forCheck) {
        ModelParser parser = new ModelParser(compilation, forCheck ? new ArrayList<>() : null);
        return Objects.requireNonNull(
                parser.readFormula(definition.place().source()).kept());
    }

    private Definition readFormula(Source formula) {
        String name = ModelSource.nameOf(formula);
        Span all = formula.span(0, formula.text().length());
        checkName(name, name, formula.span(0, 0));
        Parsed parsed = read(formula, name);
        Script script = parsed.script();
        if (script.statements().isEmpty()) {
            refuse(name, Failure.syntax(Message.of("syntax.empty")).at(formula.span(0, 0)));
            script = new Script(formula, List.of(new Expr.Invalid(0, 0)), script.functions());
        }
        return new Definition(
                name,
                Names.key(name),
                all,
                null,
                ModelSize.literalBytesOf(parsed.tokens()),
                new Definition.Parsed(script, parsed.forCheck()));
    }

    private Script readText(Source text) {
        Parsed parsed = read(text, null);
        parsedText = parsed.forCheck();
        Script script = parsed.script();
        for (Declaration function : script.functions()) {
            if (flaws == null) {
                Misuse.declareOnce(function, functions);
            } else {
                functions.putIfAbsent(function.name().key(), function);
            }
        }
        Extents extents = new Extents(parsed.tokens());
        int previousStart = -1;
        for (Expr statement : script.statements()) {
            // A statement that parses, but cannot go on as it does, comes a second time as an invalid one.
            if (statement.start() != previousStart) {
                readStatement(statement, parsed, extents);
            }
            previousStart = statement.start();
        }
        return script;
    }

    private void readStatement(Expr statement, Parsed parsed, Extents extents) {
        Tokens tokens = parsed.tokens();
        Source text = tokens.source();
        if (statement instanceof Expr.Invalid invalid) {
            // Its error is known. With its name, the formulas that use it can still be checked.
            int first = TokenOutline.firstEndingAfter(tokens, invalid.start());
            TokenType sign = tokens.type(first + 1);
            if (tokens.type(first) == TokenType.NAME && (sign == TokenType.ASSIGN || sign == TokenType.EQUALS_SIGN)) {
                int start = Math.min(tokens.end(first + 1), invalid.end());
                Expr.Name label = new Expr.Name(tokens.word(first), tokens.start(first), tokens.end(first));
                Expr value = new Expr.Invalid(start, invalid.end(), invalid.isForeign());
                define(label, value, text.span(value), parsed);
            }
        } else if (statement instanceof Expr.Assign assignment
                && assignment.operator() == null
                && assignment.target() instanceof Expr.Name label) {
            Expr value = assignment.value();
            if (value instanceof Expr.Assign) {
                refuse(null, Failure.syntax(Message.of("model.several-names")).at(text.span(value)));
            }
            define(label, value, extents.of(value.start(), value.end()), parsed);
        } else {
            refuse(null, Failure.syntax(Message.of("model.not-a-formula")).at(text.span(statement)));
        }
    }

    private void define(Expr.Name label, Expr value, Span place, Parsed parsed) {
        Source text = place.source();
        checkName(label.spelling(), null, text.span(label));
        Script script = new Script(text, List.of(value), List.of());
        Definition first = definitions.putIfAbsent(
                label.key(),
                new Definition(
                        label.spelling(),
                        label.key(),
                        place,
                        label,
                        0,
                        new Definition.Parsed(script, parsed.forCheck())));
        // Finding a line takes a pass over the text.
        if (first != null && (flaws == null || flaws.size() < ModelChecker.MOST_PROBLEMS)) {
            refuse(
                    label.spelling(),
                    Failure.name(Message.of("model.duplicate-formula")
                                    .with("name", Names.shorten(label.spelling()))
                                    .with("line", first.place().line()))
                            .at(text.span(label)));
        }
    }

    private void checkName(String name, @Nullable String formula, Span place) {
        try {
            Renamer.checkName(name);
            if (compilation.environment().constants().get(Names.key(name)) != null) {
                throw Misuse.constantAssigned(name);
            }
        } catch (Failure failure) {
            refuse(formula, failure.at(place));
        }
    }

    private Parsed read(Source source, @Nullable String formula) {
        try {
            compilation.checkpoint();
            Tokens tokens = compilation.tokens(source);
            currencyNames.addAll(tokens.currencyNames());
            leastCode += ModelSize.leastCodeOf(tokens);
            chars += ModelSource.length(source);
            if (flaws == null) {
                return new Parsed(tokens, compilation.parse(tokens), null);
            }
            List<Failure> errors = new ArrayList<>();
            Script script = Syntax.parse(tokens, compilation, errors);
            errors.forEach(error -> refuse(formula, error.at(source.span(0, 0))));
            return new Parsed(tokens, script, new FormulaAnalysis.ParsedText(tokens, errors, compilation.settings()));
        } catch (CalculatorException e) {
            throw Failure.from(e).at(source.span(0, 0));
        } catch (StackOverflowError e) {
            throw Limits.stackExhausted().at(source.span(0, 0));
        }
    }

    private void refuse(@Nullable String formula, Failure failure) {
        if (flaws == null) {
            throw failure;
        }
        // A check shows each error only once, so it may need more than it shows.
        if (flaws.size() < 2 * ModelChecker.MOST_PROBLEMS) {
            flaws.add(new Flaw(formula, failure));
        }
    }
}
