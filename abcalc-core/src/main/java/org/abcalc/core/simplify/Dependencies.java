package org.abcalc.core.simplify;

import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.abcalc.Term;
import org.abcalc.core.bind.HostNames;
import org.abcalc.core.name.Names;
import org.abcalc.core.plan.Environment;
import org.abcalc.core.resolve.PackFunction;
import org.abcalc.core.term.Spellings;
import org.abcalc.core.term.Terms;
import org.abcalc.internal.TermForm;
import org.jspecify.annotations.Nullable;

/** Tells which parts of a term have a value that depends on nothing but the known variables. */
final class Dependencies {
    /** Stands among the needs of a term for all that is open until it runs. */
    private static final Object THE_RUN = new Object();

    private static final Set<Object> OPEN = Set.of(THE_RUN);

    private final Environment environment;
    private final HostNames known;
    private final Set<String> ownFunctions = new HashSet<>();

    /** The variables that the term assigns anywhere, by key. */
    private final Map<String, Term> assigned = new LinkedHashMap<>();

    /** For each term that was asked about, the locals that it uses and does not declare, or {@link #OPEN}. */
    private final IdentityHashMap<Term, Set<Object>> needs = new IdentityHashMap<>();

    Dependencies(Environment environment, HostNames known, Term whole) {
        this.environment = environment;
        this.known = known;
        whole.stream().forEach(this::note);
    }

    private void note(Term term) {
        if (Spellings.isStatement(term, "fn")) {
            ownFunctions.add(Names.key(term.parts().get(0).name()));
        } else if (Spellings.isAssignment(term)) {
            Term root = term;
            while (!root.parts().isEmpty()) {
                root = root.parts().get(0);
            }
            if (Terms.isHostVariable(root)) {
                assigned.putIfAbsent(Names.key(root.name()), root);
            }
        }
    }

    /** Returns the known variables that the term assigns, whose values therefore hold only at its start. */
    List<Term> knownAtStart() {
        return assigned.values().stream()
                .filter(variable ->
                        known.spellingsOf(Names.key(variable.name())).size() == 1)
                .toList();
    }

    /** Returns the Java function that a term calls, if it is such a call. */
    @Nullable
    PackFunction javaFunction(Term term) {
        if (term.kind() != Term.Kind.CALL || ownFunctions.contains(Names.key(term.name()))) {
            return null;
        }
        return environment.function(Names.key(term.name())) instanceof PackFunction function ? function : null;
    }

    /** Tells whether a term can be evaluated now, by itself. */
    boolean isSettled(Term term) {
        return !Spellings.needsParent(term) && needsOf(term).isEmpty();
    }

    private Set<Object> needsOf(Term term) {
        if (term.kind() == Term.Kind.VALUE) {
            return Set.of();
        }
        Set<Object> found = needs.get(term);
        if (found == null) {
            found = isOpen(term) ? OPEN : localsOf(term);
            needs.put(term, found);
        }
        return found;
    }

    private Set<Object> localsOf(Term term) {
        TermForm form = Terms.formOf(term);
        if (form.local() != null) {
            return Set.of(form.local());
        }
        Set<Object> locals = new HashSet<>();
        for (Term part : term.parts()) {
            locals.addAll(needsOf(part));
            if (locals.contains(THE_RUN)) {
                return OPEN;
            }
        }
        form.declared().forEach(variable -> locals.remove(Terms.formOf(variable).local()));
        return Set.copyOf(locals);
    }

    /** A constant such as {@code pi} is open too, since the host may yet have a variable of that name. */
    private boolean isOpen(Term term) {
        PackFunction function = javaFunction(term);
        return switch (term.kind()) {
            case VARIABLE ->
                Terms.isHostVariable(term)
                        && (!known.has(Names.key(term.name())) || assigned.containsKey(Names.key(term.name())));
            case CALL -> function == null || !function.isPure();
            case OPERATOR -> term.parts().isEmpty() && !Spellings.needsParent(term);
            case STATEMENT ->
                Spellings.isAssignment(term) || Spellings.isJump(term) || Spellings.isStatement(term, "fn");
            default -> false;
        };
    }
}
