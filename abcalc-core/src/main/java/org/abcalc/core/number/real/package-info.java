/**
 * Real numbers with an error bound, and the correctly rounded functions that are built on them. Read
 * {@link CorrectRounding} first, then {@link Ball}.
 */
package org.abcalc.core.number.real;
