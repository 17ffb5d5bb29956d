package org.abcalc.core.run;

import java.time.Instant;
import org.abcalc.Settings;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.host.HostContext;
import org.abcalc.core.host.HostTypes;
import org.abcalc.core.input.MapInputs;
import org.abcalc.core.limit.Meter;
import org.abcalc.core.notation.Notation;

/** The settings that an evaluation runs under. */
public final class RunSettings {
    final Settings settings;
    final Notation notation;
    final int firstSlice;
    final boolean hasTimeout;

    final HostTypes types;

    private final CallContexts contexts;

    /** Prepares the settings. */
    public RunSettings(Settings settings, Notation notation, HostTypes types) {
        this(settings, notation, types, CallContexts.NONE);
    }

    private RunSettings(Settings settings, Notation notation, HostTypes types, CallContexts contexts) {
        this.settings = settings;
        this.notation = notation;
        this.firstSlice = (int) Math.min(Meter.SLICE, settings.maxSteps());
        this.hasTimeout = settings.timeout().isPresent();

        this.types = types;

        this.contexts = contexts;
    }

    /** Returns the same settings with these objects for the host's functions. */
    public RunSettings withContexts(CallContexts attached) {
        return new RunSettings(settings, notation, types, attached);
    }

    /** Returns the objects for the host's functions. */
    public CallContexts contexts() {
        return contexts;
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
        return new Frame(this, 0, MapInputs.NONE);
    }
}
