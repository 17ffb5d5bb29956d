package org.abcalc.core.syntax;

import java.util.Set;
import java.util.regex.Pattern;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.error.Span;
import org.abcalc.core.name.Names;
import org.jspecify.annotations.Nullable;

/** Recognises, at a syntax error, the signs of other languages and of spreadsheets, and says how it is written here. */
final class ForeignSigns {
    private static final Pattern CELL = Pattern.compile("[a-z]{1,3}[0-9]{1,7}");
    private static final Set<String> MODULES = Set.of(
            "math", "np", "numpy", "statistics", "number", "string", "object", "array", "date", "datetime", "random");

    private final Cursor cursor;
    private final Tokens tokens;
    private final Phrase phrase;
    private final int at;

    ForeignSigns(Cursor cursor) {
        this.cursor = cursor;
        this.tokens = cursor.tokens;
        this.phrase = new Phrase(cursor);
        this.at = cursor.index;
    }

    @Nullable
    Failure explain() {
        TokenType before = cursor.peek(-1);
        boolean touches = tokens.touchesPrevious(at);
        return switch (cursor.peek()) {
            case EQUALS_SIGN, EQUAL -> equalsSign(before, touches);
            case LESS -> before == TokenType.EQUALS_SIGN && touches ? replaced("<=") : order(before);
            case GREATER -> touches ? greater(before) : order(before);
            case COLON -> colon(before);
            case COMMA -> comma();
            case TIMES ->
                before == TokenType.OPEN && cursor.peek(1) == TokenType.CLOSE
                        ? phrase.error(at, at, Message.of("syntax.star"))
                        : null;
            case NAME ->
                before == TokenType.BANG && touches && cursor.peek(-2) == TokenType.NAME
                        ? phrase.error(
                                at - 2,
                                at,
                                Message.of("syntax.sheet").with("name", Names.shorten(phrase.text(at - 2, at))))
                        : null;
            case CLOSE, SEMICOLON ->
                before == TokenType.MINUS && cursor.peek(-2) == TokenType.MINUS && tokens.touchesPrevious(at - 1)
                        ? decrement(cursor)
                        : gap(before);
            default -> null;
        };
    }

    /** Returns the failure for the {@code --} before the cursor. */
    static Failure decrement(Cursor cursor) {
        return new Phrase(cursor).error(cursor.index - 2, cursor.index - 1, Message.of("syntax.decrement"));
    }

    private @Nullable Failure equalsSign(TokenType before, boolean touches) {
        if (touches && before == TokenType.EQUAL) {
            return replaced("==");
        }
        if (before == TokenType.LESS || before == TokenType.GREATER) {
            return replaced(before == TokenType.LESS ? "<=" : ">=");
        }
        int open = phrase.enclosingBracket(at);
        if (open > 0 && tokens.type(open - 1) == TokenType.FOR) {
            return phrase.error(open - 1, open - 1, Message.of("syntax.counting-loop"));
        }
        boolean isCompound = touches
                && (before == TokenType.POWER || before == TokenType.SHIFT_LEFT || before == TokenType.SHIFT_RIGHT);
        return isCompound && !tokens.isImplied(at - 1)
                ? phrase.error(
                        at - 1, at, Message.of("syntax.compound-assignment").with("sign", tokens.plainText(at - 1)))
                : null;
    }

    private @Nullable Failure greater(TokenType before) {
        return switch (before) {
            case MINUS -> phrase.error(at - 1, at, Message.of("syntax.thin-arrow"));
            case LESS_OR_EQUAL -> replaced(phrase.equalsSign());
            default -> order(before);
        };
    }

    private @Nullable Failure order(TokenType before) {
        return before == TokenType.LESS && cursor.peek() == TokenType.GREATER ? replaced("<>") : null;
    }

    private Failure replaced(String sign) {
        return phrase.error(
                at - 1,
                at,
                Message.of("syntax.foreign-sign")
                        .with("found", Names.shorten(phrase.text(at - 1, at)))
                        .with("sign", sign),
                sign);
    }

    private @Nullable Failure colon(TokenType before) {
        if (before == TokenType.QUESTION) {
            return phrase.error(at - 1, at, Message.of("syntax.elvis"), "??");
        }
        if (cursor.peek(1) == TokenType.COLON) {
            return phrase.error(at, at + 1, Message.of("syntax.double-colon"));
        }
        int open = phrase.enclosingBracket(at);
        if (open >= 0 && tokens.type(open) == TokenType.OPEN_SQUARE) {
            return phrase.error(at, at, Message.of("syntax.slice"));
        }
        if (CELL.matcher(phrase.word(at - 1)).matches()
                && CELL.matcher(phrase.word(at + 1)).matches()) {
            return phrase.error(at - 1, at + 1, Message.of("syntax.cell-range"));
        }
        if (before == TokenType.NUMBER
                && cursor.peek(1) == TokenType.NUMBER
                && tokens.touchesPrevious(at)
                && tokens.touchesPrevious(at + 1)) {
            int last = cursor.peek(2) == TokenType.COLON && cursor.peek(3) == TokenType.NUMBER ? at + 3 : at + 1;
            Failure failure = phrase.error(at - 1, last, Message.of("syntax.bare-time"));
            return tokens.plainText(at + 1).length() == 2
                    ? failure.fixedBy(phrase.span(at - 1, last).replacedBy("#" + phrase.text(at - 1, last) + "#"))
                    : failure;
        }
        boolean followsHeader = before == TokenType.ELSE
                || (before == TokenType.CLOSE && followsKeyword(phrase.enclosingBracket(at - 1)));
        return followsHeader ? phrase.error(at, at, Message.of("syntax.colon-before-body"), "") : null;
    }

    private boolean followsKeyword(int open) {
        TokenType keyword = tokens.type(open - 1);
        return keyword == TokenType.IF || keyword == TokenType.WHILE || keyword == TokenType.FOR;
    }

    private @Nullable Failure comma() {
        int open = phrase.enclosingBracket(at);
        if (open >= 0 && tokens.type(open) == TokenType.OPEN_BRACE && cursor.followsOperand()) {
            return phrase.error(at, at, Message.of("syntax.comma-in-braces"));
        }
        return gap(cursor.peek(-1));
    }

    /** A spreadsheet lets an argument be left out. */
    private @Nullable Failure gap(TokenType before) {
        return before.separates() && cursor.peek() == before
                ? phrase.error(at, at, Message.of("syntax.missing-item"))
                : null;
    }

    /** Returns the failure for {@code target.name(}, where the cursor is at the bracket. */
    Failure method(Expr target, Expr.Name name) {
        String owner = target instanceof Expr.Name first ? first.key() : "";
        String function = cursor.surroundings.arity(name.key()) == null ? null : name.spelling();
        Span place = tokens.source().span(target.start(), name.end());
        if (!owner.isEmpty() && cursor.surroundings.arity(owner + name.key()) != null) {
            String joined = place.text().replace(".", "");
            return Failure.syntax(Message.of("syntax.dotted-function").with("name", joined))
                    .at(place)
                    .fixedBy(place.replacedBy(joined));
        }
        ForeignNames.Advice advice = ForeignNames.ofFunction(owner + "." + name.key());
        if (advice == null && function != null && MODULES.contains(owner)) {
            return Failure.syntax(Message.of("syntax.qualified-function").with("name", function))
                    .at(place)
                    .fixedBy(place.replacedBy(function));
        }
        if (advice != null) {
            Failure failure = Failure.syntax(Message.of("syntax.foreign-function")
                            .with("name", Names.shorten(place.text()))
                            .then(advice.sentence()))
                    .at(place);
            return advice.replacement() == null ? failure : failure.fixedBy(place.replacedBy(advice.replacement()));
        }
        advice = function == null ? ForeignNames.ofFunction(name.key()) : null;
        return cursor.error(Message.of("syntax.method")
                .then(
                        advice != null
                                ? advice.sentence()
                                : Message.of("advice.call-instead")
                                        .with("function", function == null ? "Length" : function)));
    }
}
