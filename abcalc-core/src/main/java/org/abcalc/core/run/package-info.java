/**
 * The closure tree, and the state of one evaluation. Read {@code Node} first, and then {@code Frame} and {@code
 * OperatorNodes}. {@code Heat} and {@code Fusion} make a busy tree faster without changing what it does.
 */
package org.abcalc.core.run;
