package org.abcalc.core.syntax.parser;

import org.abcalc.core.error.Message;
import org.abcalc.core.syntax.TokenType;
import org.abcalc.core.syntax.advice.Wanted;
import org.jspecify.annotations.Nullable;

/** Steps through what stands in a bracket, separated by semicolons or by commas but never by both. */
final class BracketItems {
    private final Cursor cursor;
    private final int open;
    private final boolean round;
    private @Nullable TokenType separator;
    private boolean started;

    /** The cursor is just after the opening bracket, which is the token {@code open}. */
    BracketItems(Cursor cursor, int open) {
        this.cursor = cursor;
        this.open = open;
        this.round = cursor.tokens.type(open) == TokenType.OPEN;
        cursor.nest();
    }

    /** Passes the separator before the next item; or passes the closing bracket and returns false. */
    boolean hasNext() {
        TokenType closing = round ? TokenType.CLOSE : TokenType.CLOSE_BRACE;
        String sign = round ? ")" : "}";
        if (started && cursor.peek().separates()) {
            passSeparator();
        } else if (started && cursor.peek() != closing && cursor.peek() != TokenType.END) {
            throw cursor.cannotContinue(sign.equals(")") ? Wanted.MORE_IN_BRACKETS : Wanted.MORE_IN_BRACES);
        }
        started = true;
        if (cursor.peek() != closing && cursor.peek() != TokenType.END) {
            return true;
        }
        cursor.close(closing, sign, open);
        cursor.unnest();
        return false;
    }

    boolean hadSeparator() {
        return separator != null;
    }

    private void passSeparator() {
        if (separator != null && separator != cursor.peek()) {
            throw cursor.error(Message.of("syntax.mixed-separators")
                            .with("notation", cursor.surroundings.notation().description()))
                    .fixedBy(cursor.tokens.span(cursor.index).replacedBy(separator == TokenType.COMMA ? "," : ";"));
        }
        separator = cursor.peek();
        cursor.advance();
    }
}
