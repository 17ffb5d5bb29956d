package org.abcalc.core.complete;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import org.abcalc.core.check.Checker;
import org.abcalc.core.check.shape.HostScope;
import org.abcalc.core.plan.Compilation;
import org.abcalc.core.syntax.TokenType;
import org.abcalc.core.syntax.Tokens;

/**
 * Finds what only a schema knows: the fields that fit after a dot, and the texts that an enum can be compared with. That
 * takes a syntax tree, so the text is first made whole: with a name or a string at the cursor, and with the brackets and
 * choices that are still open ended.
 */
final class SchemaCompleter {
    private static final String NAME = "[f]";
    private static final String STRING = "\"\"";

    private final Tokens tokens;
    private final HostScope host;
    private final Supplier<Compilation> compilations;

    SchemaCompleter(Tokens tokens, HostScope host, Supplier<Compilation> compilations) {
        this.tokens = tokens;
        this.host = host;
        this.compilations = compilations;
    }

    /** Asks the checker about the place at an offset of a text. */
    private interface Question<T> {
        List<T> ask(String text, int offset, Compilation compilation, HostScope host);
    }

    void offerFields(TypedPrefix typed, CompletionCollector offers) {
        answers(typed, NAME, Checker::fieldsAt).forEach(offers::field);
    }

    void offerTexts(TypedPrefix typed, CompletionCollector offers) {
        TokenType before = tokens.type(typed.token() - 1);
        boolean mayBeCompared = before == TokenType.EQUAL
                || before == TokenType.EQUALS_SIGN
                || before == TokenType.NOT_EQUAL
                || before == TokenType.OPEN
                || before.separates();
        if (mayBeCompared || typed.isQuoted(tokens)) {
            List<String> texts = answers(typed, STRING, Checker::textsAt);
            // A key of Switch is one only once its value follows.
            (texts.isEmpty() && before.separates() ? answers(typed, STRING + "; 0", Checker::textsAt) : texts)
                    .forEach(offers::text);
        }
    }

    private <T> List<T> answers(TypedPrefix typed, String standIn, Question<T> question) {
        String text = tokens.source().text();
        String start = text.substring(0, typed.start()) + standIn;
        // The rest of the text may call the function that the cursor is in. But it may also be in the way.
        String whole = start + text.substring(typed.end()) + "\n" + ending(tokens.size());
        List<T> answers = question.ask(whole, typed.start(), compilations.get(), host);
        return answers.isEmpty() && typed.end() < text.length()
                ? question.ask(start + "\n" + ending(typed.token()), typed.start(), compilations.get(), host)
                : answers;
    }

    /** Returns what ends all that is open after so many tokens. */
    private String ending(int tokenCount) {
        Deque<String> ends = new ArrayDeque<>();
        for (int i = 0; i < tokenCount; i++) {
            TokenType type = tokens.type(i);
            if (type.opens()) {
                ends.push(closing(i));
            } else if (type == TokenType.QUESTION) {
                ends.push(" : 0");
            } else if (type == TokenType.COLON && " : 0".equals(ends.peek())) {
                ends.pop();
            } else if (type.closes()) {
                while (" : 0".equals(ends.peek())) {
                    ends.pop();
                }
                String end = ends.poll();
                // The head of an if or a loop may be all there is so far.
                if (") 0".equals(end) && (i + 1 == tokenCount || tokens.type(i + 1) == TokenType.END)) {
                    ends.push(" 0");
                }
            } else if (type.separates() && ") 0".equals(ends.peek())) {
                // This is if(condition; a; b), which has no body.
                ends.pop();
                ends.push(")");
            }
        }
        return String.join("", ends);
    }

    private String closing(int open) {
        if (tokens.type(open) != TokenType.OPEN) {
            return tokens.type(open) == TokenType.OPEN_SQUARE ? "]" : "}";
        }
        TokenType before = tokens.type(open - 1);
        return before == TokenType.IF || before == TokenType.WHILE || before == TokenType.FOR ? ") 0" : ")";
    }
}
