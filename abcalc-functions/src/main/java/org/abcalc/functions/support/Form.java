package org.abcalc.functions.support;

/** How a {@link Real} is held: exactly, or as a range that contains it. */
sealed interface Form permits Fraction, Ball {
    Form negate();
}
