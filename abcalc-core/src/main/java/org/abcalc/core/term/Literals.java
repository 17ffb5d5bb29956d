package org.abcalc.core.term;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.abcalc.Budget;
import org.abcalc.CalculatorException;
import org.abcalc.Term;
import org.abcalc.Value;
import org.abcalc.core.notation.Notation;
import org.abcalc.core.notation.date.TemporalLiteral;
import org.abcalc.core.number.Arithmetic;
import org.abcalc.core.number.Num;
import org.abcalc.core.value.Percent;
import org.abcalc.internal.TermForm;
import org.jspecify.annotations.Nullable;

/** The terms of values. Each value has one term, which is also what its text parses to. */
public final class Literals {
    private static final int PRECISION = 34;

    private Literals() {}

    /** Returns a VALUE, or a LIST or a RECORD of such terms. */
    public static Term termOf(Value value) {
        if (value.kind() == Value.Kind.LIST) {
            return Terms.wrap(TermForm.of(Term.Kind.LIST, "", termsOf(value.asList())));
        }
        if (value.kind() == Value.Kind.RECORD) {
            Map<String, Value> fields = value.asMap();
            return Terms.wrap(new TermForm(
                    Term.Kind.RECORD, "", termsOf(fields.values()), List.copyOf(fields.keySet()), null, null, null));
        }
        return Terms.wrap(formOf(value.isExact() ? value : digitsOf(value)));
    }

    private static List<Term> termsOf(Collection<Value> values) {
        List<Term> terms = new ArrayList<>(values.size());
        for (Value value : values) {
            terms.add(termOf(value));
        }
        return terms;
    }

    private static Value digitsOf(Value rounded) {
        return rounded instanceof Percent percent
                ? Percent.ofAmount(Num.of(percent.amount().asBigDecimal()), arithmetic())
                : Num.of(rounded.asBigDecimal());
    }

    static TermForm formOf(Value scalar) {
        return new TermForm(Term.Kind.VALUE, "", List.of(), List.of(), scalar, null, null);
    }

    /** Returns the value of a list or record of values. */
    public static Value valueOfParts(Term term) {
        if (term.kind() == Term.Kind.LIST) {
            return Value.of(term.parts().stream().map(Term::value).toList());
        }
        if (term.kind() != Term.Kind.RECORD) {
            throw new IllegalStateException("A term of the kind " + term.kind() + " has no value.");
        }
        Map<String, Value> fields = new LinkedHashMap<>();
        for (int i = 0; i < term.parts().size(); i++) {
            fields.put(term.fieldNames().get(i), term.parts().get(i).value());
        }
        return Value.of(fields);
    }

    /** Returns the value that an operator only spells, as in {@code -5}, {@code 19%} and {@code 1 / 3}, or null. */
    static @Nullable Value spelledBy(String operator, List<Term> operands) {
        Value first = operands.isEmpty() ? null : Terms.formOf(operands.get(0)).value();
        if (operands.size() == 1 && operator.equals("-")) {
            if (first instanceof Percent percent) {
                return percent.amount().signum() > 0 ? percent.negate() : null;
            }
            return first instanceof Num number && number.signum() > 0 ? number.negate() : null;
        }
        if (!(first instanceof Num number)) {
            return null;
        }
        if (operator.equals("%")) {
            return Percent.ofAmount(number, arithmetic());
        }
        return operands.size() == 2
                        && operator.equals("/")
                        && Terms.formOf(operands.get(1)).value() instanceof Num divisor
                ? fraction(number, divisor)
                : null;
    }

    /** Only a fraction in lowest terms that no decimal equals is written as a quotient. */
    private static @Nullable Num fraction(Num top, Num bottom) {
        if (bottom.signum() <= 0 || top.plainBits() > 2 * Long.SIZE || bottom.plainBits() > 2 * Long.SIZE) {
            return null;
        }
        Num quotient = arithmetic().divide(top, bottom);
        return !quotient.isDecimal() && Num.of(quotient.denominator()).equals(bottom) ? quotient : null;
    }

    /** A term belongs to no calculator, so limits are left to the one that prints it. */
    private static Arithmetic arithmetic() {
        return new Arithmetic(PRECISION, Integer.MAX_VALUE / 4, Unmetered.INSTANCE);
    }

    private static final class Unmetered implements Budget {
        static final Budget INSTANCE = new Unmetered();

        @Override
        public void charge(long steps) {}

        @Override
        public void reserve(long bytes) {}
    }

    /** Returns the name of the operator for a date that depends on the clock. */
    static String nameOf(TemporalLiteral relative) {
        return "#" + Notation.neutral(relative) + "#";
    }

    /** Returns the date that depends on the clock which an operator's name stands for, if any. */
    static @Nullable TemporalLiteral relativeDate(String name) {
        if (name.length() < 2 || !name.startsWith("#") || !name.endsWith("#")) {
            return null;
        }
        try {
            TemporalLiteral date = Notation.of(Locale.ROOT).readTemporal(name.substring(1, name.length() - 1));
            return date instanceof TemporalLiteral.FromNow || date instanceof TemporalLiteral.FromToday ? date : null;
        } catch (CalculatorException noDate) {
            return null;
        }
    }
}
