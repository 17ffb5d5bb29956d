/**
 * Implements the public API by joining the stages in the packages below. Read {@link StandardCalculator} first.
 */
package org.abcalc.core;
