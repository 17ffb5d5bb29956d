/** Puts a calculator's parts together, here or after a journey to another JVM. Start at {@link org.abcalc.core.setup.CalculatorSetup}. */
@NullMarked
package org.abcalc.core.setup;

import org.jspecify.annotations.NullMarked;
