package org.abcalc.core.trait;

import org.abcalc.FunctionDefinition;
import org.jspecify.annotations.Nullable;

/**
 * The two calls that {@code Sum(xs; f)} and its like are planned as, so that they get the fast forms of
 * {@code Sum(Map(xs; f))}. Both have the function's name, which their failures show.
 *
 * @param items takes the list and the lambda, and gives a list or null
 * @param result takes that; null if the function itself does
 */
public record Stages(FunctionDefinition items, @Nullable FunctionDefinition result) {}
