/**
 * Offers the calculator as a JSR-223 script engine, using only the public API. Read {@link FormulaEngine} first.
 */
package org.abcalc.core.script;
