/**
 * Offers the calculator as a JSR-223 script engine, on top of sessions. Read {@link FormulaEngine} first.
 */
package org.abcalc.core.script;
