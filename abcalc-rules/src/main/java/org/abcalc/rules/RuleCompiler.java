package org.abcalc.rules;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.abcalc.CalculatorException;
import org.abcalc.Term;
import org.abcalc.Value;

/** Compiles rules, and finds their tests of a field against constants. Not thread-safe. */
final class RuleCompiler {
    /** More tests than these leave out few more rules. */
    private static final int MOST_REQUIREMENTS = 4;

    private final Formulas formulas;
    private final Map<Field.Name, Field> fields = new HashMap<>();

    RuleCompiler(Formulas formulas) {
        this.formulas = formulas;
    }

    Rule compile(String name, String text) {
        Objects.requireNonNull(name, "name");
        Objects.requireNonNull(text, () -> "the text of the rule " + name);
        try {
            return new Rule(name, formulas.compile(text), requirements(text));
        } catch (CalculatorException e) {
            throw RuleException.refused(name, e, formulas.calculator().settings());
        }
    }

    private List<Rule.Requirement> requirements(String text) {
        try {
            Term rule = formulas.calculator().parse(text);
            return Terms.hasStatements(rule)
                    ? List.of()
                    : Terms.conjuncts(rule).stream()
                            .map(this::requirement)
                            .flatMap(Optional::stream)
                            .limit(MOST_REQUIREMENTS)
                            // In one order, so that rules on the same fields share their branches of the index.
                            .sorted(Comparator.comparing(
                                    each -> each.field().name.text()))
                            .toList();
        } catch (CalculatorException e) {
            // The rule is too deep for a term, or a field is refused without its guard. So the rule always runs.
            return List.of();
        }
    }

    private Optional<Rule.Requirement> requirement(Term test) {
        List<Term> parts = test.parts();
        if (Terms.isOperator(test, "=") && parts.size() == 2) {
            return requirement(parts.get(0), parts.subList(1, 2))
                    .or(() -> requirement(parts.get(1), parts.subList(0, 1)));
        }
        if (Terms.isOperator(test, "in") && parts.size() == 2 && parts.get(1).kind() == Term.Kind.LIST) {
            return requirement(parts.get(0), parts.get(1).parts());
        }
        return Optional.empty();
    }

    private Optional<Rule.Requirement> requirement(Term path, List<Term> constants) {
        if (Terms.path(path).isEmpty()) {
            return Optional.empty();
        }
        Type type = null;
        Set<Object> keys = new HashSet<>();
        for (Term constant : constants) {
            Value value = constant.kind() == Term.Kind.VALUE ? constant.value() : null;
            Type own = value == null ? null : Type.of(value);
            if (value == null || own == null || own == Type.NULL || (type != null && own != type)) {
                return Optional.empty();
            }
            type = own;
            keys.add(Field.key(value, own));
        }
        if (type == null) {
            return Optional.empty();
        }
        Field field = fields.computeIfAbsent(
                new Field.Name(formulas.calculator().print(path), type), name -> new Field(name, path, formulas));
        return Optional.of(new Rule.Requirement(field, Set.copyOf(keys)));
    }
}
