package org.abcalc.core.check;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.abcalc.core.syntax.Expr;
import org.jspecify.annotations.Nullable;

/** The parameters and loop variables that are in scope in one body. */
final class LocalScope {
    private final Map<String, Binding> byKey = new HashMap<>();
    private @Nullable Binding latest;

    /** A name in scope. It leads to those that came into scope before it, and stays as it is when scopes end. */
    static final class Binding {
        final Expr.Name name;
        final @Nullable Binding earlier;
        private final VariableFacts cell;
        private final @Nullable Binding hidden;

        private Binding(Expr.Name name, VariableFacts cell, @Nullable Binding hidden, @Nullable Binding earlier) {
            this.name = name;
            this.cell = cell;
            this.hidden = hidden;
            this.earlier = earlier;
        }
    }

    void declare(Expr.Name name, VariableFacts cell) {
        latest = new Binding(name, cell, byKey.get(name.key()), latest);
        byKey.put(name.key(), latest);
    }

    /** Ends the scope of the latest names. */
    void release(int count) {
        for (int i = 0; i < count; i++) {
            Binding ended = Objects.requireNonNull(latest);
            byKey.compute(ended.name.key(), (key, unused) -> ended.hidden);
            latest = ended.earlier;
        }
    }

    @Nullable
    VariableFacts find(String key) {
        Binding binding = byKey.get(key);
        return binding == null ? null : binding.cell;
    }

    @Nullable
    Binding latest() {
        return latest;
    }
}
