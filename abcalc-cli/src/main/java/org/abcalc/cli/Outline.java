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
     */
    record Token(TokenSpan.Kind kind, String text, int start, int depth) {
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
        for (TokenSpan span : calculator.tokens(text)) {
            if (span.kind() == TokenSpan.Kind.COMMENT) {
                continue;
            }
            String spelling = text.substring(span.offset(), span.offset() + span.length());
            depth = switch (spelling) {
                case "(", "[", "{" -> depth + 1;
                case ")", "]", "}" -> Math.max(depth - 1, 0);
                default -> depth;
            };
            tokens.add(new Token(span.kind(), spelling, span.offset(), depth));
        }
    }

    List<Token> tokens() {
        return tokens;
    }

    private Token last() {
        return tokens.get(tokens.size() - 1);
    }

    /** Tells whether a token is a top-level {@code ;}, or the brace that ends an {@code if}, a loop or a {@code fn}. */
    static boolean endsStatement(Token first, Token token) {
        boolean endsBody = token.isOneOf("}") && first.kind() == TokenSpan.Kind.KEYWORD;
        return token.depth() == 0 && (token.isOneOf(";") || endsBody);
    }

    /** Returns the first token of the statement that the token at an index is in, given that of the token before. */
    Token statementAt(int index, Token before) {
        Token token = tokens.get(index);
        return endsStatement(before, tokens.get(index - 1)) && !token.text().matches("(?i);|else") ? token : before;
    }

    private Token lastStatement() {
        Token first = tokens.get(0);
        for (int i = 1; i < tokens.size(); i++) {
            first = statementAt(i, first);
        }
        return first;
    }

    boolean endsWithDeclaration() {
        return !tokens.isEmpty() && lastStatement().text().equalsIgnoreCase("fn");
    }

    /** Tells whether more lines could complete the text. */
    boolean isUnfinished() {
        return !tokens.isEmpty() && isUnfinished(lastStatement(), last());
    }

    /** Tells whether the statement from the first token to this one needs more. */
    boolean isUnfinished(Token first, Token token) {
        if (token.depth() > 0
                || (token.kind() == TokenSpan.Kind.OPERATOR && !token.text().matches("[%!@]+"))) {
            return true;
        }
        if (token.kind() == TokenSpan.Kind.ERROR) {
            return token.end() == text.length() && token.text().matches("(?s)(/\\*|@?[\"`]).*") && isOpen(token);
        }
        String statement = text.substring(first.start(), token.end());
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
