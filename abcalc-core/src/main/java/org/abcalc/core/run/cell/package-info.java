/**
 * Running the formulas of a model, each at most once for a set of inputs. Start at {@link
 * org.abcalc.core.run.cell.CellEvaluator}.
 */
@NullMarked
package org.abcalc.core.run.cell;

import org.jspecify.annotations.NullMarked;
