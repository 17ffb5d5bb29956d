package org.abcalc.core.run;

import java.time.Instant;
import org.abcalc.Settings;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.host.HostContext;
import org.abcalc.core.host.HostTypes;
import org.abcalc.core.limit.Meter;
import org.abcalc.core.notation.Notation;

/** The settings that an evaluation runs under, with those on its hot path ready to use. */
public final class RunSettings {
    final Settings settings;
    final Notation notation;
    final int firstSlice;
    final boolean hasTimeout;
    final int precision;
    final int maxNesting;
    final HostTypes types;
    final boolean convertsScalars;
    /** Whether {@code +} joins any two short strings: they do not count as numbers, and the result is within the memory limit. */
    final boolean joinsTexts;

    final int maxDigits;
    final CallContexts contexts;

    /** Prepares the settings. */
    public RunSettings(Settings settings, Notation notation, HostTypes types) {
        this(settings, notation, types, CallContexts.NONE);
    }

    private RunSettings(Settings settings, Notation notation, HostTypes types, CallContexts contexts) {
        this.settings = settings;
        this.notation = notation;
        this.firstSlice = (int) Math.min(Meter.SLICE, settings.maxSteps());
        this.hasTimeout = settings.timeout().isPresent();
        this.precision = settings.precision();
        this.maxNesting = settings.maxNesting();
        this.types = types;
        this.convertsScalars = types.convertsScalars();
        this.joinsTexts = !settings.numbersFromText() && settings.maxMemory() >= MemoryCount.NEGLIGIBLE;
        this.maxDigits = settings.maxDigits();
        this.contexts = contexts;
    }

    /** Returns the same settings with these objects for the host's functions. */
    public RunSettings withContexts(CallContexts attached) {
        return new RunSettings(settings, notation, types, attached);
    }

    /** Returns the calculator's beans and converters. */
    public HostTypes types() {
        return types;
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
            throw Failure.host(Message.of("host.clock-failed"), e);
        }
    }

    /** Returns a fresh budget for work on values outside a formula, such as converting a host's object. */
    public HostContext newContext() {
        return Frame.of(this, 0, 0, null);
    }
}
