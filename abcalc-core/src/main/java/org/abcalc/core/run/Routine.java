package org.abcalc.core.run;

import org.abcalc.core.bind.StackLevels;

/**
 * The closure tree of a function or of a text's top level.
 *
 * @param body its root
 * @param slots the size of its frame
 * @param steps the cost of one run, apart from the parts that charge for themselves
 * @param height the most {@link StackLevels} that it takes
 */
public record Routine(Node body, int slots, int steps, int height) {}
