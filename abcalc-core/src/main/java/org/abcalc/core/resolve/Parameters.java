package org.abcalc.core.resolve;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.name.Names;

/** The variables that an expression takes by position. */
public final class Parameters {
    private static final Parameters NONE = new Parameters(List.of(), HostNames.NONE);

    private final List<String> names;
    private final Map<String, Integer> positions = new HashMap<>();

    private Parameters(List<String> names, HostNames host) {
        this.names = names;
        for (int i = 0; i < names.size(); i++) {
            if (positions.put(host.identity(names.get(i)), i) != null) {
                throw Failure.name(Message.of("name.duplicate-parameter").with("name", Names.shorten(names.get(i))));
            }
        }
    }

    /** Checks that the names differ. */
    public static Parameters of(List<String> names, HostNames host) {
        return names.isEmpty() ? NONE : new Parameters(names, host);
    }

    /** Returns the names, in order. */
    public List<String> names() {
        return names;
    }

    /** Returns the position of the parameter that has this identity, or -1. */
    public int position(String identity) {
        return positions.isEmpty() ? -1 : positions.getOrDefault(identity, -1);
    }
}
