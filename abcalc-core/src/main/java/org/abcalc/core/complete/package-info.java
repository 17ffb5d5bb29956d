/**
 * Serves an editor while a text is typed: the names that fit at the cursor, and the stretches to colour. Both work on
 * tokens, so the text need not parse. Read {@link Completer} first.
 */
package org.abcalc.core.complete;
