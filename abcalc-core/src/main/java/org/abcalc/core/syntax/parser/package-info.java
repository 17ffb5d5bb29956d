/**
 * Makes a syntax tree of tokens, by recursive descent. Start at {@link Syntax}; each parser shows its part of the grammar.
 */
package org.abcalc.core.syntax.parser;
