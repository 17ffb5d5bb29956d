package org.abcalc.core.eval;

import java.time.Duration;
import java.time.Instant;
import org.abcalc.Settings;
import org.abcalc.core.error.Failure;
import org.abcalc.core.notation.Notation;
import org.abcalc.core.value.Context;

/** The settings that an evaluation runs under, with those on its hot path ready to use. */
public final class Rules {
    static final long NO_TIMEOUT = -1;

    /** The steps between two looks at the clock and the interrupt flag: a quarter of a millisecond. */
    static final long SLICE = 1 << 16;

    private static final Duration LONGEST_TIMEOUT = Duration.ofDays(36_500);

    final Settings settings;
    final Notation notation;
    final long firstSlice;
    final long timeoutNanos;
    final int maxCallDepth;
    final int precision;

    /** Creates the rules. */
    public Rules(Settings settings, Notation notation) {
        this.settings = settings;
        this.notation = notation;
        this.firstSlice = Math.min(SLICE, settings.maxSteps());
        this.precision = settings.precision();
        this.maxCallDepth = settings.maxCallDepth();
        Duration timeout = settings.timeout().orElse(null);
        this.timeoutNanos = timeout == null || timeout.compareTo(LONGEST_TIMEOUT) > 0 ? NO_TIMEOUT : timeout.toNanos();
    }

    Instant readClock() {
        try {
            return settings.clock().instant();
        } catch (RuntimeException e) {
            throw Failure.host("Reading the clock failed", e);
        }
    }

    /** Returns a fresh budget for work on values outside a formula, such as converting a host's object. */
    public Context newContext() {
        return new Frame(this);
    }
}
