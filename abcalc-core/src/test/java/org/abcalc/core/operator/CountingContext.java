package org.abcalc.core.operator;

import java.util.Locale;
import java.util.function.Consumer;
import org.abcalc.Calculator;
import org.abcalc.Settings;
import org.abcalc.core.notation.Notation;
import org.abcalc.core.number.Arithmetic;
import org.abcalc.core.value.Context;

/** Runs definitions without an engine around them, and adds up what they charge. */
final class CountingContext implements Context {
    static final Settings PLAIN = Calculator.builder().locale(Locale.US).build().settings();

    private final Settings settings;
    private long steps;

    CountingContext(Settings settings) {
        this.settings = settings;
    }

    static long stepsOf(Consumer<Context> work) {
        CountingContext context = new CountingContext(PLAIN);
        work.accept(context);
        return context.steps;
    }

    @Override
    public void charge(long more) {
        steps += more;
    }

    @Override
    public void reserve(long bytes) {}

    @Override
    public Settings settings() {
        return settings;
    }

    @Override
    public Notation notation() {
        return Notation.of(settings);
    }

    @Override
    public Arithmetic arithmetic() {
        return new Arithmetic(settings.precision(), settings.maxDigits(), this);
    }
}
