/**
 * The pack for dates and periods: their parts, the distances between them, and working days. Read {@link
 * DateTimePack} first.
 */
package org.abcalc.functions.datetime;
