/**
 * {@link org.abcalc.rules.RuleSet} matches an event against many formulas, and {@link org.abcalc.rules.SqlFilter} lets a
 * database select the rows for one.
 */
@NullMarked
package org.abcalc.rules;

import org.jspecify.annotations.NullMarked;
