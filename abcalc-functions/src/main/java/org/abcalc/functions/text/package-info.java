/**
 * The Text pack: pieces of text, searches, letters and regular expressions. Read {@link TextPack} first.
 */
package org.abcalc.functions.text;
