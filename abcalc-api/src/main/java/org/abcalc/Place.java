package org.abcalc;

import java.io.Serializable;
import java.util.Map;
import java.util.Optional;

/** A stretch of a formula or of a library file. {@code toString()} gives the file, line and column. */
public interface Place extends Serializable {
    /**
     * Returns the name of the library's or model's file. For a model's formula that came from a map or from {@link
     * Model#withFormula}, it is the formula's name. For any other text it is empty.
     */
    Optional<String> file();

    /** Returns the line where the stretch starts, from 1. */
    int line();

    /** Returns the column where the stretch starts, from 1, in code points. */
    int column();

    /** Returns the index of the stretch's first {@code char} in the whole text. */
    int offset();

    /** Returns the stretch's length in {@code char}s; 0 where something is missing. */
    int length();

    /** Returns two lines: the line of the text (its surroundings only, if it is long), and carets under the stretch. */
    String render();

    /**
     * Returns a new map for a JSON library, with the keys {@code line}, {@code column}, {@code offset}, {@code length}
     * and, if there is one, {@code file}.
     */
    default Map<String, Object> toMap() {
        return PlainData.of(this);
    }
}
