package org.abcalc.core.expression;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.abcalc.core.plan.Program;
import org.abcalc.core.setup.CalculatorSetup;

/**
 * Compiled texts, bounded by their estimated size. A hit writes nothing, so threads do not slow each other. A full cache
 * is emptied, since compiling a text again costs about as much as keeping track of its use would.
 */
public final class ExpressionCache {
    private static final long CAPACITY = 16L << 20;
    private static final long LARGEST_ENTRY = CAPACITY / 4;
    // These leave room for the flat programs that a text gets if it is busy.
    private static final int FIXED_BYTES = 1400;
    private static final int BYTES_PER_TOKEN = 180;
    private static final int BYTES_PER_CHAR = 6;

    private final CalculatorSetup setup;
    private final Map<String, CompiledExpression> entries = new ConcurrentHashMap<>();
    private long bytes;

    /** Creates a calculator's cache. */
    public ExpressionCache(CalculatorSetup setup) {
        this.setup = setup;
    }

    /** Returns the expression of a text, and compiles it if it is not here. */
    public CompiledExpression get(String text) {
        CompiledExpression expression = entries.get(Objects.requireNonNull(text, "text"));
        if (expression == null) {
            expression = CompiledExpression.compile(setup, text, List.of());
            offer(expression);
        }
        return expression;
    }

    private synchronized void offer(CompiledExpression expression) {
        AdaptiveProgram compiled = expression.adaptive();
        long size = estimatedBytes(compiled);
        // A text with #now# means something else the next time.
        if (size > LARGEST_ENTRY || compiled.source().moment() != null) {
            return;
        }
        if (bytes + size > CAPACITY) {
            entries.clear();
            bytes = 0;
        }
        if (entries.putIfAbsent(expression.text(), expression) == null) {
            bytes += size;
        }
    }

    /** A text with variants may come to hold a second program. */
    private static long estimatedBytes(AdaptiveProgram compiled) {
        Program program = compiled.program();
        String text = program.text();
        long bytes = FIXED_BYTES
                + BYTES_PER_TOKEN * mostTokens(text)
                + (long) BYTES_PER_CHAR * text.length()
                + program.foldedBytes();
        return compiled.variants().isEmpty() ? bytes : 2 * bytes;
    }

    /** Counts each run of letters or of digits, and each sign. A sign beyond ASCII may be two tokens, as a superscript is. */
    private static long mostTokens(String text) {
        long tokens = 0;
        char before = ' ';
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isLetter(c)) {
                tokens += Character.isLetter(before) ? 0 : 1;
            } else if (Character.isDigit(c)) {
                tokens += Character.isDigit(before) ? 0 : 1;
            } else if (!Character.isWhitespace(c)) {
                tokens += c < 0x80 ? 1 : 2;
            }
            before = c;
        }
        return tokens;
    }
}
