package org.abcalc.core.syntax.advice;

import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.error.Source;
import org.abcalc.core.error.Span;
import org.abcalc.core.name.Names;
import org.abcalc.core.operator.Operator;
import org.abcalc.core.syntax.Expr;
import org.abcalc.core.syntax.Headers;
import org.abcalc.core.syntax.TokenType;

/** Tells a lambda in the wrong place from a {@code >=} that is written the wrong way round. */
public final class Arrows {
    private static final int REACH = 400;

    private Arrows() {}

    /** Tells whether a lambda is more likely a comparison: it has one bare parameter, which its first test ignores. */
    public static boolean isComparison(Expr.Lambda lambda, Source source) {
        if (lambda.parameters().size() != 1 || lambda.parameters().get(0).start() != lambda.start()) {
            return false;
        }
        Expr first = lambda.body();
        if (first instanceof Expr.Choice choice
                && choice.branches().get(0).condition().start() == choice.start()) {
            first = choice.branches().get(0).condition();
        }
        while (first instanceof Expr.Chain chain
                && chain.links().get(0).operator().level() <= Operator.AND.level()) {
            first = chain.first();
        }
        return !mentions(source.span(first), lambda.parameters().get(0).key());
    }

    /** Returns the failure for an arrow after an operand. */
    static Failure misplaced(ErrorSite site, Message unexpected) {
        int at = site.at;
        int open = site.peek(-1) == TokenType.CLOSE ? site.enclosingBracket(at - 1) : ErrorSite.NONE;
        boolean hasParameters = open >= 0 && Headers.startsLambda(site.tokens, open);
        int end = site.endOfOperand(at + 1, Operator.AND.level() + 1);
        boolean isLambda;
        if (hasParameters && site.tokens.type(open - 1) == TokenType.NAME) {
            if (end == ErrorSite.NONE || mentions(site.span(at + 1, end), site.word(open + 1))) {
                return site.error(unexpected.then(Message.of("advice.function")));
            }
            isLambda = false;
        } else if (site.peek(-1) == TokenType.NAME && site.peek(-2) != TokenType.DOT) {
            isLambda = end == ErrorSite.NONE
                    || mentions(site.span(at + 1, end), site.tokens.word(at - 1).key());
        } else {
            isLambda = hasParameters;
        }
        return isLambda
                ? site.error(
                        unexpected.then(Message.of("advice.lambda-as-value")).then(Message.of("advice.function")))
                : site.error(at, at, unexpected.then(Message.of("advice.arrow")), ">=");
    }

    private static boolean mentions(Span stretch, String key) {
        String text =
                stretch.source().text().substring(stretch.offset(), Math.min(stretch.end(), stretch.offset() + REACH));
        for (int at = 0; at < text.length(); ) {
            int end = Names.end(text, at);
            if (end > at && Names.key(text.substring(at, end)).equals(key)) {
                return true;
            }
            at = Math.max(end, at + 1);
        }
        return false;
    }
}
