/**
 * The Trigonometry pack: circular and hyperbolic functions, and their inverses. Read {@link TrigonometryPack} first.
 */
package org.abcalc.functions.trigonometry;
