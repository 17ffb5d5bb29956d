package org.abcalc.core.term;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.abcalc.Term;
import org.abcalc.core.name.Names;

/** Chooses how a term's parameters and loop variables are printed, so that none captures another variable. */
final class LocalNames {
    /** For each key, the locals in scope, the innermost first. */
    private final Map<String, Deque<Object>> scope = new HashMap<>();

    private final Set<Object> inScope = new HashSet<>();
    private final Set<String> keys = new HashSet<>();
    private final Set<Object> captors = new HashSet<>();
    private final Map<Object, String> renamed = new HashMap<>();
    private int lastNumber = 1;
    private boolean hasUndeclared;

    LocalNames(Term whole) {
        visit(whole);
    }

    /** Tells whether the term uses a local that is declared outside it. */
    boolean hasUndeclared() {
        return hasUndeclared;
    }

    String of(Term variable) {
        Object local = Terms.formOf(variable).local();
        return local == null || !captors.contains(local)
                ? variable.name()
                : renamed.computeIfAbsent(local, unused -> fresh(variable.name()));
    }

    private String fresh(String name) {
        String candidate;
        do {
            candidate = name + ++lastNumber;
        } while (!keys.add(Names.key(candidate)));
        return candidate;
    }

    private void visit(Term term) {
        List<Term> declared = Terms.formOf(term).declared();
        if (term.kind() == Term.Kind.VARIABLE) {
            use(term);
        } else if (declared.isEmpty()) {
            for (Term part : term.parts()) {
                visit(part);
            }
        } else {
            visitScope(term, declared);
        }
    }

    /** A loop's items, and a parameter's default, stand outside the scope of its name. */
    private void visitScope(Term term, List<Term> declared) {
        List<Object> entered = new ArrayList<>();
        for (int i = 0; i < declared.size(); i++) {
            if (Spellings.isStatement(term, "for")) {
                visit(term.parts().get(1));
            } else if (Spellings.isStatement(term, "fn")) {
                term.parts().get(0).parts().get(i).parts().stream().skip(1).forEach(this::visit);
            }
            Object local = Objects.requireNonNull(Terms.formOf(declared.get(i)).local());
            named(declared.get(i)).push(local);
            if (inScope.add(local)) {
                entered.add(local);
            }
        }
        visit(term.parts().get(term.parts().size() - 1));
        declared.forEach(variable -> named(variable).pop());
        entered.forEach(inScope::remove);
    }

    private void use(Term variable) {
        Object meant = Terms.formOf(variable).local();
        hasUndeclared |= meant != null && !inScope.contains(meant);
        for (Object inner : named(variable)) {
            if (inner.equals(meant)) {
                break;
            }
            captors.add(inner);
        }
    }

    private Deque<Object> named(Term variable) {
        String key = Names.key(variable.name());
        keys.add(key);
        return scope.computeIfAbsent(key, unused -> new ArrayDeque<>(1));
    }
}
