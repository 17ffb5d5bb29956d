package org.abcalc.internal;

import java.lang.invoke.MethodHandles;
import java.util.Objects;
import org.abcalc.Term;
import org.jspecify.annotations.Nullable;

/** Lets the engine make terms and look into them, which {@link Term} does not offer to all. Not for applications. */
public abstract class TermAccess {
    private static volatile @Nullable TermAccess granted;

    /** For {@link Term} alone. */
    protected TermAccess() {}

    /** Called by {@link Term} as it loads. */
    public static void grant(TermAccess access) {
        if (granted == null) {
            granted = access;
        }
    }

    /** Returns what {@link Term} has granted. */
    public static TermAccess get() {
        try {
            MethodHandles.lookup().ensureInitialized(Term.class);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
        return Objects.requireNonNull(granted);
    }

    /** Returns the term of exactly this form, unless it is too deep or too large. */
    public abstract Term termOf(TermForm form);

    /** Returns what a term is made of. */
    public abstract TermForm formOf(Term term);
}
