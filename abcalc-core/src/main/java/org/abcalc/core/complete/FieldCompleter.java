package org.abcalc.core.complete;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import org.abcalc.Completion;
import org.abcalc.core.check.Checker;
import org.abcalc.core.check.shape.HostScope;
import org.abcalc.core.check.shape.KnownField;
import org.abcalc.core.plan.Compilation;
import org.abcalc.core.syntax.TokenType;
import org.abcalc.core.syntax.Tokens;

/**
 * Finds the fields that fit after a dot. What stands before the dot is known only from a syntax tree, so the text is
 * first made whole: with a name after the dot, and with the brackets and choices that are still open ended.
 */
final class FieldCompleter {
    private static final String NAME = "[f]";

    private final Tokens tokens;
    private final HostScope host;
    private final Supplier<Compilation> compilations;

    FieldCompleter(Tokens tokens, HostScope host, Supplier<Compilation> compilations) {
        this.tokens = tokens;
        this.host = host;
        this.compilations = compilations;
    }

    List<Completion> at(TypedPrefix typed) {
        String text = tokens.source().text();
        String start = text.substring(0, typed.start()) + NAME;
        // The rest of the text may call the function that the cursor is in. But it may also be in the way.
        List<KnownField> fields = fields(start + text.substring(typed.end()), tokens.size(), typed);
        if (fields.isEmpty() && typed.end() < text.length()) {
            fields = fields(start, typed.token(), typed);
        }
        CompletionCollector offers = new CompletionCollector(
                typed, text, compilations.get().environment().wording());
        fields.forEach(offers::field);
        return offers.all();
    }

    private List<KnownField> fields(String text, int tokenCount, TypedPrefix typed) {
        return Checker.fieldsAt(text + "\n" + ending(tokenCount), typed.start(), compilations.get(), host);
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
