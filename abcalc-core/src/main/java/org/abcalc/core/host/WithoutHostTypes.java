package org.abcalc.core.host;

import java.util.function.Supplier;
import org.abcalc.Settings;
import org.abcalc.core.notation.Notation;
import org.abcalc.core.number.Arithmetic;
import org.jspecify.annotations.Nullable;

/**
 * An evaluation as the built-in functions see it. The strings, numbers and lists that they make are not the host's, so
 * its converters must leave them alone.
 *
 * @param evaluation the evaluation that pays for the work
 */
public record WithoutHostTypes(HostContext evaluation) implements HostContext {
    @Override
    public HostTypes types() {
        return HostTypes.NONE;
    }

    @Override
    public Settings settings() {
        return evaluation.settings();
    }

    @Override
    public Notation notation() {
        return evaluation.notation();
    }

    @Override
    public Arithmetic arithmetic() {
        return evaluation.arithmetic();
    }

    @Override
    public <T extends @Nullable Object> T askHost(Object asked, Supplier<T> code) {
        return evaluation.askHost(asked, code);
    }

    @Override
    public void charge(long steps) {
        evaluation.charge(steps);
    }

    @Override
    public void reserve(long bytes) {
        evaluation.reserve(bytes);
    }
}
