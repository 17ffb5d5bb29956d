package org.abcalc.core.syntax.parser;

import java.util.List;
import org.abcalc.core.error.Message;
import org.abcalc.core.operator.Operator;
import org.abcalc.core.operator.UnaryOperator;
import org.abcalc.core.syntax.Expr;
import org.abcalc.core.syntax.TokenType;
import org.abcalc.core.syntax.Tokens;

/** Finds the products without a sign, such as {@code 2x} and {@code (a)(b)}, for the setting of that name. */
final class ImpliedProducts {
    private final Cursor cursor;
    private final Tokens tokens;

    ImpliedProducts(Cursor cursor) {
        this.cursor = cursor;
        this.tokens = cursor.tokens;
    }

    /** Tells whether the token here, which follows an operand, is the next factor of a product. */
    boolean continuesHere() {
        TokenType before = cursor.peek(-1);
        TokenType type = cursor.peek();
        if ((before != TokenType.NUMBER && before != TokenType.CLOSE && before != TokenType.CLOSE_SQUARE)
                || (type != TokenType.NAME && type != TokenType.OPEN)) {
            return false;
        }
        if (tokens.touchesPrevious(cursor.index)) {
            // In 2_x the underscore may belong to either.
            return tokens.plainText().charAt(cursor.start() - 1) != '_' && !followsPowerOfFunction();
        }
        // A word between two values is another language's keyword, which has advice of its own.
        boolean isForeign = type == TokenType.NAME && cursor.peek(1).onlyBegins() && cursor.peek(1) != TokenType.OPEN;
        return !isForeign && !cursor.startsLine() && !followsPowerOfFunction();
    }

    private boolean followsPowerOfFunction() {
        return cursor.diagnosis.followsPowerOfFunction(cursor.index);
    }

    /** Refuses the factor here if people disagree on what it multiplies, as in {@code 1/2x} and {@code 2^3x}. */
    void refuseIfAmbiguous(Expr first, List<Expr.Link> links) {
        Expr.Link last = links.isEmpty() ? null : links.get(links.size() - 1);
        if ((last != null && last.operator() != Operator.MULTIPLY)
                || endsOpenly(last == null ? first : last.operand())) {
            throw cursor.error(Message.of("syntax.ambiguous-product"));
        }
    }

    /** Tells whether an operand ends in an exponent or a radicand, which the factor could be part of. */
    private static boolean endsOpenly(Expr operand) {
        if (operand instanceof Expr.Unary unary) {
            return unary.operator() == UnaryOperator.ROOT || endsOpenly(unary.operand());
        }
        // A superscript, whose sign takes no room, shows where the exponent ends.
        return operand instanceof Expr.Chain power
                && power.links().get(0).signEnd() > power.links().get(0).signStart();
    }
}
