package org.abcalc.core.check.warning;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.abcalc.core.bind.Bound;
import org.abcalc.core.bind.Variable;
import org.abcalc.core.check.shape.HostScope;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.error.Span;
import org.abcalc.core.name.Names;
import org.abcalc.core.resolve.Misuse;

/** Warns of a variable that is assigned and never read, if its name looks like a slip for one that is read later. */
final class UnreadVariables {
    /** How many unread variables are looked at, and how many names each is compared with. */
    private static final int MOST = 500;

    private UnreadVariables() {}

    static void report(Usage usage, HostScope host, CheckedText at) {
        List<Variable> unread = usage.variables.keySet().stream()
                .filter(variable -> usage.of(variable).readers.isEmpty()
                        && !usage.of(variable).assignments.isEmpty()
                        && !host.variables().containsKey(variable.key()))
                .limit(MOST)
                .toList();
        if (unread.isEmpty()) {
            return;
        }
        Map<String, Integer> lastReads = new LinkedHashMap<>();
        usage.variables.entrySet().stream()
                .filter(entry -> !entry.getValue().readers.isEmpty())
                .limit(MOST)
                .forEach(entry -> lastReads.put(
                        entry.getKey().name(),
                        entry.getValue().isReadRepeatedly ? Integer.MAX_VALUE : entry.getValue().lastRead));
        usage.localReads.entrySet().stream()
                .limit(MOST)
                .forEach(read -> lastReads.merge(read.getKey(), read.getValue(), Math::max));
        for (Variable variable : unread) {
            Usage.Uses uses = usage.of(variable);
            // A function may run before any read.
            int after = uses.writers.contains(Optional.empty())
                    ? uses.assignments.get(0).syntax().end()
                    : 0;
            String meant = Names.nearest(
                    variable.name(),
                    lastReads.keySet().stream()
                            .filter(name -> lastReads.getOrDefault(name, -1) >= after)
                            .toList());
            if (meant != null) {
                Message warning = Message.of("warning.unread-variable")
                        .with("name", Names.shorten(variable.name()))
                        .then(Names.suggestion(meant));
                for (Bound.Assign assignment : uses.assignments) {
                    Span place = at.span(assignment.name().syntax());
                    at.warn(place, () -> Failure.name(warning).fixedBy(place.replacedBy(Misuse.written(meant))));
                }
            }
        }
    }
}
