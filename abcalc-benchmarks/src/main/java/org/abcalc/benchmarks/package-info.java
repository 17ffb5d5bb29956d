/** JMH benchmarks of ABCalc beside other engines. {@link org.abcalc.benchmarks.Report} runs them and prints the table. */
@NullMarked
package org.abcalc.benchmarks;

import org.jspecify.annotations.NullMarked;
