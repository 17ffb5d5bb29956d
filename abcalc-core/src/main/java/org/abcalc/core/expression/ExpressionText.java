package org.abcalc.core.expression;

import java.io.Serializable;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.abcalc.CalculatorException;
import org.abcalc.Explanation;
import org.abcalc.Schema;
import org.abcalc.core.bind.HostNames;
import org.abcalc.core.check.FreeVariables;
import org.abcalc.core.error.Source;
import org.abcalc.core.explain.Explainer;
import org.abcalc.core.input.Inputs;
import org.abcalc.core.plan.Compilation;
import org.abcalc.core.plan.Environment;
import org.abcalc.core.plan.Program;
import org.jspecify.annotations.Nullable;

/**
 * The text of an expression, with all that decides how it is read. An expression keeps no syntax tree, so what needs one
 * is found here, by parsing again.
 *
 * @param declared the parameters, if the host has named any
 * @param moment what {@code #now#} means, if the text has it
 * @param bound the variables that {@code with} has bound
 * @param enforced the schema that the data has to follow, if there is one
 */
record ExpressionText(
        String text,
        List<String> declared,
        @Nullable Instant moment,
        BoundVariables bound,
        @Nullable Schema enforced) implements Serializable {
    ExpressionText at(@Nullable Instant now) {
        return new ExpressionText(text, declared, now, bound, enforced);
    }

    ExpressionText with(BoundVariables others) {
        return new ExpressionText(text, declared, moment, others, enforced);
    }

    /** Starts a compilation for a host that has the found names too. */
    Compilation compilation(Environment environment, List<String> found) {
        if (bound.names().isEmpty() && declared.isEmpty() && bound.expected().isEmpty() && found.isEmpty()) {
            return new Compilation(environment).at(moment).following(enforced);
        }
        // The bound names come first: of twins, the first has the plain key, under which its value is kept.
        List<String> names = new ArrayList<>(bound.names());
        names.addAll(declared);
        names.addAll(bound.expected());
        names.addAll(found);
        Compilation compilation = new Compilation(environment)
                .at(moment)
                .hostedBy(HostNames.of(names))
                .following(enforced);
        return compilation.knowing(compilation.hostNames().spellings().keySet());
    }

    Program compileFor(Environment environment, List<String> found) {
        Compilation compilation = compilation(environment, found);
        return compilation.link(compilation.parse(new Source(text, null)), declared, null);
    }

    Explanation explain(Environment environment, List<String> found, Inputs inputs) {
        return Explainer.explain(compilation(environment, found), text, declared, inputs);
    }

    /** Returns the parameters that are not bound. */
    List<String> parameters() {
        List<String> open = new ArrayList<>(declared);
        open.removeAll(bound.names());
        return Collections.unmodifiableList(open);
    }

    Set<String> variables(Environment environment) {
        Compilation compilation = compilation(environment, List.of());
        Set<String> names = new LinkedHashSet<>(FreeVariables.of(compilation, text, declared));
        names.removeIf(name -> bound.keys().contains(compilation.hostNames().identity(name)));
        return Collections.unmodifiableSet(names);
    }

    /** Returns the paths, taking the names that could be money for variables where the text allows that. */
    Set<String> paths(Environment environment, List<String> moneyNames) {
        if (!moneyNames.isEmpty()) {
            try {
                return paths(compilation(environment, moneyNames));
            } catch (CalculatorException e) {
                // A text that cannot be read with such variables never reads them.
                if (e.kind() != CalculatorException.Kind.SYNTAX) {
                    throw e;
                }
            }
        }
        return paths(compilation(environment, List.of()));
    }

    private Set<String> paths(Compilation compilation) {
        return Collections.unmodifiableSet(
                new LinkedHashSet<>(FreeVariables.paths(compilation, text, declared, bound.keys())));
    }
}
