package org.abcalc.cli;

import java.util.ArrayList;
import java.util.List;
import org.abcalc.Calculator;
import org.abcalc.CalculatorException;
import org.abcalc.Problem;
import org.abcalc.TokenSpan;

/** The rough shape of a text, from its tokens: enough to tell where a formula that spans lines ends. */
final class Outline {
    /**
     * A token that is no comment.
     *
     * @param depth how many brackets are open after it
     * @param statement the index of the first token of the top-level statement that it is in
     */
    record Token(TokenSpan.Kind kind, String text, int start, int depth, int statement) {
        int end() {
            return start + text.length();
        }

        boolean isOneOf(String signs) {
            return text.length() == 1 && signs.contains(text);
        }
    }

    private final Calculator calculator;
    private final String text;
    private final List<Token> tokens = new ArrayList<>();

    Outline(Calculator calculator, String text) {
        this.calculator = calculator;
        this.text = text;
        int depth = 0;
        int statement = 0;
        for (TokenSpan span : calculator.tokens(text)) {
            if (span.kind() == TokenSpan.Kind.COMMENT) {
                continue;
            }
            String spelling = text.substring(span.offset(), span.offset() + span.length());
            if (!tokens.isEmpty() && endsStatement(last()) && !spelling.matches("(?i);|else")) {
                statement = tokens.size();
            }
            depth = switch (spelling) {
                case "(", "[", "{" -> depth + 1;
                case ")", "]", "}" -> Math.max(depth - 1, 0);
                default -> depth;
            };
            tokens.add(new Token(span.kind(), spelling, span.offset(), depth, statement));
        }
    }

    List<Token> tokens() {
        return tokens;
    }

    private Token last() {
        return tokens.get(tokens.size() - 1);
    }

    /** Tells whether this is a top-level {@code ;}, or the brace that ends an {@code if}, a loop or a {@code fn}. */
    boolean endsStatement(Token token) {
        boolean endsBody = token.isOneOf("}") && tokens.get(token.statement()).kind() == TokenSpan.Kind.KEYWORD;
        return token.depth() == 0 && (token.isOneOf(";") || endsBody);
    }

    boolean endsWithDeclaration() {
        return !tokens.isEmpty() && tokens.get(last().statement()).text().equalsIgnoreCase("fn");
    }

    /** Tells whether more lines could complete the text. */
    boolean isUnfinished() {
        return !tokens.isEmpty() && isUnfinishedAfter(last());
    }

    boolean isUnfinishedAfter(Token token) {
        if (token.depth() > 0
                || (token.kind() == TokenSpan.Kind.OPERATOR && !token.text().matches("[%!@]+"))) {
            return true;
        }
        if (token.kind() == TokenSpan.Kind.ERROR) {
            return token.end() == text.length() && token.text().matches("(?s)(/\\*|@?[\"`]).*") && isOpen(token);
        }
        String statement = text.substring(tokens.get(token.statement()).start(), token.end());
        return hasSyntaxErrorAt(statement, statement.length());
    }

    /** A string with a wrong escape is an error too, but it does not swallow what follows. */
    private boolean isOpen(Token token) {
        return calculator.tokens(token.text() + "\n1").size() == 1;
    }

    /** Tells whether a line can only carry a formula on, as one that starts with {@code *} or {@code else}. */
    boolean cannotStartFormula(String line) {
        return hasSyntaxErrorAt(line, 0);
    }

    private boolean hasSyntaxErrorAt(String formula, int offset) {
        for (Problem problem : calculator.check(formula).problems()) {
            if (problem.isError() && problem.kind() == CalculatorException.Kind.SYNTAX) {
                return problem.place().offset() == offset;
            }
        }
        return false;
    }
}
