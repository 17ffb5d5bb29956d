/**
 * What a flat program is, and what runs it. {@link org.abcalc.core.flat.code.Op} lists the instructions, and a static
 * method defines each. The interpreter and the generated classes both call those methods.
 */
@NullMarked
package org.abcalc.core.flat.code;

import org.jspecify.annotations.NullMarked;
