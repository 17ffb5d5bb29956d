package org.abcalc.core.syntax.lexer;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.error.Span;
import org.abcalc.core.name.Names;
import org.abcalc.core.notation.Notation;
import org.abcalc.core.syntax.Arity;
import org.abcalc.core.syntax.Headers;
import org.abcalc.core.syntax.Surroundings;
import org.abcalc.core.syntax.TokenType;
import org.abcalc.core.syntax.Tokens;
import org.jspecify.annotations.Nullable;

/**
 * Decides, bracket by bracket, whether a number such as {@code 1,250} is one number or two values. A writer is taken
 * to be consistent: in one bracket, all such numbers are read the same way.
 */
final class GroupingCommas {
    private final Tokens tokens;
    private final Surroundings surroundings;
    private final Map<String, Arity> declared;
    private final BitSet splitAt = new BitSet();
    private final List<Integer> ambiguous = new ArrayList<>();

    /** What stands directly in one pair of brackets. */
    private static final class Bracket {
        final int open;

        @Nullable
        List<Integer> numbers;

        int separators;
        boolean hasSemicolon;
        boolean hasSpacedComma;
        boolean hasMoreThanNumbers;

        Bracket(int open) {
            this.open = open;
        }
    }

    GroupingCommas(Tokens tokens, Surroundings surroundings) {
        this.tokens = tokens;
        this.surroundings = surroundings;
        this.declared = Headers.arities(tokens);
        Deque<Bracket> brackets = new ArrayDeque<>();
        int next = 0;
        for (int i = 0; i < tokens.size(); i++) {
            TokenType type = tokens.type(i);
            boolean isGrouped =
                    next < tokens.commaGrouped().size() && tokens.commaGrouped().get(next) == i;
            next += isGrouped ? 1 : 0;
            Bracket innermost = brackets.peek();
            if (type.opens()) {
                if (innermost != null) {
                    innermost.hasMoreThanNumbers = true;
                }
                brackets.push(new Bracket(i));
            } else if (innermost != null && type.closes()) {
                decide(brackets.pop(), i);
            } else if (innermost != null) {
                note(innermost, i, isGrouped);
            }
        }
    }

    /** Returns the offsets of the numbers whose commas are separators. */
    BitSet splitAt() {
        return splitAt;
    }

    /** Turns the numbers that could be read either way into errors. The tokens may be from a later pass over the text. */
    void rejectAmbiguous(Tokens later) {
        BitSet offsets = new BitSet();
        for (int index : ambiguous) {
            offsets.set(tokens.start(index));
        }
        for (int i = 0; i < later.size() && !ambiguous.isEmpty(); i++) {
            if (later.type(i) == TokenType.NUMBER && offsets.get(later.start(i))) {
                Span span = later.span(i);
                String written = Names.shorten(later.plainText(i));
                later.reject(
                        i,
                        Failure.syntax(Message.of("syntax.ambiguous-comma")
                                        .with("text", written)
                                        .with("number", written.replace(",", ""))
                                        .with("values", written.replace(",", "; ")))
                                .fixedBy(span.replacedBy(later.plainText(i).replace(",", ", "))));
            }
        }
    }

    private void note(Bracket bracket, int index, boolean isGrouped) {
        TokenType type = tokens.type(index);
        bracket.separators += type.separates() ? 1 : 0;
        bracket.hasSemicolon |= type == TokenType.SEMICOLON;
        bracket.hasSpacedComma |= type == TokenType.COMMA && isBeforeSpace(index);
        bracket.hasMoreThanNumbers |= !type.separates() && !isPartOfNumber(index);
        if (isGrouped) {
            if (bracket.numbers == null) {
                bracket.numbers = new ArrayList<>();
            }
            bracket.numbers.add(index);
        }
    }

    private boolean isBeforeSpace(int index) {
        String text = tokens.plainText();
        return tokens.end(index) < text.length() && Notation.isSpace(text.charAt(tokens.end(index)));
    }

    private boolean isPartOfNumber(int index) {
        TokenType before = tokens.type(index - 1);
        return switch (tokens.type(index)) {
            case NUMBER, PERCENT -> true;
            case MINUS, PLUS -> before == TokenType.OPEN || before.separates();
            default -> false;
        };
    }

    private void decide(Bracket bracket, int close) {
        List<Integer> numbers = bracket.numbers;
        if (numbers == null || bracket.hasSemicolon || tokens.type(bracket.open) != TokenType.OPEN) {
            return;
        }
        int joined = bracket.separators + 1;
        int split = joined;
        for (int index : numbers) {
            split += (int) tokens.plainText(index).chars().filter(c -> c == ',').count();
        }
        Arity arity = arity(bracket, numbers.get(0), close);
        boolean joinedFits = arity == null || arity.fits(joined);
        boolean splitFits = arity == null || arity.fits(split);
        if (splitFits && (!joinedFits || isWrittenAsSeveral(bracket, close))) {
            for (int index : numbers) {
                splitAt.set(tokens.start(index));
            }
        } else if (joinedFits == splitFits) {
            ambiguous.add(numbers.get(0));
        }
    }

    /** Tells whether the commas read as separators. If one has a space after it, a separating one would have had it too. */
    private boolean isWrittenAsSeveral(Bracket bracket, int close) {
        TokenType before = tokens.type(bracket.open - 1);
        boolean followsIn = before == TokenType.IN || before == TokenType.NOT_IN;
        // In if (x > 1,250) -5 the bracket may be a condition, and the rest its branch.
        boolean hasBranch = before == TokenType.IF
                && bracket.separators == 0
                && !tokens.touchesPrevious(bracket.open)
                && tokens.type(close + 1) == TokenType.MINUS
                && !tokens.touchesPrevious(close + 1)
                && tokens.touchesPrevious(close + 2);
        return !bracket.hasSpacedComma && !hasBranch && (followsIn || bracket.hasMoreThanNumbers);
    }

    /** Returns how many values the bracket can hold, or null if that is open. */
    private @Nullable Arity arity(Bracket bracket, int firstNumber, int close) {
        int joined = bracket.separators + 1;
        Arity asJoined = new Arity(joined, joined);
        int before = bracket.open - 1;
        switch (tokens.type(before)) {
            case NAME -> {
                String key = tokens.word(before).key();
                Arity arity = declared.containsKey(key) ? declared.get(key) : surroundings.arity(key);
                // For an unknown function, the name is the error to report.
                return arity == null || tokens.type(before - 1) == TokenType.FN ? asJoined : arity;
            }
            case WHILE, FOR -> {
                return asJoined;
            }
            case IF -> {
                TokenType after = tokens.type(close + 1);
                if (joined == 1 && (after.onlyBegins() || after == TokenType.NOT)) {
                    return asJoined;
                }
                boolean bodyMayFollow = after == TokenType.MINUS || after == TokenType.PLUS || after == TokenType.BANG;
                return new Arity(joined == 1 && bodyMayFollow ? 1 : 2, 3);
            }
            default -> {
                return joined == 1 && hasMoreThanNumber(bracket.open, firstNumber, close) ? asJoined : null;
            }
        }
    }

    private boolean hasMoreThanNumber(int open, int number, int close) {
        for (int i = open + 1; i < close; i++) {
            TokenType type = tokens.type(i);
            boolean belongsToNumber = i == number
                    || (i == number - 1 && i == open + 1 && (type == TokenType.MINUS || type == TokenType.PLUS))
                    || type == TokenType.PERCENT;
            if (!belongsToNumber) {
                return true;
            }
        }
        return false;
    }
}
