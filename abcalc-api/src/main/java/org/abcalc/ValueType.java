package org.abcalc;

/**
 * What a function's parameter takes, or what the function gives.
 *
 * <p>Null for a parameter of any type but {@link #ANY} makes the call's result null without running the body, unless
 * the parameter is {@linkplain Parameter#acceptingNull() accepting null}.
 */
public enum ValueType {
    /** Any value as it is, null too. */
    ANY,
    /** A number. A percent arrives as its fraction. */
    NUMBER,
    /** A whole number of any size. */
    INTEGER,
    /** A number or lists of numbers, which arrive as one flat list. Null inside a list counts as a null argument. */
    NUMBERS,
    /** A percent. A number arrives as the percent that it is the fraction of. */
    PERCENT,
    /** A boolean. A number arrives as true unless it is zero. */
    BOOLEAN,
    /** A char. A string of one code point arrives as that char. */
    CHAR,
    /** A string. A char arrives as a string. */
    STRING,
    /** A date, local or zoned. */
    DATE,
    /** A period. */
    PERIOD,
    /** A list. */
    LIST,
    /** A record. */
    RECORD
}
