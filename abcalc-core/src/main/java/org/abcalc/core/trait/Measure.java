package org.abcalc.core.trait;

/** What a function's numbers stand for, so that the checker can warn where they are taken for something else. */
public enum Measure {
    /** Gives a rate as a plain number, as {@code IRR} does. */
    GIVES_RATE,
    /** Rounds its first argument, and gives a number even for a percent. */
    ROUNDS_TO_NUMBER,
    /** Takes an angle in the calculator's unit. */
    TAKES_ANGLE,
    /** Gives an angle in the calculator's unit. */
    GIVES_ANGLE,
    /** Turns degrees into radians. */
    TO_RADIANS,
    /** Turns radians into degrees. */
    TO_DEGREES
}
