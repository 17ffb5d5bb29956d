/**
 * The General pack: choices, tests of kind, lists, lambdas and random numbers. Read {@link GeneralPack} first.
 */
package org.abcalc.functions.general;
