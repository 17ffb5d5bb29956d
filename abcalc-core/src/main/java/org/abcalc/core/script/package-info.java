/** Offers the calculator as a JSR-223 script engine. Start at {@link org.abcalc.core.script.FormulaScript}. */
@NullMarked
package org.abcalc.core.script;

import org.jspecify.annotations.NullMarked;
