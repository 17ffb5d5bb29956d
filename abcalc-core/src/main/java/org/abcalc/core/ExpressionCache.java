package org.abcalc.core;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Compiled texts, bounded by their estimated size. A hit writes nothing, so threads do not slow each other. A full cache
 * is emptied, since compiling a text again costs about as much as keeping track of its use would.
 */
final class ExpressionCache {
    private static final long CAPACITY = 16L << 20;
    private static final long LARGEST_ENTRY = CAPACITY / 4;

    private final Map<String, CompiledExpression> entries = new ConcurrentHashMap<>();
    private long bytes;

    @Nullable
    CompiledExpression get(String text) {
        return entries.get(text);
    }

    synchronized void offer(CompiledExpression expression) {
        long size = expression.estimatedBytes();
        if (size > LARGEST_ENTRY || expression.dependsOnMoment()) {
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
}
