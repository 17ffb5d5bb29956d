package org.abcalc.rules;

import java.util.Optional;
import org.abcalc.Calculator;
import org.abcalc.CalculatorException;
import org.abcalc.Expression;
import org.abcalc.Schema;
import org.abcalc.Term;
import org.abcalc.Value;
import org.jspecify.annotations.Nullable;

/** Compiles formulas and their parts for one calculator, and for the host's schema if there is one. */
record Formulas(Calculator calculator, @Nullable Schema schema) {
    Expression compile(String text) {
        return schema == null ? calculator.compile(text) : calculator.compile(text, schema);
    }

    Expression compile(Term term) {
        return compile(calculator.print(term));
    }

    /** Returns the kind of a term's value, which may also be null, if that is certain. */
    Optional<Value.Kind> kindOf(Term term) {
        String text = calculator.print(term);
        return (schema == null ? calculator.check(text) : calculator.check(text, schema)).resultKind();
    }

    /** Returns the value of a term that reads no data, unless it fails. The caller sees to it that the term is cheap. */
    @Nullable
    Value constant(Term term) {
        if (term.kind() == Term.Kind.VALUE) {
            return term.value();
        }
        try {
            // In a list, since a blank at the end of a formula may become 0.
            Expression alone = compile(Term.list(term));
            return alone.paths().isEmpty() ? alone.evaluate().asList().get(0) : null;
        } catch (CalculatorException e) {
            return null;
        }
    }
}
