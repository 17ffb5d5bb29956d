package org.abcalc.core.shortcut;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.abcalc.core.value.HostMaps;
import org.jspecify.annotations.Nullable;

/** The variables and constants that a shortcut reads. It changes only while the shortcut is planned. */
public final class HostNames {
    private @Nullable Input latest;
    private @Nullable List<String> constantKeys;

    /** Starts without names. */
    public HostNames() {}

    /** Returns the term for a variable, which keeps the spelling of its first use. */
    public Term variable(String key, String spelling, int position) {
        for (Input input = latest; input != null; input = input.earlier) {
            if (input.key.length() == key.length() && input.key.equals(key)) {
                return input;
            }
        }
        latest = new Input(key, spelling, position, latest);
        return latest;
    }

    /** Notes that the formula reads a constant, which no variable of the host may be named like. */
    public void noteConstant(String key) {
        if (constantKeys == null) {
            constantKeys = new ArrayList<>();
        }
        if (!constantKeys.contains(key)) {
            constantKeys.add(key);
        }
    }

    boolean hasConstants() {
        return constantKeys != null;
    }

    boolean collideWith(Map<String, ?> map) {
        for (int i = 0; constantKeys != null && i < constantKeys.size(); i++) {
            if (HostMaps.hasName(map, constantKeys.get(i))) {
                return true;
            }
        }
        return false;
    }

    void intern() {
        for (Input input = latest; input != null; input = input.earlier) {
            input.intern();
        }
    }
}
