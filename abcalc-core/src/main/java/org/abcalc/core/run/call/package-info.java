/** Calling a function that is written in Java. Start at {@link org.abcalc.core.run.call.JavaCall}. */
@NullMarked
package org.abcalc.core.run.call;

import org.jspecify.annotations.NullMarked;
