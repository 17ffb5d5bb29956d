/**
 * Turns a bound tree into a closure tree: it chooses a node for each part, folds constants, and adds up the steps that
 * are known in advance. Read {@link org.abcalc.core.plan.Compilation} first, and then {@code Planner}.
 */
@NullMarked
package org.abcalc.core.plan;

import org.jspecify.annotations.NullMarked;
