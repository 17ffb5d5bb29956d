/**
 * What the engine may know about a built-in function beyond its signature. Start at {@link
 * org.abcalc.core.trait.Traits}.
 */
package org.abcalc.core.trait;
