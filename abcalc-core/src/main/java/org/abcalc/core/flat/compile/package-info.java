/**
 * Turns a part of a closure tree into a flat program. Start at {@link org.abcalc.core.flat.compile.Flattener}.
 *
 * <p>Each node becomes the instructions for any value, which call the tree's own code. An observing program has only
 * those, and notes what each node gives. A typed program uses these notes to work on plain {@code long}s, strings and
 * days instead, behind guards.
 */
@NullMarked
package org.abcalc.core.flat.compile;

import org.jspecify.annotations.NullMarked;
