package org.abcalc.core.syntax;

import org.abcalc.CalculatorException;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.error.Replacement;
import org.abcalc.core.name.Names;
import org.abcalc.core.notation.date.TemporalLiteral;
import org.jspecify.annotations.Nullable;

/** Explains a value that stands straight after another. It advises {@code *} only where a product is plausible. */
final class MissingOperator {
    private static final int MOST_TOKENS_IN_NAME = 8;
    private static final int LONGEST_NAME = 200;

    private final Cursor cursor;
    private final Tokens tokens;
    private final Phrase phrase;
    private final int at;

    MissingOperator(Cursor cursor) {
        this.cursor = cursor;
        this.tokens = cursor.tokens;
        this.phrase = new Phrase(cursor);
        this.at = cursor.index;
    }

    /** Returns the failure for a known variable, such as {@code unit price}, that lacks its square brackets here. */
    @Nullable
    Failure knownName() {
        int lastToken = Math.min(at + MOST_TOKENS_IN_NAME, tokens.size() - 1) - 1;
        for (int first = Math.max(0, at - MOST_TOKENS_IN_NAME); first <= at; first++) {
            for (int last = lastToken; last >= Math.max(at, first + 1); last--) {
                if (tokens.end(last) - tokens.start(first) <= LONGEST_NAME
                        && cursor.surroundings.isVariable(Names.key(phrase.text(first, last)))) {
                    String name = phrase.text(first, last);
                    return phrase.error(
                            first, last, Message.of("name.needs-brackets").with("name", name), "[" + name + "]");
                }
            }
        }
        return null;
    }

    Failure explain() {
        String found = Names.shorten(phrase.text(at, at));
        Message missing = Message.of("syntax.missing-operator").with("found", found);
        if (cursor.startsLine()) {
            return cursor.error(Message.of("syntax.line-break").with("found", found))
                    .fixedBy(new Replacement(cursor.passedEnd(), 0, ";"));
        }
        TokenType before = cursor.peek(-1);
        TokenType type = cursor.peek();
        if (type == TokenType.NUMBER && before == TokenType.NUMBER) {
            return cursor.error(
                    Message.of("syntax.two-numbers").with("found", found).with("notation", notation()));
        }
        if (startsStatement()) {
            return cursor.error(Message.of("syntax.missing-semicolon").with("found", found))
                    .fixedBy(new Replacement(cursor.passedEnd(), 0, ";"));
        }
        if (type == TokenType.STRING || before == TokenType.STRING) {
            return cursor.error(missing.then(Message.of("advice.join-strings")));
        }
        if (isFunction(at - 1) && (type == TokenType.NUMBER || isFactor(at))) {
            return cursor.foreign(cursor.error(
                    missing.then(Message.of("advice.call-brackets").with("function", phrase.text(at - 1, at - 1)))));
        }
        if (before == TokenType.NAME
                && !phrase.word(at - 1).isEmpty()
                && isPartOfName(at)
                && !(isFactor(at - 1) && isFactor(at))) {
            return cursor.foreign(severalWords(missing));
        }
        if (before == TokenType.NUMBER
                && !phrase.word(at).isEmpty()
                && cursor.peek(1) != TokenType.OPEN
                && !isVariable(at)) {
            Failure unit = unit(missing);
            if (unit != null) {
                return cursor.foreign(unit);
            }
        }
        if (type == TokenType.OPEN && tokens.isImplied(at - 2) && isFunction(at - 3)) {
            return cursor.foreign(cursor.error(Message.of("syntax.power-of-function")));
        }
        // A word that has a value after it is another language's keyword.
        boolean isForeign = type == TokenType.NAME
                && !isFactor(at)
                && !isFunction(at)
                && cursor.peek(1).onlyBegins();
        return isNumeric(type) && isNumeric(before) && !isForeign
                ? cursor.error(missing.then(Message.of("advice.multiply")))
                        .fixedBy(new Replacement(cursor.start(), 0, tokens.touchesPrevious(at) ? " * " : "* "))
                : cursor.error(missing);
    }

    private boolean startsStatement() {
        return switch (cursor.peek()) {
            case WHILE, FOR, FN, RETURN, BREAK, CONTINUE ->
                cursor.peek(1).operator() == null && (cursor.peek(1).onlyBegins() || cursor.peek(-1) != TokenType.NAME);
            case IF -> cursor.peek(1) == TokenType.OPEN && !tokens.touchesPrevious(at + 1);
            default -> cursor.peek(1) == TokenType.ASSIGN && cursor.peek(-1) != TokenType.NAME;
        };
    }

    private static boolean isNumeric(TokenType type) {
        return switch (type) {
            case NUMBER, NAME, PREVIOUS, OPEN, CLOSE, CLOSE_SQUARE, ROOT, BANG, PERCENT, IF -> true;
            default -> false;
        };
    }

    private boolean isVariable(int index) {
        return tokens.type(index) == TokenType.NAME
                && cursor.surroundings.isVariable(tokens.word(index).key());
    }

    private boolean isFunction(int index) {
        return tokens.type(index) == TokenType.NAME
                && cursor.surroundings.arity(tokens.word(index).key()) != null
                && !isVariable(index);
    }

    /** A single letter, as in algebra, or a variable that is known. */
    private boolean isFactor(int index) {
        return isVariable(index)
                || (tokens.type(index) == TokenType.NAME
                        && tokens.word(index).key().length() == 1);
    }

    private boolean isPartOfName(int index) {
        return tokens.type(index) == TokenType.NUMBER
                || (!phrase.word(index).isEmpty()
                        && tokens.type(index).operator() == null
                        && tokens.type(index + 1) != TokenType.OPEN);
    }

    private Failure severalWords(Message missing) {
        int last = at;
        while (last < at + MOST_TOKENS_IN_NAME && tokens.type(last + 1) == TokenType.NAME && isPartOfName(last + 1)) {
            last++;
        }
        String name = phrase.text(at - 1, last);
        Failure failure =
                cursor.error(missing.then(Message.of("advice.one-name").with("name", Names.shorten(name))));
        return isVariable(at - 1) || isVariable(at)
                ? failure
                : failure.fixedBy(phrase.span(at - 1, last).replacedBy("[" + name + "]"));
    }

    /** Explains a word after a number, as in {@code 3 days}, {@code 5 km} or {@code 5 EUR}. */
    private @Nullable Failure unit(Message missing) {
        String word = phrase.text(at, at);
        if (word.length() == 1 && tokens.touchesPrevious(at)) {
            return null;
        }
        if (word.length() > 1 && isPeriod(phrase.text(at - 1, at))) {
            String period = "#" + phrase.text(at - 1, at) + "#";
            return phrase.error(at - 1, at, Message.of("syntax.bare-period").with("period", period), period);
        }
        if (word.matches("[A-Z]{3}") && !tokens.touchesPrevious(at)) {
            return cursor.error(missing.then(Message.of("advice.other-currency").with("notation", notation())));
        }
        if (tokens.touchesPrevious(at)) {
            String name = Names.shorten(phrase.text(at - 1, at));
            return cursor.error(missing.then(Message.of("advice.multiply"))
                    .then(Message.of("advice.one-name").with("name", Names.shorten(name))));
        }
        return word.length() > 1 ? cursor.error(missing.then(Message.of("advice.unit"))) : null;
    }

    private boolean isPeriod(String text) {
        try {
            return text.length() <= LONGEST_NAME
                    && cursor.surroundings.notation().readTemporal(text) instanceof TemporalLiteral.Span;
        } catch (CalculatorException e) {
            return false;
        }
    }

    private Message notation() {
        return cursor.surroundings.notation().description();
    }
}
