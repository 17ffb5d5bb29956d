package org.abcalc;

/** A name that fits at the cursor, with the edit that puts it there. */
public interface Completion extends Edit {
    /** What a name stands for. */
    enum Kind {
        /** A variable or a parameter. */
        VARIABLE,
        /** A constant, or a text that the schema allows at the cursor. */
        CONSTANT,
        /** A function. */
        FUNCTION,
        /** A word of the language. */
        KEYWORD
    }

    /** Returns the name. */
    String name();

    /** Returns what the name stands for. */
    Kind kind();

    /** Returns a function's signature, or else the name. */
    String signature();

    /** Returns a sentence about it, or an empty string. */
    String description();
}
