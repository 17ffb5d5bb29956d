/**
 * Turns a syntax tree into a closure tree, choosing a node for each part. Read {@code Compilation} first, and then
 * {@code Planner}.
 */
package org.abcalc.core.plan;
