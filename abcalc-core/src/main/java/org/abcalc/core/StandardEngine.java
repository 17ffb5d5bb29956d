package org.abcalc.core;

import java.math.BigDecimal;
import java.util.Locale;
import org.abcalc.Calculator;
import org.abcalc.CalculatorException;
import org.abcalc.Settings;
import org.abcalc.Term;
import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.error.Wording;
import org.abcalc.core.host.HostContext;
import org.abcalc.core.host.HostTypes;
import org.abcalc.core.host.HostValues;
import org.abcalc.core.library.TextDecoder;
import org.abcalc.core.notation.Notation;
import org.abcalc.core.number.Arithmetic;
import org.abcalc.core.number.Num;
import org.abcalc.core.run.RunSettings;
import org.abcalc.core.setup.CalculatorSetup;
import org.abcalc.core.term.Literals;
import org.abcalc.core.term.TermTexts;
import org.abcalc.core.term.Terms;
import org.abcalc.core.value.Percent;
import org.abcalc.core.value.PlainValues;
import org.abcalc.core.value.Wordings;
import org.abcalc.internal.Blueprint;
import org.abcalc.internal.Engine;
import org.abcalc.internal.ListedTypes;
import org.abcalc.internal.TermForm;
import org.jspecify.annotations.Nullable;

/** The engine that the API finds by {@code ServiceLoader}. */
public final class StandardEngine implements Engine {
    @Override
    public Calculator build(Blueprint blueprint) {
        try {
            return new StandardCalculator(CalculatorSetup.of(blueprint));
        } catch (CalculatorException e) {
            throw Failure.forHost(e, Wordings.of(blueprint.settings()));
        }
    }

    @Override
    public String decode(byte[] bytes, @Nullable String file, @Nullable Settings settings) {
        try {
            return TextDecoder.decode(bytes, file, settings == null ? Locale.ROOT : settings.locale());
        } catch (CalculatorException e) {
            throw Failure.forHost(e, settings == null ? Wording.DEFAULT : Wordings.of(settings));
        }
    }

    @Override
    public Value valueOf(@Nullable Object object, Settings limits, ListedTypes types) {
        return copy(object, context(limits, types));
    }

    /** Converts a host's object outside an evaluation. */
    private static Value copy(@Nullable Object object, HostContext context) {
        try {
            return HostValues.copy(object, context);
        } catch (CalculatorException e) {
            throw Failure.forHost(e, Wordings.of(context.settings()));
        }
    }

    @Override
    public @Nullable Object plainData(Value value) {
        return PlainValues.of(value);
    }

    @Override
    public Value percent(Number amount, Settings limits) {
        HostContext context = context(limits, ListedTypes.NONE);
        return Percent.ofAmount((Num) copy(amount, context), context.arithmetic());
    }

    @Override
    public Value approximate(BigDecimal number, Settings limits) {
        return Num.rounded(Arithmetic.checked(number, limits.maxDigits()));
    }

    @Override
    public Term term(Value value) {
        return Literals.termOf(value);
    }

    @Override
    public Term term(TermForm form) {
        return Terms.make(form);
    }

    @Override
    public Value valueOfParts(Term term) {
        return Literals.valueOfParts(term);
    }

    @Override
    public String describe(Term term) {
        return TermTexts.describe(term);
    }

    @Override
    public CalculatorException termTooLarge(int levels, int parts) {
        return Failure.limit(Message.of("limit.term").with("levels", levels).with("parts", parts))
                .leaving();
    }

    @Override
    public CalculatorException wrongKind(Value.Kind wanted, Value.Kind found) {
        return Failure.type(
                        Message.of("value.wrong-kind").with("expected", wanted).with("found", found))
                .leaving();
    }

    @Override
    public CalculatorException hasNoSize(Value.Kind found) {
        return Failure.type(Message.of("value.no-size").with("found", found)).leaving();
    }

    @Override
    public CalculatorException doesNotFit(Class<?> type) {
        Message message = type == int.class
                ? Message.of("value.not-int")
                : type == long.class ? Message.of("value.not-long") : Message.of("value.not-double");
        return Failure.value(message).leaving();
    }

    @Override
    public CalculatorException doesNotFitPlaces(int places) {
        return Failure.value(Message.of("value.too-many-places").with("places", places))
                .leaving();
    }

    @Override
    public CalculatorException tooManyDigits(long limit) {
        return Failure.limit(Message.of("limit.digits").with("limit", limit)).leaving();
    }

    private static HostContext context(Settings limits, ListedTypes types) {
        return new RunSettings(limits, Notation.of(limits), HostTypes.of(types)).newContext();
    }
}
