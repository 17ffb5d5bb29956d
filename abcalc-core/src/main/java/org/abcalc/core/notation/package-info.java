/**
 * How a calculator writes numbers, money, dates and periods. {@link Notation} joins the packages below this one for
 * the rest of the engine; read it first.
 */
package org.abcalc.core.notation;
