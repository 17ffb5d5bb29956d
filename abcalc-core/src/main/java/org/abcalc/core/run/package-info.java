/**
 * The closure tree, and the state of one evaluation. Read {@code Node} first, and then {@code Frame} and {@code
 * OperatorNodes}.
 */
package org.abcalc.core.run;
