package org.abcalc.core.model;

import java.util.EnumSet;
import java.util.Set;
import org.abcalc.Settings;
import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.number.SmallDecimal;
import org.abcalc.core.syntax.TokenType;
import org.abcalc.core.syntax.Tokens;

/** The limits on all of a model's formulas together. They are checked as the model grows, before it takes the memory. */
final class ModelSize {
    /** A host that allows little memory for values does not mean to forbid large models. */
    private static final long LEAST_MEMORY = 64L << 20;

    /** As for a text, so many times the memory limit may go into compiled code. */
    private static final int SHARE_OF_CODE = 3;

    // The least that the planner counts for a formula, and for a token that is more than punctuation.
    private static final int CODE_PER_FORMULA = 400;
    private static final int CODE_PER_TOKEN = 28;

    private static final int BYTES_PER_CHAR = 2;
    private static final int BYTES_PER_CELL = 400;
    private static final int BYTES_PER_LARGE_LITERAL = 100;
    private static final int SYNTAX_PER_CHAR = 200;
    private static final long HEAP = Runtime.getRuntime().maxMemory();

    private static final Set<TokenType> PUNCTUATION = EnumSet.of(
            TokenType.OPEN,
            TokenType.CLOSE,
            TokenType.OPEN_SQUARE,
            TokenType.CLOSE_SQUARE,
            TokenType.OPEN_BRACE,
            TokenType.CLOSE_BRACE,
            TokenType.COMMA,
            TokenType.SEMICOLON,
            TokenType.COLON,
            TokenType.DOT,
            TokenType.END);

    private ModelSize() {}

    /** Returns the least that so many formulas compile to, without their tokens. */
    static long leastCodeOf(int formulas) {
        return (long) CODE_PER_FORMULA * formulas;
    }

    /** Returns the least that some tokens compile to. */
    static long leastCodeOf(Tokens tokens) {
        long bytes = 0;
        for (int i = 0; i < tokens.size(); i++) {
            bytes += PUNCTUATION.contains(tokens.type(i)) ? 0 : CODE_PER_TOKEN;
        }
        return bytes;
    }

    /** Returns what the literals among some tokens take beyond what the planner counts for them. */
    static long literalBytesOf(Tokens tokens) {
        long bytes = 0;
        for (int i = 0; i < tokens.size(); i++) {
            TokenType type = tokens.type(i);
            boolean isLarge = type == TokenType.NUMBER
                    ? !(tokens.content(i, Value.class) instanceof SmallDecimal)
                    : type == TokenType.STRING || type == TokenType.DATE;
            bytes += isLarge ? BYTES_PER_LARGE_LITERAL : 0;
        }
        return bytes;
    }

    /** Refuses texts of so many chars in all. One text that keeps the limit on its own length always passes. */
    static void checkLength(long chars, Settings settings) {
        long limit = Math.max(memory(settings) / BYTES_PER_CHAR, settings.maxTextLength());
        if (chars > limit) {
            throw Failure.limit(Message.of("limit.model-length").with("limit", limit), "maxMemory");
        }
    }

    /** Refuses a model with so many bytes of code and of literals, so many formulas and inputs, and so many chars. */
    static void check(long code, long literals, int cells, long chars, Settings settings) {
        checkLength(chars, settings);
        if (code / SHARE_OF_CODE > memory(settings)) {
            throw Failure.limit(Message.of("limit.compiling").with("limit", memory(settings)), "maxMemory");
        }
        checkHeap(code + literals, cells, chars);
    }

    /** Refuses what the limits allow, but this JVM cannot hold. */
    static void checkHeap(long bytes, int cells, long chars) {
        if (bytes + (long) BYTES_PER_CELL * cells + BYTES_PER_CHAR * chars > HEAP / 5 * 4) {
            throw Failure.limit(Message.of("limit.model-heap"));
        }
    }

    /** Tells whether a model of so many chars can afford to keep the syntax trees, which take more than its code. */
    static boolean mayKeepSyntax(long chars) {
        return chars < HEAP / 4 / SYNTAX_PER_CHAR;
    }

    private static long memory(Settings settings) {
        return Math.max(settings.maxMemory(), LEAST_MEMORY);
    }
}
