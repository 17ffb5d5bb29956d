package org.abcalc.core.syntax.advice;

import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.error.Span;
import org.abcalc.core.name.Names;
import org.abcalc.core.syntax.Expr;
import org.abcalc.core.syntax.Surroundings;
import org.abcalc.core.syntax.TokenType;
import org.abcalc.core.syntax.Tokens;
import org.jspecify.annotations.Nullable;

/** Words the failure for a token at which the parser cannot go on. One serves one parse. */
public final class Diagnosis {
    private final Tokens tokens;
    private final Surroundings surroundings;
    private @Nullable Failure latestForeign;

    /** Starts with no failure. */
    public Diagnosis(Tokens tokens, Surroundings surroundings) {
        this.tokens = tokens;
        this.surroundings = surroundings;
    }

    /** Returns the failure for a token, for a reason that the parser knows. An unreadable token has its own. */
    public Failure error(int at, Message reason) {
        return site(at).error(reason);
    }

    /** Returns the failure for a token, where something else was wanted. */
    public Failure unexpected(int at, Wanted wanted) {
        ErrorSite site = site(at);
        TokenType type = site.peek();
        if (type == TokenType.ERROR) {
            return tokens.content(at, Failure.class);
        }
        Span span = tokens.span(at);
        if (type == TokenType.END) {
            if (site.peek(-1) == TokenType.MINUS
                    && site.peek(-2) == TokenType.MINUS
                    && tokens.touchesPrevious(at - 1)) {
                return new ForeignSigns(site).decrement();
            }
            return Failure.syntax(Message.of("syntax.unexpected-end")
                            .with("expected", wanted.words())
                            .then(percentAdvice(site)))
                    .at(tokens.source().span(tokens.endBefore(at), tokens.endBefore(at)));
        }
        Failure habit = habit(site);
        if (habit != null) {
            return habit;
        }
        Message reason = Message.of("syntax.unexpected")
                .with("expected", wanted.words())
                .with("found", Names.shorten(span.text()));
        if (type == TokenType.ARROW && site.followsOperand()) {
            return Arrows.misplaced(site, reason);
        }
        boolean isKeyword = type != TokenType.NAME && tokens.holdsWord(at);
        return isKeyword
                        && (wanted.isName()
                                || (wanted == Wanted.VALUE && !site.peek(1).onlyBegins()))
                ? site.error(reason.then(Message.of("advice.keyword").with("name", span.text())))
                        .fixedBy(span.replacedBy("[" + span.text() + "]"))
                : site.error(reason.then(advice(site)));
    }

    /** Returns the failure for a host's name without its square brackets or another language's form, if one is here. */
    private @Nullable Failure habit(ErrorSite site) {
        Failure failure = new MissingOperator(site).knownName();
        if (failure == null) {
            failure = new ForeignWords(site).explain();
        }
        if (failure == null) {
            failure = new ForeignSigns(site).explain();
        }
        return failure == null ? null : foreign(failure);
    }

    private @Nullable Message advice(ErrorSite site) {
        return switch (site.peek()) {
            case COMMA, DOT ->
                site.peek(1) == TokenType.NUMBER && tokens.touchesPrevious(site.at + 1)
                        ? Message.of("advice.notation")
                                .with("notation", surroundings.notation().description())
                        : null;
            case RANGE -> Message.of("advice.range");

            case ELSE -> Message.of("advice.else");
            default -> percentAdvice(site);
        };
    }

    /** Where {@code %} is the remainder, {@code 5%} and {@code %5} lack an operand. */
    private @Nullable Message percentAdvice(ErrorSite site) {
        return isRemainderSign(site.at - 1) || isRemainderSign(site.at)
                ? Message.of("advice.percent-is-remainder")
                : null;
    }

    private boolean isRemainderSign(int token) {
        return tokens.type(token) == TokenType.MOD && !tokens.holdsWord(token);
    }

    /** Tells whether a token comes after a power of a function's name, as the bracket in {@code sin²(x)} does. */
    public boolean followsPowerOfFunction(int at) {
        return new MissingOperator(site(at)).raisedFunction() != ErrorSite.NONE;
    }

    /** Returns the failure for a token that follows a whole expression but does not continue it. */
    public Failure cannotContinue(int at, Wanted wanted) {
        ErrorSite site = site(at);
        if (!site.peek().onlyBegins()) {
            return unexpected(at, wanted);
        }
        Failure habit = habit(site);
        return habit == null ? new MissingOperator(site).explain(this::foreign) : habit;
    }

    /** Returns the failure for {@code target.name(}, whose bracket is at this token. */
    public Failure methodCall(int at, Expr target, Expr.Name name) {
        return foreign(new ForeignSigns(site(at)).method(target, name));
    }

    /** Tells whether this, the latest failure, is about another language's form, whose words need not be variables. */
    @SuppressWarnings("ReferenceEquality") // It is the very failure that was noted, or another.
    public boolean isForeign(Failure failure) {
        return failure == latestForeign;
    }

    private Failure foreign(Failure failure) {
        latestForeign = failure;
        return failure;
    }

    private ErrorSite site(int at) {
        return new ErrorSite(tokens, surroundings, at);
    }
}
