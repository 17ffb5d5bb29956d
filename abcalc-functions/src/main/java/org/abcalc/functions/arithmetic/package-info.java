/**
 * The Arithmetic pack: rounding, division, powers, and sums and extremes of lists. Read {@link ArithmeticPack} first;
 * {@link RoundingFunctions} shows how a function is declared.
 */
package org.abcalc.functions.arithmetic;
