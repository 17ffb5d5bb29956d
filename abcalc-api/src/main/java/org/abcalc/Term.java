package org.abcalc;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.abcalc.internal.TermAccess;
import org.abcalc.internal.TermForm;
import org.jspecify.annotations.Nullable;

/**
 * A formula, or a part of one, as data. Immutable and thread-safe. {@link Calculator#parse} reads a term, the static
 * methods here build one, and {@link Calculator#print} writes it in any notation.
 *
 * <pre>{@code
 * Term rule = Term.operator(">", Term.variable("unit price"), Term.of(2.5));
 * calc.print(rule);  // [unit price] > 2.5
 * }</pre>
 *
 * <p>Brackets and comments are no terms. A run of one left-associative operator is one term with many parts, into
 * which a bracketed operand is never merged. A term of more than 700 levels or 10,000,000 parts is a
 * {@link CalculatorException} of kind LIMIT, so walking one by recursion is safe. To store or send a term, print it.
 */
public final class Term {
    private static final int MOST_LEVELS = 700;
    private static final int MOST_TERMS = 10_000_000;

    static {
        TermAccess.grant(new TermAccess() {
            @Override
            public Term termOf(TermForm form) {
                return new Term(form);
            }

            @Override
            public TermForm formOf(Term term) {
                return term.form;
            }
        });
    }

    /** The kinds of term. Syntax that a later release adds has one of these kinds, and a name of its own. */
    public enum Kind {
        /** A literal. {@code -5}, {@code 19%} and {@code 1 / 3} are each one value. */
        VALUE,
        /** A variable, a constant such as {@code pi}, a parameter or a loop's variable. */
        VARIABLE,
        /** {@code target.name}. Its part is the target. */
        FIELD,
        /** {@code target[key]}. Its parts are the target and the key. */
        INDEX,
        /** A call. Its parts are the arguments. */
        CALL,
        /** An operator, with the names that {@link Term#operator} lists. Its parts are the operands. */
        OPERATOR,
        /** {@code if} or {@code ? :}. Its parts are each condition and its value, and any {@code else} value. */
        CHOICE,
        /** A list. Its parts are the items. */
        LIST,
        /** A record. Its parts are the values of the {@link Term#fieldNames()}. */
        RECORD,
        /** A lambda. Its parts are the parameters, and then the body. */
        LAMBDA,
        /** A statement, with the names and parts that {@link Term#statement} lists. */
        STATEMENT
    }

    final TermForm form;
    private final int levels;
    private final int size;
    private final int hash;

    private Term(TermForm form) {
        int deepest = 0;
        long terms = 1;
        for (Term part : form.parts()) {
            deepest = Math.max(deepest, part.levels);
            terms += part.size;
        }
        if (deepest >= MOST_LEVELS || terms > MOST_TERMS) {
            throw Engines.engine().termTooLarge(MOST_LEVELS, MOST_TERMS);
        }
        this.form = form;
        this.levels = deepest + 1;
        this.size = (int) terms;
        this.hash = TermEquality.hash(form);
    }

    /**
     * Returns the term for anything that {@link Value#of} takes: a VALUE, or a LIST or RECORD of such terms. A number
     * that is not {@linkplain Value#isExact exact} stands for its digits.
     */
    public static Term of(@Nullable Object value) {
        return Engines.engine().term(Value.of(value));
    }

    /** Returns the host's variable, or the constant, of a name. The name is given without square brackets. */
    public static Term variable(String name) {
        return make(Kind.VARIABLE, name, List.of());
    }

    /** Returns {@code target.name}. For a name that only quotes can hold, such as an empty one, it is an INDEX. */
    public static Term field(Term target, String name) {
        return make(Kind.FIELD, name, List.of(target));
    }

    /** Returns {@code target[key]}. */
    public static Term index(Term target, Term key) {
        return make(Kind.INDEX, "[]", List.of(target, key));
    }

    /** Returns the call of a function. */
    public static Term call(String function, Term... arguments) {
        return make(Kind.CALL, function, List.of(arguments));
    }

    /**
     * Returns an operator with its operands. The names are:
     *
     * <ul>
     *   <li>with two operands or more, {@code or xor and bit_or bit_xor bit_and & = != < <= > >= in like ?? << >> + - *
     *       / div mod}, {@code not in} and {@code not like}; with two, {@code ^};
     *   <li>with one, {@code - + not bit_not √ ∛ ∜ %}, and {@code !}, {@code !!} and so on;
     *   <li>with none, {@code @} and the dates that depend on the clock, such as {@code #today#};
     *   <li>as the target of a field, {@code ?.} with one operand;
     *   <li>as the key of an index, {@code from end} with one operand and {@code ..} with two;
     *   <li>for an empty argument or the open end of {@code ..}, {@code omitted}.
     * </ul>
     *
     * <p>What spells a literal, such as {@code -} before 5 or {@code /} between 1 and 3, gives a VALUE.
     *
     * @throws IllegalArgumentException for another name, or another number of operands
     */
    public static Term operator(String name, Term... operands) {
        return make(Kind.OPERATOR, name, List.of(operands));
    }

    /**
     * Returns a choice.
     *
     * @param parts each condition followed by its value, and perhaps at the end the value for when none holds
     * @throws IllegalArgumentException for fewer than two parts
     */
    public static Term choice(Term... parts) {
        return make(Kind.CHOICE, "if", List.of(parts));
    }

    /** Returns a list. */
    public static Term list(Term... items) {
        return make(Kind.LIST, "", List.of(items));
    }

    /** Returns a record, with its fields in the order of the map. */
    public static Term record(Map<String, Term> fields) {
        return Engines.engine()
                .term(new TermForm(
                        Kind.RECORD, "", List.copyOf(fields.values()), List.copyOf(fields.keySet()), null, null, null));
    }

    /**
     * Returns a lambda, which can be the argument of a call. The body's variables of these names become its own.
     *
     * @throws IllegalArgumentException if two parameters have one name
     */
    public static Term lambda(List<String> parameters, Term body) {
        return make(
                Kind.LAMBDA,
                "=>",
                Stream.concat(parameters.stream().map(Term::variable), Stream.of(body))
                        .toList());
    }

    /**
     * Returns a statement. The names and their parts are:
     *
     * <ul>
     *   <li>{@code := += -= *= /= %= &= |= ^=}: the target and the value;
     *   <li>{@code ;}: the statements of a whole text; {@code block}: those in braces;
     *   <li>{@code while}: the condition and the body; {@code for}: the variable, the items and the body;
     *   <li>{@code break} and {@code continue}: none; {@code return}: the value, if it has one;
     *   <li>{@code fn}: a call whose arguments are the parameters, each a variable or a {@code :=} with its default;
     *       and the body.
     * </ul>
     *
     * @throws IllegalArgumentException for another name, or other parts
     */
    public static Term statement(String name, Term... parts) {
        return make(Kind.STATEMENT, name, List.of(parts));
    }

    private static Term make(Kind kind, String name, List<Term> parts) {
        return Engines.engine().term(TermForm.of(kind, Objects.requireNonNull(name, "name"), parts));
    }

    /** Returns the kind. */
    public Kind kind() {
        return form.kind();
    }

    /**
     * Returns the name of a variable, field or function as it was written, or the one spelling of an operator or a
     * statement. It is {@code if} for a choice, {@code []} for an index, {@code =>} for a lambda, and otherwise empty.
     */
    public String name() {
        return form.name();
    }

    /** Returns the terms right below this one, in the order of the text. */
    public List<Term> parts() {
        return form.parts();
    }

    /** Returns, for a record, the name of each of its parts. For any other term the list is empty. */
    public List<String> fieldNames() {
        return form.fieldNames();
    }

    /**
     * Returns the value of a VALUE, or of a list or record that holds nothing else.
     *
     * @throws IllegalStateException for any other term
     */
    public Value value() {
        Value value = form.value();
        return value == null ? Engines.engine().valueOfParts(this) : value;
    }

    /** Returns where it stood in the text, unless it was built. */
    public Optional<Place> place() {
        return Optional.ofNullable(form.place());
    }

    /** Returns this term and all below it, parents first and otherwise in the order of the text. */
    public Stream<Term> stream() {
        List<Term> all = new ArrayList<>(size);
        Deque<Term> waiting = new ArrayDeque<>(List.of(this));
        while (!waiting.isEmpty()) {
            Term next = waiting.pop();
            all.add(next);
            for (int i = next.parts().size() - 1; i >= 0; i--) {
                waiting.push(next.parts().get(i));
            }
        }
        return all.stream();
    }

    /**
     * Returns this term with each term in it replaced by what a function gives for it, from the leaves up. Parameters
     * and the variables of loops stay as they are, and the function is not asked about them.
     */
    public Term replace(UnaryOperator<Term> replacement) {
        if (form.local() != null) {
            return this;
        }
        List<Term> parts = new ArrayList<>(parts().size());
        for (Term part : parts()) {
            parts.add(part.replace(replacement));
        }
        return Objects.requireNonNull(replacement.apply(with(parts)), "replacement");
    }

    @SuppressWarnings("ReferenceEquality") // The test only saves a copy.
    private Term with(List<Term> parts) {
        for (int i = 0; i < parts.size(); i++) {
            if (parts.get(i) != parts().get(i)) {
                return Engines.engine().term(form.with(parts));
            }
        }
        return this;
    }

    /**
     * Tells whether the other is a term that is alike, wherever it stood. Names must match in letter case. A parameter
     * or a loop's variable never equals the host's variable, and two lambdas may be equal though they name their
     * parameters differently.
     */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Term term && hash == term.hash && new TermEquality().areAlike(this, term);
    }

    @Override
    public int hashCode() {
        return hash;
    }

    /** Returns the term in neutral notation, for logs. Use {@link Calculator#print} for a text to evaluate. */
    @Override
    public String toString() {
        return Engines.engine().describe(this);
    }
}
