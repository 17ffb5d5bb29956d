/**
 * Evaluates formulas that people wrote. Applications start at {@link org.abcalc.Calculator}, authors of functions at
 * {@link org.abcalc.FunctionProvider}.
 *
 * <p>Applications implement only {@link org.abcalc.FunctionProvider}, {@link org.abcalc.FunctionDefinition.Body},
 * {@link org.abcalc.Converter} and {@link org.abcalc.VariableSource}. The other interfaces, and
 * {@link org.abcalc.Value}, are implemented by the engine and may gain methods; enums may gain constants.
 */
@NullMarked
package org.abcalc;

import org.jspecify.annotations.NullMarked;
