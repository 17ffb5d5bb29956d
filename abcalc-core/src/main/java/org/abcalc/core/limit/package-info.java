/**
 * The budgets that bound an evaluation, and what operations cost. Read {@link Work} first.
 */
package org.abcalc.core.limit;
