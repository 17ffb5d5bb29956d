package org.abcalc.core.check.warning;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.abcalc.CalculatorException;
import org.abcalc.Value;
import org.abcalc.core.bind.Bound;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.error.Source;
import org.abcalc.core.error.Span;
import org.abcalc.core.input.MapInputs;
import org.abcalc.core.plan.Environment;
import org.abcalc.core.resolve.PackFunction;
import org.abcalc.core.run.Frame;
import org.abcalc.core.run.call.Argument;
import org.abcalc.core.run.call.JavaCall;
import org.abcalc.core.run.node.Constant;
import org.abcalc.core.syntax.Expr;
import org.abcalc.core.trait.Trial;
import org.abcalc.core.value.Kinds;
import org.jspecify.annotations.Nullable;

/** Finds the written-out patterns, codes, units and zones that a built-in function will refuse, by its {@link Trial}. */
final class ArgumentTrials {
    /** What all trials of a check may take together. Loading the data of one locale counts for 2.5 million. */
    private static final long MOST_STEPS = 25_000_000;

    private static final int STEPS_PER_TRIAL = 2000;

    private final Environment environment;

    /** The outcome of each call that was tried, since a text is walked several times and a model repeats its units. */
    private final Map<List<Object>, Optional<Refusal>> tried = new HashMap<>();

    private @Nullable Frame frame;
    private boolean isExhausted;

    /** The argument that a function refuses, and its words. */
    private record Refusal(int index, Message message, String reason) {}

    ArgumentTrials(Environment environment) {
        this.environment = environment;
    }

    void report(Bound.PackCall call, Origins origins, CheckedText at) {
        Trial trial = call.function().traits().trial();
        if (trial == null) {
            return;
        }
        List<Bound> arguments = call.values();
        Map<Integer, Value> constants = new HashMap<>();
        for (int i = 0; i < arguments.size(); i++) {
            Origin origin = origins.of(arguments.get(i));
            String text = origin.text();
            Trial.Doubt doubt = text == null ? null : trial.doubts().apply(text);
            if (doubt != null) {
                at.warn(
                        at.span(arguments.get(i).syntax()),
                        doubt.warning(),
                        () -> Value.of(doubt.meant()).toString());
            }
            if (origin.constant() != null) {
                constants.put(i, origin.constant());
            }
        }
        Refusal refusal = constants.values().stream().anyMatch(Kinds::isText) ? refusal(call, trial, constants) : null;
        Value refused = refusal == null ? null : constants.get(refusal.index());
        if (refusal != null && refused != null && Kinds.isText(refused)) {
            Bound argument = arguments.get(refusal.index());
            Span place = at.span(argument.syntax());
            at.warn(place, () -> {
                Failure warning = Failure.value(refusal.message());
                // A variable's text is better corrected where it is written.
                String corrected = argument.syntax() instanceof Expr.Literal
                        ? corrected(call, trial, constants, refusal.index(), refused.asString())
                        : null;
                return corrected == null
                        ? warning
                        : warning.fixedBy(place.replacedBy(Value.of(corrected).toString()));
            });
        }
    }

    private @Nullable String corrected(
            Bound.PackCall call, Trial trial, Map<Integer, Value> constants, int index, String text) {
        for (String proposal : trial.corrections().apply(text)) {
            Map<Integer, Value> changed = new HashMap<>(constants);
            changed.put(index, Value.of(proposal));
            if (refusal(call, trial, changed) == null && !isExhausted) {
                return proposal;
            }
        }
        return null;
    }

    /** Returns the refusal that the call gets with every set of samples. */
    private @Nullable Refusal refusal(Bound.PackCall call, Trial trial, Map<Integer, Value> constants) {
        Refusal shared = null;
        for (Map<Integer, Object> samples : trial.samples()) {
            Value[] values = new Value[call.arguments().size()];
            for (int i = 0; i < values.length; i++) {
                if (isExhausted || (!constants.containsKey(i) && !samples.containsKey(i))) {
                    return null;
                }
                values[i] = Value.of(constants.containsKey(i) ? constants.get(i) : samples.get(i));
            }
            Refusal refusal = tried.computeIfAbsent(
                            List.of(call.function().name(), List.of(values)), unused -> run(call.function(), values))
                    .orElse(null);
            if (refusal == null || (shared != null && !shared.reason().equals(refusal.reason()))) {
                return null;
            }
            shared = refusal;
        }
        return shared;
    }

    private Optional<Refusal> run(PackFunction function, Value[] values) {
        // Each argument stands at its index in a made-up text, so that a failure's place tells which one is refused.
        Source places = new Source(" ".repeat(values.length + 1), null);
        List<Argument> arguments = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            arguments.add(Argument.of(new Constant(values[i]), function, i, null, 1, places.span(i, i + 1)));
        }
        if (frame == null) {
            frame = new Frame(environment.runSettings(), 0, MapInputs.NONE);
            frame.restart(MOST_STEPS, 0, 0);
        }
        try {
            frame.valueOf(new JavaCall(
                    function, arguments, null, STEPS_PER_TRIAL, 0, places.span(values.length, values.length + 1)));
            return Optional.empty();
        } catch (CalculatorException e) {
            frame.release(0, 0);
            isExhausted = e.kind() == CalculatorException.Kind.LIMIT;
            return e.kind() == CalculatorException.Kind.VALUE
                    ? e.place().map(place -> new Refusal(place.offset(), Failure.messageOf(e), e.reason()))
                    : Optional.empty();
        }
    }
}
