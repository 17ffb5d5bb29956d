package org.abcalc.core.syntax.advice;

import java.util.function.UnaryOperator;
import org.abcalc.CalculatorException;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.error.Replacement;
import org.abcalc.core.name.Names;
import org.abcalc.core.notation.date.TemporalLiteral;
import org.abcalc.core.number.Num;
import org.abcalc.core.syntax.Arity;
import org.abcalc.core.syntax.TokenType;
import org.abcalc.core.syntax.Tokens;
import org.jspecify.annotations.Nullable;

/** Explains a value that stands straight after another. It advises {@code *} only where a product is plausible. */
final class MissingOperator {
    private static final int MOST_TOKENS_IN_NAME = 8;
    private static final int LONGEST_NAME = 200;

    private final Tokens tokens;
    private final ErrorSite site;
    private final int at;

    MissingOperator(ErrorSite site) {

        this.tokens = site.tokens;
        this.site = site;
        this.at = site.at;
    }

    /** Returns the failure for a known variable, such as {@code unit price}, that lacks its square brackets here. */
    @Nullable
    Failure knownName() {
        int lastToken = Math.min(at + MOST_TOKENS_IN_NAME, tokens.size() - 1) - 1;
        for (int first = Math.max(0, at - MOST_TOKENS_IN_NAME); first <= at; first++) {
            for (int last = lastToken; last >= Math.max(at, first + 1); last--) {
                if (tokens.end(last) - tokens.start(first) <= LONGEST_NAME
                        && site.surroundings.isVariable(Names.key(site.text(first, last)))) {
                    String name = site.text(first, last);
                    return site.error(
                            first, last, Message.of("name.needs-brackets").with("name", name), "[" + name + "]");
                }
            }
        }
        return null;
    }

    /** Passes the failure through {@code asForeign} if the words before the site are probably no variables. */
    Failure explain(UnaryOperator<Failure> asForeign) {
        String found = Names.shorten(site.text(at, at));
        Message missing = Message.of("syntax.missing-operator").with("found", found);
        if (site.startsLine()) {
            return site.error(Message.of("syntax.line-break").with("found", found))
                    .fixedBy(new Replacement(tokens.endBefore(at), 0, ";"));
        }
        int function = raisedFunction();
        if (function != ErrorSite.NONE) {
            return asForeign.apply(powerOfFunction(function));
        }
        TokenType before = site.peek(-1);
        TokenType type = site.peek();
        if (type == TokenType.NUMBER && before == TokenType.NUMBER) {
            return site.error(
                    Message.of("syntax.two-numbers").with("found", found).with("notation", notation()));
        }
        if (startsStatement()) {
            return site.error(Message.of("syntax.missing-semicolon").with("found", found))
                    .fixedBy(new Replacement(tokens.endBefore(at), 0, ";"));
        }
        if (type == TokenType.STRING || before == TokenType.STRING) {
            return site.error(missing.then(Message.of("advice.join-strings")));
        }
        if (isFunction(at - 1) && (type == TokenType.NUMBER || isFactor(at))) {
            return asForeign.apply(site.error(
                    missing.then(Message.of("advice.call-brackets").with("function", site.text(at - 1, at - 1)))));
        }
        if (before == TokenType.NAME
                && !site.word(at - 1).isEmpty()
                && isPartOfName(at)
                && !(isFactor(at - 1) && isFactor(at))) {
            return asForeign.apply(severalWords(missing));
        }
        if (before == TokenType.NUMBER
                && !site.word(at).isEmpty()
                && site.peek(1) != TokenType.OPEN
                && !isVariable(at)) {
            Failure unit = unit(missing);
            if (unit != null) {
                return asForeign.apply(unit);
            }
        }

        // A word that has a value after it is another language's keyword.
        boolean isForeign = type == TokenType.NAME
                && !isFactor(at)
                && !isFunction(at)
                && site.peek(1).onlyBegins();
        return isNumeric(type) && isNumeric(before) && !isForeign
                ? site.error(missing.then(Message.of("advice.multiply")))
                        .fixedBy(new Replacement(tokens.start(at), 0, tokens.touchesPrevious(at) ? " * " : "* "))
                : site.error(missing);
    }

    /** Returns the token of the function in {@code sin²}, {@code sin^-1} or {@code sin^(-1)} before the site. */
    int raisedFunction() {
        boolean inBrackets = site.peek(-1) == TokenType.CLOSE;
        int number = at - (inBrackets ? 2 : 1);
        int before = number - (tokens.type(number - 1) == TokenType.MINUS ? 2 : 1);
        if (tokens.type(number) != TokenType.NUMBER || (inBrackets && tokens.type(before) != TokenType.OPEN)) {
            return ErrorSite.NONE;
        }
        int sign = inBrackets ? before - 1 : before;
        boolean isPower = tokens.type(sign) == TokenType.POWER || tokens.type(sign) == TokenType.CARET;
        if (!isPower || !isFunction(sign - 1) || tokens.type(sign - 2) == TokenType.DOT) {
            return ErrorSite.NONE;
        }
        // In rate²(1 + x), the name is a variable: the function of that name takes more arguments.
        Arity arity = site.surroundings.arity(tokens.word(sign - 1).key());
        return arity != null && arity.least() == 1 && arity.most() <= 2 ? sign - 1 : ErrorSite.NONE;
    }

    private Failure powerOfFunction(int function) {
        int number = at - (site.peek(-1) == TokenType.CLOSE ? 2 : 1);
        if (tokens.type(number - 1) != TokenType.MINUS
                || !tokens.content(number, Object.class).equals(Num.of(1))) {
            return site.error(Message.of("syntax.power-of-function"));
        }
        Message inverse = Message.of("syntax.inverse-function");
        String name = "A" + tokens.word(function).key();
        return site.surroundings.arity(Names.key(name)) == null
                ? site.error(function, at - 1, inverse)
                : site.error(
                        function,
                        at - 1,
                        inverse.then(Message.of("advice.write-instead").with("text", name)),
                        name);
    }

    private boolean startsStatement() {
        return switch (site.peek()) {
            case WHILE, FOR, FN, RETURN, BREAK, CONTINUE ->
                site.peek(1).operator() == null && (site.peek(1).onlyBegins() || site.peek(-1) != TokenType.NAME);
            case IF -> site.peek(1) == TokenType.OPEN && !tokens.touchesPrevious(at + 1);
            default -> site.peek(1) == TokenType.ASSIGN && site.peek(-1) != TokenType.NAME;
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
                && site.surroundings.isVariable(tokens.word(index).key());
    }

    /** A lone letter is more often a variable than the function N or T. */
    private boolean isFunction(int index) {
        return tokens.end(index) - tokens.start(index) > 1
                && tokens.type(index) == TokenType.NAME
                && site.surroundings.arity(tokens.word(index).key()) != null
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
                || (!site.word(index).isEmpty()
                        && tokens.type(index).operator() == null
                        && tokens.type(index + 1) != TokenType.OPEN);
    }

    private Failure severalWords(Message missing) {
        int last = at;
        while (last < at + MOST_TOKENS_IN_NAME && tokens.type(last + 1) == TokenType.NAME && isPartOfName(last + 1)) {
            last++;
        }
        String name = site.text(at - 1, last);
        Failure failure = site.error(missing.then(Message.of("advice.one-name").with("name", Names.shorten(name))));
        return isVariable(at - 1) || isVariable(at)
                ? failure
                : failure.fixedBy(site.span(at - 1, last).replacedBy("[" + name + "]"));
    }

    /** Explains a word after a number, as in {@code 3 days}, {@code 5 km} or {@code 5 EUR}. */
    private @Nullable Failure unit(Message missing) {
        String word = site.text(at, at);
        if (word.length() == 1 && tokens.touchesPrevious(at)) {
            return null;
        }
        if (word.length() > 1 && isPeriod(site.text(at - 1, at))) {
            String period = "#" + site.text(at - 1, at) + "#";
            return site.error(at - 1, at, Message.of("syntax.bare-period").with("period", period), period);
        }
        if (word.matches("[A-Z]{3}") && !tokens.touchesPrevious(at)) {
            return site.error(missing.then(Message.of("advice.other-currency").with("notation", notation())));
        }
        if (tokens.touchesPrevious(at)) {
            String name = Names.shorten(site.text(at - 1, at));
            return site.error(missing.then(Message.of("advice.multiply"))
                    .then(Message.of("advice.one-name").with("name", Names.shorten(name))));
        }
        return word.length() > 1 ? site.error(missing.then(Message.of("advice.unit"))) : null;
    }

    private boolean isPeriod(String text) {
        try {
            return text.length() <= LONGEST_NAME
                    && site.surroundings.notation().readTemporal(text) instanceof TemporalLiteral.Span;
        } catch (CalculatorException e) {
            return false;
        }
    }

    private Message notation() {
        return site.surroundings.notation().description();
    }
}
