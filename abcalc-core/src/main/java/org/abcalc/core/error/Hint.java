package org.abcalc.core.error;

import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The end of a message that takes work to find, such as "Did you mean…?". It is worked out only if the message is read,
 * so a failure that a formula catches costs little.
 *
 * @param <T> the facts that it is worked out from
 */
public final class Hint<T> {
    private final Function<T, @Nullable Message> advice;
    private @Nullable Supplier<T> gatherer;
    private @Nullable T facts;
    private @Nullable Message sentences;

    /** Creates a hint from what gathers the facts, and what makes sentences of them if there is anything to say. */
    public Hint(Supplier<T> gatherer, Function<T, @Nullable Message> advice) {
        this.gatherer = gatherer;
        this.advice = advice;
    }

    /** Gathers the facts now, since the host may change its data once the evaluation is over. */
    synchronized void gather() {
        if (gatherer != null) {
            facts = gatherer.get();
            gatherer = null;
        }
    }

    synchronized @Nullable Message sentences() {
        gather();
        if (facts != null) {
            sentences = advice.apply(facts);
            facts = null;
        }
        return sentences;
    }
}
