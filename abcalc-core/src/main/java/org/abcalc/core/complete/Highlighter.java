package org.abcalc.core.complete;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.abcalc.TokenSpan;
import org.abcalc.core.plan.Environment;
import org.abcalc.core.syntax.TokenOutline;
import org.abcalc.core.syntax.TokenType;
import org.abcalc.core.syntax.Tokens;

/** Turns tokens, comments and currencies into the stretches that an editor colours. */
public final class Highlighter {
    private final Tokens tokens;
    private final Environment environment;
    private final TokenOutline outline;
    private final List<TokenSpan> spans;
    private int covered;

    private record Stretch(Kind kind, boolean isField, int offset, int length) implements TokenSpan {
        @Override
        public String toString() {
            return kind + " " + offset + ".." + (offset + length);
        }
    }

    /** Prepares to highlight a text. */
    public Highlighter(Tokens tokens, Environment environment) {
        this.tokens = tokens;
        this.environment = environment;
        this.outline = new TokenOutline(tokens, environment.settings()).readAll();
        this.spans = new ArrayList<>(tokens.size() + tokens.skipped().size());
    }

    /** Returns the stretches of a text that a limit kept from being read. */
    public static List<TokenSpan> unreadable(String text) {
        return text.isEmpty() ? List.of() : List.of(new Stretch(TokenSpan.Kind.ERROR, false, 0, text.length()));
    }

    /** Returns the stretches in the order of the text. */
    public List<TokenSpan> spans() {
        List<Tokens.Skipped> skipped = tokens.skipped();
        int passed = 0;
        for (int i = 0; i < tokens.size(); i++) {
            int start = tokens.start(i);
            boolean hasCurrency = false;
            for (; passed < skipped.size() && skipped.get(passed).start() < tokens.start(i); passed++) {
                Tokens.Skipped stretch = skipped.get(passed);
                hasCurrency = stretch.isCurrency();
                if (hasCurrency) {
                    start = stretch.start();
                } else {
                    add(TokenSpan.Kind.COMMENT, false, stretch.start(), stretch.end());
                }
            }
            // A minus between the currency and the digits is part of the amount.
            i += hasCurrency && tokens.type(i) == TokenType.MINUS ? 1 : 0;
            int end = tokens.end(i);
            if (tokens.type(i) == TokenType.NUMBER && !hasCurrency && passed < skipped.size()) {
                Tokens.Skipped after = skipped.get(passed);
                if (after.isCurrency() && after.end() <= tokens.start(i + 1)) {
                    end = after.end();
                    passed++;
                }
            }
            add(kind(i), outline.role(i) == TokenOutline.Role.FIELD, Math.min(start, tokens.start(i)), end);
        }
        return Collections.unmodifiableList(spans);
    }

    private void add(TokenSpan.Kind kind, boolean isField, int start, int end) {
        int from = Math.max(start, covered);
        if (end > from) {
            spans.add(new Stretch(kind, isField, from, end - from));
            covered = end;
        }
    }

    private TokenSpan.Kind kind(int index) {
        return switch (outline.role(index)) {
            case CALLED, DECLARED -> TokenSpan.Kind.FUNCTION;
            case LOCAL, FIELD -> TokenSpan.Kind.VARIABLE;
            case READ, ASSIGNED ->
                environment.constants().get(tokens.word(index).key()) == null
                        ? TokenSpan.Kind.VARIABLE
                        : TokenSpan.Kind.CONSTANT;
            case NO_NAME -> tokens.holdsWord(index) ? TokenSpan.Kind.KEYWORD : kind(tokens.type(index));
        };
    }

    private static TokenSpan.Kind kind(TokenType type) {
        return switch (type) {
            case NUMBER -> TokenSpan.Kind.NUMBER;
            case STRING -> TokenSpan.Kind.STRING;
            case DATE -> TokenSpan.Kind.DATE;
            case PREVIOUS -> TokenSpan.Kind.VARIABLE;
            case ERROR -> TokenSpan.Kind.ERROR;
            default ->
                type.opens() || type.closes() || type.separates() || type == TokenType.DOT
                        ? TokenSpan.Kind.PUNCTUATION
                        : TokenSpan.Kind.OPERATOR;
        };
    }
}
