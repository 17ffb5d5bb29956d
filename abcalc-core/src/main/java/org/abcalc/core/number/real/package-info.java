/**
 * Correctly rounded real functions, such as powers and logarithms. Read
 * {@link org.abcalc.core.number.real.CorrectRounding} first.
 */
package org.abcalc.core.number.real;
