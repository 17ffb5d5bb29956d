package org.abcalc.core.run;

/**
 * The closure tree of a function or of a text's top level.
 *
 * @param body its root
 * @param slots the size of its frame
 * @param steps the cost of one run, apart from the parts that charge for themselves
 * @param height the most levels of nodes that it puts on the Java stack
 */
public record Routine(Node body, int slots, int steps, int height) {}
