/**
 * The state of one evaluation, and what all nodes of the closure tree have in common. Read {@link
 * org.abcalc.core.run.Node} first, and then {@link org.abcalc.core.run.Packed} and {@link org.abcalc.core.run.Frame}.
 */
@NullMarked
package org.abcalc.core.run;

import org.jspecify.annotations.NullMarked;
