/** Collects what a check finds, and hands it to the host. Start at {@link ProblemCollector}. */
package org.abcalc.core.check.problem;
