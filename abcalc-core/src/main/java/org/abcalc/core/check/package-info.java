/**
 * Finds the problems of a text without running it, by following it with kinds in the place of values. The same walk
 * finds the variables that a text needs. Read {@link Checker} first.
 */
package org.abcalc.core.check;
