/**
 * Finds the problems of a text without running it, by walking its bound tree with kinds in the place of values. The
 * same walk finds the variables that a text needs. Start at {@link Checker} and {@link KindAnalysis}.
 */
package org.abcalc.core.check;
