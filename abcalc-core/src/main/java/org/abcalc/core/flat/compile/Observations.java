package org.abcalc.core.flat.compile;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.abcalc.core.flat.code.Attempt;
import org.abcalc.core.flat.code.HostOps;
import org.abcalc.core.flat.code.Profile;
import org.abcalc.core.input.ArgumentInputs;
import org.abcalc.core.input.Inputs;
import org.abcalc.core.input.MapInputs;
import org.abcalc.core.input.SourceInputs;
import org.jspecify.annotations.Nullable;

/** All that the observing programs of one region have seen. */
public final class Observations {
    /** How the host passes its variables. */
    enum Passing {
        PLAIN_MAP,
        ARGUMENTS,
        SOURCE,
        OTHERWISE
    }

    volatile @Nullable Passing passing;
    volatile boolean ranHostCode;

    private final IdentityHashMap<Object, Profile> ofNodes = new IdentityHashMap<>(8);
    private final Map<Long, Profile> ofPlaces = new HashMap<>();

    /** Starts with nothing seen. */
    public Observations() {}

    /** Notes a run of an observing program. */
    public void note(Attempt attempt, Inputs inputs) {
        Passing now = Passing.OTHERWISE;
        if (inputs instanceof MapInputs entries && HostOps.isPlainMap(entries.map())) {
            now = Passing.PLAIN_MAP;
        } else if (inputs instanceof ArgumentInputs) {
            now = Passing.ARGUMENTS;
        } else if (inputs instanceof SourceInputs) {
            now = Passing.SOURCE;
        }
        passing = passing == null || passing == now ? now : Passing.OTHERWISE;
        if (attempt.ranHostCode()) {
            ranHostCode = true;
        }
    }

    /** Returns the profile of a node or a part of one, or of the variable at a place. */
    Profile of(Object site) {
        Profile profile = site instanceof Long place ? ofPlaces.get(place) : ofNodes.get(site);
        if (profile == null) {
            profile = new Profile();
            if (site instanceof Long place) {
                ofPlaces.put(place, profile);
            } else {
                ofNodes.put(site, profile);
            }
        }
        return profile;
    }
}
