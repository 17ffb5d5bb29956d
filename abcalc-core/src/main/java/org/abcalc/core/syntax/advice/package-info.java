/**
 * Explains a syntax error, above all one that is a habit from another language. Start at {@link Diagnosis}. Nothing here
 * decides what a valid text means.
 */
package org.abcalc.core.syntax.advice;
