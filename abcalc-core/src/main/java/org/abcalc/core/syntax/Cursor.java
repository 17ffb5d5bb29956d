package org.abcalc.core.syntax;

import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.error.Replacement;
import org.abcalc.core.error.Span;
import org.abcalc.core.name.Names;
import org.jspecify.annotations.Nullable;

/** The parsers' place in the tokens, their depth of nesting, and the wording of "this does not belong here". */
final class Cursor {
    private static final int CHECKPOINT_MASK = 4095;

    /** Operands of ever tighter operators deepen the tree too, but less than brackets count for. */
    private static final int DEPTH_PER_NESTING = 3;

    final Tokens tokens;
    final Surroundings surroundings;
    int index;
    int nesting;
    int depth;
    /** The greatest depth within the operand that is being read. */
    private int deepest;

    private TokenType current;
    private @Nullable Failure latestForeign;
    private final int maxNesting;

    Cursor(Tokens tokens, Surroundings surroundings) {
        this.tokens = tokens;
        this.surroundings = surroundings;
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
        return index == 0 ? 0 : tokens.end(index - 1);
    }

    /** Tells whether a line ends between the token that was passed last and this one. */
    boolean startsLine() {
        return tokens.plainText().substring(passedEnd(), start()).chars().anyMatch(Span::isLineBreak);
    }

    /** Tells whether the token that was passed last can end an operand. */
    boolean followsOperand() {
        TokenType before = peek(-1);
        return Expectation.endsOperand(before)
                || before.closes()
                || before == TokenType.PERCENT
                || before == TokenType.BANG;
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

    /** Starts an operand that later operators may push down, and returns what {@link #endOperand} takes. */
    int startOperand() {
        int outer = deepest;
        deepest = depth;
        return outer;
    }

    /** Notes an operator that takes all of the operand so far as its left side. */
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
        return peek() == TokenType.ERROR
                ? tokens.content(index, Failure.class)
                : Failure.syntax(reason).at(tokens.span(index));
    }

    /** Returns the failure for the token here, where something else was wanted. */
    Failure unexpected(Wanted wanted) {
        TokenType type = peek();
        if (type == TokenType.ERROR) {
            return tokens.content(index, Failure.class);
        }
        Span span = tokens.span(index);
        if (type == TokenType.END) {
            if (peek(-1) == TokenType.MINUS && peek(-2) == TokenType.MINUS && tokens.touchesPrevious(index - 1)) {
                return ForeignSigns.decrement(this);
            }
            return Failure.syntax(Message.of("syntax.unexpected-end").with("expected", wanted.words()))
                    .at(tokens.source().span(passedEnd(), passedEnd()));
        }
        Failure habit = habit();
        if (habit != null) {
            return habit;
        }
        Message reason = Message.of("syntax.unexpected")
                .with("expected", wanted.words())
                .with("found", Names.shorten(span.text()));
        boolean isKeyword = type != TokenType.NAME && tokens.holdsWord(index);
        return isKeyword && (wanted.isName() || (wanted == Wanted.VALUE && !peek(1).onlyBegins()))
                ? error(reason.then(Message.of("advice.keyword").with("name", span.text())))
                        .fixedBy(span.replacedBy("[" + span.text() + "]"))
                : error(reason.then(advice(type)));
    }

    /** Returns the failure for a host's name without its square brackets or another language's form, if one is here. */
    private @Nullable Failure habit() {
        Failure failure = new MissingOperator(this).knownName();
        if (failure == null) {
            failure = new ForeignWords(this).explain();
        }
        if (failure == null) {
            failure = new ForeignSigns(this).explain();
        }
        return failure == null ? null : foreign(failure);
    }

    /** Notes that a failure is about a form of another language, so that what was read before it means little. */
    Failure foreign(Failure failure) {
        latestForeign = failure;
        return failure;
    }

    @SuppressWarnings("ReferenceEquality") // It is the very failure that was noted, or another.
    boolean isForeign(Failure failure) {
        return failure == latestForeign;
    }

    private @Nullable Message advice(TokenType type) {
        return switch (type) {
            case COMMA, DOT ->
                peek(1) == TokenType.NUMBER && tokens.touchesPrevious(index + 1)
                        ? Message.of("advice.notation")
                                .with("notation", surroundings.notation().description())
                        : null;
            case RANGE -> Message.of("advice.range");
            case ARROW -> Message.of("advice.arrow");
            case ELSE -> Message.of("advice.else");
            default -> null;
        };
    }

    /** Returns the failure for a token that follows a whole expression but does not continue it. */
    Failure cannotContinue(Wanted wanted) {
        if (!peek().onlyBegins()) {
            return unexpected(wanted);
        }
        Failure habit = habit();
        return habit == null ? new MissingOperator(this).explain() : habit;
    }
}
