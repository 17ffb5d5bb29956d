package org.abcalc.rules;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.abcalc.Term;
import org.abcalc.Value;
import org.jspecify.annotations.Nullable;

/** Turns terms into SQL, as tests or as values. Not thread-safe. */
final class Translator {
    private static final Set<String> TESTS =
            Set.of("and", "or", "xor", "not", "=", "!=", "<", "<=", ">", ">=", "in", "not in", "like", "not like");
    private static final Set<String> CHEAP = Set.of("+", "-", "*", "/", "%");

    /** SQL repeats some operands, so a short formula can make a long text. This bounds all that is written on the way. */
    private static final long MOST_WRITTEN = 20_000_000;

    private final Formulas formulas;
    private final Columns columns;
    private final Comparisons comparisons;
    private final Computations computations;
    private long written;

    Translator(Formulas formulas, Columns columns) {
        this.formulas = formulas;
        this.columns = columns;
        this.comparisons = new Comparisons(formulas);
        this.computations = new Computations(formulas.calculator().settings());
    }

    /** Translates a whole formula, where unlike in logic a number is not true. */
    Truth formula(Term term) {
        return attempt(() -> {
            if (isTest(term) || term.equals(Term.of(true)) || term.equals(Term.of(false))) {
                return test(term);
            }
            Operand result = value(term);
            Untranslatable.unless(result.type() != Type.NUMBER);
            return comparisons.truthOf(result);
        });
    }

    /** Translates an operand of logic, as far as the database can decide it. */
    Truth test(Term term) {
        return attempt(() -> {
            if (term.kind() == Term.Kind.VALUE && term.value().kind() == Value.Kind.BOOLEAN) {
                Truth always = new Truth(Sql.ALWAYS, Sql.NEVER);
                return term.value().asBoolean() ? always : always.not();
            }
            return isTest(term) ? operatorTest(term.name(), term.parts()) : comparisons.truthOf(value(term));
        });
    }

    private void count(Sql one, Sql other) {
        written += one.text().length() + other.text().length();
        Untranslatable.unless(written <= MOST_WRITTEN);
    }

    private Truth attempt(Supplier<Truth> translation) {
        try {
            Untranslatable.unless(written <= MOST_WRITTEN);
            Truth truth = translation.get();
            count(truth.whenTrue(), truth.whenFalse());
            return truth;
        } catch (Untranslatable e) {
            return Truth.UNDECIDED;
        }
    }

    private static boolean isTest(Term term) {
        return term.kind() == Term.Kind.OPERATOR && TESTS.contains(term.name());
    }

    private Truth operatorTest(String operator, List<Term> parts) {
        return switch (operator) {
            case "and" -> Truth.all(tests(parts));
            case "or" -> Truth.any(tests(parts));
            case "xor" -> tests(parts).stream().reduce(Truth::xor).orElseThrow();
            case "not" -> test(parts.get(0)).not();
            default -> {
                Untranslatable.unless(parts.size() == 2);
                yield comparison(operator, value(parts.get(0)), parts.get(1));
            }
        };
    }

    private List<Truth> tests(List<Term> terms) {
        return terms.stream().map(this::test).toList();
    }

    private Truth comparison(String operator, Operand left, Term right) {
        return switch (operator) {
            case "=" -> comparisons.equal(left, value(right));
            case "!=" -> comparisons.equal(left, value(right)).not();
            case "<" -> comparisons.less(left, value(right));
            case ">=" -> comparisons.less(left, value(right)).not();
            case ">" -> comparisons.greater(left, value(right));
            case "<=" -> comparisons.greater(left, value(right)).not();
            case "in" -> in(left, right);
            case "not in" -> in(left, right).not();
            case "like" -> comparisons.like(left, value(right));
            case "not like" -> comparisons.like(left, value(right)).not();
            default -> throw new Untranslatable();
        };
    }

    private Truth in(Operand item, Term container) {
        if (container.kind() == Term.Kind.LIST) {
            return comparisons.inList(
                    item, container.parts().stream().map(this::value).toList());
        }
        Value constant = constant(container);
        return constant != null && constant.kind() == Value.Kind.LIST
                ? comparisons.inList(
                        item, constant.asList().stream().map(Operand::of).toList())
                : comparisons.inText(item, value(container));
    }

    private Operand value(Term term) {
        Operand value = uncountedValue(term);
        count(value.sql(), value.isPercent());
        return value;
    }

    private Operand uncountedValue(Term term) {
        Optional<Operand> column = columns.find(term);
        if (column.isPresent()) {
            return column.get();
        }
        Value constant = constant(term);
        if (constant != null) {
            return Operand.of(constant);
        }
        if (isTest(term)) {
            return Operand.of(test(term));
        }
        List<Term> parts = term.parts();
        if (term.kind() == Term.Kind.CHOICE) {
            return choice(parts);
        }
        Untranslatable.unless(term.kind() == Term.Kind.OPERATOR && !parts.isEmpty());
        Operand result = value(parts.get(0));
        if (parts.size() == 1) {
            return computations.unary(term.name(), result);
        }
        for (Term next : parts.subList(1, parts.size())) {
            result = computations.binary(term.name(), result, value(next));
        }
        return result;
    }

    /** The parts are conditions with their values, and last the value for all other rows if there is one. */
    private Operand choice(List<Term> parts) {
        int pairs = parts.size() / 2;
        Operand result = parts.size() % 2 == 1 ? value(parts.get(2 * pairs)) : Operand.of(Value.of(null));
        for (int i = pairs - 1; i >= 0; i--) {
            Sql condition = test(parts.get(2 * i)).exactly().whenTrue();
            result = computations.choice(condition, value(parts.get(2 * i + 1)), result);
        }
        return result;
    }

    /** Computes what simplifying leaves, such as {@code #today# - #3 days#} or a constant of the calculator. */
    private @Nullable Value constant(Term term) {
        if (!isCheapWithoutColumns(term)) {
            return null;
        }
        Value value = formulas.constant(term);
        Untranslatable.unless(value != null);
        return value;
    }

    private boolean isCheapWithoutColumns(Term term) {
        boolean isCheap = switch (term.kind()) {
            case VALUE, LIST -> true;
            case VARIABLE, FIELD -> columns.find(term).isEmpty();
            case OPERATOR -> term.parts().isEmpty() || CHEAP.contains(term.name());
            default -> false;
        };
        return isCheap && term.parts().stream().allMatch(this::isCheapWithoutColumns);
    }
}
