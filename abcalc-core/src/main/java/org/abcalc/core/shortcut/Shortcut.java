package org.abcalc.core.shortcut;

import java.util.Map;
import org.abcalc.Value;
import org.abcalc.core.value.HostMaps;
import org.jspecify.annotations.Nullable;

/**
 * A closure tree for a formula of plain arithmetic, comparisons and choices, which assumes that all its numbers
 * are short. It has no frame, no budget and no failures: where anything is out of the ordinary, it misses, and the
 * formula's general tree runs instead. Such a formula has no effects, so starting again changes nothing.
 */
public final class Shortcut {
    /** A miss wastes about as much as this many hits save. */
    private static final int COST_OF_MISS = 3;

    private static final int MOST_DEBT = 1000 * COST_OF_MISS;

    /** A formula that runs less often would not win back the interning of its names. */
    private static final int FIRST_DEBT = 30;

    private final Term root;
    private final HostNames names;
    private final boolean readsConstants;
    private final int precision;

    // Threads race on these, which at worst miscounts. Once the debt is paid or hopeless, they write nothing.
    private int debt = FIRST_DEBT;
    private boolean interned;

    /** Creates the shortcut, for a root that {@linkplain Terms#isResult can give the result}. */
    public Shortcut(Term root, HostNames names, int precision) {
        this.root = root;
        this.names = names;
        this.readsConstants = names.hasConstants();
        this.precision = precision;
    }

    /** Returns the result for variables in a map, or null after a miss. */
    public @Nullable Value run(Map<String, ?> map) {
        return HostMaps.isPlain(map) ? run(map, null) : null;
    }

    /** Returns the result for one argument for each of the declared parameters, or null after a miss. */
    public @Nullable Value run(@Nullable Object[] arguments) {
        return run(null, arguments);
    }

    private @Nullable Value run(@Nullable Map<String, ?> map, @Nullable Object @Nullable [] arguments) {
        if (debt > MOST_DEBT || Thread.currentThread().isInterrupted()) {
            return null;
        }
        Registers registers = new Registers(map, arguments);
        Value value;
        try {
            if (readsConstants && map != null && names.collideWith(map)) {
                return null;
            }
            value = root instanceof Decimal decimal
                    ? decimal.result(registers, precision)
                    : root.result(registers, precision);
        } catch (RuntimeException | StackOverflowError leftToTheGeneralTree) {
            return null;
        }
        if (registers.hasMissed()) {
            debt += COST_OF_MISS;
            return null;
        }
        if (debt > 0) {
            repay();
        }
        return value;
    }

    private void repay() {
        if (--debt <= 0 && !interned) {
            interned = true;
            names.intern();
        }
    }
}
