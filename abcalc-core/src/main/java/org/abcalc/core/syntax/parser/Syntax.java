package org.abcalc.core.syntax.parser;

import java.util.List;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Source;
import org.abcalc.core.syntax.Expr;
import org.abcalc.core.syntax.Script;
import org.abcalc.core.syntax.Surroundings;
import org.abcalc.core.syntax.Tokens;
import org.abcalc.core.syntax.lexer.Lexer;

/** The way from a text to tokens, and from tokens to a tree. */
public final class Syntax {
    private Syntax() {}

    /** Cuts a text into tokens. What cannot be read becomes an ERROR token, which parsing reports. */
    public static Tokens tokens(Source source, Surroundings surroundings) {
        return Lexer.tokens(source, surroundings);
    }

    /** Parses the tokens, and fails at the first error. */
    public static Script parse(Tokens tokens, Surroundings surroundings) {
        return new StatementParser(new Cursor(tokens, surroundings), null).script();
    }

    /** Parses the tokens. An error goes into the list, and its item or statement becomes an {@link Expr.Invalid}. */
    public static Script parse(Tokens tokens, Surroundings surroundings, List<Failure> errors) {
        return new StatementParser(new Cursor(tokens, surroundings), errors).script();
    }
}
