/**
 * The Conversion pack: between kinds, units and numerals, and to formatted text. Read {@link ConversionPack} first.
 */
package org.abcalc.functions.conversion;
