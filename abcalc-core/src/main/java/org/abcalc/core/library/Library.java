package org.abcalc.core.library;

import java.io.Serializable;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.error.Source;
import org.abcalc.core.limit.Limits;
import org.abcalc.core.notation.Notation;
import org.abcalc.core.plan.Compilation;
import org.abcalc.core.plan.Environment;
import org.abcalc.core.syntax.Arity;
import org.abcalc.core.syntax.Declaration;
import org.abcalc.core.syntax.Headers;
import org.abcalc.core.syntax.Script;
import org.abcalc.core.syntax.parser.Syntax;
import org.jspecify.annotations.Nullable;

/**
 * The texts of a library, with all that it takes to read them the same way again.
 *
 * @param files the texts
 * @param locale their notation, or null for the calculator's
 * @param loadedAt what {@code #now#} means in them
 */
public record Library(List<Source> files, @Nullable Locale locale, Instant loadedAt) implements Serializable {
    /** Compiles the library, and returns the environment that has its functions too. */
    public Environment addTo(Environment environment) {
        Compilation compilation = new Compilation(environment).at(loadedAt);
        if (locale != null) {
            compilation.in(Notation.of(locale));
        }
        if (files.size() > 1) {
            // Whether the comma in f(1,500) separates depends on f, which may be in another file.
            Map<String, Arity> arities = new HashMap<>();
            for (Source file : files) {
                arities.putAll(Headers.arities(Syntax.tokens(file, compilation)));
            }
            compilation.beside(arities);
        }
        List<Declaration> declarations = new ArrayList<>();
        for (Source file : files) {
            Script script = compilation.parse(file);
            if (!script.statements().isEmpty()) {
                throw Failure.syntax(Message.of("library.not-a-declaration"))
                        .at(file.span(script.statements().get(0)));
            }
            declarations.addAll(script.functions());
        }
        try {
            return environment.withLibrary(compilation, declarations);
        } catch (StackOverflowError e) {
            throw Limits.stackExhausted();
        }
    }
}
