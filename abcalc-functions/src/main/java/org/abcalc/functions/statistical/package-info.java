/**
 * The Statistical pack: summaries of samples, ranks, regression and distributions. Read {@link StatisticalPack}
 * first.
 */
package org.abcalc.functions.statistical;
