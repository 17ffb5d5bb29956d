/**
 * What a check has in the place of values: sets of kinds, and shapes, which also know items and fields. Start at
 * {@link KindSet} and {@link Shape}.
 */
package org.abcalc.core.check.shape;
