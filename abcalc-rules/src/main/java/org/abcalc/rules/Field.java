package org.abcalc.rules;

import java.util.List;
import java.util.Map;
import org.abcalc.CalculatorException;
import org.abcalc.Expression;
import org.abcalc.Settings;
import org.abcalc.Term;
import org.abcalc.Value;
import org.jspecify.annotations.Nullable;

/** A variable or field of events, as the rules see it that compare it with constants of one type. */
final class Field {
    /** Fields are told apart by their spelling, since a host may have names that differ only in letter case. */
    record Name(String text, Type type) {}

    private static final Object ZERO = key(Value.of(0), Type.NUMBER);

    /** The key of a value that equals no constant. */
    private static final Object NO_KEY = new Object();

    final Name name;
    private final Expression reader;
    private final Settings settings;

    /** The engine reads the field, so that its names, converters and schema apply. */
    Field(Name name, Term path, Formulas formulas) {
        this.name = name;
        this.settings = formulas.calculator().settings();
        boolean readsText = name.type() == Type.NUMBER && settings.numbersFromText();
        // Negating turns text into its number, and never rounds.
        this.reader = formulas.compile(readsText ? Term.operator("-", Term.operator("-", path)) : path);
    }

    /** Returns an object that is equal for all equal values of a type. */
    static Object key(Value value, Type type) {
        return switch (type) {
            case NUMBER -> List.of(value.numerator(), value.denominator());
            case TEXT -> value.asString();
            case BOOLEAN -> value.asBoolean();
            case DATE -> value.asLocalDateTime();
            case NULL -> throw new IllegalArgumentException("Null has no key.");
        };
    }

    /** Returns the key of the only constant that the field can equal, or null if only the rules can tell. */
    @Nullable
    Object keyIn(Map<String, ?> event) {
        try {
            Value value = reader.evaluate(event);
            if (value.isNull()) {
                return settings.nullsAsBlanks() ? keyOfBlank() : NO_KEY;
            }
            return Type.of(value) == name.type() ? key(value, name.type()) : null;
        } catch (CalculatorException e) {
            return null;
        }
    }

    private @Nullable Object keyOfBlank() {
        return switch (name.type()) {
            case NUMBER -> ZERO;
            // A blank then equals "0" and "0.0" too.
            case TEXT -> settings.numbersFromText() ? null : "";
            case BOOLEAN -> false;
            case DATE, NULL -> NO_KEY;
        };
    }
}
