package org.abcalc.core.syntax.lexer;

import java.util.Set;
import org.abcalc.core.syntax.Surroundings;
import org.abcalc.core.syntax.TokenType;
import org.abcalc.core.syntax.Tokens;
import org.jspecify.annotations.Nullable;

/** Finds a currency that the first pass took for a name, as in {@code USD 5}. Locale data loads only for a likely one. */
final class CurrencyWords {
    /** No currency starts with more letters than this. */
    private static final int MOST_LETTERS = 12;

    private CurrencyWords() {}

    /** Returns the keys of the names that the text binds if it has such a currency, and otherwise null. */
    static @Nullable Set<String> boundNamesIfAny(Tokens tokens, Surroundings surroundings) {
        Set<String> bound = null;
        for (int i = 0; i < tokens.size(); i++) {
            if (tokens.type(i) != TokenType.NAME || !isShapedLikeMoney(tokens, i)) {
                continue;
            }
            if (bound == null) {
                bound = BoundNames.in(tokens, true);
            }
            String key = tokens.word(i).key();
            boolean isVariable = bound.contains(key) || surroundings.isVariable(key);
            if (isVariable && readsAsVariable(tokens, i)) {
                continue;
            }
            if (LeadingCurrency.at(tokens.plainText(), tokens.start(i), surroundings.notation()) != null) {
                return bound;
            }
        }
        return null;
    }

    private static boolean isShapedLikeMoney(Tokens tokens, int index) {
        char last = tokens.source().text().charAt(tokens.end(index) - 1);
        if ((last < 'a' || last > 'z') && endsInDigit(tokens.word(index).spelling())) {
            return true;
        }
        return isBeforeAmount(tokens, index) && tokens.word(index).spelling().length() <= MOST_LETTERS;
    }

    private static boolean endsInDigit(String name) {
        return Character.isDigit(name.codePointBefore(name.length()));
    }

    private static boolean isBeforeAmount(Tokens tokens, int index) {
        return switch (tokens.type(index + 1)) {
            case NUMBER, NAME, ERROR -> true;
            case MINUS, SLASH -> isAmount(tokens, index + 2) || tokens.type(index + 2) == TokenType.DOT;
            case DOT -> tokens.type(index + 2) != TokenType.NAME || isShortWordBeforeAmount(tokens, index + 2);
            default -> false;
        };
    }

    private static boolean isAmount(Tokens tokens, int index) {
        TokenType type = tokens.type(tokens.type(index) == TokenType.MINUS ? index + 1 : index);
        return type == TokenType.NUMBER || type == TokenType.ERROR;
    }

    /** Tells a currency with a dot in it, such as {@code Bs.S 5}, from a field. */
    private static boolean isShortWordBeforeAmount(Tokens tokens, int index) {
        String word = tokens.word(index).spelling();
        return endsInDigit(word)
                || (word.length() <= 3 && (isAmount(tokens, index + 1) || tokens.type(index + 1) == TokenType.DOT));
    }

    private static boolean readsAsVariable(Tokens tokens, int index) {
        TokenType next = tokens.type(index + 1);
        return next != TokenType.NUMBER && next != TokenType.NAME && next != TokenType.ERROR && next != TokenType.DOT;
    }
}
