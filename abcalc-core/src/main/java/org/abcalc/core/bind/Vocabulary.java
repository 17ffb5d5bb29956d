package org.abcalc.core.bind;

import java.util.List;
import org.abcalc.core.notation.Notation;
import org.abcalc.core.resolve.Catalog;
import org.abcalc.core.resolve.NamedConstants;
import org.jspecify.annotations.Nullable;

/** The functions and constants that all texts of a calculator can use. */
public interface Vocabulary {
    /** Returns the notation in which text is read as a number. */
    Notation notation();

    /** Returns the Java functions. */
    Catalog catalog();

    /** Returns the constants. */
    NamedConstants constants();

    /** Returns the function of a library that has this key. */
    @Nullable
    BoundFunction libraryFunction(String key);

    /** Returns the names and aliases of all functions. */
    List<String> functionNames();

    /** Tells whether a pack or a library has a function of this key. */
    default boolean hasFunction(String key) {
        return libraryFunction(key) != null || catalog().function(key) != null;
    }
}
