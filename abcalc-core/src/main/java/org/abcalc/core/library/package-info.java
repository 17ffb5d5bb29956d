/**
 * Finds and reads the {@code .abcf} files that hold functions written as formulas. Read {@link Library} first.
 */
package org.abcalc.core.library;
