package org.abcalc.core.plan;

import java.util.ArrayList;
import java.util.List;
import org.abcalc.Budget;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.error.Span;
import org.abcalc.core.name.Names;
import org.abcalc.core.resolve.MemoryLayout;
import org.abcalc.core.resolve.Misuse;
import org.abcalc.core.resolve.Variable;
import org.abcalc.core.run.HostVariables;

/** Explains a variable that neither the text nor the host has. */
record UnknownVariables(Environment environment, MemoryLayout layout, boolean isLibrary)
        implements HostVariables.UnknownNames {
    @Override
    public Failure failure(Variable variable, Span place, List<String> hostNames, Budget budget) {
        String name = variable.name();
        List<String> candidates = withOwnNames(hostNames, name);
        budget.charge(Names.stepsForKey(name) + 200L + 4L * (candidates.size() + layout.size()));
        if (variable.isAssigned() || isLibrary) {
            Message reason = variable.isAssigned()
                    ? Message.of("advice.read-before-assigned")
                    : Names.suggestion(Names.nearest(name, candidates, budget));
            return Failure.name(Message.of("name.unknown")
                    .with("name", Names.shorten(name))
                    .then(reason)
                    .then(isLibrary ? Message.of("advice.library-variables") : null));
        }
        return Misuse.unknownName(name, place, candidates, environment.function(variable.key()) != null, budget);
    }

    /** Fails for the first variable that is neither a declared parameter nor assigned. */
    void rejectUndeclared() {
        for (Variable variable : layout.variables()) {
            if (variable.position() < 0 && !variable.isAssigned() && !hidesConstant(variable)) {
                List<String> candidates = withOwnNames(new ArrayList<>(), variable.name());
                boolean isFunction = environment.function(variable.key()) != null;
                throw Misuse.unknownName(variable.name(), variable.firstUse(), candidates, isFunction, null);
            }
        }
    }

    private boolean hidesConstant(Variable variable) {
        return environment.constants().get(Names.key(variable.name())) != null;
    }

    private List<String> withOwnNames(List<String> candidates, String name) {
        candidates.addAll(layout.boundNames());
        candidates.addAll(environment.constants().namesLike(name));
        return candidates;
    }
}
