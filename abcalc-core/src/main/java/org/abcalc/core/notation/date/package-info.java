/**
 * Reads and writes dates, times and periods as a locale does, and refuses a text that has two meanings. Read {@link
 * DateNotation} first, and then {@link TemporalReader}.
 */
package org.abcalc.core.notation.date;
