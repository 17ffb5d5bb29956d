package org.abcalc;

/** The unit of the angles that trigonometric functions take and give. */
public enum AngleUnit {
    /** A full turn is 2π. */
    RADIANS,
    /** A full turn is 360. */
    DEGREES,
    /** A full turn is 400. */
    GRADIANS
}
