/**
 * Exact numbers, and functions of them that are rounded correctly. Read {@link Num} first.
 */
package org.abcalc.core.number;
