/**
 * Deep recursion, which goes on in a helper thread with a large stack. No other package knows of that thread. Start at
 * {@link org.abcalc.core.run.deep.StackExtension}.
 */
@NullMarked
package org.abcalc.core.run.deep;

import org.jspecify.annotations.NullMarked;
