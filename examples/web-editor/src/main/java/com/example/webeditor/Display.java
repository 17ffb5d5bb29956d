package com.example.webeditor;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import org.abcalc.Calculator;
import org.abcalc.Value;

/** Writes values for people, in the page's notation. */
final class Display {
    static final int PLACES = 2;
    private static final int MOST_PLACES_OF_INPUT = 12;
    private static final int LONGEST = 200;

    private final Quote quote;
    private final Calculator calc;

    Display(Quote quote) {
        this.quote = quote;
        this.calc = Calculators.of(quote.locale(), quote.locale());
    }

    /** Writes a value that belongs to no cell. */
    String of(Value value) {
        return of("", value);
    }

    /** Writes a cell's value. An input keeps its places, any other number has two, and rounding is marked. */
    String of(String cell, Value value) {
        Value shown = rounded(value, has(quote.inputs().keySet(), cell) ? MOST_PLACES_OF_INPUT : PLACES);
        String text = (shown.equals(value) ? "" : "≈ ") + literal(cell, shown);
        return text.length() > LONGEST ? text.substring(0, LONGEST) + "…" : text;
    }

    /** Writes a value so that it reads back as it is. Money and fractions get at least two places. */
    String literal(String cell, Value value) {
        String text = calc.format(value);
        if (value.kind() != Value.Kind.NUMBER || text.matches("(?i).*[e/].*")) {
            return text;
        }
        char point = calc.format(Value.of(0.5)).charAt(1);
        int at = text.indexOf(point);
        if (at < 0) {
            return has(quote.money(), cell) ? text + point + "0".repeat(PLACES) : text;
        }
        return text + "0".repeat(Math.max(0, PLACES - (text.length() - at - 1)));
    }

    /** Rounds a number or a percent to so many places, but never to zero. */
    static Value rounded(Value value, int places) {
        return switch (value.kind()) {
            case NUMBER -> Value.of(decimal(value, places));
            case PERCENT -> Value.percent(decimal(value, places + 2).movePointRight(2));
            default -> value;
        };
    }

    private static BigDecimal decimal(Value value, int places) {
        BigDecimal number = value.asBigDecimal(places);
        return number.signum() == 0 ? value.asBigDecimal().round(new MathContext(2)) : number;
    }

    private static boolean has(Collection<String> names, String name) {
        return names.stream().anyMatch(name::equalsIgnoreCase);
    }
}
