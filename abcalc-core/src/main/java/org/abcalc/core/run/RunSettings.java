package org.abcalc.core.run;

import java.time.Instant;
import org.abcalc.Settings;
import org.abcalc.core.error.Failure;
import org.abcalc.core.limit.Meter;
import org.abcalc.core.notation.Notation;
import org.abcalc.core.value.Context;

/** The settings that an evaluation runs under, with those on its hot path ready to use. */
public final class RunSettings {
    final Settings settings;
    final Notation notation;
    final int firstSlice;
    final boolean hasTimeout;
    final int precision;

    /** Prepares the settings. */
    public RunSettings(Settings settings, Notation notation) {
        this.settings = settings;
        this.notation = notation;
        this.firstSlice = (int) Math.min(Meter.SLICE, settings.maxSteps());
        this.hasTimeout = settings.timeout().isPresent();
        this.precision = settings.precision();
    }

    /** Returns the calculator's settings. */
    public Settings settings() {
        return settings;
    }

    /** Returns the calculator's notation. */
    public Notation notation() {
        return notation;
    }

    /** Reads the host's clock. */
    public Instant readClock() {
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
