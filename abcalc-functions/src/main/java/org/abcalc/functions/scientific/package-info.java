/**
 * The Scientific pack: logarithms, counting, number theory and special functions. Read {@link ScientificPack} first.
 */
package org.abcalc.functions.scientific;
