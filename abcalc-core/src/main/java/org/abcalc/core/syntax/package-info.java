/**
 * Turns a text into tokens, and the tokens into a syntax tree. Read {@link Syntax} first; {@link Expr} is the tree.
 */
package org.abcalc.core.syntax;
