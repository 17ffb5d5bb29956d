/**
 * Numbers and their arithmetic: exact where the language keeps them so, and otherwise rounded to the precision. Read
 * {@link Num} first, then {@link Arithmetic}. The classes named
 * {@code Small…} and {@code Wide…} do the same work in {@code long}s.
 */
package org.abcalc.core.number;
