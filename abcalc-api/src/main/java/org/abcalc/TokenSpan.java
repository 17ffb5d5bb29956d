package org.abcalc;

import java.util.Map;

/** A stretch of a formula to highlight. */
public interface TokenSpan {
    /** What a stretch is. */
    enum Kind {
        /** A number, with its currency. */
        NUMBER,
        /** A string or a char. */
        STRING,
        /** A date or a period. */
        DATE,
        /** A word of the language, such as {@code if}, {@code mod} or {@code true}. */
        KEYWORD,
        /** The name of a variable, parameter or field. */
        VARIABLE,
        /** The name of a constant. */
        CONSTANT,
        /** The name of a function. */
        FUNCTION,
        /** An operator sign. */
        OPERATOR,
        /** A bracket or a separator. */
        PUNCTUATION,
        /** A comment. */
        COMMENT,
        /** Something that cannot be read, or is not closed yet. */
        ERROR
    }

    /** Returns what the stretch is. */
    Kind kind();

    /** Returns the index of its first {@code char}. */
    int offset();

    /** Returns its length in {@code char}s. */
    int length();

    /**
     * Tells whether this is the name of a field, as in {@code order.total} or <code>{total: 5}</code>. Its kind is
     * {@link Kind#VARIABLE}.
     */
    default boolean isField() {
        return false;
    }

    /**
     * Returns a new map for a JSON library, with the keys {@code kind} (as its name), {@code field}, {@code offset} and
     * {@code length}.
     */
    default Map<String, Object> toMap() {
        return PlainData.of(this);
    }
}
