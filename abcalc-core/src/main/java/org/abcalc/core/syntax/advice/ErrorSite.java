package org.abcalc.core.syntax.advice;

import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.error.Replacement;
import org.abcalc.core.error.Span;
import org.abcalc.core.operator.Operator;
import org.abcalc.core.syntax.Surroundings;
import org.abcalc.core.syntax.TokenType;
import org.abcalc.core.syntax.Tokens;

/** The tokens around a syntax error. It looks only a little way, since an editor may ask about many errors. */
final class ErrorSite {
    static final int NONE = -1;
    static final int TIGHTER_THAN_ORDER = Operator.LESS.level() + 1;
    private static final int REACH = 64;

    final Tokens tokens;
    final Surroundings surroundings;

    /** The token at which the parser could not go on. */
    final int at;

    private final boolean equalsAssigns;

    ErrorSite(Tokens tokens, Surroundings surroundings, int at) {
        this.tokens = tokens;
        this.surroundings = surroundings;
        this.at = at;
        this.equalsAssigns = surroundings.settings().assignWithEquals();
    }

    TokenType peek() {
        return tokens.type(at);
    }

    TokenType peek(int ahead) {
        return tokens.type(at + ahead);
    }

    boolean startsLine() {
        return tokens.startsLine(at);
    }

    /** Tells whether the token before this one can end an operand. */
    boolean followsOperand() {
        TokenType before = peek(-1);
        return before.isOperand() || before.closes() || before == TokenType.PERCENT || before == TokenType.BANG;
    }

    /** Returns the failure for the token here. An unreadable token has its own. */
    Failure error(Message reason) {
        return peek() == TokenType.ERROR ? tokens.content(at, Failure.class) : error(at, at, reason);
    }

    /** Returns the key of the name or keyword at a token, or "" if there is none or it has square brackets. */
    String word(int index) {
        boolean isWord = tokens.type(index) != TokenType.END
                && tokens.holdsWord(index)
                && tokens.plainText().charAt(tokens.start(index)) != '[';
        return isWord ? tokens.word(index).key() : "";
    }

    /** Returns the sign that tests for equality. */
    String equalsSign() {
        return equalsAssigns ? "==" : "=";
    }

    Span span(int first, int last) {
        return tokens.source().span(tokens.start(first), tokens.end(last));
    }

    String text(int first, int last) {
        return span(first, last).text();
    }

    Failure error(int first, int last, Message reason) {
        return Failure.syntax(reason).at(span(first, last));
    }

    /** Returns the failure for some tokens, with the edit that replaces them. */
    Failure error(int first, int last, Message reason, String replacement) {
        return error(first, last, reason).fixedBy(span(first, last).replacedBy(replacement));
    }

    /** Returns the edit that puts two comparisons in place of a test from its subject's first token to {@code last}. */
    Replacement twoComparisons(int first, int endOfSubject, String low, String high, int last, boolean negated) {
        String x = text(first, endOfSubject);
        String test =
                negated ? x + " < " + low + " or " + x + " > " + high : x + " >= " + low + " and " + x + " <= " + high;
        boolean standsAlone = startOfOperand(endOfSubject, 0) == first
                && (ends(last + 1, 0) || tokens.type(last + 1).closes());
        return span(first, last).replacedBy(standsAlone ? test : "(" + test + ")");
    }

    /** Returns the first token of the operand that ends at {@code last} and has no operator looser than the level. */
    int startOfOperand(int last, int level) {
        return edge(last, -1, level);
    }

    /** Returns the last token of such an operand that starts at {@code first}. */
    int endOfOperand(int first, int level) {
        return edge(first, 1, level);
    }

    private int edge(int from, int step, int level) {
        int depth = 0;
        for (int i = from; Math.abs(i - from) < REACH; i += step) {
            TokenType type = tokens.type(i);
            depth += type.opens() ? step : type.closes() ? -step : 0;
            if (depth < 0 || (depth == 0 && ends(i, level))) {
                return i == from ? NONE : i - step;
            }
        }
        return NONE;
    }

    private boolean ends(int index, int level) {
        Operator operator = tokens.operator(index, equalsAssigns);
        return switch (tokens.type(index)) {
            case END, ERROR, COMMA, SEMICOLON, QUESTION, COLON, ASSIGN, ARROW, IF, ELSE, RETURN, WHILE, FOR -> true;
            case NOT -> level > Operator.AND.level();
            case EQUALS_SIGN -> operator == null || operator.level() < level || tokens.framesText(index);
            default -> operator != null && operator.level() < level;
        };
    }

    /** Returns the nearest token from {@code from} on, in the same statement, that is this word. */
    int find(String key, int from, int step) {
        for (int i = from; Math.abs(i - from) < REACH; i += step) {
            if (tokens.type(i) == TokenType.END || tokens.type(i) == TokenType.SEMICOLON) {
                break;
            }
            if (word(i).equals(key)) {
                return i;
            }
        }
        return NONE;
    }

    /** Returns the bracket that is open at a token. */
    int enclosingBracket(int index) {
        int depth = 0;
        for (int i = index - 1; i >= Math.max(0, index - REACH); i--) {
            depth += tokens.type(i).closes() ? 1 : tokens.type(i).opens() ? -1 : 0;
            if (depth < 0) {
                return i;
            }
        }
        return NONE;
    }
}
