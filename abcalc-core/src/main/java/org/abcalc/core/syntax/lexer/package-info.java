/**
 * Cuts a text into tokens, in the notation of a locale. Start at {@link Lexer}.
 */
package org.abcalc.core.syntax.lexer;
