package org.abcalc.core.shortcut;

import java.util.Map;
import org.abcalc.Value;
import org.jspecify.annotations.Nullable;

/**
 * A second closure tree for a formula of plain arithmetic, comparisons and choices, which assumes that all its numbers
 * are short. It has no frame, no budget and no failures: where anything is out of the ordinary, it misses, and the
 * formula's general tree runs instead. Such a formula has no effects, so starting again changes nothing.
 */
public final class Shortcut {
    /** A miss wastes about as much as this many hits save. */
    private static final int COST_OF_MISS = 3;

    private static final int MOST_DEBT = 1000 * COST_OF_MISS;
    private static final Object[] NOTHING_KEPT = {};

    private final Term root;
    private final int repeatedVariables;
    private final int precision;

    /** What misses have cost beyond what hits saved since. Threads race on it, and without misses never write it. */
    private int debt;

    /** Creates the shortcut, for a root that {@linkplain Terms#isResult can give the result}. */
    public Shortcut(Term root, int repeatedVariables, int precision) {
        this.root = root;
        this.repeatedVariables = repeatedVariables;
        this.precision = precision;
    }

    /** Returns the result for variables in a map or by position, or null after a miss. */
    public @Nullable Value run(@Nullable Map<String, ?> map, @Nullable Object @Nullable [] arguments) {
        Object[] kept = repeatedVariables == 0 ? NOTHING_KEPT : new Object[repeatedVariables];
        Registers registers = new Registers(map, arguments, kept);
        Value value;
        try {
            value = root instanceof Decimal decimal
                    ? decimal.result(registers, precision)
                    : root.result(registers, precision);
        } catch (RuntimeException | StackOverflowError leftToTheGeneralTree) {
            value = Term.missed(registers);
        }
        if (registers.hasMissed()) {
            debt += COST_OF_MISS;
            return null;
        }
        if (debt > 0) {
            debt--;
        }
        return value;
    }

    /** Tells whether it misses so often that the formula is quicker without it. */
    public boolean isInVain() {
        return debt > MOST_DEBT;
    }
}
