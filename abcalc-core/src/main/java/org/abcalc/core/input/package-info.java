/** Where an evaluation gets the host's variables from. Start at {@link org.abcalc.core.input.Inputs}. */
@NullMarked
package org.abcalc.core.input;

import org.jspecify.annotations.NullMarked;
