package org.abcalc.core.syntax.parser;

import java.util.List;
import java.util.Objects;
import org.abcalc.CalculatorException;
import org.abcalc.Session;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Source;
import org.abcalc.core.error.Span;
import org.abcalc.core.notation.Notation;
import org.abcalc.core.syntax.Declaration;
import org.abcalc.core.syntax.Expr;
import org.abcalc.core.syntax.Script;
import org.abcalc.core.syntax.Surroundings;
import org.abcalc.core.syntax.TokenType;
import org.abcalc.core.syntax.Tokens;
import org.abcalc.core.syntax.lexer.Blanks;
import org.abcalc.core.syntax.lexer.OperandTracker;
import org.jspecify.annotations.Nullable;

/**
 * Finds where a formula ends in a text that has several: at the first line break where the parser wants nothing more,
 * unless the next line carries the formula on. It reads a window of the text, which doubles until the end is in it.
 */
public final class FormulaExtents {
    private static final int FIRST_WINDOW = 32;

    private final Tokens tokens;
    private final Surroundings surroundings;
    private final String text;

    /** The index of the window in the whole text. */
    private final int origin;

    /** The first comment or currency that has not been passed. */
    private int nextSkipped;

    private record Found(int start, int end, boolean isUnfinished, boolean isPartOfScript, boolean isDeclaration)
            implements Session.Extent {}

    /** What lies between two tokens, without the currencies that belong to them. */
    private record Gap(int start, int end, boolean breaksLine) {}

    private FormulaExtents(String window, int origin, Surroundings surroundings) {
        this.tokens = Syntax.tokens(new Source(window, null), surroundings);
        this.surroundings = surroundings;
        this.text = tokens.plainText();
        this.origin = origin;
    }

    /** Implements {@link Session#extentAt}. */
    public static Session.Extent find(String text, int index, Surroundings surroundings) {
        Objects.checkIndex(index, text.length() + 1);
        int most = (int)
                Math.min(text.length(), (long) index + surroundings.settings().maxTextLength());
        try {
            int end = index;
            do {
                end = endOfLine(text, (int) Math.min(most, end + (long) Math.max(FIRST_WINDOW, end - index)), most);
                Session.Extent found =
                        new FormulaExtents(text.substring(index, end), index, surroundings).first(end == text.length());
                if (found != null) {
                    return found;
                }
            } while (end < most);
        } catch (CalculatorException | StackOverflowError limit) {
            // Evaluating the rest meets the same limit, and reports it.
        }
        int start = index;
        while (start < text.length() && Blanks.isBlank(text.charAt(start))) {
            start++;
        }
        return new Found(start, text.length(), false, false, false);
    }

    private static int endOfLine(String text, int from, int most) {
        int end = from;
        while (end < most && !Span.isLineBreak(text.charAt(end))) {
            end++;
        }
        return end;
    }

    /** Returns null if the window is too short to tell. */
    private Session.@Nullable Extent first(boolean isWhole) {
        int start = gapBefore(0).end();
        if (tokens.type(0) == TokenType.END) {
            return isWhole ? new Found(origin + start, origin + start, false, false, false) : null;
        }
        OperandTracker operands = new OperandTracker(tokens);
        int brackets = 0;
        int questions = 0;
        for (int next = 1; ; next++) {
            TokenType last = tokens.type(next - 1);
            brackets = Math.max(0, brackets + (last.opens() ? 1 : last.closes() ? -1 : 0));
            if (brackets == 0) {
                questions = switch (last) {
                    case QUESTION -> questions + 1;
                    case COLON -> Math.max(0, questions - 1);
                    case SEMICOLON -> 0;
                    default -> questions;
                };
            }
            Gap gap = gapBefore(next);
            if (tokens.type(next) == TokenType.END) {
                return isWhole ? parse(start, gap.start(), last, brackets > 0) : null;
            }
            if (!isWhole && tokens.type(next) == TokenType.ERROR && tokens.end(next) == text.length()) {
                // A comment or a string that the window cuts off.
                return null;
            }
            // Asking the parser at each line of a long formula would take quadratic time.
            boolean mayEnd = gap.breaksLine()
                    && brackets == 0
                    && questions == 0
                    && (mayEndStatement(last) || !operands.wantsOperandAt(next));
            if (mayEnd && !carriesOn(next, gap)) {
                Found found = parse(start, gap.start(), last, false);
                if (!found.isUnfinished()) {
                    return found;
                }
            }
        }
    }

    private static boolean mayEndStatement(TokenType type) {
        return switch (type) {
            case SEMICOLON, CLOSE_BRACE, BREAK, CONTINUE, RETURN -> true;
            default -> false;
        };
    }

    private Gap gapBefore(int token) {
        int start = token == 0 ? 0 : tokens.end(token - 1);
        int end = tokens.start(token);
        int lineEnd = token == 0 ? 0 : endOfLine(text, start, end);
        boolean breaksLine = lineEnd < end;
        List<Tokens.Skipped> skipped = tokens.skipped();
        for (; nextSkipped < skipped.size() && skipped.get(nextSkipped).start() < tokens.start(token); nextSkipped++) {
            Tokens.Skipped stretch = skipped.get(nextSkipped);
            if (stretch.isCurrency() && stretch.start() < lineEnd) {
                start = Math.max(start, stretch.end());
            } else if (stretch.isCurrency()) {
                end = Math.min(end, stretch.start());
            }
        }
        return new Gap(start, end, breaksLine);
    }

    /** Tells whether the line that starts with a token belongs to the formula above it. */
    private boolean carriesOn(int token, Gap gap) {
        TokenType type = tokens.type(token);
        if (type.onlyBegins() || type == TokenType.ERROR || type == TokenType.COLON) {
            return false;
        }
        char before = visibleAt(gap.end() - 1, -1);
        boolean isIndented = !Span.isLineBreak(before);
        boolean isBeforeSpace = Blanks.isBlank(visibleAt(tokens.end(token), 1));
        if (type == TokenType.PLUS || type == TokenType.MINUS) {
            // "+ 5" and an indented "-5" add to the line above, but "-5" at the margin is a number, as "$-5" is
            // anywhere.
            return "+-−".indexOf(text.charAt(gap.end())) >= 0 && (isIndented || isBeforeSpace);
        }
        // "Mod(7; 2)" is a call, but an indented "and (a or b)" is not.
        boolean isOperator =
                tokens.operator(token, true) != null && (type == TokenType.NOT || (isIndented && isBeforeSpace));
        return isOperator || type == TokenType.SEMICOLON || !canStartFormula(gap.end());
    }

    /** Returns the next char in a direction, past marks that take no room. */
    private char visibleAt(int index, int step) {
        int at = index;
        while (at >= 0 && at < text.length() && Notation.isIgnorable(text.charAt(at))) {
            at += step;
        }
        return at < 0 || at == text.length() ? '\n' : text.charAt(at);
    }

    /** The line is read alone, because {@code [} and {@code .} mean something else where no operand comes before. */
    private boolean canStartFormula(int start) {
        Cursor cursor = cursorOn(start, endOfLine(text, start, text.length()));
        try {
            new StatementParser(cursor, null).script();
            return true;
        } catch (Failure failure) {
            return cursor.index > 0 || cursor.peek().onlyBegins() || cursor.peek() == TokenType.ERROR;
        }
    }

    private Found parse(int start, int end, TokenType last, boolean isInBrackets) {
        Cursor cursor = cursorOn(start, end);
        StatementParser parser = new StatementParser(cursor, null);
        boolean isPartOfScript = last == TokenType.SEMICOLON;
        try {
            Script script = parser.script();
            Expr statement = lastOf(script.statements());
            Declaration function = lastOf(script.functions());
            boolean declares =
                    function != null && (statement == null || function.name().start() > statement.start());
            boolean hasBody = declares
                    || statement instanceof Expr.Choice
                    || statement instanceof Expr.While
                    || statement instanceof Expr.For;
            return new Found(
                    origin + start, origin + end, false, isPartOfScript || (hasBody && parser.isAfterBody()), declares);
        } catch (Failure failure) {
            boolean isUnfinished = isInBrackets
                    || (cursor.peek() == TokenType.END && failure.kind() == CalculatorException.Kind.SYNTAX)
                    || failure.code().equals("syntax.open-string")
                    || failure.code().equals("syntax.open-comment");
            return new Found(origin + start, origin + end, isUnfinished, isPartOfScript, false);
        }
    }

    private Cursor cursorOn(int start, int end) {
        Source part = new Source(tokens.source().text().substring(start, end), null);
        return new Cursor(Syntax.tokens(part, surroundings), surroundings);
    }

    private static <E> @Nullable E lastOf(List<E> list) {
        return list.isEmpty() ? null : list.get(list.size() - 1);
    }
}
