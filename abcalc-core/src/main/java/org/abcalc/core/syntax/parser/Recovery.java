package org.abcalc.core.syntax.parser;

import java.util.List;
import java.util.function.Supplier;
import org.abcalc.CalculatorException;
import org.abcalc.core.error.Failure;
import org.abcalc.core.syntax.Expr;
import org.abcalc.core.syntax.TokenType;
import org.abcalc.core.syntax.advice.Wanted;

/** Goes on after a syntax error, for an editor: with the next item of the bracket, or else with the next statement. */
final class Recovery {
    private static final int MOST_ERRORS = 100;

    private final Cursor cursor;
    private final List<Failure> errors;

    /** The token of the latest error in an item that has no end. The brackets around that item have none either. */
    private int unclosedAt = -1;

    private boolean skippedToEnd;

    Recovery(Cursor cursor, List<Failure> errors) {
        this.cursor = cursor;
        this.errors = errors;
    }

    /** Parses an item of a round bracket. One with an error becomes an {@link Expr.Invalid}, if it has an end. */
    Expr item(Supplier<Expr> parser) {
        int first = cursor.index;
        int nesting = cursor.nesting;
        int depth = cursor.depth;
        try {
            Expr item = parser.get();
            TokenType next = cursor.peek();
            if (!next.separates() && next != TokenType.CLOSE && next != TokenType.END) {
                throw cursor.cannotContinue(Wanted.MORE_IN_BRACKETS);
            }
            return item;
        } catch (Failure failure) {
            boolean mayGoOn = !isFinal(failure) && cursor.index != unclosedAt && errors.size() < MOST_ERRORS;
            int end = mayGoOn ? endOfItem(first) : -1;
            if (end < 0) {
                unclosedAt = cursor.index;
                throw failure;
            }
            return skip(failure, first, end, nesting, depth);
        }
    }

    private int endOfItem(int first) {
        int end = end(first, cursor.index, TokenType.CLOSE, TokenType.COMMA);
        return cursor.tokens.type(end) == TokenType.END ? -1 : end;
    }

    /** Notes the failure of the statement that began at a token, where the cursor had this nesting and depth. */
    Expr statement(Failure failure, int first, TokenType closing, int nesting, int depth) {
        if (isFinal(failure)) {
            throw failure;
        }
        int least = errors.size() + 1 < MOST_ERRORS ? Math.max(first + 1, cursor.index) : Integer.MAX_VALUE;
        return skip(failure, first, end(first, least, closing, closing), nesting, depth);
    }

    private boolean isFinal(Failure failure) {
        return failure.kind() == CalculatorException.Kind.LIMIT && cursor.peek() != TokenType.ERROR;
    }

    /** Returns the first token from {@code least} on that ends what began at {@code first}. */
    private int end(int first, int least, TokenType closing, TokenType separator) {
        int open = 0;
        int end = first;
        for (TokenType type = cursor.tokens.type(end); type != TokenType.END; type = cursor.tokens.type(++end)) {
            if (open == 0 && end >= least && (type == TokenType.SEMICOLON || type == closing || type == separator)) {
                break;
            }
            open = Math.max(0, open + (type.opens() ? 1 : type.closes() ? -1 : 0));
        }
        return end;
    }

    /** Passes the rest of what failed, reporting the unreadable tokens in it. */
    private Expr skip(Failure failure, int first, int end, int nesting, int depth) {
        // A bracket that seems open may be closed in what was skipped.
        if (!skippedToEnd) {
            errors.add(failure);
        }
        skippedToEnd = cursor.tokens.type(end) == TokenType.END;
        for (int failedAt = cursor.index; cursor.index < end; cursor.advance()) {
            if (cursor.peek() == TokenType.ERROR && cursor.index > failedAt && errors.size() < MOST_ERRORS) {
                errors.add(cursor.unexpected(Wanted.VALUE));
            }
        }
        cursor.moveTo(end);
        cursor.nesting = nesting;
        cursor.depth = depth;
        int start = cursor.tokens.start(first);
        return new Expr.Invalid(start, Math.max(start, cursor.passedEnd()), cursor.diagnosis.isForeign(failure));
    }
}
