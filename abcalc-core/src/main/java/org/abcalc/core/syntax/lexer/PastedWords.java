package org.abcalc.core.syntax.lexer;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.abcalc.core.name.Names;
import org.abcalc.core.syntax.Arity;
import org.abcalc.core.syntax.Headers;
import org.abcalc.core.syntax.Surroundings;
import org.abcalc.core.syntax.TokenType;
import org.abcalc.core.syntax.Tokens;
import org.jspecify.annotations.Nullable;

/**
 * Gives {@code π}, and keywords and functions in full-width letters, their plain meaning. They are names too, so a
 * variable or a function that is spelled that way wins.
 */
final class PastedWords {
    private PastedWords() {}

    /** Tells whether a name may stand for another word. */
    static boolean mayBeOne(String spelling) {
        return spelling.equals("π") || PastedSigns.narrow(spelling.charAt(0)) != spelling.charAt(0);
    }

    static void respell(Tokens tokens, Surroundings surroundings) {
        Set<String> bound = BoundNames.in(tokens, surroundings.settings().assignWithEquals());
        Map<String, Arity> declared = Headers.arities(tokens);
        Map<String, Tokens.Word> plainWords = new HashMap<>();
        Set<String> respelledValues = new LinkedHashSet<>();
        for (int i = 0; i < tokens.size(); i++) {
            if (!isCandidate(tokens, i)) {
                continue;
            }
            Tokens.Word word = tokens.word(i);
            Tokens.Word plain = plainWords.computeIfAbsent(word.spelling(), PastedWords::plain);
            TokenType keyword = TokenType.keyword(plain.key());
            if (tokens.type(i + 1) == TokenType.OPEN) {
                if (!declared.containsKey(word.key()) && surroundings.arity(word.key()) == null) {
                    tokens.respell(i, keyword == null || keyword.mayNameFunction() ? TokenType.NAME : keyword, plain);
                }
            } else if (isValue(plain, keyword) && !bound.contains(word.key()) && !surroundings.isVariable(word.key())) {
                tokens.respell(i, keyword == null ? TokenType.NAME : keyword, plain);
                respelledValues.add(word.spelling());
            }
        }
        respelledValues.forEach(tokens::noteNameReadAsWord);
    }

    private static Tokens.Word plain(String pasted) {
        String spelling = pasted.equals("π") ? "pi" : PastedSigns.narrow(pasted);
        return new Tokens.Word(spelling, Names.key(spelling));
    }

    private static boolean isCandidate(Tokens tokens, int index) {
        TokenType before = tokens.type(index - 1);
        boolean namesField = before == TokenType.DOT
                || (tokens.type(index + 1) == TokenType.COLON
                        && (before == TokenType.OPEN_BRACE || before.separates()));
        return tokens.type(index) == TokenType.NAME
                && !namesField
                && tokens.plainText().charAt(tokens.start(index)) != '['
                && mayBeOne(tokens.word(index).spelling());
    }

    private static boolean isValue(Tokens.Word word, @Nullable TokenType keyword) {
        return keyword == TokenType.TRUE
                || keyword == TokenType.FALSE
                || keyword == TokenType.NULL
                || word.key().equals("pi");
    }
}
