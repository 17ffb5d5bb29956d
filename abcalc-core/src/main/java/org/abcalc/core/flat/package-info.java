/**
 * Makes busy formulas faster without changing what they do. The planner wraps texts, loops, lambdas, functions and a
 * model's formulas in the hooks of {@link org.abcalc.core.flat.Tuning}; nothing else knows this package or its parts, and
 * the engine is complete without them. Read {@code HotSpot} first.
 */
@NullMarked
package org.abcalc.core.flat;

import org.jspecify.annotations.NullMarked;
