package org.abcalc.rules;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.abcalc.Term;

/** Recognizes the shapes of formula that an index or a database can use. */
final class Terms {
    private Terms() {}

    static boolean isOperator(Term term, String name) {
        return term.kind() == Term.Kind.OPERATOR && term.name().equals(name);
    }

    /** Tells whether one part of a formula may change what another means, by an assignment, a jump or a declaration. */
    static boolean hasStatements(Term formula) {
        return formula.stream().anyMatch(term -> term.kind() == Term.Kind.STATEMENT);
    }

    /** Returns the tests that {@code and} joins, or else the formula alone. */
    static List<Term> conjuncts(Term formula) {
        return isOperator(formula, "and")
                ? formula.parts().stream()
                        .flatMap(part -> conjuncts(part).stream())
                        .toList()
                : List.of(formula);
    }

    /** Returns the names in a variable or in a field of one, such as {@code address.city}. Any other term has none. */
    static List<String> path(Term term) {
        Deque<String> names = new ArrayDeque<>();
        Term rest = term;
        while (rest.kind() == Term.Kind.FIELD) {
            names.addFirst(rest.name());
            Term target = rest.parts().get(0);
            rest = isOperator(target, "?.") ? target.parts().get(0) : target;
        }
        if (rest.kind() != Term.Kind.VARIABLE) {
            return List.of();
        }
        names.addFirst(rest.name());
        return List.copyOf(names);
    }
}
