package org.abcalc.comparison;

import java.util.function.Supplier;
import org.abcalc.CalculatorException;
import org.abcalc.Place;
import org.abcalc.Value;

/** Puts into words all that a caller can see of a value or a failure. */
final class Outcome {
    private Outcome() {}

    static Observation observe(String origin, String text, String context, Supplier<Value> evaluation) {
        HostCalls.take();
        try {
            Value value = evaluation.get();
            return new Observation(origin, text, context, describe(value), "", "", HostCalls.take());
        } catch (CalculatorException e) {
            String place = e.place().map(Outcome::describe).orElse("nowhere") + ", "
                    + e.callChain().size() + " calls deep";
            return new Observation(
                    origin, text, context, Observation.FAILURE + e.kind(), e.reason(), place, HostCalls.take());
        } catch (RuntimeException | StackOverflowError | AssertionError e) {
            String crash = Observation.FAILURE + e.getClass().getSimpleName();
            return new Observation(origin, text, context, crash, String.valueOf(e.getMessage()), "", HostCalls.take());
        }
    }

    private static String describe(Place place) {
        return place.line() + ":" + place.column() + " for " + place.length();
    }

    private static String describe(Value value) {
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
