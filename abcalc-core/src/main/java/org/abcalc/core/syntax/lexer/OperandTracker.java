package org.abcalc.core.syntax.lexer;

import java.util.Arrays;
import org.abcalc.core.syntax.TokenType;
import org.abcalc.core.syntax.Tokens;

/** Follows the tokens to tell whether an operand comes next: {@code [} then starts a name, and {@code ,5} a number. */
public final class OperandTracker {
    // The kinds of open bracket. After a header, as in while (…), and after its body in braces, a new operand may
    // begin.
    private static final byte OPERAND = 0;
    private static final byte HEADER = 1;
    private static final byte BODY = 2;

    private final Tokens tokens;
    private byte[] brackets = new byte[8];
    private int depth;
    private int passed;
    private boolean wantsOperand = true;

    /** Starts before the first token. */
    public OperandTracker(Tokens tokens) {
        this.tokens = tokens;
    }

    /** Tells whether an operand belongs at a token, which is not before the one of the last call. */
    public boolean wantsOperandAt(int index) {
        passTokensBefore(index);
        return wantsOperand;
    }

    private void passTokensBefore(int index) {
        for (; passed < index; passed++) {
            TokenType type = tokens.type(passed);
            if (type.opens()) {
                open(type, tokens.type(passed - 1));
            } else if (type.closes()) {
                wantsOperand = depth > 0 && brackets[--depth] != OPERAND;
            } else if (type != TokenType.BANG && type != TokenType.PERCENT) {
                wantsOperand = !type.isOperand();
                // With a separator in its bracket, an if is a call.
                if (type.separates() && depth > 0 && brackets[depth - 1] == HEADER) {
                    brackets[depth - 1] = OPERAND;
                }
            }
        }
    }

    private void open(TokenType type, TokenType before) {
        if (depth == brackets.length) {
            brackets = Arrays.copyOf(brackets, 2 * depth);
        }
        boolean isHeader = type == TokenType.OPEN
                && (before == TokenType.IF || before == TokenType.WHILE || before == TokenType.FOR);
        boolean isBody = type == TokenType.OPEN_BRACE && (before == TokenType.CLOSE || before == TokenType.ELSE);
        brackets[depth++] = isHeader ? HEADER : isBody ? BODY : OPERAND;
        wantsOperand = true;
    }
}
