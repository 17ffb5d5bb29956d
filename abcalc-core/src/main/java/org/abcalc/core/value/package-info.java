/**
 * The kinds of value other than numbers, with their sizes and how they are printed. Read {@link Kinds} first.
 */
package org.abcalc.core.value;
