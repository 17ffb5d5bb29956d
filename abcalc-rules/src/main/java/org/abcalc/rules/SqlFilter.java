package org.abcalc.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.abcalc.Calculator;
import org.abcalc.CalculatorException;
import org.abcalc.Expression;
import org.abcalc.Schema;
import org.abcalc.Term;
import org.abcalc.Value;
import org.jspecify.annotations.Nullable;

/**
 * A formula as a condition for a database, and a rest for what the database cannot decide. Together they select exactly
 * the rows for which the formula is true, among those on which it does not fail. Immutable and thread-safe.
 *
 * <p>That holds if numbers are in columns of an exact type, dates in columns without a time zone, and text in columns of
 * varying length whose collation finds only identical texts equal. Name no other columns.
 */
public final class SqlFilter {
    private final Sql where;
    private final @Nullable Expression rest;

    private SqlFilter(Sql where, @Nullable Expression rest) {
        this.where = where;
        this.rest = rest;
    }

    /**
     * Divides a formula between a database and the engine.
     *
     * @param calculator gives the formula its notation and its meaning
     * @param text the formula, which anyone may have written: its values become parameters
     * @param schema describes a row
     * @param columns the SQL for each field by its path, such as {@code a.city} for {@code address.city}. It goes into the
     *     condition unchecked. A test of any other field is left to the rest.
     * @throws CalculatorException if the formula does not compile with the schema
     * @throws IllegalArgumentException if a column is blank, or the schema is not that of a record, a map or a listed bean
     */
    public static SqlFilter of(Calculator calculator, String text, Schema schema, Map<String, String> columns) {
        Formulas formulas = new Formulas(calculator, Objects.requireNonNull(schema, "schema"));
        Translator translator = new Translator(formulas, new Columns(calculator, schema, columns));
        Expression whole = formulas.compile(text);
        try {
            Term formula = calculator.simplify(calculator.parse(text), Map.of());
            if (Terms.hasStatements(formula)) {
                return new SqlFilter(Sql.ALWAYS, whole);
            }
            if (Terms.isOperator(formula, "and")) {
                return divide(Terms.conjuncts(formula), translator, formulas, whole);
            }
            Truth truth = translator.formula(formula);
            return new SqlFilter(truth.whenTrue(), truth.isExact() ? null : whole);
        } catch (CalculatorException | Untranslatable e) {
            // The formula is too deep for a term, or too large for a statement.
            return new SqlFilter(Sql.ALWAYS, whole);
        }
    }

    private static SqlFilter divide(List<Term> tests, Translator translator, Formulas formulas, Expression whole) {
        List<Sql> conditions = new ArrayList<>();
        List<Term> undecided = new ArrayList<>();
        for (Term test : tests) {
            Truth truth = translator.test(test);
            conditions.add(truth.whenTrue());
            if (!truth.isExact()) {
                undecided.add(test);
            }
        }
        return new SqlFilter(Sql.and(conditions), undecided.isEmpty() ? null : allOf(undecided, formulas, whole));
    }

    private static Expression allOf(List<Term> tests, Formulas formulas, Expression whole) {
        try {
            if (tests.size() > 1) {
                return formulas.compile(Term.operator("and", tests.toArray(Term[]::new)));
            }
            // A number is true only as an operand of logic.
            Term only = tests.get(0);
            boolean isBoolean = formulas.kindOf(only).equals(Optional.of(Value.Kind.BOOLEAN));
            return formulas.compile(isBoolean ? only : Term.operator("and", only, Term.of(true)));
        } catch (CalculatorException e) {
            // What was a warning behind another test can be an error without it.
            return whole;
        }
    }

    /**
     * Returns a condition in standard SQL with a {@code ?} for each value, or {@code 1 = 1} if the database can decide
     * nothing. It may be joined to others by {@code AND} and {@code OR}. To negate it, negate the formula.
     */
    public String where() {
        return where.text();
    }

    /**
     * Returns the values for {@code PreparedStatement.setObject}, in order. Each is a {@code BigDecimal}, {@code String},
     * {@code Boolean}, {@code LocalDate} or {@code LocalDateTime}.
     */
    public List<Object> parameters() {
        return where.parameters();
    }

    /** Returns what the database cannot decide. Run it on the rows that it returns, and keep those that give true. */
    public Optional<Expression> rest() {
        return Optional.ofNullable(rest);
    }

    /** Returns a short text for logs. Its form may change. */
    @Override
    public String toString() {
        return where() + " " + parameters() + (rest == null ? "" : ", then " + rest.text());
    }
}
