/**
 * Evaluates a text and shows the value of each part that matters. Read {@link Explainer} first.
 */
package org.abcalc.core.explain;
