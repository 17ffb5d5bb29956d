package org.abcalc.core.complete;

import org.abcalc.core.syntax.TokenOutline;
import org.abcalc.core.syntax.TokenType;
import org.abcalc.core.syntax.Tokens;
import org.jspecify.annotations.Nullable;

/**
 * What has been typed of a name at the cursor.
 *
 * @param token the index of the name's token, or of the token after the cursor if nothing is typed
 * @param prefix the name up to the cursor
 * @param start the index of the first char that a completion replaces
 * @param end the index after the last such char
 * @param isBracketed whether the name began with a square bracket
 */
record TypedPrefix(int token, String prefix, int start, int end, boolean isBracketed) {
    /** Returns null where no name can be typed: in a comment or a literal. */
    static @Nullable TypedPrefix at(Tokens tokens, int cursor) {
        String text = tokens.source().text();
        for (Tokens.Skipped skipped : tokens.skipped()) {
            boolean isClosed = text.startsWith("/*", skipped.start());
            if (skipped.start() < cursor && (cursor < skipped.end() || (cursor == skipped.end() && !isClosed))) {
                return null;
            }
        }
        int index = TokenOutline.firstEndingAfter(tokens, cursor - 1);
        // No two names can follow a dot, so a field that starts at the cursor is the one to replace.
        if (tokens.type(index) == TokenType.DOT && tokens.holdsWord(index + 1) && tokens.start(index + 1) == cursor) {
            return new TypedPrefix(index + 1, "", cursor, tokens.end(index + 1), false);
        }
        int start = tokens.start(index);
        int end = tokens.end(index);
        TypedPrefix typed;
        if (start >= cursor) {
            typed = new TypedPrefix(index, "", cursor, cursor, false);
        } else if (text.charAt(start) == '[' && tokens.type(index) != TokenType.OPEN_SQUARE) {
            typed = bracketed(tokens, index, cursor);
        } else if (tokens.holdsWord(index)) {
            typed = new TypedPrefix(index, text.substring(start, cursor), start, end, false);
        } else {
            boolean isPassed = cursor == end && isSign(tokens.type(index));
            typed = isPassed ? new TypedPrefix(index + 1, "", cursor, cursor, false) : null;
        }
        return typed;
    }

    /** Returns what has been typed of a string, or null if the cursor is in none. */
    static @Nullable TypedPrefix inString(Tokens tokens, int cursor) {
        int index = TokenOutline.firstEndingAfter(tokens, cursor - 1);
        int start = tokens.start(index);
        boolean isString = tokens.type(index) == TokenType.STRING && cursor < tokens.end(index);
        if (start >= cursor || !(isString || tokens.type(index) == TokenType.ERROR) || !isQuote(tokens, start)) {
            return null;
        }
        // A string that runs into the next token has taken the opening quote of another for its end.
        TokenType next = tokens.type(index + 1);
        boolean isClosed = isString
                && !(tokens.touchesPrevious(index + 1)
                        && (next == TokenType.NAME || next == TokenType.NUMBER || next == TokenType.ERROR));
        return new TypedPrefix(
                index,
                tokens.source().text().substring(start + 1, cursor),
                start,
                isClosed ? tokens.end(index) : cursor,
                false);
    }

    private static boolean isQuote(Tokens tokens, int offset) {
        return "\"'`".indexOf(tokens.source().text().charAt(offset)) >= 0;
    }

    /** Tells whether it is the start of a string. */
    boolean isQuoted(Tokens tokens) {
        return end > start && isQuote(tokens, start);
    }

    private static @Nullable TypedPrefix bracketed(Tokens tokens, int index, int cursor) {
        String before = tokens.source().text().substring(tokens.start(index) + 1, cursor);
        String after = tokens.source().text().substring(cursor, tokens.end(index));
        if (before.endsWith("]")) {
            return null;
        }
        // The closing bracket may be missing, or be that of something further on.
        boolean isClosed = after.endsWith("]") && after.indexOf('[') < 0;
        return new TypedPrefix(
                index, before.stripLeading(), tokens.start(index), isClosed ? tokens.end(index) : cursor, true);
    }

    private static boolean isSign(TokenType type) {
        return type != TokenType.NUMBER
                && type != TokenType.STRING
                && type != TokenType.DATE
                && type != TokenType.ERROR;
    }

    /** Tells whether a token is the name that is being typed. */
    boolean is(int index) {
        return index == token && end > start;
    }
}
