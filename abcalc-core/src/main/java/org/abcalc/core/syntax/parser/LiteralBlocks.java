package org.abcalc.core.syntax.parser;

import java.util.List;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.error.Span;
import org.abcalc.core.syntax.Expr;
import org.abcalc.core.syntax.TokenType;
import org.abcalc.core.syntax.Tokens;

/** Refuses a spreadsheet's array in a call: in <code>Sum({1; 2; 3})</code> the braces would be a block, worth 3. */
final class LiteralBlocks {
    private final Tokens tokens;

    // The braces of the latest block of literals. Whether it is an argument may show only later: if({1; 0}; a; b).
    private int open = -1;
    private int close;

    LiteralBlocks(Tokens tokens) {
        this.tokens = tokens;
    }

    void note(List<Expr> statements, int openingBrace, int closingBrace) {
        if (statements.size() > 1 && statements.stream().allMatch(OperandParser::isLiteral)) {
            open = openingBrace;
            close = closingBrace;
        }
    }

    /** Fails if there is such a block in the arguments that have been read since a token. */
    void refuseAnyAfter(int token) {
        if (open > token) {
            Span block = tokens.source().span(tokens.start(open), tokens.end(close));
            Failure failure = Failure.syntax(Message.of("syntax.block-of-literals"))
                    .at(block)
                    .fixedBy(block.replacedBy(asList()));
            open = -1;
            throw failure;
        }
    }

    /** A block may have empty statements, and a list has no empty items. */
    private String asList() {
        String text = tokens.source().text();
        StringBuilder list = new StringBuilder("(");
        int copied = tokens.end(open);
        for (int i = open + 1; i < close; i++) {
            if (tokens.type(i) == TokenType.SEMICOLON && (i == open + 1 || tokens.type(i - 1) == TokenType.SEMICOLON)) {
                list.append(text, copied, tokens.start(i));
                copied = tokens.end(i);
            }
        }
        return list.append(text, copied, tokens.start(close)).append(')').toString();
    }
}
