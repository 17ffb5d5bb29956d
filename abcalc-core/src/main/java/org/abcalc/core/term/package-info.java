/** Formulas as data: the API's terms, read from the syntax tree and written back as text. */
package org.abcalc.core.term;
