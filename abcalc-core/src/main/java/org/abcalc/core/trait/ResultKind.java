package org.abcalc.core.trait;

/** How the kind of a result follows from the arguments, for a function whose result type is {@code ANY}. */
public enum ResultKind {
    /** A number if all arguments are numbers. */
    NUMBER_FOR_NUMBERS,
    /** That of one of the lazy arguments, or null. */
    OF_A_LAZY_ARGUMENT
}
