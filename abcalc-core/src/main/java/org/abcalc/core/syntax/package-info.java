/**
 * What a text is read into: {@link Tokens}, and then a {@link Script} of {@link Expr} nodes. The packages below this one
 * do the reading.
 */
package org.abcalc.core.syntax;
