package org.abcalc;

/** A part of the language that {@link Calculator.Builder#withoutSyntax} can take away. */
public enum Construct {
    /** {@code while} and {@code for}. */
    LOOP,
    /** {@code :=}, {@code +=} and the other assignments. */
    ASSIGNMENT,
    /** {@code fn}. */
    DECLARATION
}
