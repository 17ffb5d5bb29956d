package org.abcalc.core.syntax;

import java.time.ZonedDateTime;
import org.abcalc.Settings;
import org.abcalc.core.notation.Notation;
import org.jspecify.annotations.Nullable;

/** What the reading of a text depends on, apart from the text. */
public interface Surroundings {
    /** Returns the calculator's settings. */
    Settings settings();

    /** Returns the notation that the text is written in. */
    Notation notation();

    /** Returns the moment that {@code #now#} means, in the calculator's zone. */
    ZonedDateTime now();

    /** Tells whether a name is known to be a variable or a constant, and so is not the currency. */
    boolean isVariable(String key);

    /** Returns how many arguments a function from outside the text takes, if there is such a function. */
    @Nullable
    Arity arity(String key);

    /** Fails if the thread is interrupted or the time is up. Called now and then in a long text. */
    void checkpoint();

    /** Charges for a literal that is slow to read: a date, a period or a long number. */
    void charge(long steps);
}
