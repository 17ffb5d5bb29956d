package org.abcalc.core.term;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.abcalc.Place;
import org.abcalc.Term;
import org.abcalc.Value;
import org.abcalc.core.name.Names;
import org.abcalc.core.notation.Notation;
import org.abcalc.core.notation.date.TemporalLiteral;
import org.abcalc.core.resolve.NameSpelling;
import org.abcalc.internal.TermAccess;
import org.abcalc.internal.TermForm;
import org.jspecify.annotations.Nullable;

/** Makes terms. Whether read or built, a term gets the one form that its text parses to. */
public final class Terms {
    private static final TermAccess ACCESS = TermAccess.get();

    private Terms() {}

    /** Returns the term of a form, or throws an {@link IllegalArgumentException} if no formula has such a part. */
    public static Term make(TermForm given) {
        if (!isWellFormed(given)) {
            throw new IllegalArgumentException(
                    "There is no " + given.kind() + " '" + Names.shorten(given.name()) + "' with "
                            + (given.parts().size() == 1
                                    ? "this part."
                                    : "these " + given.parts().size() + " parts."));
        }
        TermForm form = withOwnLocals(withNestedTextsAsBlocks(given));
        String name = form.name();
        if (form.kind() == Term.Kind.OPERATOR) {
            Value value = Literals.spelledBy(name, form.parts());
            TemporalLiteral date = Literals.relativeDate(name);
            if (value != null) {
                return wrap(Literals.formOf(value).at(form.place()));
            } else if (date != null) {
                return wrap(TermForm.of(form.kind(), Literals.nameOf(date), List.of())
                        .at(form.place()));
            }
        } else if (form.kind() == Term.Kind.FIELD && !canBeWritten(name)) {
            return Term.index(form.parts().get(0), Term.of(name));
        } else if (form.kind() == Term.Kind.STATEMENT
                && name.equals(Spellings.TEXT)
                && form.parts().size() == 1) {
            return form.parts().get(0);
        }
        return wrap(form);
    }

    /** Returns a term with other parts. */
    public static Term with(Term term, List<Term> parts) {
        return make(formOf(term).with(parts));
    }

    static Term wrap(TermForm form) {
        return ACCESS.termOf(form);
    }

    /** Returns what a term is made of. */
    public static TermForm formOf(Term term) {
        return ACCESS.formOf(term);
    }

    /** Returns a use or the declaration of a parameter or a loop's variable. */
    static Term local(String name, Object identity, @Nullable Place place) {
        return wrap(new TermForm(Term.Kind.VARIABLE, name, List.of(), List.of(), null, identity, place));
    }

    /** Tells whether a term is a variable that is no parameter and no loop's own. */
    public static boolean isHostVariable(Term term) {
        return term.kind() == Term.Kind.VARIABLE && formOf(term).local() == null;
    }

    /** Tells whether a term uses a parameter or a loop's variable that is declared outside it. */
    public static boolean hasUndeclaredLocals(Term term) {
        return new LocalNames(term).hasUndeclared();
    }

    /** Tells whether a name is read as it is written, in square brackets if need be. */
    static boolean canBeWritten(String name) {
        return Names.isPlain(name)
                || (NameSpelling.canBeWritten(name) && name.codePoints().noneMatch(Notation::isIgnorable));
    }

    private static boolean isWellFormed(TermForm form) {
        return switch (form.kind()) {
            case OPERATOR -> isOperator(form.name(), form.parts().size());
            case STATEMENT -> isStatement(form.name(), form.parts());
            case CHOICE -> form.parts().size() >= 2;
            default -> true;
        };
    }

    private static boolean isOperator(String name, int operands) {
        return switch (operands) {
            case 0 -> name.equals("@") || name.equals(Spellings.OMITTED) || Literals.relativeDate(name) != null;
            case 1 ->
                Spellings.isPrefix(name)
                        || Spellings.isPostfix(name)
                        || name.equals(Spellings.OPTIONAL)
                        || name.equals(Spellings.FROM_END);
            case 2 -> Spellings.infix(name) != null || name.equals(Spellings.RANGE);
            default -> Spellings.infix(name) != null && !name.equals("^");
        };
    }

    private static boolean isStatement(String name, List<Term> parts) {
        return switch (name) {
            case Spellings.BLOCK -> true;
            case Spellings.TEXT -> !parts.isEmpty();
            case "break", "continue" -> parts.isEmpty();
            case "return" -> parts.size() <= 1;
            case "while" -> parts.size() == 2;
            case "for" -> parts.size() == 3 && parts.get(0).kind() == Term.Kind.VARIABLE;
            case "fn" ->
                parts.size() == 2
                        && parts.get(0).kind() == Term.Kind.CALL
                        && parts.get(0).parts().stream().allMatch(Terms::isFormal);
            default -> Spellings.isAssignment(name) && parts.size() == 2;
        };
    }

    private static boolean isFormal(Term term) {
        return (Spellings.isStatement(term, ":=") ? term.parts().get(0) : term).kind() == Term.Kind.VARIABLE;
    }

    private static TermForm withNestedTextsAsBlocks(TermForm form) {
        List<Term> parts = null;
        for (int i = 0; i < form.parts().size(); i++) {
            Term part = form.parts().get(i);
            if (Spellings.isStatement(part, Spellings.TEXT)) {
                parts = parts == null ? new ArrayList<>(form.parts()) : parts;
                parts.set(i, wrap(TermForm.of(Term.Kind.STATEMENT, Spellings.BLOCK, part.parts())));
            }
        }
        return parts == null ? form : form.with(parts);
    }

    /** A built term declares what are still the host's variables. They become locals, with their uses. */
    private static TermForm withOwnLocals(TermForm form) {
        if (form.declared().stream().noneMatch(Terms::isHostVariable)) {
            return form;
        }
        Map<String, Object> locals = new HashMap<>();
        List<Term> parts = new ArrayList<>(form.parts());
        if (form.name().equals("fn")) {
            List<Term> formals = new ArrayList<>();
            for (Term formal : parts.get(0).parts()) {
                Term fallback =
                        formal.parts().isEmpty() ? null : bind(formal.parts().get(1), locals);
                formals.add(
                        fallback == null
                                ? declare(formal, locals)
                                : with(formal, List.of(declare(formal.parts().get(0), locals), fallback)));
            }
            parts.set(0, with(parts.get(0), formals));
        } else {
            for (int i = form.declared().size() - 1; i >= 0; i--) {
                parts.set(i, declare(parts.get(i), locals));
            }
        }
        parts.set(parts.size() - 1, bind(parts.get(parts.size() - 1), locals));
        return form.with(parts);
    }

    private static Term declare(Term variable, Map<String, Object> locals) {
        if (isHostVariable(variable) && locals.put(Names.key(variable.name()), new Object()) != null) {
            throw new IllegalArgumentException("Two parameters are named '" + Names.shorten(variable.name()) + "'.");
        }
        return bind(variable, locals);
    }

    private static Term bind(Term scope, Map<String, Object> locals) {
        return scope.replace(term -> {
            Object local = isHostVariable(term) ? locals.get(Names.key(term.name())) : null;
            return local == null ? term : local(term.name(), local, formOf(term).place());
        });
    }
}
