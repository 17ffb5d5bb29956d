package org.abcalc.core.syntax;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Source;

/** The way into this package: from a text to tokens, and from tokens to a tree. */
public final class Syntax {
    private Syntax() {}

    /**
     * Reads the tokens. A text is read again if it has a currency that looks like a name, or commas that turn out to
     * separate, since both depend on what comes later in it.
     */
    public static Tokens tokens(Source source, Surroundings surroundings) {
        int limit = surroundings.settings().maxTextLength();
        if (source.text().length() > limit) {
            throw tooLong(limit).at(source.span(0, 0));
        }
        Tokens tokens = new Lexer(source, surroundings, null, null).read();
        Set<String> boundNames = CurrencyWords.boundNamesIfAny(tokens, surroundings);
        if (boundNames != null) {
            tokens = new Lexer(source, surroundings, boundNames, null).read();
        }
        if (!tokens.commaGrouped().isEmpty()) {
            Commas commas = new Commas(tokens, surroundings);
            BitSet splitAt = commas.splitAt();
            if (!splitAt.isEmpty()) {
                tokens = new Lexer(source, surroundings, boundNames, splitAt).read();
            }
            commas.rejectAmbiguous(tokens);
        }
        return tokens;
    }

    /** Tells whether a value or a statement, rather than an operator, belongs where a token stands. */
    public static boolean wantsOperand(Tokens tokens, int index) {
        return new Expectation(tokens).wantsOperandAt(index);
    }

    /** Returns the failure for a text beyond the length limit. */
    public static Failure tooLong(int limit) {
        return Failure.limit("The text is too long", limit + " characters", "maxTextLength");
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
