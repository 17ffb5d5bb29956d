package org.abcalc.core.bind;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Hint;
import org.abcalc.core.error.Message;
import org.abcalc.core.error.Span;
import org.abcalc.core.name.Names;
import org.abcalc.core.resolve.UnknownNames;
import org.jspecify.annotations.Nullable;

/**
 * Explains a variable that neither the text nor the host has.
 *
 * @param vocabulary the calculator's functions and constants
 * @param boundNames the names that get a value in the text
 * @param isLibrary whether the text is a library's, which sees nothing of the host's
 */
public record UnknownVariables(Vocabulary vocabulary, List<String> boundNames, boolean isLibrary) {
    /** Returns the failure of a read. The host's names are listed, and a hint is sought, only if it is shown. */
    public Failure failure(Variable variable, Span place, Supplier<List<String>> hostNames) {
        Message unknown = Message.of("name.unknown").with("name", Names.shorten(variable.name()));
        return Failure.name(unknown.then(new Hint<>(hostNames, names -> advice(variable, place, names))));
    }

    private @Nullable Message advice(Variable variable, Span place, List<String> hostNames) {
        Message ofLibrary = isLibrary ? Message.of("advice.library-variables") : null;
        if (variable.isAssigned()) {
            return Message.of("advice.read-before-assigned").then(ofLibrary);
        }
        if (ofLibrary == null) {
            return Failure.messageOf(withHint(variable, place, hostNames)).next();
        }
        Message suggestion = Names.suggestion(Names.nearest(variable.name(), candidates(variable, List.of())));
        return suggestion == null ? ofLibrary : suggestion.then(ofLibrary);
    }

    /** Fails for the first variable that is neither a declared parameter nor assigned. */
    public void rejectUndeclared(MemoryLayout memory) {
        for (Map.Entry<Variable, Span> use : memory.undeclared().entrySet()) {
            Variable variable = use.getKey();
            if (!variable.isAssigned() && vocabulary.constants().get(Names.key(variable.name())) == null) {
                throw withHint(variable, use.getValue(), List.of());
            }
        }
    }

    private Failure withHint(Variable variable, Span place, List<String> hostNames) {
        return UnknownNames.variable(
                variable.name(), place, candidates(variable, hostNames), vocabulary.hasFunction(variable.key()));
    }

    private List<String> candidates(Variable variable, List<String> hostNames) {
        List<String> candidates = new ArrayList<>(hostNames);
        candidates.addAll(boundNames);
        candidates.addAll(vocabulary.constants().namesLike(variable.name()));
        return candidates;
    }
}
