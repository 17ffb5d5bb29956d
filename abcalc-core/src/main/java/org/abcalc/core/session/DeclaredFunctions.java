package org.abcalc.core.session;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.abcalc.core.error.Source;
import org.abcalc.core.syntax.Declaration;
import org.jspecify.annotations.Nullable;

/**
 * The functions that earlier texts have declared. They are kept as syntax and compiled with each text that reaches them, so
 * that declaring one again changes its callers. Not thread-safe.
 */
public final class DeclaredFunctions {
    private static final int BYTES_PER_FUNCTION = 128;
    private static final int BYTES_PER_DECLARED_CHAR = 32;

    private final Map<String, Declaration> byKey = new LinkedHashMap<>();

    /** How many of the functions stand in each text: while one does, all of that text is kept. */
    private final IdentityHashMap<Source, Integer> usesOfText = new IdentityHashMap<>(4);

    private long bytes;

    /** Returns a view of the functions by key. */
    public Map<String, Declaration> byKey() {
        return Collections.unmodifiableMap(byKey);
    }

    /** Returns about how many bytes all functions would take if these, which have different names, were declared. */
    public long bytesWith(List<Declaration> declared) {
        return declared.isEmpty() ? bytes : bytes + growth(declared, new IdentityHashMap<>(4));
    }

    /** Adds functions of different names, each in the place of any earlier one of its name. */
    public void declare(List<Declaration> declared) {
        IdentityHashMap<Source, Integer> uses = new IdentityHashMap<>(4);
        bytes += growth(declared, uses);
        uses.forEach((text, count) -> usesOfText.compute(text, (unused, before) -> count == 0 ? null : count));
        for (Declaration declaration : declared) {
            byKey.put(declaration.name().key(), declaration);
        }
    }

    /** Returns the bytes that declaring adds, and fills in the new counts of the texts that it touches. */
    private long growth(List<Declaration> declared, IdentityHashMap<Source, Integer> uses) {
        long growth = 0;
        for (Declaration declaration : declared) {
            growth += recount(declaration, 1, uses)
                    + recount(byKey.get(declaration.name().key()), -1, uses);
        }
        return growth;
    }

    /** Notes that a function comes (1) or goes (-1), and returns how many bytes that adds. */
    private long recount(@Nullable Declaration function, int change, IdentityHashMap<Source, Integer> uses) {
        if (function == null) {
            return 0;
        }
        Source text = function.source();
        int before = uses.getOrDefault(text, usesOfText.getOrDefault(text, 0));
        uses.put(text, before + change);
        long textBytes = before == 0 || before + change == 0 ? 2L * text.text().length() : 0;
        long length = (long) function.body().end() - function.name().start();
        return change * (BYTES_PER_FUNCTION + BYTES_PER_DECLARED_CHAR * length + textBytes);
    }
}
