package org.abcalc.core.syntax.lexer;

import java.util.HashSet;
import java.util.Set;
import org.abcalc.core.syntax.Headers;
import org.abcalc.core.syntax.TokenType;
import org.abcalc.core.syntax.Tokens;

/** Finds the variables of a text before it is parsed, since a variable wins over a currency or a pasted word. */
final class BoundNames {
    private BoundNames() {}

    /** Returns the names that are assigned, or are parameters or loop variables, anywhere in the text. */
    static Set<String> in(Tokens tokens, boolean equalsAssigns) {
        Set<String> bound = new HashSet<>();
        boolean inHeader = false;
        for (int i = 0; i < tokens.size(); i++) {
            TokenType type = tokens.type(i);
            TokenType next = tokens.type(i + 1);
            inHeader = type == TokenType.OPEN
                    ? tokens.type(i - 2) == TokenType.FN
                            || tokens.type(i - 1) == TokenType.FOR
                            || Headers.startsLambda(tokens, i)
                    : inHeader && type != TokenType.CLOSE;
            boolean startsItem =
                    tokens.type(i - 1) == TokenType.OPEN || tokens.type(i - 1).separates();
            boolean isBound = next == TokenType.ASSIGN
                    || next == TokenType.ARROW
                    || (equalsAssigns && next == TokenType.EQUALS_SIGN)
                    || (inHeader && startsItem);
            if (type == TokenType.NAME && isBound) {
                bound.add(tokens.word(i).key());
            }
        }
        return bound;
    }
}
