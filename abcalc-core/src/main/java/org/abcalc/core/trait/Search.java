package org.abcalc.core.trait;

/** Where a function looks for a value, so that the checker can warn of {@code "5"} sought among numbers. */
public enum Search {
    /** For the first argument in the list that is the second. */
    FIRST_IN_SECOND,
    /** For the second argument in the list that is the first. */
    SECOND_IN_FIRST,
    /** For the first argument among the keys of the pairs of arguments after it. */
    FIRST_AMONG_KEYS
}
