package org.abcalc.comparison;

import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.abcalc.CalculatorException;
import org.abcalc.Place;
import org.abcalc.Value;

/** Puts into words all that a caller can see of a value or a failure. */
final class Outcome {
    private Outcome() {}

    static Observation observe(String origin, String text, String context, Supplier<Value> evaluation) {
        return answer(origin, Observation.EVALUATE, text, context, () -> describe(evaluation.get()));
    }

    static Observation answer(String origin, String question, String text, String context, Supplier<?> answer) {
        String result;
        String message = "";
        String place = "";
        HostCalls.take();
        try {
            result = String.valueOf(answer.get());
        } catch (CalculatorException e) {
            result = Observation.FAILURE + e.kind();
            message = e.reason() + (CompareResults.STRICT ? " " + details(e) : "");
            place = places(e);
        } catch (RuntimeException | StackOverflowError | AssertionError e) {
            result = Observation.FAILURE + e.getClass().getSimpleName();
            message = String.valueOf(e.getMessage());
        }
        return new Observation(origin, question, text, context, result, message, place, HostCalls.take());
    }

    static String describe(CalculatorException e) {
        return Observation.FAILURE + e.kind() + " " + e.reason() + " " + details(e) + " at " + places(e);
    }

    private static String details(CalculatorException e) {
        String cause =
                e.getCause() == null ? "" : " from " + e.getCause().getClass().getSimpleName();
        return "[" + e.code() + " " + new TreeMap<>(e.arguments()) + " " + e.formulaChain() + cause + "]";
    }

    private static String places(CalculatorException e) {
        return e.place().map(Outcome::describe).orElse("nowhere")
                + e.callChain().stream()
                        .map(call -> ", in " + call.function() + " called at " + describe(call.place()))
                        .collect(Collectors.joining());
    }

    static String describe(Place place) {
        return place.file().map(file -> file + ":").orElse("") + place.line() + ":" + place.column() + " for "
                + place.length();
    }

    static String describe(Value value) {
        String exactness = value.isExact() ? "" : " approximate";
        return value.kind() + exactness + " "
                + switch (value.kind()) {
                    case NUMBER, PERCENT -> value + " (" + conversions(value) + ")";
                    case LIST ->
                        value.asList().stream().map(Outcome::describe).toList().toString();
                    case RECORD ->
                        value.asMap().entrySet().stream()
                                .map(field -> field.getKey() + ": " + describe(field.getValue()))
                                .toList()
                                .toString();
                    default -> value.toString();
                };
    }

    private static String conversions(Value number) {
        return String.join(
                ", ",
                converted(number::asBigDecimal),
                converted(number::asDouble),
                converted(number::asLong),
                converted(() -> number.numerator() + "/" + number.denominator()));
    }

    private static String converted(Supplier<Object> accessor) {
        try {
            return accessor.get().toString();
        } catch (CalculatorException e) {
            return "-";
        }
    }
}
