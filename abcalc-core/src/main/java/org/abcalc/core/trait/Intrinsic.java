package org.abcalc.core.trait;

/** A fast form that the engine has built in. A function names the operation that it stands for. */
public enum Intrinsic implements FastForm {
    /** The number without its sign. */
    MAGNITUDE,
    /** The least of two or more numbers. */
    LEAST,
    /** The greatest of two or more numbers. */
    GREATEST,
    /** The sum of the numbers in a lone list. */
    TOTAL,
    /** Rounding as the calculator is set to, to the places of a second argument or to none. */
    ROUNDING,
    /** The same, with halves going to the even digit. */
    ROUNDING_HALF_EVEN,
    /** The same, away from zero. */
    ROUNDING_UP,
    /** The same, toward zero. */
    ROUNDING_DOWN,
    /** The first argument that is not null, of lazy ones. */
    FIRST_PRESENT,
    /** The whole number at or below a lone argument. */
    FLOOR,
    /** The whole number at or above a lone argument. */
    CEILING,
    /** The list of what a lambda gives for the items of a list. */
    MAPPING,
    /** The items of a list for which a lambda holds. */
    FILTERING,
    /** What a lambda makes of a start and the first item of a list, then of that and the next, and so on. */
    FOLDING,
    /** Whether a lambda holds for some item of a list. */
    FOR_SOME,
    /** Whether a lambda holds for all items of a list. */
    FOR_ALL
}
