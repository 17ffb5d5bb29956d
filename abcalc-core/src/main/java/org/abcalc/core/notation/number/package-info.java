/**
 * Reads and writes numbers, percents and money as a locale does. Read {@link NumberNotation} first.
 */
package org.abcalc.core.notation.number;
