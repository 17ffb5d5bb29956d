package org.abcalc.core.simplify;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.abcalc.CalculatorException;
import org.abcalc.Term;
import org.abcalc.core.bind.HostNames;
import org.abcalc.core.error.Source;
import org.abcalc.core.limit.Limits;
import org.abcalc.core.operator.Operator;
import org.abcalc.core.plan.Compilation;
import org.abcalc.core.plan.Environment;
import org.abcalc.core.term.Spellings;
import org.abcalc.core.term.TermTexts;
import org.abcalc.core.term.Terms;
import org.abcalc.core.value.Kinds;
import org.abcalc.internal.TermForm;

/** Puts the known variables into a term, evaluates what then is settled, and drops what cannot be reached. */
public final class Simplifier {
    private final boolean numbersFromText;
    private final Dependencies dependencies;
    private final TermEvaluator evaluator;
    private final WrittenForms forms;
    private final Branches branches;

    private Simplifier(Environment environment, Term whole, HostNames names, Map<String, ?> known) {
        this.numbersFromText = environment.settings().numbersFromText();
        this.dependencies = new Dependencies(environment, names, whole);
        this.evaluator = new TermEvaluator(environment, names, known);
        this.forms = new WrittenForms(environment, dependencies);
        this.branches = new Branches(evaluator, forms, environment.settings().nullsAsBlanks());
    }

    /** Returns a term that gives the same values and kinds of error, for a host that has the known variables. */
    public static Term simplify(Environment environment, Term term, Map<String, ?> known) {
        HostNames names = HostNames.of(known.keySet());
        Compilation compilation = new Compilation(environment).hostedBy(names).withoutFolding();
        try {
            // An error of compiling would vanish with the branch that it is in.
            if (!compiles(term, compilation)) {
                return term;
            }
            Term simpler = new Simplifier(environment, term, names, known).text(term);
            return compiles(simpler, compilation) ? simpler : term;
        } catch (StackOverflowError e) {
            throw Limits.stackExhausted();
        }
    }

    private static boolean compiles(Term term, Compilation compilation) {
        try {
            String text = TermTexts.print(compilation.environment(), term);
            compilation.link(compilation.parse(new Source(text, null)), List.of(), null);
            return !Terms.hasUndeclaredLocals(term);
        } catch (CalculatorException e) {
            compilation.checkpoint();
            return false;
        }
    }

    private Term text(Term whole) {
        List<Term> originals = Spellings.isStatement(whole, Spellings.TEXT) ? whole.parts() : List.of(whole);
        List<Term> statements = new ArrayList<>();
        for (Term variable : dependencies.knownAtStart()) {
            Term value = evaluator.evaluate(variable);
            if (value != null) {
                statements.add(Term.statement(":=", variable, value));
            }
        }
        int last = originals.size() - 1;
        while (last >= 0 && Spellings.isStatement(originals.get(last), "fn")) {
            last--;
        }
        if (last < 0) {
            // A text that only declares has no value, which an assignment would give it.
            statements.clear();
        }
        for (int i = 0; i < originals.size(); i++) {
            Term simpler = simplify(originals.get(i));
            statements.add(
                    i == last ? forms.asLastStatement(originals.get(i), simpler, originals.size() == 1) : simpler);
        }
        return Terms.make(TermForm.of(Term.Kind.STATEMENT, Spellings.TEXT, statements));
    }

    private Term simplify(Term term) {
        if (term.kind() == Term.Kind.VALUE) {
            return term;
        }
        boolean wasSettled = dependencies.isSettled(term);
        Term value = wasSettled ? evaluator.evaluate(term) : null;
        if (value != null) {
            return value;
        }
        Term simpler = branches.prune(withStartEvaluated(withSimplerParts(term)));
        if (!wasSettled && simpler.kind() != Term.Kind.VALUE && dependencies.isSettled(simpler)) {
            value = evaluator.evaluate(simpler);
        }
        return value == null ? simpler : value;
    }

    private Term withSimplerParts(Term term) {
        List<Term> parts = new ArrayList<>(term.parts().size());
        for (Term part : term.parts()) {
            Term simpler;
            if (forms.countsTestAt(term, parts.size()) && forms.isTest(part)) {
                simpler = withSimplerParts(part);
            } else {
                simpler = forms.keepsPercents(term, parts.size()) ? amongPercents(part) : simplify(part);
            }
            parts.add(forms.inPlaceOf(term, parts, simpler));
        }
        return parts.isEmpty() ? term : Terms.with(term, parts);
    }

    /** Simplifies an argument so that its written zeros stay the ones that they were. */
    private Term amongPercents(Term argument) {
        if (argument.kind() == Term.Kind.LIST) {
            return Terms.with(
                    argument, argument.parts().stream().map(this::amongPercents).toList());
        }
        return WrittenForms.isWrittenZero(argument) ? argument : WrittenForms.withoutWrittenZeros(simplify(argument));
    }

    /** Only the start of a run can be worked out: {@code x + 10% + 5%} is not {@code x + 15%}. */
    private Term withStartEvaluated(Term run) {
        Operator operator = Spellings.infix(run);
        if (operator == null
                || operator.compares()
                || operator.isLazy()
                || (operator == Operator.ADD && numbersFromText)) {
            return run;
        }
        List<Term> parts = run.parts();
        int settled = (int) parts.stream().takeWhile(dependencies::isSettled).count();
        Term start = settled < 2 || settled == parts.size()
                ? null
                : evaluator.evaluate(Terms.with(run, parts.subList(0, settled)));
        // Text further on would make the numbers in a run of & be joined.
        if (start == null || (operator == Operator.AMPERSAND && !Kinds.isText(start.value()))) {
            return run;
        }
        return Terms.with(
                run,
                Stream.concat(Stream.of(start), parts.stream().skip(settled)).toList());
    }
}
