package org.abcalc.core.input;

import java.util.Map;
import org.abcalc.Budget;
import org.abcalc.core.bind.HostNames;
import org.abcalc.core.bind.Variable;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.name.Names;
import org.abcalc.core.value.Null;
import org.jspecify.annotations.Nullable;

/**
 * Stands before a map's entries, so that a twin which the map lacks does not get the other's value.
 *
 * @param known the host's names, among which twins differ only in letter case
 * @param absentIsNull whether such a twin is null, and no error
 */
public record TwinGuard(Map<String, ?> map, HostNames known, boolean absentIsNull) implements Inputs {
    @Override
    public @Nullable Object find(Variable variable, Budget budget) {
        String name = variable.name();
        if (known.spellingsOf(Names.key(name)).size() < 2 || map.containsKey(name)) {
            return null;
        }
        if (absentIsNull) {
            return Null.VALUE;
        }
        throw Failure.name(Message.of("name.no-exact-spelling").with("name", Names.shorten(name)));
    }
}
