package org.abcalc.core.syntax.parser;

import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.error.Replacement;
import org.abcalc.core.error.Span;
import org.abcalc.core.syntax.Expr;
import org.abcalc.core.syntax.Surroundings;
import org.abcalc.core.syntax.TokenType;
import org.abcalc.core.syntax.Tokens;
import org.abcalc.core.syntax.advice.Diagnosis;
import org.abcalc.core.syntax.advice.Wanted;

/** The parsers' place in the tokens, and how deeply it is nested. */
final class Cursor {
    private static final int CHECKPOINT_MASK = 4095;

    /** Operators deepen the tree without brackets, as in {@code a or b and c = d}. So many count as one bracket. */
    private static final int DEPTH_PER_NESTING = 3;

    final Tokens tokens;
    final Surroundings surroundings;
    final Diagnosis diagnosis;
    int index;

    /** The brackets, signs and bodies around this place, which the setting maxNesting limits. */
    int nesting;

    /** How deep the tree is at this place. Its limit keeps later stages from overflowing the stack. */
    int depth;
    /** The greatest depth within the operand that is being read. */
    private int deepest;

    private TokenType current;
    private final int maxNesting;

    Cursor(Tokens tokens, Surroundings surroundings) {
        this.tokens = tokens;
        this.surroundings = surroundings;
        this.diagnosis = new Diagnosis(tokens, surroundings);
        this.current = tokens.type(0);
        this.maxNesting = surroundings.settings().maxNesting();
    }

    TokenType peek() {
        return current;
    }

    void moveTo(int token) {
        index = token;
        current = tokens.type(token);
    }

    TokenType peek(int ahead) {
        return tokens.type(index + ahead);
    }

    int start() {
        return tokens.start(index);
    }

    /** Returns the end of the token that was passed last. */
    int passedEnd() {
        return tokens.endBefore(index);
    }

    /** Tells whether a line ends between the token that was passed last and this one. */
    boolean startsLine() {
        return tokens.startsLine(index);
    }

    /** Passes a token and returns its index. */
    int advance() {
        return advanceTo(peek(1));
    }

    /** The same, when the next token's type is known. */
    int advanceTo(TokenType next) {
        if ((index & CHECKPOINT_MASK) == CHECKPOINT_MASK) {
            surroundings.checkpoint();
        }
        current = next;
        return index++;
    }

    boolean accept(TokenType type) {
        if (peek() != type) {
            return false;
        }
        advance();
        return true;
    }

    void expect(TokenType type, Wanted wanted) {
        if (!accept(type)) {
            throw unexpected(wanted);
        }
    }

    /** Passes the bracket that closes the one at a token. */
    void close(TokenType type, String sign, int open) {
        if (accept(type)) {
            return;
        }
        if (peek() != TokenType.END) {
            throw unexpected(
                    type == TokenType.CLOSE
                            ? Wanted.CLOSING_BRACKET
                            : type == TokenType.CLOSE_SQUARE ? Wanted.CLOSING_SQUARE_BRACKET : Wanted.CLOSING_BRACE);
        }
        Span span = tokens.span(open);
        throw Failure.syntax(Message.of("syntax.open-bracket")
                        .with("opening", span.text())
                        .with("closing", sign))
                .at(span)
                .fixedBy(new Replacement(passedEnd(), 0, sign));
    }

    Expr.Name name(Wanted wanted) {
        if (peek() != TokenType.NAME) {
            throw unexpected(wanted);
        }
        int token = advance();
        return new Expr.Name(tokens.word(token), tokens.start(token), tokens.end(token));
    }

    void nest() {
        deepen();
        if (++nesting > maxNesting) {
            throw tooDeep();
        }
    }

    void unnest() {
        nesting--;
        depth--;
    }

    void deepen() {
        reach(++depth);
    }

    /** Starts to measure the depth of an operand. Pass the result to {@link #endOperand}. */
    int startOperand() {
        int outer = deepest;
        deepest = depth;
        return outer;
    }

    /** Notes that the operand so far becomes the left side of an operator, which puts all of it one level deeper. */
    void pushDown() {
        reach(deepest + 1);
    }

    void endOperand(int outer) {
        deepest = Math.max(deepest, outer);
    }

    private void reach(int level) {
        deepest = Math.max(deepest, level);
        if (level / DEPTH_PER_NESTING > maxNesting + DEPTH_PER_NESTING) {
            throw tooDeep();
        }
    }

    private Failure tooDeep() {
        return Failure.limit(Message.of("limit.nesting").with("limit", maxNesting), "maxNesting")
                .at(tokens.span(index));
    }

    Failure error(Message reason) {
        return diagnosis.error(index, reason);
    }

    Failure unexpected(Wanted wanted) {
        return diagnosis.unexpected(index, wanted);
    }

    Failure cannotContinue(Wanted wanted) {
        return diagnosis.cannotContinue(index, wanted);
    }
}
