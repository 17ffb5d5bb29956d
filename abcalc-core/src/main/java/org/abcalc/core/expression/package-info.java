/** A compiled text as the host holds it. Start at {@link org.abcalc.core.expression.CompiledExpression}. */
@NullMarked
package org.abcalc.core.expression;

import org.jspecify.annotations.NullMarked;
