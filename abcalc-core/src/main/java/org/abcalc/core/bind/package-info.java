/**
 * Works out what a parsed text means: which variable each name is, which function each call reaches, and how each
 * operator takes its operands. The planner and the checker both read the result. Start at {@link
 * org.abcalc.core.bind.Binder} and {@link org.abcalc.core.bind.Bound}.
 */
package org.abcalc.core.bind;
