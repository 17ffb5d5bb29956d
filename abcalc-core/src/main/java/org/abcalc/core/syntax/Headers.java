package org.abcalc.core.syntax;

import java.util.HashMap;
import java.util.Map;

/** Recognises the headers of functions and lambdas in tokens, before they are parsed. */
public final class Headers {
    private Headers() {}

    /** Returns how many arguments each {@code fn} of a text takes, by key. */
    public static Map<String, Arity> arities(Tokens tokens) {
        Map<String, Arity> arities = new HashMap<>();
        for (int i = 0; i < tokens.size(); i++) {
            if (tokens.type(i) == TokenType.FN
                    && tokens.type(i + 1) == TokenType.NAME
                    && tokens.type(i + 2) == TokenType.OPEN) {
                arities.put(tokens.word(i + 1).key(), arity(tokens, i + 2));
            }
        }
        return arities;
    }

    private static Arity arity(Tokens tokens, int open) {
        int required = 0;
        int all = 0;
        int depth = 1;
        for (int i = open + 1; depth > 0 && i < tokens.size() && tokens.type(i) != TokenType.FN; i++) {
            TokenType type = tokens.type(i);
            if (type == TokenType.NAME
                    && depth == 1
                    && (i == open + 1 || tokens.type(i - 1).separates())) {
                all++;
                TokenType next = tokens.type(i + 1);
                required += next == TokenType.CLOSE || next.separates() ? 1 : 0;
            }
            depth += type.opens() ? 1 : type.closes() ? -1 : 0;
        }
        return new Arity(required, all);
    }

    /** Tells whether {@code x =>} or {@code (a; b) =>} starts at a token. */
    public static boolean startsLambda(Tokens tokens, int index) {
        if (tokens.type(index) != TokenType.OPEN) {
            return tokens.type(index) == TokenType.NAME && tokens.type(index + 1) == TokenType.ARROW;
        }
        int i = index + 1;
        while (tokens.type(i) == TokenType.NAME || tokens.type(i).separates()) {
            i++;
        }
        return tokens.type(i) == TokenType.CLOSE && tokens.type(i + 1) == TokenType.ARROW;
    }
}
