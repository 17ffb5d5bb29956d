package org.abcalc.core.syntax.lexer;

import org.abcalc.core.name.Names;
import org.abcalc.core.notation.Notation;
import org.abcalc.core.syntax.TokenType;
import org.jspecify.annotations.Nullable;

/** Looks past a dash such as that of {@code 80.-}, which is a minus only if it has something to subtract. */
final class AfterAmount {
    private static final String NO_OPERAND = ")]};:?,*×∙⋅/÷\\^↑<>=≤≥≠∈∉&|∧∨⊕⊻";

    private AfterAmount() {}

    /** Tells whether no operand follows an index, or a space and a sign do. */
    static boolean leavesNothingToSubtract(String text, int from, Notation notation) {
        int next = Blanks.skipWithComments(text, from);
        if (next == text.length()) {
            return true;
        }
        int c = PastedSigns.plain(text.charAt(next));
        if (c == '+' || notation.isMinus(c)) {
            return next > from;
        }
        if (Names.isStart(c)) {
            return isKeywordAfterOperand(text, next);
        }
        return c == '!'
                ? text.startsWith("=", next + 1)
                : NO_OPERAND.indexOf(c) >= 0 && !notation.startsNumber(text, next, true);
    }

    private static boolean isKeywordAfterOperand(String text, int start) {
        TokenType keyword = keywordAt(text, start);
        int next = Blanks.skipInLine(text, Names.end(text, start));
        if (keyword == TokenType.NOT) {
            TokenType negated = keywordAt(text, next);
            return negated == TokenType.IN || negated == TokenType.LIKE;
        }
        if (keyword == null || (keyword.mayNameFunction() && text.startsWith("(", next))) {
            return false;
        }
        return keyword == TokenType.ELSE || keyword.operator() != null;
    }

    private static @Nullable TokenType keywordAt(String text, int start) {
        return TokenType.keyword(Names.key(text.substring(start, Names.end(text, start))));
    }
}
