package org.abcalc.internal;

import java.util.List;
import org.abcalc.Place;
import org.abcalc.Term;
import org.abcalc.Value;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Term} is made of. Not for applications.
 *
 * @param kind its kind
 * @param name its name, or empty
 * @param parts its parts
 * @param fieldNames for a record, the name of each part
 * @param value the value of a VALUE
 * @param local for a parameter or a loop's variable, an object that its declaration and its uses share
 * @param place where it stood
 */
public record TermForm(
        Term.Kind kind,
        String name,
        List<Term> parts,
        List<String> fieldNames,
        @Nullable Value value,
        @Nullable Object local,
        @Nullable Place place) {
    /** Copies the lists. */
    public TermForm {
        parts = List.copyOf(parts);
        fieldNames = List.copyOf(fieldNames);
    }

    /** Returns the form of a term that has nothing but a name and parts. */
    public static TermForm of(Term.Kind kind, String name, List<Term> parts) {
        return new TermForm(kind, name, parts, List.of(), null, null, null);
    }

    /** Returns the same with other parts. */
    public TermForm with(List<Term> others) {
        return new TermForm(kind, name, others, fieldNames, value, local, place);
    }

    /** Returns the same at another place. */
    public TermForm at(@Nullable Place where) {
        return new TermForm(kind, name, parts, fieldNames, value, local, where);
    }

    /** Returns the parameters of a lambda or a {@code fn}, the variable of a {@code for}, or else nothing. */
    public List<Term> declared() {
        if (kind == Term.Kind.LAMBDA) {
            return parts.subList(0, parts.size() - 1);
        }
        if (kind == Term.Kind.STATEMENT && name.equals("fn")) {
            return parts.get(0).parts().stream()
                    .map(formal ->
                            formal.parts().isEmpty() ? formal : formal.parts().get(0))
                    .toList();
        }
        return kind == Term.Kind.STATEMENT && name.equals("for") ? parts.subList(0, 1) : List.of();
    }
}
