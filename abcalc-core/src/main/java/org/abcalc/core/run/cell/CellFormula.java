package org.abcalc.core.run.cell;

import java.util.List;
import org.abcalc.core.bind.StackLevels;
import org.abcalc.core.error.Span;
import org.abcalc.core.run.Node;
import org.abcalc.core.run.Routine;

/**
 * A compiled formula of a model. Its fields are those of its {@link Routine}, held directly since a model runs
 * thousands of them in a row.
 *
 * @param name its name
 * @param place its text
 * @param body the root of its tree
 * @param slots the size of its own memory
 * @param steps the cost of one run, apart from the parts that charge for themselves
 * @param height the most {@link StackLevels} that it takes
 * @param leading the reads that it begins with, in order; nothing that it does before them can fail or be noticed
 */
public record CellFormula(
        String name, Span place, Node body, int slots, int steps, int height, List<CellRead> leading) {}
